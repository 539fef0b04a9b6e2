package tccslicer.diagram;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;

/**
 * What is shown of a run: its slice, or all of it.
 *
 * @param name the name of the model's file, for the title
 * @param foldsRepeats whether units that repeat earlier ones are folded
 * @param counterexample whether a full trace is shown in the place of an empty slice
 * @param showsValues whether text and JSON list the values that each store fixes
 * @param effort the solver's effort for finding those values
 */
public record View(
        Slice slice,
        boolean sliced,
        String name,
        boolean foldsRepeats,
        boolean counterexample,
        boolean showsValues,
        double effort) {
    private static final int ATOMS_LISTED = 100;

    public View(Slice slice, boolean sliced) {
        this(slice, sliced, slice.run().model().source().fileName(), true, false, false, 1);
    }

    public View folding(boolean repeats) {
        return new View(slice, sliced, name, repeats, counterexample, showsValues, effort);
    }

    public View withValues(boolean shown, double solverEffort) {
        return new View(slice, sliced, name, foldsRepeats, counterexample, shown, solverEffort);
    }

    public View ofCounterexample() {
        return new View(slice, sliced, name, foldsRepeats, true, showsValues, effort);
    }

    public static View ofSlice(Slice slice) {
        return new View(slice, true);
    }

    public Computation run() {
        return slice.run();
    }

    public IntStream steps(int unit) {
        return sliced ? slice.steps(unit) : IntStream.range(run().firstStep(unit), run().endStep(unit));
    }

    public IntStream atoms(int unit) {
        return sliced ? slice.atoms(unit) : run().added(unit).atoms();
    }

    /** The numbers of a unit's time-outs. */
    public IntStream timeouts(int unit) {
        return sliced
                ? slice.timeouts(unit)
                : IntStream.range(run().timeouts().first(unit), run().timeouts().first(unit + 1));
    }

    public boolean showsProcess(int process) {
        return !sliced || slice.keepsProcess(process);
    }

    public boolean showsAtom(int atom) {
        return !sliced || slice.isRelevant(atom);
    }

    public Proc process(int process) {
        Closure closure = run().closure(process);
        return sliced ? Spaces.in(closure.env().space(), Spaces.TOP, slice.sliced(process)) : closure.located();
    }

    public String title() {
        if (!slice.hasCriteria()) {
            return name + (sliced ? ": empty slice, as nothing is marked" : ": full trace");
        }
        return name
                + (sliced ? ": " : ": full trace, with the ")
                + (slice.options().absences() ? "explanation of " : "slice on ")
                + slice.marking().describe();
    }

    /** The line under the title: the numbers of steps and units, and any caveats about the slice. */
    public String summary() {
        Computation run = run();
        String extent = Counts.of(run.steps(), "step") + " in " + Counts.of(run.unit(), "unit")
                + (run.isResting() ? "" : " (the last is not finished)")
                + (run.loop() == null ? "" : " (" + run.loop().describe() + ")");
        if (!slice.hasCriteria() && !sliced) {
            return extent;
        }
        return Counts.of(slice.keptSteps()) + " kept of " + extent
                + (slice.options().absences() ? ", with " + Counts.of(slice.obstacleRowCount(), "obstacle") : "")
                + (slice.hidden() == 0 ? "" : "; " + Counts.of(slice.hidden(), "more row") + " not shown")
                + (slice.notes().isEmpty() ? "" : "; cut short")
                + (slice.followsCausality() ? "" : "; without causality")
                + (slice.isExact() ? "" : "; not exact: it may hold more than is needed")
                + (slice.hasCriteria() ? "" : "; " + lastStore());
    }

    /** Lists the last store, which is all that a slice can show when nothing is marked. */
    public String lastStore() {
        List<Constraint> store = run().store(run().unit());
        return "the store of unit " + run().unit()
                + (store.isEmpty() ? " is empty" : ": ")
                + store.stream().limit(ATOMS_LISTED).map(Printer::brief).collect(Collectors.joining(", "))
                + (store.size() > ATOMS_LISTED ? ", and " + Counts.of(store.size() - ATOMS_LISTED) + " more" : "");
    }
}
