package tccslicer.constraint.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.text.Problem;

/**
 * The store of one time-unit. It only grows, except that asks take its linear tokens. A question that cannot be decided
 * throws a problem; it is never answered with no.
 */
public interface Store {
    /** Hears that a guard may have become entailed. */
    interface Watcher {
        /** Returns whether to go on watching. */
        boolean wake();
    }

    List<List<Expr>> ONLY_TOP = List.of(Spaces.TOP);

    /** A token that was told, made {@link Spaces#flat}, and its position in the store. */
    record Atom(int position, Constraint.Token token) {}

    /** The constraint to watch in order to hear when a term may have got a value. */
    static Constraint reading(Expr term) {
        return Constraint.equation(term, new Expr.Var("?", Named.BOUND));
    }

    /** Adds an atom, and says whether it is new. */
    boolean tell(Constraint atom);

    boolean entails(Constraint guard);

    boolean isConsistent();

    default Calculus calculus() {
        return Calculus.PLAIN;
    }

    /** The spaces that have turned inconsistent, in that order. The top is one too. */
    default List<List<Expr>> conflicts() {
        return isConsistent() ? List.of() : ONLY_TOP;
    }

    /** The number of {@link #conflicts}. It must be quick, since every step asks for it. */
    default int conflictCount() {
        return isConsistent() ? 0 : 1;
    }

    /** The store that a process in a space sees, without the spaces inside that. It must not be changed. */
    default Store in(List<Expr> space) {
        return this;
    }

    /** The occurrences of a linear token that are left, oldest first. The list is good until the next change. */
    default List<Atom> occurrences(Constraint.Token flat) {
        return List.of();
    }

    /** Takes out the oldest occurrence of a linear token. */
    default void consume(Constraint.Token flat) {
        throw new IllegalStateException("this store has no linear tokens");
    }

    /** How many atoms it has been told. One that is consumed keeps its position. */
    int size();

    /** A number that differs after each change, also after going back. */
    int version();

    /**
     * The atoms from a position on that may match a pattern, and perhaps some that do not, oldest first. The list is
     * good until the next tell.
     */
    List<Atom> atomsLike(Constraint.Token pattern, int from);

    /**
     * The value that a consistent store fixes for a term, or its constructor with the arguments as they were told. Null
     * if it fixes neither.
     */
    @Nullable
    Expr head(Expr term);

    /**
     * The same, but null for a term that is an error as it is written. Another conjunct of its guard may rule that out.
     */
    default @Nullable Expr headIfAny(Expr term) {
        try {
            return head(term);
        } catch (Problem problem) {
            if (problem.isLimit()) {
                throw problem;
            }
            return null;
        }
    }

    /** Whether it is consistent, and a ground token can follow only from itself and contradict nothing. */
    boolean hasPlainTokens();

    /** The one value that a consistent store leaves for a term, or null if it leaves several. */
    @Nullable
    Expr valueOf(Expr term);

    /** The term, with what a consistent store fixes of each of its parts put in. */
    Expr resolve(Expr term);

    /** What to watch for a guard now. Binding a variable to a term makes the guard wait for that term's variables. */
    Constraint awaited(Constraint guard);

    /**
     * Wakes the watcher whenever the part of the store that is connected to the guard changes; see {@link #awaited}. A
     * token with a bound name in it stands for the atoms like it.
     */
    void watch(Constraint guard, Watcher watcher);

    /**
     * The position of the atom that is the guard's one minimal subset, where that is plain without a search; else -1.
     */
    int witness(Constraint guard);
}
