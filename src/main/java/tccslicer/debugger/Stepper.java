package tccslicer.debugger;

import java.util.function.BiConsumer;
import java.util.function.Function;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.schedule.Schedule;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.trace.Trace;
import tccslicer.verify.search.Verdict;

/**
 * Takes a run forward, by its schedule or by the user's picks. Where a future is recorded it only moves the cursor, and
 * it keeps that future until a different step is taken.
 */
public final class Stepper {
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    final OpenInputs inputs;
    private final Semantics semantics;
    private final RunCursor cursor;
    private final StoreQueries stores;
    private Violations violations;
    private Schedule schedule;

    /** Whether the schedule alone made every recorded step. */
    boolean scheduled = true;

    private volatile int unitReached;

    Stepper(Semantics semantics, RunCursor cursor, StoreQueries stores, Schedule schedule) {
        this.semantics = semantics;
        this.cursor = cursor;
        this.stores = stores;
        this.schedule = schedule;
        inputs = new OpenInputs(semantics.environment().inputs(), cursor, this);
        violations = new Violations(cursor.history.monitor(), stores, null);
    }

    public Schedule schedule() {
        return schedule;
    }

    public boolean isScheduled() {
        return scheduled;
    }

    /** Where the recorded run violates its claims. */
    Violations violations() {
        return violations;
    }

    /** Whether an assertion fails at the cursor. Unlike its symptoms, that is known at once. */
    public boolean isViolated() {
        return violations.isAtEndOf(cursor.run());
    }

    /** How far a long run has got; any thread may ask. */
    public int unitReached() {
        return unitReached;
    }

    /** Forgets the run, and starts the first unit. */
    public void restart() {
        inputs.picked.clear();
        startAnew();
    }

    void startAnew() {
        cursor.history.cut(new Trace(semantics.model()).whole());
        cursor.position = new Position(0, 0);
        scheduled = inputs.picked.isEmpty();
        step();
    }

    /** Takes one step, or from a resting point starts the next unit; after a loop, its first. */
    public Halt step() {
        Computation whole = cursor.whole();
        if (cursor.position.steps() < whole.endStep(cursor.position.unit())) {
            cursor.position = new Position(cursor.position.unit(), cursor.position.steps() + 1);
        } else if (cursor.position.unit() < whole.unit()) {
            cursor.position = new Position(cursor.position.unit() + 1, cursor.position.steps());
        } else if (whole.loop() != null) {
            return goRound(whole.loop());
        } else if (!extendBy(machine -> {
            boolean rested = machine.unit() == 0 || machine.trace().isResting();
            Move move = rested ? null : cursor.history.next(machine, schedule);
            if (rested) {
                cursor.history.nextUnit(machine, inputs.in(machine.unit() + 1));
            } else if (move != null) {
                machine.take(move);
            }
            return move != null || rested || machine.trace().isResting();
        })) {
            return Halt.CHOICE;
        }
        return isViolated() ? Halt.VIOLATION : Halt.ARRIVED;
    }

    private Halt goRound(Loop loop) {
        cursor.goTo(new Position(loop.from(), 0));
        return Halt.round(loop);
    }

    /** Takes the user's pick. If the recorded future took another step, that future is dropped. */
    public Halt take(Move move) {
        Computation whole = cursor.whole();
        boolean recorded = cursor.position.steps() < whole.endStep(cursor.position.unit());
        if (recorded && Move.of(whole, cursor.position.steps()).equals(move)) {
            return step();
        } else if (!LiveProcesses.canTake(cursor.run(), move, stores)) {
            throw Problem.error("that step cannot be taken at this point");
        }
        dropFuture();
        rebuild(false, (history, machine) -> machine.take(move));
        return isViolated() ? Halt.VIOLATION : Halt.ARRIVED;
    }

    private boolean extendBy(Function<RecordingMachine, Boolean> event) {
        try {
            boolean happened = cursor.history.drive(event);
            cursor.history.lookAhead(schedule);
            return happened;
        } finally {
            cursor.toEnd();
        }
    }

    /** Runs to the end of this unit, or from there to the end of the next. */
    public Halt finishUnit(Breakpoints breakpoints) {
        Loop loop = cursor.run().loop();
        if (loop != null) {
            Halt round = goRound(loop);
            Halt halt = runTo(loop.from(), breakpoints);
            return halt.equals(Halt.ARRIVED) ? round : halt;
        }

        int unit = cursor.position.unit();
        return runTo(cursor.run().isResting() || unit == 0 ? unit + 1 : unit, breakpoints);
    }

