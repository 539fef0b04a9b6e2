package tccslicer.ui;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Halt;
import tccslicer.debugger.Position;
import tccslicer.debugger.recording.Recording;
import tccslicer.engine.Move;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.report.RunText;
import tccslicer.report.ViolationText;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/** Runs the model forwards. It uses the model as it is in the editor, and re-runs first if that was edited. */
public final class Execution {
    /** Whether the model was edited after the run began. */
    public final BooleanBinding stale;

    private final Draft draft;
    private final RunSettings settings;
    private final DebuggerHolder holder;
    private final ActionQueue actions;

    Execution(Draft draft, RunSettings settings, DebuggerHolder holder, ActionQueue actions) {
        this.draft = draft;
        this.settings = settings;
        this.holder = holder;
        this.actions = actions;
        stale = Bindings.createBooleanBinding(
                this::isStale, actions.snapshot.getReadOnlyProperty(), draft.setupProperty());
        draft.readProperty().addListener((property, was, now) -> {
            // A run that has not begun has nothing to lose, so it follows the text.
            RunSnapshot shown = actions.snapshot.get();
            boolean untouched = shown == null || (stale.get() && shown.whole().steps() == 0 && shown.isAtStart());
            if (untouched
                    && now.reading().model() != null
                    && !actions.busyProperty().get()) {
                restart();
            }
        });
    }

    private boolean isStale() {
        RunSnapshot shown = actions.snapshot.get();
        return shown != null && !Draft.same(shown.setup(), draft.setup());
    }

    /** Starts a run of a model that was just opened, unless it has errors. */
    void startIfValid() {
        DebuggerHolder.Plan plan = settings.plan();
        actions.perform(() -> ModelReader.read(plan.setup()).model() == null ? "" : start(plan));
    }

    void replay(Recording recording) {
        actions.perform(() -> {
            Debugger debugger = Debugger.of(recording.setup(), recording.schedule(), recording.budget());
            holder.replace(debugger);
            // The marks are set before the replay as well as after it, so that Stop does not lose them.
            recording.marks().forEach(holder.marks::add);
            String divergence = recording.replay(debugger);
            holder.marks.restore(recording.marks(), debugger.analyses().violations(), debugger.whole());
            return divergence == null ? "" : "T" + divergence.substring(1);
        });
    }

    public void restart() {
        DebuggerHolder.Plan plan = settings.plan();
        actions.perform(() -> start(plan));
    }

    /** A first unit without steps rests at once, and may violate an assertion. */
    private String start(DebuggerHolder.Plan plan) {
        holder.start(plan);
        return arrive(Halt.VIOLATION);
    }

    public void rerun() {
        DebuggerHolder.Plan plan = settings.plan();
        actions.perform(() -> {
            holder.rerun(plan);
            Computation whole = holder.debugger().whole();
            Violation first = holder.debugger().analyses().violations().firstIn(whole);
            return first != null
                    ? "Re-ran: " + ViolationText.sentence(first)
                            + RunText.warnings(holder.debugger().analyses().violations(), whole).stream()
                                    .map(note -> "; " + note.message())
                                    .collect(Collectors.joining())
                    : "Re-ran to unit " + whole.unit()
                            + (holder.debugger().model().claims().isEmpty() ? "" : ", and no assertion is violated");
        });
    }

    public void step() {
        advance(debugger -> debugger.stepper().step());
    }

    public void finishUnit() {
        Breakpoints stops = settings.breakpoints.get();
        advance(debugger -> debugger.stepper().finishUnit(stops));
    }

    public void runToTarget() {
        int unit = settings.targetUnit.get();
        Breakpoints stops = settings.breakpoints.get();
        advance(debugger -> {
            actions.report(() -> new Progress(
                    debugger.stepper().unitReached() / (double) unit,
                    "Running: unit " + Counts.of(debugger.stepper().unitReached()) + " of " + Counts.of(unit)));
            return debugger.stepper().runTo(unit, stops);
        });
    }

    /** Takes a step that a snapshot offered, unless the run has moved since that snapshot. */
    public void take(RunSnapshot offeredAt, Move move) {
        if (stale.get()) {
            actions.message.set("That step is from before your edit; re-run first");
            return;
        }
        actions.perform(() -> holder.current()
                .filter(debugger -> debugger.setup().equals(offeredAt.setup()))
                .filter(debugger -> Position.endOf(debugger.run()).equals(offeredAt.position()))
                .map(debugger -> arrive(debugger.stepper().take(move)))
                .orElse(""));
    }

    /** Gives the draft other inputs, and re-runs from the first unit whose inputs differ. */
    public void changeInputs(Setup changed, String done) {
        Setup before = draft.setup();
        // Change the draft at once, so that the actions queued behind this one see the new inputs.
        draft.set(changed);
        DebuggerHolder.Plan plan = settings.plan();
        actions.perform(() -> {
            int from = holder.rerunWithOtherInputs(before, plan);
            Computation whole = holder.debugger().whole();
            if (from > whole.unit() || (whole.steps() == 0 && !whole.isResting())) {
                return done;
            }
            Violation first = holder.debugger().analyses().violations().firstIn(whole);
            String found = first == null ? SlicedRun.inconsistencyOf(whole) : ViolationText.sentence(first);
            return done + "; re-ran from unit " + from + (found.isEmpty() ? "" : "; " + found);
        });
    }

    /** Sets which open inputs arrive in the next unit, or in the cursor's unit, which then starts again. */
    public void setArrivals(int unit, List<Constraint> atoms) {
        actions.perform(settings.plan(), debugger -> {
            boolean begun = debugger.run().unit() == unit;
            debugger.inputs().setArrivals(unit, atoms);
            holder.marks.clearSymptoms();
            if (begun && unit > 1) {
                debugger.stepper().step();
            }
            List<Constraint> come = debugger.inputs().arrivals(unit);
            return "Unit " + unit + " gets " + (come.isEmpty() ? "no open input" : Printer.brief(Constraint.and(come)))
                    + (come.size() < atoms.size() ? "; an ordinary input tells the rest" : "");
        });
    }

    private void advance(Function<Debugger, Halt> action) {
        DebuggerHolder.Plan plan = settings.plan();
        actions.perform(() -> {
            boolean reran = holder.catchUp(plan);
            Debugger debugger = holder.debugger();
            // The re-run is part of this action, so a violation that it has passed stops the action there.
            Violation passed = reran ? debugger.analyses().firstViolation() : null;
            if (passed != null) {
                debugger.cursor().goTo(new Position(passed.unit(), passed.steps()));
            }
            return arrive(passed != null ? Halt.VIOLATION : action.apply(debugger));
        });
    }

    private String arrive(Halt halt) {
        Violation violation = halt.cause() == Halt.Cause.VIOLATION ? holder.markViolation() : null;
        return violation == null ? halt.message() : "Stopped: " + ViolationText.sentence(violation);
    }
}
