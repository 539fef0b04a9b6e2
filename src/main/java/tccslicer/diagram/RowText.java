package tccslicer.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Summands;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Span;
import tccslicer.trace.AtomOrigin;
import tccslicer.trace.Computation;
import tccslicer.trace.Decision;
import tccslicer.trace.Loop;
import tccslicer.trace.Timeout;

/**
 * What a row says. It is made only for the rows on show.
 *
 * @param tag the rule, or what else the row is
 * @param space the name of the space in which it happened; empty at the top
 * @param causes the atoms that let it act
 * @param line in the source, or 0
 */
public record RowText(String tag, String text, List<Chip> chips, List<String> causes, int line, String space) {
    /** A row at the top, at the line of a span if it has one. */
    private RowText(View view, String tag, String text, List<Chip> chips, List<String> causes, @Nullable Span span) {
        this(
                tag,
                text,
                chips,
                causes,
                span == null ? 0 : view.run().model().source().line(span),
                "");
    }

    /** An atom that the row added or consumed, a guard that was absent, how a step came out, or its space. */
    public record Chip(String text, Role role) {
        public enum Role {
            MARKED,
            RELEVANT,
            OTHER,
            ABSENT,
            OBSTACLE,
            OUTCOME,
            CONSUMED,
            SPACE
        }

        /** Signs carry the role too, so that colour need not. */
        public String label() {
            return switch (role) {
                case MARKED -> "✓ " + text;
                case ABSENT -> "absent: " + text;
                case OBSTACLE -> "✗ " + text;
                case RELEVANT, OTHER -> "+ " + text;
                case CONSUMED -> "− " + text;
                case OUTCOME, SPACE -> text;
            };
        }
    }

    static RowText of(View view, Rows rows, int row, int[] causingAtoms) {
        Computation run = view.run();
        int subject = rows.subject(row);
        List<String> causes = Arrays.stream(causingAtoms)
                .mapToObj(atom -> Printer.print(run.atom(atom)))
                .toList();
        RowText content = switch (rows.kind(row)) {
            case UNIT -> plain(heading(view, subject));
            case FOLD -> plain(describe(rows.fold(row), view));
            case LOOP -> plain("Back to unit " + subject + ", for ever");
            case START -> start(view, subject);
            case STEP -> step(view, subject, causes);
            case OBSTACLE -> obstacle(view, view.slice().obstacle(subject), causes);
            case TIMEOUT -> timeout(view, run.timeouts().get(subject), causes);
        };
        return new RowText(
                content.tag, content.text, content.chips, content.causes, content.line, Spaces.name(rows.space(row)));
    }

    private static String heading(View view, int unit) {
        Loop loop = view.run().loop();
        List<String> missing = view.slice().missing(unit);
        return "Unit " + unit + (view.run().isConsistent(unit) ? "" : " · inconsistent")
                + (loop != null && loop.from() == unit ? " · loop starts" : "")
                + (missing.isEmpty() ? "" : " · missing: " + Printer.shorten(String.join(", ", missing), 50));
    }

    private static RowText timeout(View view, Timeout timeout, List<String> causes) {
        Proc shown = timeout.closure().form().timesOut()
                ? view.process(timeout.process())
                : timeout.closure().process();
        String text = definition(view, timeout.span()) + Printer.print(shown);
        Chip absent = new Chip(Printer.print(timeout.guard()), Chip.Role.ABSENT);
        return new RowText(view, "timeout", text, List.of(absent), causes, timeout.span());
    }

