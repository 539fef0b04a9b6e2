package tccslicer.debugger.recording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.History;
import tccslicer.debugger.Position;
import tccslicer.debugger.Stepper;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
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
 * @param arrivals the open inputs that came, by unit
 * @param loopFrom the first of the last units, if they repeat for ever; else 0
 * @param end how far the run had gone; the position may be earlier
 */
public record Recording(
        Setup setup,
        Schedule schedule,
        Budget budget,
        SortedMap<Integer, Move> choices,
        SortedMap<Integer, String> arrivals,
        int loopFrom,
        Position end,
        Position position,
        List<Criterion> marks,
        boolean causality,
        boolean absences,
        TimelineOptions timeline) {
    public static final String ENDING = ".tccrun";
    static final String OPEN_INPUTS = "open inputs";

    public static Recording of(Debugger debugger, List<Criterion> marks, boolean causality, boolean absences) {
        Computation whole = debugger.whole();
        Position position = Position.endOf(debugger.run());
        SortedMap<Integer, String> arrivals = new TreeMap<>();
        for (int unit = 1; unit <= whole.unit(); unit++) {
            if (!whole.arrivals(unit).isEmpty()) {
                arrivals.put(unit, Printer.whole(Constraint.and(whole.arrivals(unit))));
            }
        }
        SortedMap<Integer, Move> choices = new TreeMap<>();
        if (!debugger.stepper().isScheduled() || debugger.stepper().schedule() instanceof Schedule.Manual) {
            RecordingMachine machine = new RecordingMachine(
                    debugger.model(), debugger.theory(), debugger.budget().maxSteps());
            Schedule usual = usual(debugger.stepper().schedule());
            for (int unit = 1; unit <= whole.unit(); unit++) {
                machine.nextUnit(whole.arrivals(unit));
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
                debugger.stepper().schedule(),
                debugger.budget(),
                choices,
                arrivals,
                whole.loop() == null ? 0 : whole.loop().from(),
                Position.endOf(whole),
                position,
                marks.stream().map(mark -> mark.inUnit(position.unit())).toList(),
                causality,
                absences,
                TimelineOptions.NONE);
    }

    /** The same run under another file name, for a model that was saved under it after the run began. */
    public Recording named(String name) {
        return with(setup.withSource(new Source(name, setup.source().text())), timeline);
    }

    /** The same run with the timeline's watches, and its pinned and hidden rows. */
    public Recording with(TimelineOptions rows) {
        return with(setup, TimelineOptions.of(rows.watches(), rows.pinned(), rows.hidden()));
    }

    private Recording with(Setup model, TimelineOptions rows) {
        return new Recording(
                model, schedule, budget, choices, arrivals, loopFrom, end, position, marks, causality, absences, rows);
    }

    private static Schedule usual(Schedule schedule) {
        return schedule instanceof Schedule.Manual ? Schedule.FIRST : schedule;
    }

    /**
     * Replays the run on a new debugger of this recording's model, and moves the cursor to the recorded position. If
     * the model no longer runs as recorded, as after a correction of the language's rules, the schedule takes over.
     *
     * @return a message that says where the run diverged; null if it is as recorded
     */
    public @Nullable String replay(Debugger debugger) {
        Map<Integer, List<Constraint>> inputs = arrivalsIn(debugger.model());
        boolean drawn = debugger.model().openInputs().isEmpty()
                || IntStream.rangeClosed(1, end.unit())
                        .allMatch(
                                unit -> debugger.inputs().arrivals(unit).equals(inputs.getOrDefault(unit, List.of())));
        if (inputs.values().stream()
                .flatMap(List::stream)
                .distinct()
                .anyMatch(atom -> debugger.model().openInputs().stream().noneMatch(input -> input.arrivesAs(atom)))) {
            throw Problem.error(
                    "the recording does not fit its model, so one of them was edited: an open input is not the model's");
        }
        @Nullable String[] divergence = {null};
        Stepper stepper = debugger.stepper();
        boolean scheduled = drawn && choices.isEmpty() && usual(schedule).equals(stepper.schedule());
        stepper.rebuild(scheduled, (history, machine) -> divergence[0] = takeSteps(history, machine, inputs));
        if (divergence[0] == null && loopFrom > 0 && !stepper.closeLoop(loopFrom)) {
            divergence[0] = "its loop does not close, so it is shown without one";
        }
        debugger.cursor().goTo(divergence[0] == null ? position : new Position(position.unit(), Integer.MAX_VALUE));
        return divergence[0] == null
                ? null
                : "the recording does not fit its model, since it was edited or the version that saved it ran the model wrongly: "
                        + divergence[0];
    }

    /** Takes the recorded steps. Returns where the run diverged from the recording, or null if it did not. */
    private @Nullable String takeSteps(
            History history, RecordingMachine machine, Map<Integer, List<Constraint>> inputs) {
        String divergence = null;
        for (int turn = 0;
                divergence != null
                        || machine.unit() < end.unit()
                        || machine.trace().steps() < end.steps();
                turn++) {
            MemoryGuard.poll(turn);
            int step = machine.trace().steps();
            Move usual = machine.unit() == 0 ? null : history.next(machine, usual(schedule));
            Move chosen = usual == null || divergence != null ? usual : choices.getOrDefault(step, usual);
            if (chosen == null && machine.unit() < end.unit()) {
                history.nextUnit(machine, inputs.getOrDefault(machine.unit() + 1, List.of()));
            } else if (chosen != null
                    && (divergence != null
                            || (step < end.steps() && (chosen.equals(usual) || machine.canTake(chosen))))) {
                machine.take(chosen);
            } else if (divergence != null) {
                break;
            } else {
                divergence = "step " + (machine.stepsInUnit() + 1) + " of unit " + machine.unit()
                        + " is not as recorded, so the run goes on from there under its schedule";
            }
        }
        return divergence;
    }

    public Map<Integer, List<Constraint>> arrivalsIn(Model model) {
        Map<String, List<Constraint>> read = new HashMap<>();
        Map<Integer, List<Constraint>> atoms = new HashMap<>();
        Function<String, List<Constraint>> reader = text ->
                ModelReader.constraint(model, new Source(OPEN_INPUTS, text)).conjuncts();
        arrivals.forEach((unit, text) -> atoms.put(unit, read.computeIfAbsent(text, reader)));
        return atoms;
    }
}
