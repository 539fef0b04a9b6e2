package tccslicer.engine.rules;

import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** What a rule can do in a step, besides being replaced by other processes. */
public interface Effects {
    Model model();

    Store store();

    void tell(Constraint constraint);

    /** Commits to a branch, on the strength of a guard that is entailed. */
    void choose(Num branch, Constraint guard);

    /** Commits to a branch whose guard has a match, and consumes its linear tokens. */
    void match(Num branch, Match match);

    /** Acts on the absence of its guard. */
    void lackGuard();

    /** Gives a cell a value from the next unit on. */
    void assign(Expr cell, Expr value);

    /** A variable that no process has seen. */
    Expr fresh(String name, boolean integer);
}