    private static RowText step(View view, int step, List<String> causes) {
        Computation run = view.run();
        Proc node = run.stepped(step).node();
        List<Chip> chips = new ArrayList<>();
        run.told(step).filter(view::showsAtom).forEach(atom -> chips.add(chip(view, atom)));
        outcome(run, step).ifPresent(text -> chips.add(new Chip(text, Chip.Role.OUTCOME)));
        Map<String, Integer> consumed = new LinkedHashMap<>();
        run.consumed(step).forEach(atom -> consumed.merge(Printer.print(run.atom(atom)), 1, Integer::sum));
        consumed.forEach((token, n) -> chips.add(new Chip(n == 1 ? token : token + " × " + n, Chip.Role.CONSUMED)));
        if (run.timeouts().ofStep(step) >= 0) {
            chips.add(new Chip(Printer.print(run.stepped(step).constraint()), Chip.Role.ABSENT));
        }
        String text = definition(view, node.span()) + code(view, step);
        return new RowText(view, tag(node), text, List.copyOf(chips), causes, Move.place(run, step));
    }

    /** A choice shows the branch that it took. In a slice it does so already, with a hole for the others. */
    private static String code(View view, int step) {
        Computation run = view.run();
        Closure process = run.stepped(step);
        if (view.sliced() || !process.form().isSum() || Summands.width(process).equals(Num.ONE)) {
            return Printer.print(view.process(run.process(step)));
        }
        Span span = process.node().span();
        Num branch = Move.of(run, step).branch();
        Proc rest = new Proc.Hole(span);
        Proc shown = new Proc.Sum(span, List.of(Summands.at(process, branch).process(), rest));
        if (!process.node().sides().isEmpty()) {
            Proc conditional = process.process();
            Proc otherwise = conditional.sides().get(1);
            shown = branch.equals(Num.ONE)
                    ? conditional.withSides(
                            conditional.sides().get(0), otherwise.form().doesNothing() ? otherwise : rest)
                    : conditional.withSides(rest, otherwise);
        }
        return Printer.print(Spaces.in(process.env().space(), Spaces.TOP, shown))
                .replace(Printer.HOLE, "…");
    }

    /**
     * What the code alone does not say: the values of a match or an assignment, the side of an if, or the unit that a
     * star picked.
     */
    private static Optional<String> outcome(Computation run, int step) {
        Closure process = run.stepped(step);
        Match match = run.match(step);
        if (match != null && match.hasIndices()) {
            return Optional.of(match.describe().entrySet().stream()
                    .map(index -> index.getKey() + " = " + Printer.shorten(index.getValue(), 60))
                    .collect(Collectors.joining(", ")));
        } else if (run.decision(step) instanceof Decision.Assigned assigned
                && !process.value().equals(assigned.value())) {
            return Optional.of("next " + Printer.print(process.cell()) + " = " + Printer.print(assigned.value()));
        } else if (!process.node().sides().isEmpty()) {
            return Optional.of(Num.ONE.equals(run.branch(step)) ? "then" : "else");
        } else if (process.form().choosesDelay()) {
            Num delay = Move.of(run, step).branch().minus(Num.ONE);
            return Optional.of(delay.signum() == 0 ? "now" : "in unit " + delay.plus(Num.of(run.unitOfStep(step))));
        }
        return Optional.empty();
    }

    private static RowText obstacle(View view, Obstacle obstacle, List<String> causes) {
        Span span = obstacle.span();
        String subject = "";
        if (span != null) {
            String written = obstacle.shown() == null
                    ? view.run().model().source().text(span).replaceAll("\\s+", " ")
                    : Printer.print(obstacle.shown().located());
            subject = definition(view, span) + Printer.shorten(written, 200);
        }
        Chip summary = new Chip(obstacle.summary(), Chip.Role.OBSTACLE);
        String tag = obstacle.kind().equals("consumed") ? "took" : "missed";
        return new RowText(view, tag, subject, List.of(summary), causes, span);
    }

    /** Where calls are hidden, a row starts with the name of the definition that it is in. */
    private static String definition(View view, Span span) {
        Model model = view.run().model();
        return view.sliced() && view.slice().options().brief()
                ? model.definitionAt(span).map(found -> found.name() + ": ").orElse("")
                : "";
    }

    private static RowText plain(String text) {
        return new RowText("", text, List.of(), List.of(), 0, "");
    }

    private static String tag(Proc node) {
        return node.form().replicates()
                ? "!"
                : node.form().assigns() ? "assign" : node.form().rule();
    }

