package tccslicer.ui;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.LiveProcesses;
import tccslicer.debugger.Position;
import tccslicer.language.Setup;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/**
 * What every pane shows: one recorded run with its slice, and the cursor in it. It never changes, so the panes cannot
 * disagree.
 *
 * @param run the run up to the cursor
 * @param violation the violation at the cursor
 * @param comingArrivals the open inputs of the unit after the cursor's
 */
public record RunSnapshot(
        Setup setup,
        SlicedRun sliced,
        Computation run,
        @Nullable Violation violation,
        LiveProcesses liveProcesses,
        List<Constraint> comingArrivals) {
    /** The slice of the whole recorded run, wherever the cursor is. */
    public Slice slice() {
        return sliced.slice();
    }

    /** The whole recorded run, including the steps ahead of the cursor. */
    public Computation whole() {
        return slice().run();
    }

    public List<Criterion> criteria() {
        return sliced.criteria();
    }

    /** The violation at the cursor, the one at the end of the recorded run, and the first, without repeats. */
    public List<Violation> violations() {
        return Stream.concat(Stream.ofNullable(violation), sliced.violations().stream())
                .distinct()
                .toList();
    }

    public Position position() {
        return Position.endOf(run());
    }

    /** Whether to show the slice. If a violation marks nothing, its slice is empty and the whole run is shown. */
    public boolean isSliced() {
        return slice().hasCriteria() && !(sliced.lastViolation() != null && slice().isEmpty() && slice().hidden() == 0);
    }

    /** The slice's next step after a cursor, or its last step before the one just taken; -1 if there is none. */
    public int keptStep(Computation cursor, boolean forwards) {
        boolean justStepped = cursor.steps() > cursor.firstStep(cursor.unit());
        return forwards
                ? slice().nextStep(cursor.steps())
                : slice().previousStep(cursor.steps() - (justStepped ? 2 : 1));
    }

    public boolean isAtStart() {
        return run().unit() <= 1 && run().steps() == 0;
    }

    public String describePosition() {
        Computation run = run();
        int step = run.steps() - run.firstStep(run.unit());
        return run.unit() == 0
                ? "Not started"
                : "Unit " + Counts.of(run.unit()) + " · "
                        + (run.isResting() ? "at rest" : step == 0 ? "start" : "step " + Counts.of(step));
    }
}
