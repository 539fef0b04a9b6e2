package tccslicer.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.analysis.Question;
import tccslicer.analysis.Search;
import tccslicer.analysis.Verdict;
import tccslicer.analysis.Violation;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Halt;
import tccslicer.debugger.Position;
import tccslicer.debugger.Recording;
import tccslicer.debugger.Sample;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Schedule;
import tccslicer.slice.Criterion;
import tccslicer.syntax.Limits;
import tccslicer.syntax.ModelReader;
import tccslicer.syntax.Problem;
import tccslicer.syntax.Setup;
import tccslicer.syntax.Source;
import tccslicer.trace.Computation;

/** The one run that all panes share, and all that the user can do to it. The work is done off the JavaFX thread. */
public final class Workbench {
    private final Draft draft;
    private final Desk desk = new Desk();
    private final Worker worker;
    private final ReadOnlyObjectWrapper<@Nullable Moment> moment = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    private final ObjectProperty<Schedule> schedule = new SimpleObjectProperty<>(Schedule.FIRST);
    private final ObjectProperty<Breakpoints> breakpoints = new SimpleObjectProperty<>(Breakpoints.NONE);
    private final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();
    private final BooleanProperty causality = new SimpleBooleanProperty(true);
    private final IntegerProperty targetUnit = new SimpleIntegerProperty(15);
    private final IntegerProperty maxSteps = new SimpleIntegerProperty(Machine.DEFAULT_MAX_STEPS);
    private final StringProperty message = new SimpleStringProperty("");
    private final ObjectProperty<@Nullable Problem> failure = new SimpleObjectProperty<>();
    private final BooleanBinding stale;
    private volatile Supplier<Progress> progress = () -> Progress.UNKNOWN;
    /** What to select once the next moment is there, instead of its latest step. */
    private @Nullable Selection toSelect;
    /** Whether the moment on show is behind the debugger. */
    private boolean outdated;

    /** How far long work is; a negative fraction if that is not known. */
    public record Progress(double fraction, String text) {
        static final Progress UNKNOWN = new Progress(-1, "Working…");
    }

    public Workbench(Draft draft, Workers workers) {
        this.draft = draft;
        worker = workers.create("debugger", desk::interrupt);
        stale = Bindings.createBooleanBinding(
                () -> moment.get() != null && !Draft.same(moment.get().setup(), draft.setup()),
                moment,
                draft.setupProperty());
        causality.addListener((property, was, now) -> refresh(Desk.Effort.FULL));
        schedule.addListener((property, was, now) -> change(debugger -> debugger.setSchedule(now)));
        draft.readProperty().addListener((property, was, now) -> {
            // A run that has not begun has nothing to lose, so it follows the text.
            Moment shown = moment.get();
            boolean untouched = shown == null || (stale.get() && shown.whole().steps() == 0 && shown.isAtStart());
            if (untouched
                    && now.reading().model() != null
                    && !worker.busyProperty().get()) {
                restart();
            }
        });
    }

    public Draft draft() {
        return draft;
    }

    /** Null until a model without errors has been loaded. */
    public ReadOnlyObjectProperty<@Nullable Moment> momentProperty() {
        return moment.getReadOnlyProperty();
    }

    public @Nullable Moment moment() {
        return moment.get();
    }

