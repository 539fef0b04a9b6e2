package tccslicer.ui.store;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Slice;
import tccslicer.timeline.Filter;
import tccslicer.timeline.Signals;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Which atoms the store pane lists, and in what order. */
final class StoreListing {
    private StoreListing() {}

    /** The marked ones, the relevant ones and the rest, each oldest first. Changes include the atoms that are gone. */
    static int[] of(Computation run, Slice slice, Filter filter, boolean onlyChanged) {
        RecordedStore store = run.store(run.unit());
        IntStream atoms = store.atoms();
        if (onlyChanged && run.unit() > 1) {
            RecordedStore before = run.store(run.unit() - 1);
            Set<Constraint> old = new HashSet<>(before);
            Set<Object> signals = store.stream().map(Signals::of).collect(Collectors.toSet());
            atoms = IntStream.concat(
                    atoms.filter(atom -> !old.contains(run.atom(atom))),
                    before.atoms().filter(atom -> !signals.contains(Signals.of(run.atom(atom)))));
        }
        Predicate<String> matches = filter.ofAtoms();
        int[] listed = (filter.isEmpty()
                        ? atoms
                        : atoms.filter(atom -> {
                            MemoryGuard.poll(atom);
                            return matches.test(Printer.print(run.atom(atom)));
                        }))
                .toArray();
        if (!slice.hasCriteria()) {
            return listed;
        }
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
