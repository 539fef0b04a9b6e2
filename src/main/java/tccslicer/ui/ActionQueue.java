package tccslicer.ui;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Problem;

/** Runs the user's actions in order on the debugger's thread, and publishes a message and a snapshot after each. */
final class ActionQueue {
    final ReadOnlyObjectWrapper<@Nullable RunSnapshot> snapshot = new ReadOnlyObjectWrapper<>();
    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    final StringProperty message = new SimpleStringProperty("");
    final ObjectProperty<@Nullable Problem> failure = new SimpleObjectProperty<>();

    private final DebuggerHolder holder;
    private final Worker worker;
    private final SliceSettings slicing;

    /** What to do once the next snapshot is on show. */
    private @Nullable Runnable afterShowing;

    private volatile Supplier<Progress> progress = () -> Progress.UNKNOWN;
    /** What to select once the next snapshot is there, instead of its latest step. */
    private @Nullable Selection toSelect;
    /** Whether the snapshot on show is behind the debugger. */
    private boolean outdated;

    ActionQueue(DebuggerHolder holder, Workers workers, SliceSettings slicing) {
        this.holder = holder;
        this.slicing = slicing;
        worker = workers.create("debugger", holder::interrupt);
        slicing.options.addListener((property, was, now) -> refresh(DebuggerHolder.Effort.FULL));
    }

    ReadOnlyBooleanProperty busyProperty() {
        return worker.busyProperty();
    }

    Progress progress() {
        return progress.get();
    }

    /** Lets the running action report its progress. */
    void report(Supplier<Progress> current) {
        progress = current;
    }

    /** Drops the run and its marks, and cancels all actions. */
    void clear() {
        worker.cancel();
        worker.uncancellable(() -> {
            holder.replace(null);
            holder.marks.clear();
            holder.takeMarkedSymptoms();
        });
        toSelect = null;
        afterShowing = null;
        snapshot.set(null);
        selection.set(Selection.NONE);
        failure.set(null);
        message.set("");
    }

    void setSchedule(Schedule schedule) {
        Consumer<Debugger> set = debugger -> debugger.stepper().setSchedule(schedule);
        worker.uncancellable(() -> holder.current().ifPresent(set));
        perform(() -> "");
    }

    void stop() {
        toSelect = null;
        afterShowing = null;
        String text = progress().ifStopped();
        boolean running = worker.cancel();
        message.set(text);
        refresh(running ? DebuggerHolder.Effort.AFTER_STOPPED_RUN : DebuggerHolder.Effort.AFTER_STOPPED_SLICING);
    }

    /** Selects this, rather than the latest step, once the latest action is on show. */
    void thenSelect(Selection selected) {
        toSelect = selected;
    }

    <T> void ask(Function<Debugger, T> query, Consumer<T> then, Consumer<Problem> otherwise) {
        worker.inTurn(() -> holder.current().map(query), answer -> answer.ifPresent(then), otherwise);
        refreshIfOutdated();
    }

    void save(Function<Debugger, String> writer, Consumer<Problem> otherwise) {
        worker.uncancellable(() -> holder.current().map(writer), text -> text.ifPresent(message::set), otherwise);
        refreshIfOutdated();
    }

    /** Asks for the snapshot again, since queuing any work cancels a refresh that is under way. */
    private void refreshIfOutdated() {
        if (outdated) {
            refresh(DebuggerHolder.Effort.FULL);
        }
    }

    void change(Consumer<Debugger> action) {
        perform(() -> {
            holder.current().ifPresent(action);
            return "";
        });
    }

    /** Runs something once the latest action's snapshot is on show, unless another action is queued first. */
    void thenRun(Runnable next) {
        afterShowing = next;
    }

    /** Performs an action on a run of the plan, which is made first if the model or the budget has changed. */
    void perform(DebuggerHolder.Plan plan, Function<Debugger, String> action) {
        perform(() -> {
            holder.catchUp(plan);
            return action.apply(holder.debugger());
        });
    }

    void perform(Callable<String> action) {
        toSelect = null;
        afterShowing = null;
        worker.inTurn(
                () -> {
                    try {
                        return Stream.of(action.call(), holder.takeRemark())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; "));
                    } finally {
                        progress = () -> Progress.UNKNOWN;
                        // Drop the remark of an action that failed, or it would be added to the next one's message.
                        holder.takeRemark();
                    }
                },
                text -> {
                    message.set(text);
                    failure.set(null);
                    if (holder.takeMarkedSymptoms()) {
                        slicing.followAbsencesForMarks();
                    }
                },
                problem -> {
                    message.set("Stopped: " + Wording.inWindow(problem.message()));
                    failure.set(problem);
                });
        refresh(DebuggerHolder.Effort.FULL);
    }

    private void refresh(DebuggerHolder.Effort effort) {
        SliceOptions options = slicing.options.getValue();
        outdated = true;
        worker.latest(() -> holder.current().map(debugger -> holder.snapshot(options, effort)), next -> {
            outdated = false;
            next.ifPresent(this::show);
            if (next.isPresent() && next.get().slice().isPartial()) {
                refresh(effort);
                return;
            }
            Optional<Runnable> then = Optional.ofNullable(afterShowing);
            afterShowing = null;
            then.ifPresent(Runnable::run);
        });
    }

    private void show(RunSnapshot next) {
        RunSnapshot before = snapshot.get();
        boolean sameRun = before != null && before.run().sharesRecordWith(next.run());
        boolean moved = before == null || !sameRun || !before.position().equals(next.position());
        Selection selected = toSelect != null && sameRun ? toSelect : moved ? onArrival(next) : selection.get();
        toSelect = null;
        // The old selection's numbers mean nothing in the new snapshot.
        selection.set(Selection.NONE);
        snapshot.set(next);
        selection.set(selected);
    }

    /** Selects the latest step. At a violation that step may be unrelated, so it selects the latest symptom. */
    private static Selection onArrival(RunSnapshot snapshot) {
        BitSet marked = snapshot.slice().marking().atoms();
        int symptom = snapshot.violation() == null
                ? -1
                : marked.previousSetBit(snapshot.run().atoms() - 1);
        return symptom < 0 ? Selection.ofLatestStep(snapshot.run()) : Selection.ofAtom(snapshot.run(), symptom);
    }
}
