package tccslicer.debugger;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.Marking;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.Slicer;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Explainer;
import tccslicer.whynot.Question;
import tccslicer.whynot.WhyNot;

/** The questions about a run, by default up to its cursor. They share what was costly to find out. */
public record Analyses(Theory theory, StoreQueries stores, RunCursor cursor, Stepper stepper) {
    /** The assertion that fails at this very point, if one does. */
    public @Nullable Violation violation() {
        return violations().atEndOf(cursor.run());
    }

    /** The first violation up to this point. */
    public @Nullable Violation firstViolation() {
        return violations().firstIn(cursor.run());
    }

    /** The violations of any part of the recorded run. */
    public Violations violations() {
        return stepper.violations();
    }

    /** The slice as the paper defines it, without absences. */
    public Slice slice(List<Criterion> criteria, boolean causality) {
        return slice(criteria, SliceOptions.DEFAULT.following(causality, false));
    }

    public Slice slice(List<Criterion> criteria, SliceOptions options) {
        return slice(cursor.run(), criteria, options);
    }

    /** The atoms that one criterion marks in the whole recorded run. */
    public BitSet markedBy(Criterion criterion) {
        return marking(cursor.whole(), List.of(criterion.inUnit(cursor.position.unit())))
                .atoms();
    }

    public LiveProcesses liveProcesses() {
        return LiveProcesses.of(cursor.run(), stores);
    }

    /** The live processes, as far as they are known without the solver, and so at once. */
    public LiveProcesses liveProcessesWithoutSolver() {
        return LiveProcesses.of(
                cursor.run(), new StoreQueries(Theory.withoutSolver(cursor.run().model())));
    }

    public Answer whyNot(Question question) {
        boolean underWay =
                question.unit() == cursor.position.unit() && !cursor.run().isResting();
        return WhyNot.answer(underWay ? cursor.run() : cursor.whole(), question, theory, stores);
    }

    /**
     * Goes to the end of the recorded run if the criteria reach past the current point, since a slice is of the whole
     * run.
     */
    public void goPast(List<Criterion> criteria) {
        if (!cursor.isAtEnd()
                && (criteria.stream().anyMatch(criterion -> criterion.kind() == Criterion.Kind.EFFECTS)
                        || !marking(cursor.run(), criteria).equals(marking(cursor.whole(), criteria)))) {
            cursor.toEnd();
        }
    }

    /** The slice of any part of the run. */
    public Slice slice(Computation run, List<Criterion> criteria, SliceOptions options) {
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
