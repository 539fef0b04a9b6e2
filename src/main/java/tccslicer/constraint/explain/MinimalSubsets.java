package tccslicer.constraint.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import tccslicer.constraint.Family;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.limits.LruCache;

/** The paper's S_minimal, over the atoms of one unit, for the store as it stood at any moment of that unit. */
public final class MinimalSubsets {
    /** Remembers searches across units, where the same question keeps coming back. */
    public static final class Cache {
        private final Map<List<List<Constraint>>, Support> searches = new LruCache<>(10_000);
        private final long budget;

        public Cache() {
            this(SubsetSearch.BUDGET);
        }

        public Cache(long budget) {
            this.budget = budget;
        }
    }

    /** Every ask of an inconsistent store has its own prefix to search, so they share a budget. */
    private static final long CONFLICT_WORK = 30_000_000;

    private final Theory theory;
    private final List<Constraint> atoms;
    private final int consistentUpTo;
    private final Cache cache;
    private final Definitions definitions;

    /** The atoms that mention each key, in order; axiom i is -1 - i. */
    private final Map<Object, List<Integer>> mentions = new HashMap<>();

    private final Map<Family, List<Constraint.Token>> instances = new HashMap<>();
    private final NavigableMap<Integer, Support> conflicts = new TreeMap<>();
    private long conflictWork;

    /** @param consistentUpTo the most atoms, from the first, that are consistent */
    public MinimalSubsets(Theory theory, List<Constraint> atoms, int consistentUpTo, Cache cache) {
        this.theory = theory;
        this.atoms = atoms;
        this.consistentUpTo = consistentUpTo;
        this.cache = cache;
        definitions = theory.sorts().hasTerms() && consistentUpTo > 0
                ? new Definitions(theory, atoms.subList(0, consistentUpTo))
                : Definitions.NONE;
        for (int i = -theory.axioms().size(); i < atoms.size(); i++) {
            for (Object key : Family.keys(constraint(i))) {
                List<Integer> of = mentions.computeIfAbsent(key, k -> new ArrayList<>(1));
                if (of.isEmpty()
                        && key instanceof Constraint.Token token
                        && !token.arguments().isEmpty()) {
                    instances
                            .computeIfAbsent(Family.of(token), k -> new ArrayList<>())
                            .add(token);
                }
                of.add(i);
            }
        }
    }

    private Constraint constraint(int index) {
        return index < 0 ? theory.axioms().get(-1 - index) : atoms.get(index);
    }

