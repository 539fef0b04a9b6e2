package tccslicer.constraint.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;

/** Reads terms through what is known of their variables, which may be equal to other variables or to terms. */
final class Bindings {
    private final Function<Expr.Var, @Nullable Expr> known;

    /** Simplifies a term that is computed. */
    private final UnaryOperator<Expr> computed;

    private final UnaryOperator<Expr> head = this::head;

    Bindings(Function<Expr.Var, @Nullable Expr> known, UnaryOperator<Expr> computed) {
        this.known = known;
        this.computed = computed;
    }

    /** What a term stands for at its top. The arguments of a constructor are left as they were written. */
    Expr head(Expr term) {
        Expr at = term;
        while (at instanceof Expr.Var variable) {
            Expr value = variable.serial() == Named.BOUND ? null : known.apply(variable);
            if (value == null) {
                return at;
            }
            at = value;
        }
        return Compound.isRigid(at) ? at : computed.apply(at);
    }

    /** See {@link Compound#decompose}. */
    boolean decompose(Expr left, Expr right, BiPredicate<Expr, Expr> pair) {
        return Compound.decompose(left, right, head, pair);
    }

    /** A term with every bound variable replaced, and with a function applied to each part that is not constructed. */
    Expr resolve(Expr term, UnaryOperator<Expr> leaf) {
        record Unfinished(Compound term, List<Expr> arguments) {}
        Deque<Unfinished> open = new ArrayDeque<>();
        IdentityHashMap<Compound, Expr> finished = new IdentityHashMap<>();
        Expr next = term;
        for (int turn = 0; ; turn++) {
            MemoryGuard.poll(turn);
            Expr top = head(next);
            Expr result = top.isValue() ? top : top instanceof Compound inner ? finished.get(inner) : leaf.apply(top);
            if (result == null) {
                open.push(new Unfinished((Compound) top, new ArrayList<>(2)));
            }
            while (result != null) {
                if (open.isEmpty()) {
                    return result;
                }
                Unfinished parent = open.element();
                parent.arguments().add(result);
                result = null;
                if (parent.arguments().size() == parent.term().arguments().size()) {
                    result = new Compound(parent.term().name(), List.copyOf(parent.arguments()));
                    finished.put(open.pop().term(), result);
                }
            }
            next = open.element()
                    .term()
                    .arguments()
                    .get(open.element().arguments().size());
        }
    }

    /** Whether a variable occurs in a term; if deeply, also in what the term's variables are bound to. */
    boolean occurs(Expr.Var variable, Expr term, boolean deeply) {
        if (!Trees.anyTerm(
                term,
                part -> part.equals(variable)
                        || (deeply && part instanceof Expr.Var other && known.apply(other) != null))) {
            return false;
        }
        List<Expr> open = new ArrayList<>(List.of(term));
        Set<Named> seen = new HashSet<>();
        while (!open.isEmpty() && !seen.contains(variable)) {
            Trees.forEachName(open.remove(open.size() - 1), name -> {
                if (seen.add(name) && deeply && name instanceof Expr.Var other) {
                    Optional.ofNullable(known.apply(other)).ifPresent(open::add);
                }
            });
        }
        return seen.contains(variable);
    }
}
