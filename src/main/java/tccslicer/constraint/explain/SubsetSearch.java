package tccslicer.constraint.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.solver.Solver;
import tccslicer.constraint.store.Facts;
import tccslicer.constraint.store.PureLiteralElimination;
import tccslicer.constraint.store.Simplifier;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;

/**
 * Finds the union of all the minimal subsets of some atoms that contradict a background. It grows a hitting-set tree:
 * every other minimal subset lacks an atom of the one just found. It ends early once every atom is in the union.
 */
final class SubsetSearch {
    /**
     * A check of n atoms (at least 20) costs n on the fast path and 10 n in a solver: 60,000 solver calls for 20 atoms.
     */
    static final long BUDGET = 12_000_000;

    private static final int SMALL_STORE = 20;
    private static final List<Integer> FIRST_GUESSES = List.of(1, 2, 7, 1_009);

    private final Theory theory;
    private final List<Constraint> background;
    private final List<Constraint> atoms;
    private final BitSet candidates = new BitSet();
    private final BitSet union = new BitSet();
    private final List<BitSet> found = new ArrayList<>();
    private Solver.@Nullable Session session;
    private long budget;

    SubsetSearch(Theory theory, List<Constraint> background, List<Constraint> atoms, long budget) {
        this.theory = theory;
        this.background = background;
        this.atoms = atoms;
        this.budget = budget;
    }

    Support run() {
        try {
            pickCandidates();
            if (!candidates.isEmpty() && !contradicts(new BitSet())) {
                explore(candidates, new BitSet());
            }
            return Support.of(union, true);
        } catch (Problem undecidedOrOverBudget) {
            return Support.of(candidates, false);
        } finally {
            if (session != null) {
                session.close();
            }
        }
    }

    private void pickCandidates() {
        candidates.set(0, atoms.size());
        if (atoms.size() < 2) {
            return;
        }
        Simplifier simplifier = new Facts(theory, 0).simplifier();
        List<Constraint> all = new ArrayList<>();
        atoms.forEach(atom -> all.add(simplifier.simplify(atom, true)));
        background.forEach(given -> all.addAll(simplifier.simplify(given, true).conjuncts()));
        candidates.and(PureLiteralElimination.core(all, theory, theory::range));
    }

    /**
     * Finds every minimal subset of the allowed atoms; branches that leave out a pinned atom are explored elsewhere.
     */
    private void explore(BitSet allowed, BitSet pinned) {
        spend(1 + found.size() / 8);
        BitSet subset = null;
        for (BitSet known : found) {
            if (isWithin(known, pinned)) {
                return;
            } else if (subset == null && isWithin(known, allowed)) {
                subset = known;
            }
        }
        if (subset == null) {
            if (!contradicts(allowed)) {
                return;
            }
            // Atoms not yet in the union come first, which makes the subset prefer them.
            int[] order = IntStream.concat(
                            allowed.stream().filter(i -> !union.get(i)),
                            allowed.stream().filter(union::get))
                    .toArray();
            subset = shrink(new BitSet(), false, order, 0, order.length);
            found.add(subset);
            union.or(subset);
        }
        BitSet nowPinned = (BitSet) pinned.clone();
        for (int atom = subset.nextSetBit(0);
                atom >= 0 && !union.equals(candidates);
                atom = subset.nextSetBit(atom + 1)) {
            if (!nowPinned.get(atom)) {
                BitSet rest = (BitSet) allowed.clone();
                rest.clear(atom);
                explore(rest, nowPinned);
                nowPinned.set(atom);
            }
        }
    }

    /** A minimal part of {@code order[from, to)} that is contradictory together with the base, found by halving. */
    private BitSet shrink(BitSet base, boolean baseGrew, int[] order, int from, int to) {
        BitSet needed = new BitSet();
        if (baseGrew && contradicts(base)) {
            return needed;
        } else if (to - from == 1) {
            needed.set(order[from]);
            return needed;
        }
        int middle = (from + to) >>> 1;
        BitSet withFirst = (BitSet) base.clone();
        Arrays.stream(order, from, middle).forEach(withFirst::set);
        needed.or(shrink(withFirst, true, order, middle, to));
        BitSet withNeeded = (BitSet) base.clone();
        withNeeded.or(needed);
        needed.or(shrink(withNeeded, !needed.isEmpty(), order, from, middle));
        return needed;
    }

    private static boolean isWithin(BitSet part, BitSet whole) {
        for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
            if (!whole.get(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean contradicts(BitSet subset) {
        int size = Math.max(SMALL_STORE, subset.cardinality());
        if (session == null) {
            spend(size);
            Facts facts = new Facts(theory, subset.cardinality() + 1);
            subset.stream().forEach(i -> facts.assume(atoms.get(i)));
            background.forEach(facts::assume);
            List<Constraint> rest = facts.unresolved();
            if (rest == null || rest.isEmpty()) {
                return rest == null;
            }
            Boolean satisfiable = theory.portfolio().searchBriefly(rest);
            if (satisfiable == null && holdForSmallValues(rest)) {
                satisfiable = true;
            }
            if (satisfiable != null) {
                spend(9L * size);
                return !satisfiable;
            }

            Set<Named> names = new LinkedHashSet<>();
            atoms.forEach(atom -> Trees.forEachName(atom, names::add));
            session = theory.portfolio().solver().open(new Facts(theory, 0).withDomains(background, names), atoms);
        }
        spend((long) size * session.cost());
        return !session.isSatisfiable(subset);
    }

    /**
     * Most subsets leave a variable open, and then nearly any value of it shows that they do not entail the guard.
     * Trying a few spares the solver a call for each step of a run.
     */
    private boolean holdForSmallValues(List<Constraint> constraints) {
        Set<Named> names = new LinkedHashSet<>();
        constraints.forEach(constraint -> Trees.forEachName(constraint, names::add));
        for (int start : FIRST_GUESSES) {
            Facts facts = new Facts(theory, names.size());
            constraints.forEach(facts::assume);
            int guess = start;
            for (Named name : names) {
                if (name instanceof Expr.Var variable
                        && name.serial() != Named.BOUND
                        && facts.value(variable) == null) {
                    facts.assume(Constraint.equation(variable, Num.of(guess++)));
                }
            }
            List<Constraint> rest = facts.unresolved();
            if (rest != null && rest.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void spend(long cost) {
        Cancellation.check();
        budget -= cost;
        if (budget < 0) {
            throw Problem.limit("the search for minimal subsets met its budget");
        }
    }
}
