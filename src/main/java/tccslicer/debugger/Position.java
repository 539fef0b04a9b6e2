package tccslicer.debugger;

import tccslicer.trace.Computation;

/**
 * A point of a run.
 *
 * @param steps how many have been taken since the run began
 */
public record Position(int unit, int steps) {
    public static Position endOf(Computation run) {
        return new Position(run.unit(), run.steps());
    }

    /** Just after a step. */
    public static Position after(Computation run, int step) {
        return new Position(run.unitOfStep(step), step + 1);
    }

    /** Where an atom came into the store. */
    public static Position of(Computation run, int atom) {
        int unit = run.unitOfAtom(atom);
        return new Position(unit, Math.max(run.firstStep(unit), run.origin(atom).teller() + 1));
    }
}
