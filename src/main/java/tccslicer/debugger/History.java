package tccslicer.debugger;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Trace;
import tccslicer.verify.monitor.Monitor;
import tccslicer.verify.search.Loops;

/**
 * A run as far as it has ever gone, and the machine that takes it further. It survives any failure of that machine.
 * Between calls, the monitor has observed exactly the units that are recorded as resting.
 */
public final class History {
    private final Semantics semantics;
    private final Monitor monitor;
    /** Null after a failure or a cut; it is then rebuilt from {@link #recorded} when a step is needed. */
    private @Nullable RecordingMachine machine;

    private Computation recorded;

    /** The first of the last units, if they repeat for ever; else 0. */
    private int loopFrom;

    History(Semantics semantics) {
        this.semantics = semantics;
        monitor = new Monitor(semantics.model());
        recorded = new Trace(semantics.model()).whole();
    }

    Computation whole() {
        Computation whole = machine == null ? recorded : machine.trace().whole();
        return loopFrom == 0 ? whole : whole.loopingFrom(loopFrom);
    }

    /** Makes the units from this one on repeat for ever, if they can; 0 removes the loop. Returns whether it loops. */
    boolean closeLoop(int from) {
        loopFrom = 0;
        loopFrom = from > 0 && whole().isResting() && Loops.closes(semantics, whole(), from) ? from : 0;
        return loopFrom > 0;
    }

    Monitor monitor() {
        return monitor;
    }

    /** Forgets everything after a part of the run. */
    void cut(Computation kept) {
        machine = null;
        recorded = kept.loopingFrom(0);
        loopFrom = 0;
        monitor.rewind(kept);
    }

    /** A history of another run of the same source, made by taking its steps again. This one is left as it is. */
    History replaying(Computation run) {
        History other = new History(semantics);
        other.machine = other.replay(run);
        if (other.monitor.hasInvariants() && !run.isResting()) {
            other.lookAhead(Schedule.FIRST);
        }
        other.closeLoop(run.loop() == null ? 0 : run.loop().from());
        return other;
    }

    /** Finds out whether the unit has come to rest. */
    void lookAhead(Schedule schedule) {
        try {
            drive(running -> Optional.ofNullable(next(running, schedule)));
        } catch (Problem ofTheNextStep) {
            // It will be met again by whoever takes that step.
        }
    }

    /** Does something with the machine. If that fails, the machine is dropped and its trace kept. */
    <T> T drive(Function<RecordingMachine, T> action) {
        boolean done = false;
        try {
            if (machine == null) {
                machine = replay(recorded);
            }
            T result = action.apply(machine);
            done = true;
            return result;
        } catch (OutOfMemoryError e) {
            drop();
            throw MemoryGuard.outOfMemory();
        } finally {
            if (!done) {
                drop();
            }
        }
    }

    private void drop() {
        if (machine != null && whole().isResting() && monitor.units() < whole().unit()) {
            // The assertions were stopped or failed. Committing takes the rest back, so the next step checks them.
            machine.trace().commit();
        }
        recorded = whole().loopingFrom(0);
        machine = null;
    }

    private RecordingMachine replay(Computation run) {
        RecordingMachine fresh = new RecordingMachine(semantics, State.initial(semantics.model())) {
            @Override
            public void take(Move move) {
                observePoint(this, false);
                super.take(move);
            }
        };
        for (int unit = 1; unit <= run.unit(); unit++) {
            fresh.nextUnit(run.arrivals(unit));
            MemoryGuard.poll(unit);
            for (int step = run.firstStep(unit), end = run.endStep(unit); step < end; step++) {
                MemoryGuard.poll(step);
                fresh.take(Move.of(run, step));
            }
            if (run.rests(unit)) {
                next(fresh, Schedule.FIRST);
            }
        }
        return fresh;
    }

    /** The schedule's next move. Finding none at a resting point is what has the assertions checked. */
    public @Nullable Move next(RecordingMachine running, Schedule schedule) {
        Move move;
        try {
            move = schedule.next(running);
        } catch (Problem ofAGuard) {
            observePoint(running, false);
            throw ofAGuard;
        }
        observePoint(running, running.trace().isResting());
        if (move == null && running.trace().isResting() && monitor.units() < running.unit()) {
            monitor.observe(running.store());
        }
        return move;
    }

    private void observePoint(RecordingMachine running, boolean resting) {
        if (monitor.hasInvariants()) {
            monitor.observePoint(
                    running.store(), running.unit(), running.trace().steps(), resting);
        }
    }

    /** Starts the next unit, in which these open inputs arrive; the current one must have come to rest. */
    public void nextUnit(RecordingMachine running, List<Constraint> arrivals) {
        if (monitor.units() < running.unit()) {
            monitor.observe(running.store());
        }
        running.nextUnit(arrivals);
    }

    /** Runs to the last unit or step. It stops early if the user must choose or, if heeded, an assertion fails. */
    void extend(
            Schedule schedule,
            IntFunction<List<Constraint>> arrivals,
            int lastUnit,
            int lastStep,
            boolean heedAssertions,
            IntConsumer progress) {
        drive(running -> {
            Trace trace = running.trace();
            boolean restedBefore = trace.isResting() || running.unit() == 0;
            // Stop is noticed between steps, which leaves the machine fit to go on.
            for (int turn = 0; !Thread.currentThread().isInterrupted(); turn++) {
                Move move = restedBefore ? null : next(running, schedule);
                if (heedAssertions
                        && turn > 0
                        && monitor.hasInvariants()
                        && !monitor.violatedAt(trace.whole()).isEmpty()) {
                    break;
                } else if (move != null && trace.steps() < lastStep) {
                    running.take(move);
                } else if (move != null
                        || !(restedBefore || trace.isResting())
                        || running.unit() >= lastUnit
                        || (trace.steps() >= lastStep && running.unit() > 0)
                        || (heedAssertions
                                && !restedBefore
                                && monitor.failed(Item.Assertion.Kind.ASSERT, running.unit()) != null)) {
                    break;
                } else {
                    nextUnit(running, arrivals.apply(running.unit() + 1));
                    progress.accept(running.unit());
                    restedBefore = false;
                }
                MemoryGuard.poll(turn);
            }
            return running;
        });
        Cancellation.check();
    }
}
