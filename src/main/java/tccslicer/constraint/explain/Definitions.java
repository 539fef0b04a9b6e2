package tccslicer.constraint.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Family;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;

/**
 * The atoms of a consistent store that only define a variable, as {@code s = [1 | t]} does where nothing else
 * constrains s. Such an atom matters only to guards that read its variable, and if unification reads it, it is in every
 * minimal subset. So the causes of a step along a list need no search through the whole list.
 */
final class Definitions {
    static final Definitions NONE = new Definitions();

    private record Definition(int position, Expr term) {}

    private final Map<Expr.Var, Definition> byVariable = new HashMap<>();
    private final Map<Integer, Expr.Var> byPosition = new HashMap<>();

    /** The positions of the tokens that can matter only to a guard that asks for them. */
    private final BitSet plainTokens = new BitSet();

    private Definitions() {}

    Definitions(Theory theory, List<Constraint> atoms) {
        for (boolean aliases : List.of(false, true)) {
            for (int i = 0; i < atoms.size(); i++) {
                MemoryGuard.poll(i);
                if (atoms.get(i) instanceof Constraint.Comparison c
                        && c.isEquation()
                        && Trees.isOfVariables(c)
                        && aliases == (c.left() instanceof Expr.Var && c.right() instanceof Expr.Var)
                        && !define(c.left(), c.right(), i, theory)) {
                    define(c.right(), c.left(), i, theory);
                }
            }
        }
        boolean plain = theory.axioms().isEmpty()
                && atoms.stream()
                        .allMatch(atom -> atom instanceof Constraint.Token
                                || !Trees.anyName(atom, Constraint.Token.class::isInstance));
        Deque<Named> constrained = new ArrayDeque<>();
        theory.axioms().forEach(axiom -> Trees.forEachName(axiom, constrained::add));
        for (int i = 0; i < atoms.size(); i++) {
            plainTokens.set(i, plain && atoms.get(i) instanceof Constraint.Token);
            if (!plainTokens.get(i) && !byPosition.containsKey(i)) {
                Trees.forEachName(atoms.get(i), constrained::add);
            }
        }
        while (!constrained.isEmpty()) {
            Definition lost = constrained.remove() instanceof Expr.Var variable ? byVariable.remove(variable) : null;
            if (lost != null) {
                byPosition.remove(lost.position());
                Trees.forEachName(lost.term(), constrained::add);
            }
        }
    }

    private boolean define(Expr side, Expr term, int position, Theory theory) {
        if (!(side instanceof Expr.Var variable)
                || byVariable.containsKey(variable)
                || !theory.range(variable).isEverything()
                || Trees.anyTerm(
                        term,
                        part -> Trees.computes(part)
                                && Trees.names(part).stream().anyMatch(name -> !theory.isNumber((Expr.Var) name)))
                || aliases(term, Integer.MAX_VALUE).contains(variable)) {
            return false;
        }
        byVariable.put(variable, new Definition(position, term));
        byPosition.put(position, variable);
        return true;
    }

    /** Whether an atom that mentions a key can matter to what reads that key. */
    boolean bearsOn(int position, Object key) {
        Expr.Var defined = byPosition.get(position);
        return defined != null
                ? defined.equals(key)
                : position < 0
                        || !plainTokens.get(position)
                        || key instanceof Family
                        || key instanceof Constraint.Token;
    }

    /**
     * What came of unifying two terms through the definitions.
     *
     * @param used the positions of those that were read
     * @param rest the equations of the parts that they leave open
     */
    record Unification(SortedSet<Integer> used, List<Constraint> rest) {}

    /**
     * Unifies the sides of an equation through the definitions among the first {@code size} atoms. Null for any other
     * constraint, and unless each existential stands for just one part.
     */
    @Nullable
    Unification unify(Constraint equation, int size, Theory theory) {
        List<String> open = equation instanceof Constraint.Exists exists ? exists.names() : List.of();
        if (byVariable.isEmpty()
                || !((equation instanceof Constraint.Exists exists ? exists.body() : equation)
                        instanceof Constraint.Comparison c)
                || !c.isEquation()
                || !open.stream().allMatch(name -> isWildcard(name, c, theory))) {
            return null;
        }
        Unification found = new Unification(new TreeSet<>(), new ArrayList<>());
        Set<List<Expr>> seen = new HashSet<>();
        Deque<List<Expr>> pairs = new ArrayDeque<>(List.of(Trees.terms(c)));
        while (!pairs.isEmpty()) {
            MemoryGuard.poll(seen.size());
            List<Expr> pair = pairs.pop();
            if (pair.stream().anyMatch(side -> side instanceof Named name && name.serial() == Named.BOUND)
                    || !seen.add(pair)) {
                continue;
            }
            List<Expr> left = aliases(pair.get(0), size);
            List<Expr> right = aliases(pair.get(1), size);
            // Where both sides lead to the same term, the definition of that term is not needed.
            Expr met = left.stream().filter(right::contains).findFirst().orElse(null);
            Expr one = read(left, met, found);
            Expr other = read(right, met, found);
            if (met == null && one instanceof Compound a && other instanceof Compound b && a.hasConstructorOf(b)) {
                for (int i = 0; i < a.arguments().size(); i++) {
                    pairs.push(List.of(a.arguments().get(i), b.arguments().get(i)));
                }
            } else if (met == null && !(Compound.isRigid(one) && Compound.isRigid(other))) {
                Constraint rest = Constraint.equation(one, other);
                found.rest().add(FreeNames.of(rest).isEmpty() ? rest : new Constraint.Exists(open, rest));
            }
        }
        return found;
    }

    private static boolean isWildcard(String name, Constraint equation, Theory theory) {
        Expr.Var variable = new Expr.Var(name, Named.BOUND);
        List<Named> all = new ArrayList<>();
        Trees.forEachName(equation, all::add);
        return Collections.frequency(all, variable) == 1
                && theory.range(variable).isEverything()
                && Trees.terms(equation).stream()
                        .anyMatch(side -> side instanceof Compound term && term.hasPart(variable));
    }

    /** A term, then its definition, then the definition of that, for as long as each is a defined variable. */
    private List<Expr> aliases(Expr term, int size) {
        List<Expr> chain = new ArrayList<>(List.of(term));
        for (Definition next = of(term); next != null && next.position() < size; next = of(next.term())) {
            chain.add(next.term());
        }
        return chain;
    }

    private @Nullable Definition of(Expr term) {
        return term instanceof Expr.Var variable ? byVariable.get(variable) : null;
    }

    /** Follows a chain to its end or to a term, and returns where it stopped. */
    private Expr read(List<Expr> chain, @Nullable Expr until, Unification found) {
        int at = 0;
        for (; at + 1 < chain.size() && !chain.get(at).equals(until); at++) {
            found.used().add(requireNonNull(of(chain.get(at))).position());
        }
        return chain.get(at);
    }
}
