package tccslicer.slice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/**
 * Rebuilds the store at a point of a run. It reuses its last store to go forwards within a unit, or either way where
 * the store persists.
 */
public final class StoreReplay {
    private final Theory theory;
    private Store store;
    private @Nullable RecordedStore shown;
    private int steps;
    private Trail trail = new Trail();

    /** Where the store persists: the mark of the trail before each atom. */
    private final List<Integer> marks = new ArrayList<>();

    public StoreReplay(Theory theory) {
        this.theory = theory;
        store = theory.storeOf(List.of());
    }

    /** The store of a unit at the end of a computation. It is good until the next call. */
    public Store of(Computation run, int unit) {
        RecordedStore wanted = run.store(unit);
        RecordedStore told = wanted.told();
        boolean lasts = theory.calculus().storePersists();
        boolean goesOn = shown != null && shown.isOfSameUnitAs(wanted) && (lasts || steps <= run.endStep(unit));
        // If this is stopped halfway, the store belongs to no point, and must not be reused.
        shown = null;
        if (!goesOn) {
            trail = new Trail();
            marks.clear();
            store = theory.newStore(trail);
        } else if (told.size() < marks.size()) {
            trail.undoTo(marks.get(told.size()));
            marks.subList(told.size(), marks.size()).clear();
        }
        for (int step = steps; goesOn && !lasts && step < run.endStep(unit); step++) {
            run.consumed(step)
                    .filter(atom -> atom - told.atom(0) < store.size())
                    .forEach(atom -> store.consume(Spaces.flat(run.atom(atom))));
        }
        for (int position = store.size(); position < told.size(); position++) {
            MemoryGuard.poll(position);
            if (lasts) {
                marks.add(trail.mark());
            }
            store.tell(told.get(position));
            if (!wanted.has(told.atom(position))) {
                store.consume(Spaces.flat(told.get(position)));
            }
        }
        shown = wanted;
        steps = run.endStep(unit);
        return store;
    }
}
