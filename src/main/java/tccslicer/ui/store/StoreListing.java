package tccslicer.ui.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Slice;
import tccslicer.timeline.Filter;
import tccslicer.timeline.Signals;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/**
 * Which atoms the store pane lists, and in what order.
 *
 * @param occurrences the counts of each linear token, by the atom that is listed for it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record StoreListing(int[] atoms, Map<Integer, Occurrences> occurrences) {
    static final StoreListing EMPTY = new StoreListing(new int[0], Map.of());

    /** The copies of a linear token. The atom shown is the oldest that is left, or else the last consumed. */
    record Occurrences(int shown, int left, int consumed) {
        Occurrences and(Occurrences younger) {
            return new Occurrences(left > 0 ? shown : younger.shown, left + younger.left, consumed + younger.consumed);
        }
    }

    /**
     * Lists the atoms by space. Within a space the marked ones come first, then the relevant ones, then the rest. Each
     * group is oldest first, or newest first in tccp. A list of changes includes the atoms that are gone.
     */
    static StoreListing of(Computation run, Slice slice, Filter filter, boolean onlyChanged) {
        Map<Integer, Occurrences> occurrences = occurrences(run);
        RecordedStore store = run.store(run.unit());
        IntStream atoms = occurrences.isEmpty()
                ? store.atoms()
                : IntStream.concat(
                        store.atoms()
                                .filter(atom -> occurrences.containsKey(atom)
                                        || !run.model().calculus().isLinear(run.atom(atom))),
                        occurrences.keySet().stream().mapToInt(atom -> atom).filter(atom -> !store.has(atom)));
        if (onlyChanged && run.unit() > 1) {
            atoms = changes(run, atoms);
        }
        if (!filter.isEmpty()) {
            Predicate<String> matches = filter.ofAtoms();
            atoms = atoms.filter(atom -> {
                MemoryGuard.poll(atom);
                return matches.test(Printer.print(run.atom(atom)));
            });
        }
        int[] listed = atoms.toArray();
        IntStream reversed = IntStream.range(0, listed.length).map(i -> listed[listed.length - 1 - i]);
        int[] byAge = run.model().calculus().storePersists() ? reversed.toArray() : listed;
        int[] ordered = slice.hasCriteria() ? markedFirst(byAge, slice) : byAge;
        return new StoreListing(run.model().calculus().hasSpaces() ? bySpace(ordered, run) : ordered, occurrences);
    }

    private static int[] bySpace(int[] listed, Computation run) {
        return Arrays.stream(listed)
                .boxed()
                .sorted(Comparator.comparing(atom -> Spaces.of(run.atom(atom)), Spaces.ORDER))
                .mapToInt(atom -> atom)
                .toArray();
    }

    private static Map<Integer, Occurrences> occurrences(Computation run) {
        Calculus calculus = run.model().calculus();
        Map<Constraint, Occurrences> byToken = new LinkedHashMap<>();
        if (calculus.asksConsume()) {
            run.store(run.unit())
                    .told()
                    .atoms()
                    .filter(atom -> calculus.isLinear(run.atom(atom)))
                    .forEach(atom -> {
                        MemoryGuard.poll(atom);
                        int left = run.consumer(atom) < 0 ? 1 : 0;
                        byToken.merge(run.atom(atom), new Occurrences(atom, left, 1 - left), Occurrences::and);
                    });
        }
        Map<Integer, Occurrences> byAtom = new LinkedHashMap<>();
        byToken.values().forEach(each -> byAtom.put(each.shown(), each));
        return byAtom;
    }

    private static IntStream changes(Computation run, IntStream atoms) {
        if (run.model().calculus().storePersists()) {
            return run.added(run.unit()).atoms();
        }
        RecordedStore before = run.store(run.unit() - 1);
        RecordedStore store = run.store(run.unit());
        Map<Constraint, Integer> more = new HashMap<>();
        store.forEach(atom -> more.merge(atom, 1, Integer::sum));
        before.forEach(atom -> more.merge(atom, -1, Integer::sum));
        Set<Object> signals = store.told().stream().map(Signals::of).collect(Collectors.toSet());
        Set<Constraint> gone = new HashSet<>();
        return IntStream.concat(
                atoms.filter(atom -> more.getOrDefault(run.atom(atom), 0) != 0),
                before.atoms()
                        .filter(atom -> !signals.contains(Signals.of(run.atom(atom))) && gone.add(run.atom(atom))));
    }

    private static int[] markedFirst(int[] listed, Slice slice) {
        int[] ordered = new int[listed.length];
        int count = 0;
        for (int rank = 0; count < listed.length; rank++) {
            for (int atom : listed) {
                if (rank == (slice.isMarked(atom) ? 0 : slice.isRelevant(atom) ? 1 : 2)) {
                    ordered[count++] = atom;
                }
            }
        }
        return ordered;
    }
}
