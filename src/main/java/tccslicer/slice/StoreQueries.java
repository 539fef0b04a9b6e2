package tccslicer.slice;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.constraint.explain.MinimalSubsets;
import tccslicer.constraint.explain.Support;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Constraint;
import tccslicer.trace.Computation;

/** Questions about the stores of one run's units, with what was costly to find out kept for the next question. */
public final class StoreQueries {
    private final Theory theory;
    private final MinimalSubsets.Cache searches = new MinimalSubsets.Cache();

    // One unit is asked about many times in a row.
    private @Nullable Computation indexedRun;
    private int indexedUnit;
    private @Nullable MinimalSubsets index;
    private @Nullable Store store;

    public StoreQueries(Theory theory) {
        this.theory = theory;
    }

    /** The store of a unit as it stands at the end of this computation. */
    public Store store(Computation run, int unit) {
        turnTo(run, unit);
        if (store == null) {
            store = theory.storeOf(run.store(unit));
        }
        return store;
    }

    /** The minimal subsets that entail a constraint, in a unit's store before an atom; it must be entailed there. */
    public Support entailing(Computation run, int unit, Constraint guard, int endAtom) {
        turnTo(run, unit);
        if (index == null) {
            index = new MinimalSubsets(theory, run.store(unit), run.consistentAtoms(unit), searches);
        }
        return index.entailing(guard, endAtom - run.firstAtom(unit));
    }

    private void turnTo(Computation run, int unit) {
        if (indexedRun == null
                || !indexedRun.sharesRecordWith(run)
                || indexedUnit != unit
                || indexedRun.endAtom(unit) != run.endAtom(unit)) {
            indexedRun = run;
            indexedUnit = unit;
            index = null;
            store = null;
        }
    }
}
