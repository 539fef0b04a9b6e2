package tccslicer.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Failures;
import tccslicer.language.tree.Spaces;
import tccslicer.report.RunText;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/**
 * The whole recorded run with its slice and violations. Moving the cursor does not change it.
 *
 * @param criteria the user's marks, even if slicing on them failed
 * @param lastViolation the violation at which the recorded run ends
 * @param failure what went wrong in slicing
 * @param inconsistency says where the store is inconsistent, or is empty
 * @param notes the assumptions that the run breaks, and what its assertions still wait for
 */
public record SlicedRun(
        Slice slice,
        List<Criterion> criteria,
        @Nullable Violation firstViolation,
        @Nullable Violation lastViolation,
        @Nullable Problem failure,
        String inconsistency,
        List<Diagnostic> notes) {
    /** A run with fewer steps is sliced so quickly that it needs no partial slice first. */
    private static final int LONG_RUN = 200_000;

    private static final int FIRST_STEPS = 5_000;

    static String inconsistencyOf(Computation run) {
        int[] units = run.inconsistentUnits();
        return units.length > 0
                ? "the store is inconsistent in " + Counts.units(units) + ", and so entails everything"
                : run.inconsistentSpaces().entrySet().stream()
                        .limit(3)
                        .map(space -> "the space of " + Spaces.name(space.getKey()) + " is inconsistent in "
                                + Counts.units(space.getValue().stream().toArray())
                                + ", and so entails everything within it")
                        .collect(Collectors.joining("; "));
    }

    /** Slices the run, or leaves it unsliced if that fails. Only a plain backward slice can be partial. */
    static SlicedRun of(Debugger debugger, List<Criterion> criteria, SliceOptions options, boolean mayBePartial) {
        Computation whole = debugger.whole();
        Violation first = null;
        Violation last = null;
        try {
            // Find the violations first, so that a mark that no longer fits the model does not hide them.
            last = debugger.analyses().violations().atEndOf(whole);
            first = debugger.analyses().violations().firstIn(whole);
            boolean partial = mayBePartial
                    && whole.steps() > LONG_RUN
                    && !options.absences()
                    && options.showsAll()
                    && criteria.stream().noneMatch(criterion -> criterion.kind() == Criterion.Kind.EFFECTS);
            Slice slice = partial
                    ? debugger.analyses().latestSteps(whole, criteria, options, FIRST_STEPS)
                    : debugger.analyses().slice(whole, criteria, options);
            List<Diagnostic> notes = RunText.warnings(debugger.analyses().violations(), whole);
            return new SlicedRun(slice, criteria, first, last, null, inconsistencyOf(whole), notes);
        } catch (Problem | OutOfMemoryError failed) {
            Slice slice = unsliced(debugger, options);
            return new SlicedRun(
                    slice, criteria, first, last, Failures.explain(failed), inconsistencyOf(whole), List.of());
        }
    }

    /** The unsliced run, which is shown after the user has stopped the slicing. */
    static SlicedRun stopped(Debugger debugger, List<Criterion> criteria, SliceOptions options) {
        Problem failure = criteria.isEmpty() && !debugger.stepper().isViolated()
                ? null
                : Problem.limit((debugger.stepper().isViolated() ? "an assertion is violated here, but " : "")
                        + "slicing was stopped; change a mark or take a step to slice again");
        String inconsistency = inconsistencyOf(debugger.whole());
        return new SlicedRun(unsliced(debugger, options), criteria, null, null, failure, inconsistency, List.of());
    }

    private static Slice unsliced(Debugger debugger, SliceOptions options) {
        return debugger.analyses().slice(debugger.whole(), List.of(), options.following(options.causality(), false));
    }

    /** The last violation and the first, without repeats. */
    public List<Violation> violations() {
        return Stream.of(lastViolation, firstViolation)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    boolean isOf(Computation whole, List<Criterion> marks, SliceOptions options) {
        return failure == null
                && !slice.isPartial()
                && slice.run().isSameAs(whole)
                && criteria.equals(marks)
                && slice.options().equals(options);
    }
}
