package tccslicer.engine.clock;

import java.util.List;
import tccslicer.constraint.store.Store;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;

/** How time passes: what a unit starts from, when a tell is seen, and what survives the unit. */
public interface Clock {
    /** The store that guards see. */
    Store store();

    /** The store with all that has been told, which assertions see. */
    default Store told() {
        return store();
    }

    /** Moves on to a unit in which these open inputs arrive, from the resting point of the one before. */
    void startUnit(int unit, List<Constraint> arrivals);

    void tell(Constraint constraint);

    void assign(Expr cell, Expr value);

    /** What a process has started in its step, delayed if that step takes time. */
    default Rule[] whenStarted(Rule process, Rule[] started) {
        return started;
    }

    /** Whether a process that cannot step in its unit sleeps until the store lets it. */
    default boolean keepsWaiting(Rule process) {
        return false;
    }

    /** Whether a process that has not stepped is still there when the unit has ended, unless it is preempted. */
    boolean survives(Rule process);

    /** Whether this unit, at its resting point, ends what is under a preemption. */
    boolean preempts(Proc.Watching watch);

    /**
     * What the next unit's store would start from, were this the resting point and these the processes that are left.
     */
    List<Cells.Held> carriedOver(List<State.Delayed> processes);
}