    /**
     * The union of the minimal subsets of the first {@code size} atoms that entail a guard. Those atoms must entail it.
     */
    public Support entailing(Constraint guard, int size) {
        if (guard.equals(Truth.TRUE)) {
            return Support.none();
        } else if (size > consistentUpTo) {
            return search(guard, component(Family.keys(guard), size, Definitions.NONE), Set.of())
                    .with(conflictsAmong(size));
        }
        // Conjuncts in different components are explained apart: together their subsets would multiply.
        List<SortedSet<Integer>> components = new ArrayList<>();
        List<List<Constraint>> groups = new ArrayList<>();
        Map<Integer, Integer> groupOfAtom = new HashMap<>();
        SortedSet<Integer> needed = new TreeSet<>();
        for (Constraint conjunct : leftByUnification(guard, size, needed)) {
            SortedSet<Integer> component = candidates(conjunct, size);
            List<Constraint> group = new ArrayList<>(List.of(conjunct));
            for (int other : component.stream()
                    .map(groupOfAtom::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList()) {
                component.addAll(components.set(other, new TreeSet<>()));
                group.addAll(groups.set(other, List.of()));
            }
            component.forEach(atom -> groupOfAtom.put(atom, groups.size()));
            components.add(component);
            groups.add(group);
        }
        SortedSet<Integer> all = new TreeSet<>(needed);
        boolean exact = true;
        for (int i = 0; i < groups.size(); i++) {
            Support one = search(Constraint.and(groups.get(i)), components.get(i), needed);
            all.addAll(one.positions());
            exact &= one.exact();
        }
        return new Support(all, exact);
    }

    /**
     * The conjuncts of a guard, with each equation unified through the definitions. The definitions that this reads are
     * added to {@code needed}.
     */
    private List<Constraint> leftByUnification(Constraint guard, int size, Set<Integer> needed) {
        List<Constraint> left = new ArrayList<>();
        for (Constraint conjunct : guard.conjuncts()) {
            Definitions.Unification unified = definitions.unify(conjunct, size, theory);
            left.addAll(unified == null ? List.of(conjunct) : unified.rest());
            if (unified != null) {
                needed.addAll(unified.used());
            }
        }
        return left;
    }

    /**
     * The atoms that may help to entail a conjunct. To show that a term differs from a pattern, only the definitions
     * that unifying them reads can help.
     */
    private SortedSet<Integer> candidates(Constraint conjunct, int size) {
        Constraint denied = conjunct instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.NE
                ? Constraint.equation(c.left(), c.right())
                : conjunct instanceof Constraint.Not not ? not.operand() : Truth.TRUE;
        // With variables on both sides, one may also differ from the other by being deep inside it.
        boolean hasPattern = Trees.terms(denied instanceof Constraint.Exists exists ? exists.body() : denied).stream()
                .anyMatch(side -> Trees.names(side).stream().allMatch(name -> name.serial() == Named.BOUND));
        Definitions.Unification unified = hasPattern ? definitions.unify(denied, size, theory) : null;
        SortedSet<Integer> component =
                component(Family.keys(unified == null ? conjunct : Constraint.and(unified.rest())), size, definitions);
        if (unified != null) {
            component.addAll(unified.used());
        }
        return component;
    }

    /**
     * The causes of an inconsistency among the first atoms. Past the budget it uses those of a longer prefix, which
     * include them.
     */
    private Support conflictsAmong(int size) {
        Map.Entry<Integer, Support> known = conflicts.ceilingEntry(size);
        if (known != null && known.getKey() == size) {
            return known.getValue();
        } else if (known != null && conflictWork > theory.portfolio().scaled(CONFLICT_WORK)) {
            return new Support(known.getValue().positions().headSet(size), false);
        }
        Support found = conflicts(size);
        conflicts.put(size, found);
        return found;
    }

    private Support conflicts(int size) {
        Support all = Support.none();
        BitSet seen = new BitSet();
        for (int atom = 0; atom < size; atom = seen.nextClearBit(atom + 1)) {
            SortedSet<Integer> component = component(Family.keys(atoms.get(atom)), size, Definitions.NONE);
            component.add(atom);
            component.tailSet(0).forEach(seen::set);
            conflictWork += (component.size() + 10L) * component.size();
            Support conflict = search(Truth.FALSE, component, Set.of());
            all = conflict.positions().isEmpty() ? all : all.with(conflict);
        }
        return all;
    }

    /** Searches one component for minimal subsets. The given atoms count as always there, like the axioms. */
    private Support search(Constraint guard, SortedSet<Integer> component, Set<Integer> given) {
        List<Integer> positions = component.tailSet(0).stream()
                .filter(atom -> !given.contains(atom))
                .toList();
        if (positions.isEmpty()) {
            return Support.none();
        }
        List<Constraint> candidates = positions.stream().map(atoms::get).toList();
        List<Constraint> background = new ArrayList<>(List.of(new Constraint.Not(guard)));
        component.stream()
                .filter(index -> index < 0 || given.contains(index))
                .forEach(index -> background.add(constraint(index)));
        long budget = theory.portfolio().scaled(cache.budget);
        Support local = cache.searches.computeIfAbsent(
                List.of(background, candidates), key -> new SubsetSearch(theory, background, candidates, budget).run());
        return local.within(positions);
    }

    /** The axioms, and the atoms among the first {@code size}, that are linked to some keys. */
    private SortedSet<Integer> component(Set<Object> seeds, int size, Definitions directed) {
        SortedSet<Integer> reached = new TreeSet<>();
        Set<Object> seen = new HashSet<>(seeds);
        Deque<Object> open = new ArrayDeque<>(seeds);
        Consumer<Object> visit = key -> {
            if (seen.add(key)) {
                open.add(key);
            }
        };
        while (!open.isEmpty()) {
            Object key = open.remove();
            for (int index : mentions.getOrDefault(key, List.of())) {
                if (index < size && directed.bearsOn(index, key) && reached.add(index)) {
                    Family.keys(constraint(index)).forEach(visit);
                }
            }
            if (key instanceof Family family) {
                instances.getOrDefault(family, List.of()).forEach(visit);
            } else if (key instanceof Constraint.Token token && mentions.containsKey(Family.of(token))) {
                visit.accept(Family.of(token));
            }
        }
        return reached;
    }
}
