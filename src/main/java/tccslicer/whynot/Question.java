package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/**
 * Why does the store of a unit not entail this?
 *
 * @param parent the question whose answer raised this one; of a conjunction, just the conjunct that did
 */
public record Question(
        Constraint constraint, int unit, @Nullable Question parent) {
    /** Stands for any value: {@code x = ?} asks why the store does not fix x. No model can write this name. */
    static final Expr.Var ANY = new Expr.Var("?", Named.GLOBAL);

    public Question(Constraint constraint, int unit) {
        this(constraint, unit, null);
    }

    /** The constraint that asks for the value of a term. */
    public static Constraint valueOf(Expr term) {
        return Constraint.equation(term, ANY);
    }

    /**
     * The conjuncts of a guard that a store does not entail. Equal linear ones count together, as {@code coin and
     * coin}.
     */
    public static List<Constraint> missing(Constraint guard, Store store) {
        List<Constraint> missing = new ArrayList<>();
        List<Constraint> conjuncts = guard.conjuncts();
        for (Constraint conjunct : conjuncts) {
            Constraint needed = store.calculus().consumes(conjunct)
                    ? Constraint.and(Collections.nCopies(Collections.frequency(conjuncts, conjunct), conjunct))
                    : conjunct;
            if (isMissing(needed, store) && !missing.contains(needed)) {
                missing.add(needed);
                // A false conjunct may be what keeps the next one from dividing by zero.
                if (KnownTruth.is(conjunct, false)) {
                    break;
                }
            }
        }
        // Conjuncts that read differently may still need the same occurrence.
        return missing.isEmpty() && store.calculus().consumes(guard) && isMissing(guard, store)
                ? List.of(guard)
                : missing;
    }

    /**
     * The question of why a guard lacked something in a unit. Where steps take time, that unit may have told it, and
     * then the question is about the unit before, if there is one.
     */
    static Optional<Question> unseen(Constraint lacked, int unit, Computation run, StoreQueries stores) {
        int asked = isToldTooLate(lacked, unit, run, stores) ? unit - 1 : unit;
        return asked < 1 ? Optional.empty() : Optional.of(new Question(lacked, asked));
    }

    /** Whether a unit tells what one of its guards lacked, in a calculus whose guards see that a unit later. */
    static boolean isToldTooLate(Constraint lacked, int unit, Computation run, StoreQueries stores) {
        return run.model().calculus().stepsTakeTime()
                && missing(lacked, stores.store(run, unit)).isEmpty();
    }

    /** Whether anything told could bear on it. A guard such as {@code 1 = 2} is simply false. */
    public static boolean isWorthAsking(Constraint conjunct) {
        return Trees.anyName(conjunct, name -> name.serial() != Named.BOUND)
                || (conjunct instanceof Constraint.Located && Spaces.inner(conjunct) == Constraint.Truth.FALSE);
    }

    private static boolean isMissing(Constraint conjunct, Store store) {
        if (!asksForValue(conjunct)) {
            return !store.entails(conjunct);
        }
        Expr term = wanted(conjunct);
        Store seen = Spaces.of(conjunct).isEmpty() ? store : store.in(Spaces.of(conjunct));
        return term != null && seen.isConsistent() && seen.valueOf(term) == null;
    }

    /** Whether a constraint has {@link #ANY} in it, so that no store can be asked whether it entails it. */
    static boolean asksForValue(Constraint constraint) {
        return Trees.names(constraint).contains(ANY);
    }

    /** The term whose value a conjunct with {@link #ANY} asks for. */
    static @Nullable Expr wanted(Constraint conjunct) {
        if (Spaces.inner(conjunct) instanceof Constraint.Comparison c && c.isEquation()) {
            return Stream.of(c.left(), c.right())
                    .filter(side -> !Trees.names(side).contains(ANY))
                    .findFirst()
                    .orElse(null);
        }
        return null;
    }

    /** A missing conjunct in words. */
    public static String describe(Constraint conjunct) {
        Expr term = asksForValue(conjunct) ? wanted(conjunct) : null;
        return term == null
                ? Printer.brief(conjunct)
                : "a value for " + Printer.brief(term)
                        + (Spaces.of(conjunct).isEmpty() ? "" : " in the space of " + Spaces.name(Spaces.of(conjunct)));
    }

    /** A missing conjunct in words, in parentheses where it needs them beside "and" or "not". */
    public static String describeAsPart(Constraint conjunct) {
        String alone = describe(conjunct);
        return alone.equals(Printer.brief(conjunct)) ? Printer.briefConjunct(conjunct) : alone;
    }

    public String describe() {
        return describe(constraint) + " in unit " + unit;
    }

    /** The question as a sentence. */
    public String sentence() {
        String wanted = describe(constraint);
        return (wanted.startsWith("not ") ? "Why is '" + wanted + "' not entailed" : "Why not " + wanted) + " in unit "
                + unit + "?";
    }

    /** This question without its parent, so that it equals the same question raised elsewhere. */
    public Question alone() {
        return new Question(constraint, unit);
    }

    /** The waits that lead from an earlier asking of this question back to it, or null if it is new. */
    @Nullable
    String cycle() {
        Deque<String> waits = new ArrayDeque<>(List.of(describe(constraint)));
        for (Question earlier = parent; earlier != null; earlier = earlier.parent) {
            if (earlier.unit == unit && earlier.constraint.equals(constraint)) {
                return "a cycle: " + describe(constraint) + " waits for " + String.join(", which waits for ", waits);
            }
            waits.push(describe(earlier.constraint));
        }
        return null;
    }
}
