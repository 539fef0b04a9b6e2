package tccslicer.verify.monitor;

import java.util.List;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Temporal;

/** Something about a run that helped to decide a formula. */
public sealed interface Fact {
    enum Status {
        HOLDS,
        ABSENT,
        CONTRADICTED,
        /** No store could entail the constraint. */
        NEVER_HOLDS,
        /** In a deadlock, some process waits for the constraint. */
        AWAITED,
        /** For {@code consistent(c)}: the store does not contradict c. */
        CONSISTENT,
        INCONSISTENT
    }

    /** How a constraint of the formula stood to the store. */
    record Leaf(Constraint constraint, Status status) implements Fact {}

    /** The value of a {@code count} in a space. */
    record Count(Expr.Observation count, List<Expr> space, int value) implements Fact {}

    /** Whether the run was at a resting point. */
    record Resting(boolean rests) implements Fact {}

    /** A part of the formula had this value in every unit so far. */
    record Unchanged(Temporal part, boolean value) implements Fact {}

    /** A {@code prev} looks back before unit 1. */
    record BeforeStart(Temporal part) implements Fact {}
}
