package tccslicer.debugger;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.Trace;
import tccslicer.verify.monitor.Monitor;

/**
 * A run as far as it has ever gone, and the machine that takes it further. It survives any failure of that machine.
 * Between calls, the monitor has observed exactly the units that are recorded as resting.
 */
public final class History {
    private final Model model;
    private final Theory theory;
    private final int maxSteps;
    private final Monitor monitor;
    /** Null after a failure or a cut; it is then rebuilt from {@link #recorded} when a step is needed. */
    private @Nullable RecordingMachine machine;

    private Computation recorded;

    History(Model model, Theory theory, int maxSteps) {
        this.model = model;
        this.theory = theory;
        this.maxSteps = maxSteps;
        monitor = new Monitor(model);
        recorded = new Trace(model).whole();
    }

    Computation whole() {
        return machine == null ? recorded : machine.trace().whole();
    }

    Monitor monitor() {
        return monitor;
    }

    /** Forgets everything after a part of the run. */
    void cut(Computation kept) {
        machine = null;
        recorded = kept;
        monitor.rewind(kept.isResting() ? kept.unit() : kept.unit() - 1);
    }

    /** A history of another run of the same source, made by taking its steps again. This one is left as it is. */
    History replaying(Computation run) {
        History other = new History(model, theory, maxSteps);
        other.machine = other.replay(run);
        return other;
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
        recorded = whole();
        machine = null;
    }

    private RecordingMachine replay(Computation run) {
        RecordingMachine fresh = new RecordingMachine(model, theory, maxSteps);
        for (int unit = 1; unit <= run.unit(); unit++) {
            fresh.nextUnit();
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
        Move move = schedule.next(running);
        if (move == null && running.trace().isResting() && monitor.units() < running.unit()) {
            monitor.observe(running.store());
        }
        return move;
    }

    /** Starts the next unit; the current one must have come to rest. */
    public void nextUnit(RecordingMachine running) {
        if (monitor.units() < running.unit()) {
            monitor.observe(running.store());
        }
        running.nextUnit();
    }

    /** Runs until a unit rests, so many steps are taken, the user must choose, or, if asked to, an assertion fails. */
    void extend(Schedule schedule, int lastUnit, int lastStep, boolean heedAssertions, IntConsumer progress) {
        drive(running -> {
            Trace trace = running.trace();
            boolean restedBefore = trace.isResting() || running.unit() == 0;
            // Stop is noticed between steps, which leaves the machine fit to go on.
            for (int turn = 0; !Thread.currentThread().isInterrupted(); turn++) {
                Move move = restedBefore ? null : next(running, schedule);
                if (move != null && trace.steps() < lastStep) {
                    running.take(move);
                } else if (move != null
                        || !(restedBefore || trace.isResting())
                        || running.unit() >= lastUnit
                        || (trace.steps() >= lastStep && running.unit() > 0)
                        || (heedAssertions && !restedBefore && monitor.violated(running.unit()) != null)) {
                    break;
                } else {
                    nextUnit(running);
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
