package tccslicer.debugger;

import java.util.List;
import tccslicer.constraint.Theory;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.Marking;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.Slicer;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.whynot.Explainer;

/** The slices of one run, or of any part of it. They share what was costly to find out. */
public final class Slices {
    private final Theory theory;
    private final StoreQueries stores;

    Slices(Theory theory, StoreQueries stores) {
        this.theory = theory;
        this.stores = stores;
    }

    public Slice of(Computation run, List<Criterion> criteria, SliceOptions options) {
        Marking marking = marking(run, criteria);
        return options.absences()
                ? Explainer.explain(run, marking, options, theory, stores)
                : Slicer.slice(run, marking, options, stores);
    }

    /** See {@link Slicer#latestSteps}. */
    public Slice latestSteps(Computation run, List<Criterion> criteria, SliceOptions options, int count) {
        return Slicer.latestSteps(run, marking(run, criteria), options, stores, count);
    }

    public Marking marking(Computation run, List<Criterion> criteria) {
        return Marker.mark(run, criteria, stores);
    }
}
