package tccslicer.slice;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.explain.CompositeSubsets;
import tccslicer.constraint.explain.MinimalSubsets;
import tccslicer.constraint.explain.Support;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.StorePrefixes;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Questions about the stores of one run's units, with what was costly to find out kept for the next question. */
public final class StoreQueries {
    /** A store with fewer atoms than this is simply built again for each question. */
    private static final int LARGE = 1_000;

    private final Theory theory;
    private final MinimalSubsets.Cache searches = new MinimalSubsets.Cache();

    // One unit is asked about many times in a row.
    private @Nullable RecordedStore current;
    private @Nullable MinimalSubsets index;
    private @Nullable CompositeSubsets composite;
    private @Nullable Store store;
    // The latest unit with a large store.
    private @Nullable RecordedStore large;
    private @Nullable StorePrefixes prefixes;

    private @Nullable StoreReplay replay;

    public StoreQueries(Theory theory) {
        this.theory = theory;
    }

    /** The store of a unit as it stands at the end of this computation. It is good until the next question. */
    public Store store(Computation run, int unit) {
        if (!theory.calculus().hasSimpleStore()) {
            replay = replay != null ? replay : new StoreReplay(theory);
            return replay.of(run, unit);
        }
        RecordedStore atoms = turnTo(run.store(unit));
        if (store == null) {
            if (atoms.size() >= LARGE && (prefixes == null || large == null || !large.isOfSameUnitAs(atoms))) {
                large = atoms;
                prefixes = new StorePrefixes(theory);
            }
            store = atoms.size() >= LARGE && prefixes != null ? prefixes.of(atoms) : theory.storeOf(atoms);
        }
        return store;
    }

    /** The store that the guards of a unit see at the end of this computation. */
    public Store seen(Computation run, int unit) {
        return store(run.seen(unit, run.steps()), unit);
    }

    /** What entails a constraint in a unit's store; it must be entailed there. */
    public Causes entailing(Computation run, int unit, Constraint guard) {
        return entailing(run, run, unit, guard);
    }

    /** The same, in the store as a guard saw it just before a step. */
    public Causes entailing(Computation run, int unit, int step, Constraint guard) {
        return entailing(run, run.seen(unit, step), unit, guard);
    }

    private Causes entailing(Computation run, Computation part, int unit, Constraint guard) {
        RecordedStore atoms =
                run.store(theory.calculus().storePersists() ? run.unit() : unit).told();
        int size = part.store(unit).told().size();
        Support support;
        if (theory.calculus().hasSimpleStore()) {
            turnTo(atoms);
            index = index != null ? index : new MinimalSubsets(theory, atoms, atoms.consistentAtoms(), searches);
            support = index.entailing(guard, size);
        } else {
            if (composite == null || current == null || !current.isOfSameUnitAs(atoms) || current.size() < size) {
                composite = new CompositeSubsets(theory, atoms, searches);
                current = atoms;
            }
            support = composite.entailing(guard, size, () -> store(part, unit));
        }
        return new Causes(support.positions().stream().mapToInt(atoms::atom).toArray(), support.exact());
    }

    private RecordedStore turnTo(RecordedStore atoms) {
        if (current == null || !current.isSameAs(atoms)) {
            current = atoms;
            index = null;
            store = null;
        }
        return atoms;
    }
}
