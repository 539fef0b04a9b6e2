package tccslicer.ui.controls;

import static tccslicer.ui.Observables.onChange;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tccslicer.language.print.Printer;
import tccslicer.slice.Slice;
import tccslicer.ui.Progress;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;

/** What the toolbar and the status bar say: where the cursor is, what was done last, and how far long work has got. */
public final class StatusViewModel {
    final StringProperty text = new SimpleStringProperty("");
    final DoubleProperty progress = new SimpleDoubleProperty();
    final ObservableValue<String> position;
    final ObservableValue<String> breakpoints;
    private final Workbench workbench;
    private final BooleanProperty working;

    public StatusViewModel(RunCommands commands) {
        workbench = commands.workbench;
        working = commands.working;
        position = workbench.ofSnapshot(RunSnapshot::describePosition, "");
        breakpoints =
                workbench.settings.breakpoints.map(set -> set.constraints().isEmpty()
                        ? ""
                        : Printer.shorten("breaks on " + String.join("; ", set.constraints()), 50));
        Timeline ticker = new Timeline(new KeyFrame(javafx.util.Duration.millis(100), event -> update()));
        ticker.setCycleCount(Animation.INDEFINITE);
        working.addListener((property, was, now) -> (now ? (Runnable) ticker::play : (Runnable) ticker::stop).run());
        onChange(this::update, working, workbench.message, workbench.snapshotProperty());
    }

    private void update() {
        Progress now = workbench.progress();
        progress.set(!working.get() ? 0 : now.fraction() < 0 ? -1 : Math.max(0.01, now.fraction()));
        text.set(working.get() ? now.text() : whenIdle());
    }

    private String whenIdle() {
        RunSnapshot snapshot = workbench.snapshot();
        if (!workbench.message.get().isEmpty()
                || snapshot == null
                || !snapshot.slice().hasCriteria()) {
            return workbench.message.get();
        }
        Slice slice = snapshot.slice();
        boolean empty = slice.marking().isEmpty() && slice.isEmpty() && slice.hidden() == 0;
        String quality = empty ? " · nothing is marked in this run" : slice.isExact() ? " · exact" : " · not exact";
        return (slice.options().absences() ? "Explanation of " : "Slice on ")
                + slice.marking().describe()
                + (slice.isPartial() ? "" : quality)
                + (slice.notes().isEmpty() ? "" : " · cut short");
    }
}
