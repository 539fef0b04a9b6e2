package tccslicer.engine.clock;

import java.util.List;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;

/** How time passes: what a unit starts from, when a tell is seen, and what survives the unit. */
public interface Clock {
    /** The store that guards see. */
    Store store();

    /** Moves on to a unit in which these open inputs arrive, from the resting point of the one before. */
    void startUnit(int unit, List<Constraint> arrivals);

    void tell(Constraint constraint);

    void assign(Expr cell, Expr value);

    /** Whether a process that has not stepped is still there when the unit has ended, unless it is preempted. */
    boolean survives(Rule process);

    /** Whether this unit, at its resting point, ends what is under a preemption. */
    boolean preempts(Proc.Watching watch);

    /** What the next unit's store would start from, were this the resting point. */
    List<Cells.Held> carriedOver();
}
