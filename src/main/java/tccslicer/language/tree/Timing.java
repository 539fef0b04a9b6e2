package tccslicer.language.tree;

/**
 * When the processes inside a process start, counted from the unit in which it can step.
 *
 * @param delay the least number of units
 * @param orLater whether they may start in any later unit too
 * @param certain whether no guard, no choice and no unknown value can keep them from starting then
 */
public record Timing(int delay, boolean orLater, boolean certain) {
    /** Each summand of a sum has a timing of its own, which includes the time that the choice takes. */
    public static Timing of(Closure process) {
        Form form = process.form();
        Calculus calculus = process.env().calculus();
        Expr written =
                form.starts() == Form.Starts.AFTER_DELAY ? process.terms().get(0) : process.delay();
        int delay = written instanceof Num known ? Math.max(0, known.clamped()) : 0;
        boolean isKnown = written instanceof Num;
        // Where steps take time, a delay of one unit is written as an ask for true.
        boolean passes = form.reads() == Form.Reads.NOTHING
                || (form.reads() == Form.Reads.GUARD
                        && calculus.stepsTakeTime()
                        && process.constraint() == Constraint.Truth.TRUE);
        // A set whose bounds are not known may be empty.
        boolean hasIndices =
                process.node().set() == null || process.terms().stream().allMatch(Expr::isValue);
        return new Timing(
                delay + (form.takesTime() && !form.isSum() ? calculus.stepDelay() : 0),
                !isKnown || form.replicates() || form.choosesDelay() || form.steps() == Form.Steps.IN_ANY_UNIT,
                isKnown && passes && hasIndices && form.chooses() == Form.Chooses.NOTHING);
    }
}
