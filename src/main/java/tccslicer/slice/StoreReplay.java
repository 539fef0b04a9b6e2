package tccslicer.slice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Makes the store of a point of a run from its record. To go forwards within a unit, it changes the one that it has. */
public final class StoreReplay {
    private final Theory theory;
    private Store store;
    private @Nullable RecordedStore shown;
    private int steps;

    public StoreReplay(Theory theory) {
        this.theory = theory;
        store = theory.storeOf(List.of());
    }

    /** That of a unit at the end of a computation. It is good until the next call. */
    public Store of(Computation run, int unit) {
        RecordedStore wanted = run.store(unit);
        RecordedStore told = wanted.told();
        boolean goesOn = shown != null && shown.isOfSameUnitAs(wanted) && steps <= run.endStep(unit);
        // If this is stopped halfway, the store is of no point.
        shown = null;
        store = goesOn ? store : theory.storeOf(List.of());
        for (int step = steps; goesOn && step < run.endStep(unit); step++) {
            run.consumed(step)
                    .filter(atom -> atom - told.atom(0) < store.size())
                    .forEach(atom -> store.consume(Spaces.flat(run.atom(atom))));
        }
        for (int position = store.size(); position < told.size(); position++) {
            MemoryGuard.poll(position);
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
