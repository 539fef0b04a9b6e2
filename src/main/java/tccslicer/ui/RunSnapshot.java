package tccslicer.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.LiveProcesses;
import tccslicer.debugger.Position;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/**
 * What every pane shows: one point of one run. It never changes, so the panes cannot disagree.
 *
 * @param slice of the run up to the point
 * @param whole the run with its recorded future
 * @param criteria as set, even where slicing on them failed
 * @param earlierViolation the first violation, if the run has gone past it
 * @param failure what went wrong in slicing
 */
public record RunSnapshot(
        Setup setup,
        Slice slice,
        Computation whole,
        List<Criterion> criteria,
        @Nullable Violation violation,
        @Nullable Violation earlierViolation,
        LiveProcesses liveProcesses,
        @Nullable Problem failure) {
    public Computation run() {
        return slice.run();
    }

    public Position position() {
        return Position.endOf(run());
    }

    /** A violation that marks nothing has an empty slice, so its whole run is shown instead. */
    public boolean isSliced() {
        return slice.hasCriteria() && !(violation != null && slice.isEmpty() && slice.hidden() == 0);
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
