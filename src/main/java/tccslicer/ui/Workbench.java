package tccslicer.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Sample;
import tccslicer.debugger.recording.Recording;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.timeline.TimelineOptions;
import tccslicer.whynot.Question;

/** The one run that all panes share, and the parts that act on it. They do their work off the JavaFX thread. */
public final class Workbench {
    public final Draft draft;
    public final RunSettings settings;
    public final SliceSettings slicing = new SliceSettings();
    public final TimelineSettings timeline = new TimelineSettings();
    public final Execution execution;
    public final Navigation navigation;
    public final MarkActions marks;
    public final Verification verification;

    /** The latest action's message, for the status bar. */
    public final StringProperty message;

    /** The problem that ended the latest action, if one did. */
    public final ObjectProperty<@Nullable Problem> failure;

    public final ReadOnlyBooleanProperty busy;

    /** The why-not question on show. */
    public final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();

    private final ActionQueue actions;

    /** Brings back the user's own settings, which an open recording has replaced. */
    private Runnable restoreOwnSettings = () -> {};

    public Workbench(Workers workers) {
        DebuggerHolder holder = new DebuggerHolder();
        draft = new Draft(workers);
        settings = new RunSettings(draft);
        actions = new ActionQueue(holder, workers, slicing);
        message = actions.message;
        failure = actions.failure;
        busy = actions.busyProperty();
        verification = new Verification(draft, settings, holder, actions, workers);
        execution = new Execution(draft, settings, holder, actions);
        navigation = new Navigation(actions);
        marks = new MarkActions(holder.marks, actions, slicing);
        workers.setOnFailure(failure::set);
        settings.schedule.addListener((property, was, now) -> actions.setSchedule(now));
        verification.holdsProperty().addListener((property, was, now) -> {
            if (now != null) {
                question.set(null);
                actions.selection.set(Selection.NONE);
                slicing.marksCleared();
                slicing.showAll();
            }
        });
    }

    /** What the panes show. It is null until a model without errors has been loaded. */
    public ReadOnlyObjectProperty<@Nullable RunSnapshot> snapshotProperty() {
        return actions.snapshot.getReadOnlyProperty();
    }

    public @Nullable RunSnapshot snapshot() {
        return actions.snapshot.get();
    }

    /** A value that follows the snapshot, and is {@code otherwise} while there is none. */
    public <T> ObservableValue<T> ofSnapshot(Function<RunSnapshot, T> value, T otherwise) {
        return snapshotProperty().map(value).orElse(otherwise);
    }

    public ObjectProperty<Selection> selectionProperty() {
        return actions.selection;
    }

    public Progress progress() {
        return actions.progress();
    }

    /** Shows a why-not question. Asking the same one again brings its answer back into view. */
    public void askWhyNot(Question asked) {
        question.set(null);
        question.set(asked);
    }

    /** Replaces the model, and forgets the run and its marks. */
    public void open(Setup setup, @Nullable Recording recording) {
        actions.clear();
        restoreOwnSettings.run();
        restoreOwnSettings = () -> {};
        slicing.absences.set(false);
        slicing.showAll();
        timeline.reset(recording == null ? TimelineOptions.NONE : recording.timeline());
        question.set(null);
        settings.breakpoints.set(Breakpoints.NONE);
        draft.load(setup);
        Sample.unitToTry(setup.source()).ifPresent(settings.targetUnit::set);
        if (recording == null) {
            execution.startIfValid();
        } else {
            takeSettingsOf(recording);
            execution.replay(recording);
        }
    }

    private void takeSettingsOf(Recording recording) {
        DebuggerHolder.Plan own = settings.plan();
        boolean causality = slicing.causality.get();
        restoreOwnSettings = () -> {
            settings.schedule.set(own.schedule());
            slicing.causality.set(causality);
            settings.budget.set(own.budget());
        };
        settings.schedule.set(recording.schedule());
        slicing.causality.set(recording.causality());
        slicing.absences.set(recording.absences());
        settings.budget.set(recording.budget());
        settings.targetUnit.set(Math.max(1, recording.end().unit()));
    }

    public void stop() {
        actions.stop();
    }

    /** Finds something out about the run, without changing it. */
    public <T> void ask(Function<Debugger, T> query, Consumer<T> then, Consumer<Problem> otherwise) {
        actions.ask(query, then, otherwise);
    }

    /** Has a writer save the run, and shows the message that it returns. Opening another model does not cancel it. */
    public void save(Function<Debugger, String> writer, Consumer<Problem> otherwise) {
        actions.save(writer, otherwise);
    }
}
