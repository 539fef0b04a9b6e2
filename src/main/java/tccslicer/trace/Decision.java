package tccslicer.trace;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** What a step settled by looking at the store. */
public sealed interface Decision {
    /**
     * The step committed to a branch, counted from 1.
     *
     * @param witness the atom that was plainly the guard's one cause, or -1 if its causes take a search
     * @param match what gave the indices of the guard their values, if it has any
     */
    record Chose(Num branch, int witness, @Nullable Match match) implements Decision {}

    /** The step read the value of a term, and assigned it to a cell. */
    record Assigned(Expr value) implements Decision {}
}
