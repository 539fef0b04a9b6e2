package tccslicer.debugger;

import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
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
        return follow(before, before.run(), fresh);
    }

    /** The same for the whole recorded run; the fresh debugger then goes back to the old one's unit. */
    public static int followWhole(Debugger before, Debugger fresh) {
        int lost = follow(before, before.whole(), fresh);
        Computation cursor = before.run();
        boolean atStart = cursor.unit() <= 1 && cursor.steps() == 0 && !cursor.isResting();
        fresh.goTo(new Position(cursor.unit(), atStart ? 0 : Integer.MAX_VALUE));
        return lost;
    }

    private static int follow(Debugger before, Computation old, Debugger fresh) {
        Rerun rerun = new Rerun(old);
        int units = Math.max(1, rerun.old.unit());
        if (rerun.old.steps() == 0 && units == 1 && !rerun.old.isResting()) {
            fresh.restart();
        } else if (before.isScheduled() && !(before.schedule() instanceof Schedule.Manual)) {
            fresh.runTo(units, Integer.MAX_VALUE, false);
        } else {
            fresh.rebuild(false, (history, machine) -> {
                for (int unit = 1; unit <= units; unit++) {
                    history.nextUnit(machine);
                    rerun.repeat(history, machine, unit, unit == units ? fresh.schedule() : Schedule.FIRST);
                }
            });
        }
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
        Num branch = Move.of(old, step).branch();
        Move onSameLine = null;
        for (int rank = 0, count = machine.countEnabled(); rank < count; rank++) {
            Move move = new Move(machine.enabled(rank), branch);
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
