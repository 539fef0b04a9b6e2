package tccslicer.trace;

import java.util.List;
import tccslicer.constraint.store.Match;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** Hears the events of a run as they happen. Each is ignored unless it is overridden. */
public interface Recorder {
    default void unitBegan() {}

    /** A process takes a step. The events up to the next {@link #commit} are what it does. */
    default void stepped(int process) {}

    /** The step takes a branch. The witness is that of {@link Decision.Chose}, as a position in the unit's store. */
    default void chose(Num branch, int witness) {}

    default void matched(Num branch, Match match) {}

    /** Returns the number of the step, for {@link #held}; -1 if steps are not numbered. */
    default int assigned(Expr.Var cell, Expr value) {
        return -1;
    }

    default void created(Closure process) {}

    /** A process starts as a part of the body of a delayed one; with 0, as a part of the initial process. */
    default void woke(Closure process, int delayed) {}

    /** The unit before entailed a guard, which ends a delayed process. */
    default void preempted(int process, Proc.Watching watch) {}

    /** The unit before did not entail a guard, so this process and perhaps others live on. */
    default void outlived(int process, Proc.Watching watch) {}

    /** An unless of the unit before has started its body. They come oldest first. */
    default void timedOut(int unless) {}

    /** The process that is stepping found its guard absent. */
    default void lacked() {}

    /**
     * A process will sleep for more than one unit. For one that waits for its guard across units, the unit is the
     * greatest int.
     */
    default void sleeps(int process, int wakeUnit) {}

    /**
     * A process that waited across units can step. If this is not its own unit, it starts anew under another
     * identifier.
     */
    default void wakes(int process, int unit) {}

    /** A new atom, as that piece of the step's constraint. */
    default void told(Constraint atom, int piece) {}

    default void received(Constraint input) {}

    /** An open input has arrived. */
    default void arrived(Constraint input) {
        received(input);
    }

    /** A cell's atom, with the step that gave it this value, or -1 for its declaration. */
    default void held(Constraint atom, int assignment) {}

    /** The latest atom made a space inconsistent; the axioms, if the unit has no atom yet. */
    default void conflicted(List<Expr> space) {}

    default void rested() {}

    /** A step, or the start of a unit, is complete. */
    default void commit() {}
}