    /**
     * Runs to the end of a unit, unless an assertion, a breakpoint, a manual choice or the end of a loop comes first.
     */
    public Halt runTo(int target, Breakpoints breakpoints) {
        Loop loop = cursor.run().loop();
        if (loop != null && target > loop.to()) {
            goRound(loop);
        }
        int unit = withinLoop(target);
        if (breakpoints.isEmpty() || unit < cursor.position.unit()) {
            return runTo(unit, NO_LIMIT, true);
        }
        Breakpoints.Watch watch = breakpoints.new Watch(semantics.theory(), cursor.run());
        for (int turn = 0; cursor.position.unit() < unit || !cursor.run().isResting(); turn++) {
            Cancellation.check();
            MemoryGuard.poll(turn);
            Halt halt = step();
            unitReached = cursor.position.unit();
            Halt hit = halt.equals(Halt.ARRIVED) ? watch.moveTo(cursor.run()) : halt;
            if (hit != null) {
                return hit;
            }
        }
        return Halt.ARRIVED;
    }

    /** Runs to the end of a unit, or until the run has {@code steps} steps in all, whichever comes first. */
    public Halt runTo(int target, int steps, boolean heedAssertions) {
        int unit = withinLoop(target);
        Computation whole = cursor.whole();
        boolean isRecorded = steps <= whole.steps() && whole.unit() > 0;
        int last = Math.min(unit, isRecorded ? Math.max(1, whole.unitOfStep(Math.max(0, steps - 1))) : whole.unit());
        Position violated = heedAssertions ? violations.from(firstUnreported(), whole, last) : null;
        if (violated != null && violated.steps() <= steps) {
            cursor.goTo(violated);
            return Halt.VIOLATION;
        }
        if (last < whole.unit() || steps < whole.steps() || (unit == whole.unit() && whole.isResting())) {
            cursor.goTo(new Position(last, steps));
            return Halt.ARRIVED;
        }
        try {
            cursor.history.extend(schedule, inputs::in, unit, steps, heedAssertions, reached -> unitReached = reached);
        } finally {
            cursor.toEnd();
        }
        if (heedAssertions && isViolated()) {
            return Halt.VIOLATION;
        }
        return cursor.whole().isResting() || cursor.position.steps() >= steps ? Halt.ARRIVED : Halt.CHOICE;
    }

    /** The first point at which a violation stops a run from the cursor. One at the cursor has been seen already. */
    private Position firstUnreported() {
        Position at = cursor.position;
        return cursor.run().isResting()
                ? new Position(at.unit() + 1, 0)
                : new Position(at.unit(), at.steps() + (isViolated() ? 1 : 0));
    }

    private int withinLoop(int unit) {
        return cursor.whole().loop() == null
                ? unit
                : Math.min(unit, cursor.whole().unit());
    }

    /** From here on another schedule picks. The manual one keeps the recorded future, to be stepped through. */
    public void setSchedule(Schedule other) {
        if (!other.equals(schedule)) {
            schedule = other;
            if (!(other instanceof Schedule.Manual)) {
                dropFuture();
            }
            scheduled = cursor.whole().steps() == 0 && inputs.picked.isEmpty();
            if (!semantics.model().openInputs().isEmpty()
                    && !(other instanceof Schedule.Manual)
                    && cursor.position.equals(new Position(1, 0))) {
                // The open inputs of unit 1 are the new schedule's too.
                startAnew();
            }
        }
    }

    private void dropFuture() {
        cursor.history.closeLoop(0);
        if (!cursor.isAtEnd()) {
            cursor.history.cut(cursor.run());
        }
    }

    /** Replaces the run by one of the same source, and goes to its end. If that is stopped, nothing changes. */
    public void adopt(Computation run) {
        adopt(run, run.steps() == 0 && semantics.model().openInputs().isEmpty());
    }

    /** Adopts the counterexample of a verdict, if it has one. */
    public void show(Verdict verdict) {
        if (verdict.counterexample() != null) {
            adopt(verdict.counterexample());
            inputs.picked.clear();
            violations = new Violations(cursor.history.monitor(), stores, verdict.violated());
        }
    }

    /** See {@link History#closeLoop}. */
    public boolean closeLoop(int from) {
        return cursor.history.closeLoop(from);
    }

    void adopt(Computation run, boolean byTheSchedule) {
        cursor.history = cursor.history.replaying(run);
        violations = new Violations(cursor.history.monitor(), stores, null);
        scheduled = byTheSchedule;
        cursor.toEnd();
    }

    /** Runs the machine directly, for those who rebuild a run from their own record of it. */
    public void rebuild(boolean byTheSchedule, BiConsumer<History, RecordingMachine> steps) {
        scheduled = byTheSchedule;
        extendBy(machine -> {
            steps.accept(cursor.history, machine);
            return true;
        });
    }
}
