package tccslicer.debugger.recording;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Setup;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.timeline.TimelineOptions;
import tccslicer.trace.Computation;

/**
 * All that is needed to see a run again. Most steps follow from the schedule, so only the departures from it are kept.
 *
 * @param choices the steps, counted through the whole run from 0, that the schedule would have taken otherwise
 * @param end how far the run had gone; the position may be earlier
 */
public record Recording(
        Setup setup,
        Schedule schedule,
        Budget budget,
        SortedMap<Integer, Move> choices,
        Position end,
        Position position,
        List<Criterion> marks,
        boolean causality,
        boolean absences,
        TimelineOptions timeline) {
    public static final String ENDING = ".tccrun";

    public static Recording of(Debugger debugger, List<Criterion> marks, boolean causality, boolean absences) {
        Computation whole = debugger.whole();
        Position position = Position.endOf(debugger.run());
        SortedMap<Integer, Move> choices = new TreeMap<>();
        if (!debugger.isScheduled() || debugger.schedule() instanceof Schedule.Manual) {
            RecordingMachine machine = new RecordingMachine(
                    debugger.model(), debugger.theory(), debugger.budget().maxSteps());
            Schedule usual = usual(debugger.schedule());
            for (int unit = 1; unit <= whole.unit(); unit++) {
                machine.nextUnit();
                for (int step = whole.firstStep(unit); step < whole.endStep(unit); step++) {
                    MemoryGuard.poll(step);
                    Move taken = Move.of(whole, step);
                    if (!taken.equals(usual.next(machine))) {
                        choices.put(step, taken);
                    }
                    machine.take(taken);
                }
                if (whole.rests(unit)) {
                    machine.leftmost();
                }
            }
        }
        return new Recording(
                debugger.setup(),
                debugger.schedule(),
                debugger.budget(),
                choices,
                Position.endOf(whole),
                position,
                marks.stream().map(mark -> mark.inUnit(position.unit())).toList(),
                causality,
                absences,
                TimelineOptions.NONE);
    }

    /** For a model that was saved under another name after its run began. */
    public Recording named(String name) {
        Setup renamed = setup.withSource(new Source(name, setup.source().text()));
        return new Recording(renamed, schedule, budget, choices, end, position, marks, causality, absences, timeline);
    }

    /** With the watches, and the rows that are pinned or hidden. */
    public Recording with(TimelineOptions rows) {
        return new Recording(
                setup,
                schedule,
                budget,
                choices,
                end,
                position,
                marks,
                causality,
                absences,
                TimelineOptions.of(rows.watches(), rows.pinned(), rows.hidden()));
    }

    private static Schedule usual(Schedule schedule) {
        return schedule instanceof Schedule.Manual ? Schedule.FIRST : schedule;
    }

    /** Takes a fresh debugger of this recording's model through the run, and to the position. */
    public void replay(Debugger debugger) {
        debugger.rebuild(choices.isEmpty() && usual(schedule).equals(debugger.schedule()), (history, machine) -> {
            for (int turn = 0; machine.unit() < end.unit() || machine.trace().steps() < end.steps(); turn++) {
                MemoryGuard.poll(turn);
                int step = machine.trace().steps();
                Move usual = machine.unit() == 0 ? null : history.next(machine, usual(schedule));
                Move chosen = usual == null ? null : choices.getOrDefault(step, usual);
                if (chosen == null && machine.unit() < end.unit()) {
                    history.nextUnit(machine);
                } else if (chosen != null && step < end.steps() && (chosen.equals(usual) || machine.canTake(chosen))) {
                    machine.take(chosen);
                } else {
                    throw Problem.error("the recording does not fit its model, so one of them was edited: step "
                            + (machine.stepsInUnit() + 1) + " of unit " + machine.unit() + " is not as recorded");
                }
            }
        });
        debugger.goTo(position);
    }
}
