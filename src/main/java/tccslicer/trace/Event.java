package tccslicer.trace;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.match.Match;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** Something that a step did. */
public sealed interface Event {
    /** It committed to a branch, from 1.
     *
     * @param witness the atom that was plainly the guard's one cause, or -1 if its causes take a search
     * @param match what gave the indices of the guard their values, if it has any
     */
    record Chose(Num branch, int witness, @Nullable Match match) implements Event {}

    /** It read the value of its term, for its cell. */
    record Assigned(Expr value) implements Event {}

    /** It added an atom, as that piece of its constraint, from 0. */
    record Told(int atom, int piece) implements Event {}

    record Started(int process) implements Event {}
}
