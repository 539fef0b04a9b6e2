package tccslicer.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Analyses;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.LiveProcesses;
import tccslicer.debugger.Marks;
import tccslicer.debugger.Position;
import tccslicer.debugger.Rerun;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Setup;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/** Holds the debugger and the marks. Only the debugger's thread uses it, except to interrupt or watch the work. */
final class DebuggerHolder {
    final Marks marks = new Marks();
    private volatile @Nullable Debugger debugger;

    private @Nullable SlicedRun sliced;
    private String remark = "";
    private volatile boolean markedSymptoms;
    /** Whether the run is a counterexample, or a re-run of one. */
    private boolean ofCounterexample;

    /** A re-run that failed or was stopped: the run that it followed, and how far it got. The next one tries again. */
    private record Unreached(Debugger target, Position stuckAt) {}

    private @Nullable Unreached unreached;

    Debugger debugger() {
        return requireNonNull(debugger);
    }

    /** The debugger; empty while there is no run. */
    Optional<Debugger> current() {
        return Optional.ofNullable(debugger);
    }

    void interrupt() {
        current().map(Debugger::theory).ifPresent(Theory::interrupt);
    }

    void replace(@Nullable Debugger next) {
        Debugger old = debugger;
        debugger = next;
        ofCounterexample &= next != null;
        sliced = null;
        unreached = null;
        if (old != null) {
            old.close();
        }
    }

    /** All that a new run is made from. */
    record Plan(Setup setup, Schedule schedule, Budget budget) {
        Debugger debugger() {
            return Debugger.of(setup, schedule, budget);
        }
    }

    /** Replaces the run with a new one, at the start of its first unit. */
    void start(Plan plan) {
        ofCounterexample = false;
        replace(plan.debugger());
        debugger().stepper().restart();
    }

    /** Re-runs if the run's model or budget is not the plan's. Returns whether it did. */
    boolean catchUp(Plan plan) {
        Debugger old = debugger;
        boolean behind = old == null
                || !Draft.same(old.setup(), plan.setup())
                || !old.budget().equals(plan.budget());
        if (behind) {
            rerun(plan);
        }
        return behind;
    }

    void rerun(Plan plan) {
        rerun(plan, Rerun::followWhole);
    }

    /** Re-runs a plan that differs from the setup only in its inputs. Returns the first unit that runs anew. */
    int rerunWithOtherInputs(Setup before, Plan plan) {
        Debugger old = debugger;
        if (old == null
                || unreached != null
                || !Draft.same(old.setup(), before)
                || !old.budget().equals(plan.budget())) {
            rerun(plan);
            return 1;
        }
        rerun(plan, Rerun::followOtherInputs);
        return Rerun.firstOtherInput(old.whole(), debugger().model());
    }

    private void rerun(Plan plan, ToIntBiFunction<Debugger, Debugger> follow) {
        Debugger old = debugger;
        if (old == null) {
            start(plan);
            return;
        }
        Debugger target =
                unreached != null && unreached.stuckAt().equals(Position.endOf(old.run())) ? unreached.target() : old;
        replace(plan.debugger());
        try {
            int lost = follow.applyAsInt(target, debugger());
            remark = lost == 0 ? "" : Counts.of(lost, "choice") + " of the old run could not be repeated";
        } catch (RuntimeException failedOrStopped) {
            unreached = new Unreached(target, Position.endOf(debugger().run()));
            throw failedOrStopped;
        }
    }

    /** Notes that a counterexample has replaced the run, and marks its symptoms in the place of the old marks. */
    void showCounterexample() {
        remark = "";
        ofCounterexample = true;
        marks.clear();
        markViolation();
    }

    /** Replaces the marks with the atoms by which a run reached the formula that the user searched for. */
    void showFound(List<Criterion> symptoms) {
        marks.clear();
        symptoms.forEach(marks::add);
        markedSymptoms = true;
    }

    /** Drops the marks of the latest violation. If the run is a counterexample, drops it too, with all its marks. */
    void forgetViolation() {
        marks.clearSymptoms();
        if (ofCounterexample) {
            ofCounterexample = false;
            remark = "";
            marks.clear();
            debugger().stepper().restart();
        }
    }

    /** Marks the symptoms if the cursor is at a violation. Returns the violation, or null. */
    @Nullable
    Violation markViolation() {
        Violation violation = debugger().analyses().violation();
        if (violation != null) {
            marks.markSymptoms(violation);
            markedSymptoms = true;
        }
        return violation;
    }

    /** Whether a violation has set marks since this was last asked. */
    boolean takeMarkedSymptoms() {
        boolean marked = markedSymptoms;
        markedSymptoms = false;
        return marked;
    }

    /** Returns the latest re-run's remark for the user, and forgets it. */
    String takeRemark() {
        String said = remark;
        remark = "";
        return said;
    }

    /** How much work a snapshot may take. After Stop, nothing should start that may take as long again. */
    enum Effort {
        FULL,
        AFTER_STOPPED_RUN,
        AFTER_STOPPED_SLICING
    }

    /** Slices again only if the run, its marks or the options have changed. New marks may get a partial slice first. */
    RunSnapshot snapshot(SliceOptions options, Effort effort) {
        Debugger current = debugger();
        Computation run = current.run();
        List<Criterion> criteria = marks.criteria();
        SlicedRun shown = sliced;
        if (shown == null || !shown.isOf(current.whole(), criteria, options)) {
            boolean stopped = effort == Effort.AFTER_STOPPED_SLICING;
            boolean newMarks = shown != null && !shown.criteria().equals(criteria);
            shown = stopped
                    ? SlicedRun.stopped(current, criteria, options)
                    : SlicedRun.of(current, criteria, options, newMarks);
            sliced = stopped ? null : shown;
        }
        Analyses analyses = current.analyses();
        Violation violation = run.isSameAs(current.whole())
                ? shown.lastViolation()
                : shown.failure() == null ? analyses.violation() : null;
        LiveProcesses live = effort == Effort.FULL ? analyses.liveProcesses() : analyses.liveProcessesWithoutSolver();
        List<Constraint> coming = current.inputs().arrivals(run.unit() + 1);
        return new RunSnapshot(current.setup(), shown, run, violation, live, coming);
    }
}
