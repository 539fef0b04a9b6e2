package tccslicer.debugger;

import tccslicer.engine.Machine;
import tccslicer.text.Problem;

/**
 * How much work a run may take.
 *
 * @param maxSteps the most steps in one unit
 * @param effort scales the limits of the solver and of the search for minimal subsets
 */
public record Budget(int maxSteps, double effort) {
    public static final Budget DEFAULT = new Budget(Machine.DEFAULT_MAX_STEPS, 1);

    public Budget withMaxSteps(int steps) {
        return new Budget(steps, effort);
    }

    /** Throws a problem unless the factor is one that the limits can be scaled by. */
    public Budget withEffort(double factor) {
        if (!(factor >= 0.001 && factor <= 1_000)) {
            throw Problem.error("the effort must be between 0.001 and 1,000");
        }
        return new Budget(maxSteps, factor);
    }
}
