package tccslicer.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.engine.Move;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Lexer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.Slice;
import tccslicer.text.Diagnostic;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** Which lines the explanation of a failure points at, and what it found missing. Edits are ranked by this. */
final class Evidence {
    /** The constraints that the explanation found absent, nearest to the failure first. */
    final List<Constraint> missing;

    private final Source source;
    private final int lastUnit;
    private final BitSet lines;

    /** For each line with a row: the latest such row's unit, place and words. */
    private record Row(int unit, Span span, String text) {}

    private final Map<Integer, Row> rows = new TreeMap<>();

    private final List<Span> tells = new ArrayList<>();

    /** The places of the choices that kept a branch from acting. */
    private final Set<Span> choices = new HashSet<>();

    private final BitSet warned = new BitSet();

    Evidence(Slice explanation, List<Diagnostic> warnings) {
        Computation run = explanation.run();
        source = run.model().source();
        lastUnit = run.unit();
        warnings.stream()
                .filter(warning -> warning.source().equals(source))
                .forEach(warning -> warned.set(source.line(warning.span())));
        run.model().forEachProcess(process -> {
            if (process.form().tells()) {
                tells.add(process.span());
            }
        });
        lines = ProgramSlice.lines(explanation);
        missing = explanation.absent().stream()
                .flatMap(absent -> absent.conjuncts().stream())
                .distinct()
                .toList();
        explanation.steps().forEach(step -> {
            int unit = run.unitOfStep(step);
            add(unit, Move.place(run, step), "its step in unit " + unit + " led to the failure");
        });
        explanation
                .timeouts()
                .mapToObj(run.timeouts()::get)
                .forEach(timeout -> add(timeout.unit(), timeout.span(), "it timed out in unit " + timeout.unit()));
        explanation.obstacles().mapToObj(explanation::obstacle).forEach(obstacle -> {
            Stream.of(obstacle.span(), obstacle.place())
                    .filter(Objects::nonNull)
                    .forEach(span -> add(obstacle.unit(), span, obstacle.text()));
            if (obstacle.process() != 0 && run.closure(obstacle.process()).node() instanceof Proc.Sum choice) {
                choices.add(choice.span());
            }
        });
        run.model().inputs().forEach(input -> rows.remove(input.span().isInModel() ? source.line(input.span()) : 0));
    }

    private void add(int unit, Span span, String text) {
        rows.merge(source.line(span), new Row(unit, span, text), (old, row) -> row.unit() >= old.unit() ? row : old);
    }

    Map<Integer, Span> places() {
        return rows.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, row -> row.getValue().span()));
    }

    String describe(int line) {
        return requireNonNull(rows.get(line)).text();
    }

    /** Whether the model has a warning on the line. */
    boolean isWarnedOf(int line) {
        return warned.get(line);
    }

    /** 0 for a line with a row in the failure's own unit, up to 1 for one outside the explanation. */
    double distance(int line) {
        Row row = rows.get(line);
        return row != null ? 0.25 * (1 - 1.0 / (1 + lastUnit - row.unit())) : lines.get(line) ? 0.3 : 1;
    }

    /** From 0 to 1: how far an edit makes the model tell what is missing. An absence near the failure counts most. */
    double suppliedBy(Edit edit) {
        if (edit.text().equals("||") && choices.stream().anyMatch(choice -> choice.contains(edit.span()))) {
            return 1;
        } else if (!edit.text().contains("tell(") && tells.stream().noneMatch(tell -> tell.contains(edit.span()))) {
            return 0;
        }
        // To tell one missing atom in the place of another gains nothing.
        return nearness(source.text(edit.span())) > 0 ? 0 : nearness(edit.text());
    }

    private double nearness(String text) {
        List<Lexeme> written = Lexer.scan(text);
        return IntStream.range(0, missing.size())
                .filter(i -> missing.get(i) instanceof Constraint.Token token
                        && written.stream().anyMatch(word -> word.is(token.name())))
                .mapToDouble(i -> 1.0 / (1 + i))
                .findFirst()
                .orElse(0);
    }
}
