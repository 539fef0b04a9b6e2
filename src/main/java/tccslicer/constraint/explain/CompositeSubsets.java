package tccslicer.constraint.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tccslicer.constraint.store.CompositeStore;
import tccslicer.constraint.store.LogicalStore;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;

/**
 * {@link MinimalSubsets} for a {@link tccslicer.constraint.store.CompositeStore}: each conjunct is explained in its
 * space.
 */
public final class CompositeSubsets {
    private static final int MOST_MATCHES = 10_000;

    private final Theory theory;
    private final List<Constraint> atoms;
    private final MinimalSubsets.Cache cache;
    private final Map<List<Expr>, List<Integer>> positions = new HashMap<>();
    private final Map<List<Expr>, Space> spaces = new HashMap<>();

    /** The atoms that hold in a space, without their brackets, and their positions in the whole store. */
    private record Space(List<Constraint> atoms, List<Integer> positions, MinimalSubsets subsets, int consistentUpTo) {
        int countBefore(int size) {
            int found = Collections.binarySearch(positions, size);
            return found < 0 ? -1 - found : found;
        }
    }

    public CompositeSubsets(Theory theory, List<Constraint> atoms, MinimalSubsets.Cache cache) {
        this.theory = theory;
        this.atoms = atoms;
        this.cache = cache;
        for (int i = 0; i < atoms.size(); i++) {
            MemoryGuard.poll(i);
            if (theory.calculus().isLinear(atoms.get(i))) {
                continue;
            }
            for (List<Expr> space : theory.calculus().reachedFrom(Spaces.of(atoms.get(i)))) {
                positions.computeIfAbsent(space, key -> new ArrayList<>()).add(i);
            }
        }
    }

    private Space space(List<Expr> space) {
        return spaces.computeIfAbsent(space, key -> {
            List<Integer> held = positions.getOrDefault(space, List.of());
            List<Constraint> inner =
                    held.stream().map(atoms::get).map(Spaces::inner).toList();
            Store store = new LogicalStore(theory, inner.size(), new Trail());
            int consistent = -1;
            while (store.isConsistent() && ++consistent < inner.size()) {
                store.tell(inner.get(consistent));
            }
            return new Space(inner, held, new MinimalSubsets(theory, inner, consistent, cache), consistent);
        });
    }

    /**
     * The causes of a guard among the first {@code size} atoms, which must entail it.
     *
     * @param store gives the store at that point, where the atoms alone do not say enough
     */
    public Support entailing(Constraint guard, int size, Supplier<Store> store) {
        Support all = Support.none();
        if (guard instanceof Constraint.Not not) {
            Map<List<Expr>, Constraint> parts = theory.calculus().contradictable(not.operand());
            for (Map.Entry<List<Expr>, Constraint> part : parts.entrySet()) {
                Constraint denial = new Constraint.Not(part.getValue());
                if (parts.size() == 1 || store.get().entails(Spaces.in(part.getKey(), denial))) {
                    all = all.with(observed(part.getKey(), denial, size, store));
                }
            }
            return all;
        }
        Map<Boolean, List<Constraint>> matched = guard.conjuncts().stream()
                .collect(Collectors.partitioningBy(conjunct -> CompositeStore.isMatched(conjunct, theory.calculus())));
        for (Map.Entry<List<Expr>, Constraint> part :
                Spaces.split(Constraint.and(requireNonNull(matched.get(false)))).entrySet()) {
            all = all.with(observed(part.getKey(), part.getValue(), size, store));
        }
        List<Constraint> patterns = requireNonNull(matched.get(true));
        return patterns.isEmpty() ? all : all.with(matching(Constraint.and(patterns), size, store));
    }

    private Support matching(Constraint guard, int size, Supplier<Store> store) {
        List<Match> matches =
                Matcher.of(guard, theory.calculus()).matches(store.get(), MOST_MATCHES, new ArrayList<>());
        SortedSet<Integer> all = new TreeSet<>();
        boolean exact = matches.size() < MOST_MATCHES;
        for (Match match : matches) {
            Support rest = entailing(match.needed(), size, store);
            all.addAll(rest.positions());
            exact &= rest.exact();
            for (Store.Atom atom : match.atoms()) {
                all.add(atom.position());
                store.get().occurrences(atom.token()).forEach(equal -> all.add(equal.position()));
            }
        }
        return new Support(all, exact);
    }

    /**
     * The causes of a guard in one space. The occurrences that it counts are among them, and so is a stream whose last
     * element it reads.
     */
    private Support observed(List<Expr> space, Constraint guard, int size, Supplier<Store> store) {
        if (!Observations.areIn(guard) && !theory.calculus().mentionsLinear(guard)) {
            return in(space, guard, size);
        }
        Observations observations = ((CompositeStore) store.get()).observations();
        SortedSet<Integer> counted = new TreeSet<>();
        Observations.of(Expr.Observation.Kind.COUNT, guard)
                .forEach(count -> observations.counted(count, space).forEach(atom -> counted.add(atom.position())));
        Observations.of(Expr.Observation.Kind.LAST, guard)
                .forEach(last -> counted.addAll(
                        in(space, observations.cellsOf(last.subject()), size).positions()));
        Support all = new Support(counted, true);
        for (Constraint conjunct :
                observations.in(space).apply(guard, Env.EMPTY).conjuncts()) {
            if (conjunct instanceof Constraint.Or && theory.calculus().mentionsLinear(conjunct)) {
                for (Constraint each : CompositeStore.alternatives(conjunct, theory.calculus())) {
                    all = store.get().entails(Spaces.in(space, each))
                            ? all.with(entailing(Spaces.in(space, each), size, store))
                            : all;
                }
            } else if (!KnownTruth.is(conjunct, true)) {
                all = all.with(in(space, Observations.areIn(conjunct) ? Constraint.Truth.FALSE : conjunct, size));
            }
        }
        return all;
    }

    /**
     * The causes of a guard without counts or streams in one space. An inconsistent space around that is a cause too.
     */
    private Support in(List<Expr> written, Constraint guard, int size) {
        List<Expr> space = theory.calculus().normal(written);
        Support all = Support.none();
        if (guard == Constraint.Truth.TRUE) {
            return all;
        }
        boolean answered = false;
        for (int depth = 0; depth < space.size(); depth++) {
            Space outer = space(space.subList(0, depth));
            if (outer.countBefore(size) > outer.consistentUpTo()) {
                all = all.with(within(outer, Constraint.Truth.FALSE, size));
                answered = true;
            }
        }
        Space own = space(space);
        return answered && !entails(own, guard, size) ? all : all.with(within(own, guard, size));
    }

    private boolean entails(Space space, Constraint guard, int size) {
        return theory.storeOf(space.atoms().subList(0, space.countBefore(size))).entails(guard);
    }

    private static Support within(Space space, Constraint guard, int size) {
        return space.subsets().entailing(guard, space.countBefore(size)).within(space.positions());
    }
}
