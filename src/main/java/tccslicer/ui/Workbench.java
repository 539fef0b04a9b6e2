package tccslicer.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Halt;
import tccslicer.debugger.Position;
import tccslicer.debugger.Sample;
import tccslicer.debugger.recording.Recording;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.timeline.TimelineOptions;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Question;

/** The one run that all panes share, and all that the user can do to it. The work is done off the JavaFX thread. */
public final class Workbench {

    private final Draft draft;
    private final DebuggerHolder holder = new DebuggerHolder();
    private final ActionQueue actions;
    private final ObjectProperty<Schedule> schedule = new SimpleObjectProperty<>(Schedule.FIRST);
    private final ObjectProperty<Breakpoints> breakpoints = new SimpleObjectProperty<>(Breakpoints.NONE);
    private final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();
    private final SliceSettings slicing = new SliceSettings();
    private final TimelineSettings timeline = new TimelineSettings();
    private final Verification verification;
    private final IntegerProperty targetUnit = new SimpleIntegerProperty(15);
    private final ObjectProperty<Budget> budget = new SimpleObjectProperty<>(Budget.DEFAULT);
    private final BooleanBinding stale;
    /** A recording's settings end with it. */
    private Runnable restoreOwnSettings = () -> {};

    public Workbench(Draft draft, Workers workers) {
        this.draft = draft;
        actions = new ActionQueue(holder, workers, slicing);
        verification = new Verification(draft, holder, actions, this::plan, targetUnit, workers);
        stale = Bindings.createBooleanBinding(
                () -> {
                    RunSnapshot shown = snapshot();
                    return shown != null && !Draft.same(shown.setup(), draft.setup());
                },
                snapshotProperty(),
                draft.setupProperty());
        verification.holdsProperty().addListener((property, was, now) -> {
            if (now != null) {
                question.set(null);
                actions.selection.set(Selection.NONE);
                slicing.marksCleared();
                slicing.showAll();
            }
        });
        schedule.addListener((property, was, now) -> actions.setSchedule(now));
        draft.readProperty().addListener((property, was, now) -> {
            // A run that has not begun has nothing to lose, so it follows the text.
            RunSnapshot shown = snapshot();
            boolean untouched = shown == null || (stale.get() && shown.whole().steps() == 0 && shown.isAtStart());
            if (untouched
                    && now.reading().model() != null
                    && !actions.busyProperty().get()) {
                restart();
            }
        });
    }

    public Draft draft() {
        return draft;
    }

    /** Null until a model without errors has been loaded. */
    public ReadOnlyObjectProperty<@Nullable RunSnapshot> snapshotProperty() {
        return actions.snapshot.getReadOnlyProperty();
    }

    public @Nullable RunSnapshot snapshot() {
        return actions.snapshot.get();
    }

    public ObjectProperty<Selection> selectionProperty() {
        return actions.selection;
    }

    public ObjectProperty<Schedule> scheduleProperty() {
        return schedule;
    }

    public ObjectProperty<Breakpoints> breakpointsProperty() {
        return breakpoints;
    }

    /** The why-not question on show. */
    public ReadOnlyObjectProperty<@Nullable Question> questionProperty() {
        return question;
    }

    /** Asking the same again brings its answer back into view. */
    public void askWhyNot(Question asked) {
        question.set(null);
        question.set(asked);
    }

    public SliceSettings slicing() {
        return slicing;
    }

    public TimelineSettings timeline() {
        return timeline;
    }

    public Verification verification() {
        return verification;
    }

    public IntegerProperty targetUnitProperty() {
        return targetUnit;
    }

    public ObjectProperty<Budget> budgetProperty() {
        return budget;
    }

    /** What the latest action has to say. */
    public StringProperty messageProperty() {
        return actions.message;
    }

    /** What stopped the latest action. */
    public ObjectProperty<@Nullable Problem> failureProperty() {
        return actions.failure;
    }

    /** Whether the model was edited after the run began. */
    public BooleanBinding stale() {
        return stale;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return actions.busyProperty();
    }

    public Progress progress() {
        return actions.progress();
    }

    // Loading