    public ObjectProperty<Selection> selectionProperty() {
        return selection;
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

    public BooleanProperty causalityProperty() {
        return causality;
    }

    public IntegerProperty targetUnitProperty() {
        return targetUnit;
    }

    public IntegerProperty maxStepsProperty() {
        return maxSteps;
    }

    /** What the latest action has to say. */
    public StringProperty messageProperty() {
        return message;
    }

    /** What stopped the latest action. */
    public ObjectProperty<@Nullable Problem> failureProperty() {
        return failure;
    }

    /** Whether the model was edited after the run began. */
    public BooleanBinding stale() {
        return stale;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return worker.busyProperty();
    }

    public Progress progress() {
        return progress.get();
    }

    // Loading

    /** Replaces the model, and forgets the run and its marks. */
    public void open(Setup setup, @Nullable Recording recording) {
        worker.cancel();
        worker.inTurn(
                () -> {
                    desk.replace(null);
                    desk.marks.clear();
                    return ModelReader.read(setup).model() != null;
                },
                valid -> {
                    if (recording != null) {
                        replay(recording);
                    } else if (valid) {
                        restart();
                    }
                });
        moment.set(null);
        question.set(null);
        selection.set(Selection.NONE);
        breakpoints.set(Breakpoints.NONE);
        failure.set(null);
        message.set("");
        draft.load(setup);
        Sample.unitToTry(setup.source()).ifPresent(targetUnit::set);
    }

    private void replay(Recording recording) {
        schedule.set(recording.schedule());
        causality.set(recording.causality());
        maxSteps.set(recording.maxSteps());
        targetUnit.set(Math.max(1, recording.position().unit()));
        perform(() -> {
            desk.replace(Debugger.of(recording.setup(), recording.schedule(), recording.maxSteps()));
            recording.marks().forEach(desk.marks::add);
            recording.replay(desk.debugger());
            return "";
        });
    }

    // Going forward. These use the model as it is now, re-running first if it was edited.

    public void restart() {
        Setup setup = draft.setup();
        Schedule picks = schedule.get();
        int limit = maxSteps.get();
        perform(() -> {
            desk.start(setup, picks, limit);
            return "";
        });
    }

    public void rerun() {
        Setup setup = draft.setup();
        Schedule picks = schedule.get();
        int limit = maxSteps.get();
        perform(() -> {
            desk.rerun(setup, picks, limit);
            Violation first = desk.debugger().firstViolation();
            return first != null
                    ? "Re-ran: " + first.sentence()
                    : "Re-ran to unit " + desk.debugger().run().unit()
                            + (desk.debugger().model().assertions().isEmpty() ? "" : ", and no assertion is violated");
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
            progress = () -> new Progress(
                    desk.unitReached() / (double) unit,
                    "Running: unit " + Limits.count(desk.unitReached()) + " of " + Limits.count(unit));
            return debugger.runTo(unit, stops);
        });
    }

    /** Takes a step that was offered at a moment, unless the run has moved on since. */
    public void take(Moment offeredAt, Move move) {
        perform(() -> desk.isEmpty()
                        || !desk.debugger().setup().equals(offeredAt.setup())
                        || !Position.endOf(desk.debugger().run()).equals(offeredAt.position())
                ? ""
                : arrive(desk.debugger().take(move)));
    }

    /** Searches every run up to the target unit. */
    public void check() {
        int units = targetUnit.get();
        withCurrentModel(debugger -> {
            Verdict verdict = debugger.check(
                    units,
                    Search.DEFAULT_MAX_STATES,
                    (unit, states) -> progress = () -> new Progress(
                            (unit - 1.0) / units,
                            "Checking: unit " + Limits.count(unit) + " of " + Limits.count(units) + ", "
                                    + Limits.count(states, "state")));
            if (verdict.kind() == Verdict.Kind.VIOLATED) {
                desk.marks.clear();
                arrive(Halt.VIOLATION);
            } else if (verdict.limit() != null) {
                throw Problem.limit(verdict.describe() + ": " + verdict.limit().message());
            }
            return "Check · " + verdict.describe();
        });
    }

    /** Has the environment tell a constraint at the start of the coming unit. */
    public void addInput(String constraint) {
        withCurrentModel(debugger -> {
            desk.replace(debugger.withInput(constraint));
            List<Source> inputs = desk.debugger().setup().inputs();
            Platform.runLater(() ->
                    draft.set(new Setup(draft.setup().source(), draft.setup().constants(), inputs)));
            return constraint + " will be told at the start of unit "
                    + (debugger.run().unit() + 1);
        });
    }

    private void advance(Function<Debugger, Halt> action) {
        withCurrentModel(debugger -> arrive(action.apply(debugger)));
    }

    private void withCurrentModel(Function<Debugger, String> action) {
        Setup setup = draft.setup();
        Schedule picks = schedule.get();
        int limit = maxSteps.get();
        perform(() -> action.apply(desk.upToDate(setup, picks, limit)));
    }

    private String arrive(Halt halt) {
        Violation violation =
                halt.cause() == Halt.Cause.VIOLATION ? desk.debugger().violation() : null;
        if (violation == null) {
            return halt.message();
        }
        desk.marks.markSymptoms(violation);
        return "Stopped: " + violation.sentence();
    }

    public void stop() {
        boolean running = worker.cancel();
        message.set("Stopped");
        refresh(running ? Desk.Effort.AFTER_STOPPED_RUN : Desk.Effort.AFTER_STOPPED_SLICING);
    }

    // Going back, and marking. These work on the run on show, even a stale one.

    public void stepBack() {
        change(Debugger::stepBack);
    }

    public void unitBack() {
        change(Debugger::unitBack);
    }

    public void goTo(Position position) {
        toSelect = null;
        change(debugger -> debugger.goTo(position));
    }

    public void goTo(Position position, Selection selected) {
        goTo(position);
        toSelect = selected;
    }

    public void mark(List<Criterion> criteria) {
        change(debugger -> criteria.forEach(
                criterion -> desk.marks.add(criterion.inUnit(debugger.run().unit()))));
    }

    public void setMarked(Computation run, int atom, boolean marked) {
        Criterion criterion = Criterion.of(run, atom);
        change(marked ? debugger -> desk.marks.add(criterion) : debugger -> desk.marks.unmark(debugger, criterion));
    }

    public void remove(Criterion criterion) {
        change(debugger -> desk.marks.remove(criterion));
    }

    public void clearMarks() {
        change(debugger -> desk.marks.clear());
    }

    /** Finds something out about the run, without changing it. */
    public <T> void ask(Function<Debugger, T> query, Consumer<T> then, Consumer<Problem> otherwise) {
        worker.inTurn(
                () -> desk.isEmpty() ? Optional.<T>empty() : Optional.of(query.apply(desk.debugger())),
                answer -> answer.ifPresent(then),
                otherwise);
        if (outdated) {
            refresh(Desk.Effort.FULL);
        }
    }

    private void change(Consumer<Debugger> action) {
        perform(() -> {
            if (!desk.isEmpty()) {
                action.accept(desk.debugger());
            }
            return "";
        });
    }

    private void perform(Callable<String> action) {
        worker.inTurn(
                () -> {
                    try {
                        return Stream.of(action.call(), desk.takeRemark())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; "));
                    } finally {
                        progress = () -> Progress.UNKNOWN;
                    }
                },
                said -> {
                    message.set(said);
                    failure.set(null);
                },
                problem -> {
                    message.set("Stopped: " + problem.message());
                    failure.set(problem);
                });
        refresh(Desk.Effort.FULL);
    }

    private void refresh(Desk.Effort effort) {
        boolean causal = causality.get();
        outdated = true;
        worker.latest(
                () -> desk.isEmpty() ? Optional.<Moment>empty() : Optional.of(desk.moment(causal, effort)), next -> {
                    outdated = false;
                    next.ifPresent(this::show);
                });
    }

    private void show(Moment next) {
        Moment before = moment.get();
        boolean moved = before == null
                || !before.run().sharesRecordWith(next.run())
                || !before.position().equals(next.position());
        Selection selected = toSelect != null ? toSelect : moved ? Selection.ofLatestStep(next.run()) : selection.get();
        toSelect = null;
        // The old selection's numbers mean nothing in the new moment.
        selection.set(Selection.NONE);
        moment.set(next);
        selection.set(selected);
    }
}
