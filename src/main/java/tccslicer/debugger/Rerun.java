package tccslicer.debugger;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.clock.Inputs;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/** Runs an edited model to where the old run was, repeating the choices that no schedule made. */
public final class Rerun {
    private final Computation old;
    private int lost;

    private Rerun(Computation old) {
        this.old = old;
    }

    /** Takes a fresh debugger to the old one's unit; returns how many of the old choices could not be repeated. */
    public static int follow(Debugger before, Debugger fresh) {
        return follow(before, before.run(), fresh, 1);
    }

    /** The same for the whole recorded run; the fresh debugger then goes back to the old one's unit. */
    public static int followWhole(Debugger before, Debugger fresh) {
        int lost = follow(before, before.whole(), fresh, 1);
        goBack(before.run(), fresh, 1);
        return lost;
    }

    /**
     * The same for a model that differs only in its inputs. The units before the first other input are repeated
     * exactly.
     */
    public static int followOtherInputs(Debugger before, Debugger fresh) {
        Computation old = before.whole();
        int changed = firstOtherInput(old, fresh.model());
        int lost = 0;
        if (changed > old.unit()) {
            fresh.stepper().adopt(old, before.stepper().isScheduled());
            fresh.inputs().picked.putAll(before.inputs().picked);
        } else {
            lost = follow(before, old, fresh, changed);
        }
        goBack(before.run(), fresh, changed);
        return lost;
    }

    /** The first unit of a run in which another model gets other inputs; if there is none, the unit after the run. */
    public static int firstOtherInput(Computation run, Model other) {
        Inputs was = new Inputs(run.model());
        Inputs now = new Inputs(other);
        return IntStream.rangeClosed(1, run.unit())
                .filter(unit -> !was.of(unit).equals(now.of(unit)))
                .findFirst()
                .orElse(run.unit() + 1);
    }

    /** In a unit that has changed, the old steps mean nothing, so the cursor goes to its end. */
    private static void goBack(Computation cursor, Debugger fresh, int changed) {
        boolean atStart = cursor.unit() <= 1 && cursor.steps() == 0 && !cursor.isResting();
        int steps = atStart || cursor.unit() < changed ? cursor.steps() : Integer.MAX_VALUE;
        fresh.cursor().goTo(new Position(cursor.unit(), steps));
    }

    private static int follow(Debugger before, Computation old, Debugger fresh, int changed) {
        Rerun rerun = new Rerun(old);
        fresh.inputs().picked.putAll(before.inputs().picked);
        int units = Math.max(1, old.unit());
        if (old.steps() == 0 && units == 1 && !old.isResting()) {
            fresh.stepper().step();
        } else if (before.stepper().isScheduled() && !(before.stepper().schedule() instanceof Schedule.Manual)) {
            fresh.stepper().runTo(units, Integer.MAX_VALUE, false);
        } else {
            fresh.stepper().rebuild(false, (history, machine) -> {
                for (int unit = 1; unit <= units; unit++) {
                    List<Constraint> arrivals = fresh.inputs().offered(unit, old.arrivals(unit));
                    rerun.lost += old.arrivals(unit).size() - arrivals.size();
                    history.nextUnit(machine, arrivals);
                    if (unit < changed) {
                        IntStream.range(old.firstStep(unit), old.endStep(unit))
                                .forEach(step -> machine.take(Move.of(old, step)));
                        history.next(machine, Schedule.FIRST);
                    } else {
                        Schedule rest = unit == units ? fresh.stepper().schedule() : Schedule.FIRST;
                        rerun.repeat(history, machine, unit, rest);
                    }
                }
            });
        }
        fresh.stepper().closeLoop(old.loop() == null ? 0 : old.loop().from());
        return rerun.lost;
    }

    private void repeat(History history, RecordingMachine machine, int unit, Schedule rest) {
        for (int step = old.firstStep(unit); step < old.endStep(unit); step++) {
            if (Rule.of(old.stepped(step)).isChoice()) {
                Move move = sameChoice(machine, step);
                if (move == null) {
                    lost++;
                } else {
                    machine.take(move);
                }
            }
        }
        for (Move move = history.next(machine, rest); move != null; move = history.next(machine, rest)) {
            MemoryGuard.poll(machine.stepsInUnit());
            machine.take(move);
        }
    }

    /** The choice that reads the same, or else one on the same line, once every step without a choice is taken. */
    private @Nullable Move sameChoice(RecordingMachine machine, int step) {
        machine.takeStepsWithoutChoice();
        String text = Printer.print(old.stepped(step).process());
        Move taken = Move.of(old, step);
        Move onSameLine = null;
        for (int rank = 0, count = machine.countEnabled(); rank < count; rank++) {
            Move move = new Move(machine.enabled(rank), taken.branch(), taken.match());
            Closure choice = machine.rule(move.process()).closure();
            if (machine.canTake(move)) {
                if (Printer.print(choice.process()).equals(text)) {
                    return move;
                } else if (onSameLine == null
                        && machine.trace().whole().model().line(choice.node()) == old.line(step)) {
                    onSameLine = move;
                }
            }
        }
        return onSameLine;
    }
}