    /** Replaces the model, and forgets the run and its marks. */
    public void open(Setup setup, @Nullable Recording recording) {
        actions.clear();
        restoreOwnSettings.run();
        restoreOwnSettings = () -> {};
        slicing.absences.set(false);
        slicing.showAll();
        timeline.reset(recording == null ? TimelineOptions.NONE : recording.timeline());
        question.set(null);
        breakpoints.set(Breakpoints.NONE);
        draft.load(setup);
        Sample.unitToTry(setup.source()).ifPresent(targetUnit::set);
        if (recording != null) {
            replay(recording);
        } else {
            DebuggerHolder.Plan plan = plan();
            actions.perform(() -> ModelReader.read(setup).model() == null ? "" : start(plan));
        }
    }

    private void replay(Recording recording) {
        Schedule picks = schedule.get();
        boolean causal = slicing.causality.get();
        Budget limit = budget.get();
        restoreOwnSettings = () -> {
            schedule.set(picks);
            slicing.causality.set(causal);
            budget.set(limit);
        };
        schedule.set(recording.schedule());
        slicing.causality.set(recording.causality());
        slicing.absences.set(recording.absences());
        budget.set(recording.budget());
        targetUnit.set(Math.max(1, recording.end().unit()));
        actions.perform(() -> {
            holder.replace(Debugger.of(recording.setup(), recording.schedule(), recording.budget()));
            // First too, so that they outlive a replay that is stopped.
            recording.marks().forEach(holder.marks::add);
            String parted = recording.replay(holder.debugger());
            holder.marks.restore(
                    recording.marks(),
                    holder.debugger().violations(),
                    holder.debugger().whole());
            return parted == null ? "" : "T" + parted.substring(1);
        });
    }

    // Going forward. These use the model as it is now, re-running first if it was edited.

    public void restart() {
        DebuggerHolder.Plan plan = plan();
        actions.perform(() -> start(plan));
    }

    /** A first unit without steps rests at once, and may violate an assertion. */
    private String start(DebuggerHolder.Plan plan) {
        holder.start(plan);
        return arrive(Halt.VIOLATION);
    }

    public void rerun() {
        DebuggerHolder.Plan plan = plan();
        actions.perform(() -> {
            holder.rerun(plan);
            Computation whole = holder.debugger().whole();
            Violation first = holder.debugger().violations().firstIn(whole);
            return first != null
                    ? "Re-ran: " + first.sentence()
                            + holder.debugger().violations().notesOn(whole).stream()
                                    .map(note -> "; " + note.message())
                                    .collect(Collectors.joining())
                    : "Re-ran to unit " + whole.unit()
                            + (holder.debugger().model().claims().isEmpty() ? "" : ", and no assertion is violated");
        });
    }

    public void step() {
        advance(Debugger::step);
    }

    public void finishUnit() {
        Breakpoints stops = breakpoints.get();
        advance(debugger -> debugger.finishUnit(stops));
    }

    public void runToTarget() {
        int unit = targetUnit.get();
        Breakpoints stops = breakpoints.get();
        advance(debugger -> {
            actions.report(() -> new Progress(
                    holder.unitReached() / (double) unit,
                    "Running: unit " + Counts.of(holder.unitReached()) + " of " + Counts.of(unit)));
            return debugger.runTo(unit, stops);
        });
    }

    /** Takes a step that was offered at a snapshot, unless the run has moved on since. */
    public void take(RunSnapshot offeredAt, Move move) {
        if (stale.get()) {
            actions.message.set("That step is from before your edit; re-run first");
            return;
        }
        actions.perform(() -> holder.isEmpty()
                        || !holder.debugger().setup().equals(offeredAt.setup())
                        || !Position.endOf(holder.debugger().run()).equals(offeredAt.position())
                ? ""
                : arrive(holder.debugger().take(move)));
    }

    /** Takes the draft with other inputs, and re-runs from the first unit that gets others. */
    public void changeInputs(Setup changed, String done) {
        Setup before = draft.setup();
        // The draft has them at once, so that actions queued behind this one have them too.
        draft.set(changed);
        DebuggerHolder.Plan plan = plan();
        actions.perform(() -> {
            int from = holder.rerunWithOtherInputs(before, plan);
            Computation whole = holder.debugger().whole();
            if (from > whole.unit() || (whole.steps() == 0 && !whole.isResting())) {
                return done;
            }
            Violation first = holder.debugger().violations().firstIn(whole);
            String found = first == null ? SlicedRun.inconsistencyOf(whole) : first.sentence();
            return done + "; re-ran from unit " + from + (found.isEmpty() ? "" : "; " + found);
        });
    }

