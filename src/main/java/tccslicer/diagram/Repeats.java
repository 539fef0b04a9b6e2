package tccslicer.diagram;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Marking;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** Finds the units whose rows differ only in values from those of the units just before them. */
final class Repeats {
    /** Fewer units are not worth a fold. */
    static final int SHORTEST = 3;

    private static final int LONGEST_PERIOD = 24;
    private static final int NAMED = 3;
    private static final int READ = 500;

    /** The units from the first to the last repeat the period's units before the first. */
    record Repeat(int first, int last, int period) {}

    private final Computation run;

    /** For each unit, a hash of the places of its rows; 0 if it has none. */
    private final long[] shapes;

    /** The units that are always shown: those with marks, the first of a loop, and the last. */
    private final BitSet fixed = new BitSet();

    Repeats(View view) {

        run = view.run();
        shapes = new long[run.unit() + 1];
        Marking marking = view.slice().marking();
        IntStream.concat(marking.atoms().stream(), marking.sources().stream())
                .forEach(atom -> fixed.set(run.unitOfAtom(atom)));
        marking.missing().forEach(missing -> fixed.set(missing.unit()));
        fixed.set(run.unit());
        fixed.set(run.loop() == null ? 0 : run.loop().from());
        Slice slice = view.slice();
        IntStream steps = view.sliced() ? slice.steps() : IntStream.range(0, run.steps());
        int[] unit = {1};
        steps.forEach(step -> {
            while (step >= run.endStep(unit[0])) {
                MemoryGuard.poll(unit[0]++);
            }
            Proc node = run.stepped(step).node();
            add(unit[0], node.span(), node.children().size() > 1 ? Objects.hashCode(run.branch(step)) : 0);
        });
        slice.timeouts().mapToObj(run.timeouts()::get).forEach(timeout -> add(timeout.unit(), timeout.span(), -1));
        slice.obstacles()
                .mapToObj(slice::obstacle)
                .forEach(obstacle -> add(
                        obstacle.unit(),
                        Objects.requireNonNullElse(obstacle.span(), Span.NONE),
                        obstacle.kind().hashCode()));
        (view.sliced() ? slice.atoms() : IntStream.range(0, run.atoms()))
                .filter(atom -> run.origin(atom).teller() < 0)
                .forEach(atom -> add(
                        run.unitOfAtom(atom), Span.NONE, name(run.atom(atom)).hashCode()));
    }

    private void add(int unit, Span place, int detail) {
        long mixed = (shapes[unit] + 1 + ((long) place.start() << 40 ^ (long) place.end() << 20 ^ detail))
                * 0x9E3779B97F4A7C15L;
        shapes[unit] = mixed ^ (mixed >>> 31);
    }

    /**
     * The longest repeat that starts at a unit with rows, if it is worth a fold: whole periods, and at least three
     * units.
     */
    @Nullable
    Repeat at(int unit, int earliest) {
        Repeat best = null;
        for (int period = 1; period <= LONGEST_PERIOD && unit - period >= earliest && shapes[unit] != 0; period++) {
            int end = unit;
            while (!fixed.get(end) && shapes[end] == shapes[end - period]) {
                end++;
            }
            int length = (end - unit) / period * period;
            if (length >= SHORTEST && (best == null || length > best.last() - unit + 1 + period)) {
                best = new Repeat(unit, unit + length - 1, period);
            }
        }
        return best;
    }

    /** How the values of the folded units differ from those of the units that they repeat: "level = 3 … level = 27". */
    static String differences(View view, Repeat repeat) {
        Map<String, String[]> changing = new LinkedHashMap<>();
        for (int unit = repeat.first(); unit <= repeat.last(); unit = next(unit, repeat)) {
            Cancellation.check();
            Set<Map.Entry<String, String>> before =
                    values(view, unit - repeat.period()).collect(Collectors.toSet());
            values(view, unit)
                    .filter(value -> !before.contains(value))
                    .forEach(value ->
                            changing.computeIfAbsent(value.getKey(), name -> new String[] {value.getValue(), ""})[1] =
                                    value.getValue());
        }
        return changing.values().stream()
                        .limit(NAMED)
                        .map(ends -> ends[0].equals(ends[1]) ? ends[0] : ends[0] + " … " + ends[1])
                        .collect(Collectors.joining(", "))
                + (changing.size() > NAMED ? ", and " + Counts.of(changing.size() - NAMED) + " more" : "");
    }

    /** The next unit to read. The middle of a very long repeat is skipped. */
    private static int next(int unit, Repeat repeat) {
        return unit == repeat.first() + READ ? Math.max(unit + 1, repeat.last() - READ) : unit + 1;
    }

    /** The atoms and calls on show in a unit, each as its name and its text. */
    private static Stream<Map.Entry<String, String>> values(View view, int unit) {
        Computation run = view.run();
        return Stream.concat(
                view.atoms(unit).mapToObj(run::atom).map(atom -> Map.entry(name(atom), Printer.brief(atom))),
                view.steps(unit)
                        .mapToObj(run::stepped)
                        .filter(process -> process.node().callee() != null)
                        .map(call -> Map.entry(
                                requireNonNull(call.node().callee()),
                                Printer.shorten(Printer.print(call.process()), 40))));
    }

    /** The name of an atom: that of its first token or variable. */
    private static String name(Constraint atom) {
        if (atom instanceof Constraint.Comparison comparison && comparison.left() instanceof Expr.Var variable) {
            return variable.name();
        }
        return Trees.names(atom).stream().findFirst().map(Named::name).orElse("");
    }
}