    private static RowText start(View view, int atom) {
        Computation run = view.run();
        AtomOrigin origin = run.origin(atom);
        String text = switch (origin.kind()) {
            case TOLD, INPUT -> "";
            case OPEN_INPUT -> "arrived";
            case DECLARED -> "as declared";
            case ASSIGNED -> "set in unit " + run.unitOfStep(origin.step());
        };
        String tag = run.cell(atom) == null ? "input" : "cell";
        return new RowText(view, tag, text, List.of(chip(view, atom)), List.of(), origin(run, atom));
    }

    /** The tell, assignment, declaration or input behind an atom; null for an input from outside the source. */
    public static @Nullable Span origin(Computation run, int atom) {
        AtomOrigin origin = run.origin(atom);
        return switch (origin.kind()) {
            case TOLD, ASSIGNED -> run.stepped(origin.step()).node().span();
            case DECLARED ->
                requireNonNull(run.model().cells().get(run.cell(atom))).span();
            case INPUT -> inputOf(run, atom);
            case OPEN_INPUT ->
                run.model().openInputs().stream()
                        .filter(input -> input.arrivesAs(run.atom(atom)))
                        .findFirst()
                        .orElseThrow()
                        .span();
        };
    }

    private static @Nullable Span inputOf(Computation run, int atom) {
        int unit = run.unitOfAtom(atom);
        Constraint told = run.atom(atom);
        // Equal occurrences of a linear token come from the inputs in turn.
        long earlier = !run.model().calculus().isLinear(told)
                ? 0
                : run.storeAtStart(unit)
                        .atoms()
                        .filter(other -> other < atom && run.atom(other).equals(told))
                        .count();
        return run.model().inputs().stream()
                .filter(input -> KnownSet.of(input.units()).positionOf(Num.of(unit)) != null)
                .flatMap(input -> input.constraint().conjuncts().stream()
                        .filter(told::equals)
                        .map(each -> input.span()))
                .skip(earlier)
                .filter(Span::isInModel)
                .findFirst()
                .orElse(null);
    }

    private static Chip chip(View view, int atom) {
        Slice slice = view.slice();
        Chip.Role unmarked = slice.isRelevant(atom) ? Chip.Role.RELEVANT : Chip.Role.OTHER;
        return new Chip(Printer.print(view.run().atom(atom)), slice.isMarked(atom) ? Chip.Role.MARKED : unmarked);
    }

    private static String describe(Rows.Fold fold, View view) {
        if (!fold.wholeUnits()) {
            return Counts.of(fold.steps(), "step") + " · replicating";
        }
        String units =
                (fold.firstUnit() == fold.lastUnit() ? "Unit " : "Units ") + range(fold.firstUnit(), fold.lastUnit());
        if (fold.period() > 0) {
            String values =
                    Repeats.differences(view, new Repeats.Repeat(fold.firstUnit(), fold.lastUnit(), fold.period()));
            return units
                    + (fold.period() == 1 ? " repeat unit " : " repeat units ")
                    + range(fold.firstUnit() - fold.period(), fold.firstUnit() - 1)
                    + (values.isEmpty() ? "" : ", with " + values);
        } else if (view.sliced()
                && (fold.lastUnit() < view.slice().options().from()
                        || view.slice().isPartial())) {
            return units + " · not shown";
        }
        return units
                + (fold.steps() > 0
                        ? " · replicating (" + Counts.of(fold.steps(), "step") + ")"
                        : view.sliced() ? " · nothing kept" : " · idle");
    }

    private static String range(int first, int last) {
        return first == last ? Integer.toString(first) : first + "–" + last;
    }

    /** The whole row as one sentence, for a search or a screen reader. */
    public String describe() {
        List<String> parts = new ArrayList<>(List.of(tag, text));
        chips.forEach(chip -> parts.add(chip.label()));
        causes.forEach(cause -> parts.add("because " + cause));
        parts.add(line == 0 ? "" : "line " + line);
        parts.removeIf(String::isEmpty);
        return String.join("  ", parts);
    }
}