    /** Has just these open inputs arrive in the unit of the cursor, which starts anew, or in the next. */
    public void setArrivals(int unit, List<Constraint> atoms) {
        DebuggerHolder.Plan plan = plan();
        actions.perform(() -> {
            holder.catchUp(plan);
            Debugger debugger = holder.debugger();
            boolean begun = debugger.run().unit() == unit;
            debugger.setArrivals(unit, atoms);
            holder.marks.clearSymptoms();
            if (begun && unit > 1) {
                debugger.step();
            }
            List<Constraint> come = debugger.arrivals(unit);
            return "Unit " + unit + " gets " + (come.isEmpty() ? "no open input" : Printer.brief(Constraint.and(come)))
                    + (come.size() < atoms.size() ? "; an ordinary input tells the rest" : "");
        });
    }

    private void advance(Function<Debugger, Halt> action) {
        DebuggerHolder.Plan plan = plan();
        actions.perform(() -> {
            boolean reran = holder.catchUp(plan);
            Debugger debugger = holder.debugger();
            // The way back to the old unit is part of this run, so an assertion stops it too.
            Violation passed = reran ? debugger.firstViolation() : null;
            if (passed != null) {
                debugger.goTo(new Position(passed.unit(), passed.steps()));
            }
            return arrive(passed != null ? Halt.VIOLATION : action.apply(debugger));
        });
    }

    private DebuggerHolder.Plan plan() {
        return new DebuggerHolder.Plan(draft.setup(), schedule.get(), budget.get());
    }

    private String arrive(Halt halt) {
        Violation violation = halt.cause() == Halt.Cause.VIOLATION ? holder.markViolation() : null;
        return violation == null ? halt.message() : "Stopped: " + violation.sentence();
    }

    public void stop() {
        actions.stop();
    }

    // Going back, and marking. These work on the run on show, even a stale one.

    public void stepBack() {
        actions.change(Debugger::stepBack);
    }

    public void unitBack() {
        actions.change(Debugger::unitBack);
    }

    public void goToKeptStep(boolean forwards) {
        actions.goToKeptStep(forwards);
    }

    public void goTo(Position position) {
        actions.goTo(position, null);
    }

    public void goTo(Position position, Selection selected) {
        actions.goTo(position, selected);
    }

    public void mark(List<Criterion> criteria) {
        if (criteria.stream().anyMatch(criterion -> criterion.kind() == Criterion.Kind.MISSING)) {
            slicing.followAbsencesForMarks();
        }
        actions.change(debugger -> criteria.forEach(
                criterion -> holder.marks.add(criterion.inUnit(debugger.run().unit()))));
    }

    public void setMarked(Computation run, int atom, boolean marked) {
        Criterion criterion = Criterion.of(run, atom);
        actions.change(
                marked
                        ? debugger -> holder.marks.add(criterion)
                        : debugger -> holder.marks.unmark(debugger, criterion));
    }

    /** Slices forwards from some atoms, in the place of all marks. */
    public void showEffects(List<Criterion> atoms) {
        clearMarks();
        slicing.absences.set(false);
        mark(atoms.stream()
                .map(atom -> new Criterion(Criterion.Kind.EFFECTS, atom.text(), atom.unit()))
                .toList());
    }

    public void remove(Criterion criterion) {
        actions.change(debugger -> holder.marks.remove(criterion));
    }

    public void clearMarks() {
        actions.change(debugger -> holder.marks.clear());
        slicing.marksCleared();
    }

    /** Finds something out about the run, without changing it. */
    public <T> void ask(Function<Debugger, T> query, Consumer<T> then, Consumer<Problem> otherwise) {
        actions.ask(query, then, otherwise);
    }

    /** Writes the run out and shows what the writer says. Opening another model meanwhile does not cancel it. */
    public void save(Function<Debugger, String> writer, Consumer<Problem> otherwise) {
        actions.save(writer, otherwise);
    }
}
