package tccslicer.ui.timeline;

import static tccslicer.ui.Widgets.banner;
import static tccslicer.ui.Widgets.checkBox;
import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.header;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.link;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import tccslicer.timeline.TimelineOptions;
import tccslicer.ui.Command;
import tccslicer.ui.CompletingField;
import tccslicer.ui.Settings;
import tccslicer.ui.Widgets;
import tccslicer.ui.inputs.InputsViewModel;

/** The timeline pane: the field for watches, the choice of rows, and the canvas. */
public final class TimelineView {
    public final Node node;
    private final TimelineCanvas canvas;
    private final CompletingField watch;

    public TimelineView(TimelineViewModel model, InputsViewModel inputs, List<Command> exports, Settings settings) {
        canvas = new TimelineCanvas(model, new TimelineActions(model, inputs, exports), settings);
        watch = new CompletingField("watch", "A constraint, term or assertion to watch", model.workbench.draft);
        watch.field.setPromptText("Watch a constraint, term or assertion");
        watch.field.setPrefColumnCount(19);
        watch.field.disableProperty().bind(model.workbench.snapshotProperty().isNull());
        watch.field.setOnAction(event -> {
            if (model.watch(watch.field.getText())) {
                watch.field.clear();
            }
        });
        watch.field.textProperty().addListener((property, was, now) -> model.error.set(""));
        HBox.setHgrow(watch.field, Priority.NEVER);
        TextField filter = Widgets.filter("timeline-filter", model.settings.filter);
        filter.setPrefColumnCount(9);
        CheckBox changes = checkBox(
                "timeline-changes",
                "Changing",
                "Only the rows that change",
                "Leave out the rows that are the same in every unit",
                model.settings.onlyChanges);
        ObservableValue<Integer> hidden =
                model.settings.options.map(options -> options.hidden().size());
        Hyperlink unhide = rigid(named(
                link("", () -> model.settings.change(TimelineOptions::withNoneHidden)),
                "unhide",
                "Show the hidden rows"));
        unhide.textProperty().bind(hidden.map(count -> "show " + count + " hidden"));
        ObservableValue<String> notes = model.notes();
        Node error = named(styled(banner(label(model.error)), "danger"), "watch-error", "What is wrong with the watch");
        Node leftOut = named(label(notes, "muted", "note"), "timeline-notes", "What the timeline leaves out");
        shownWhen(unhide, hidden.map(count -> count > 0));
        node = pane(
                header(rigid(label("Timeline", "pane-title")), watch.field, watch.suggestions, unhide, filter, changes),
                shownWhen(error, model.error.isNotEmpty()),
                shownWhen(leftOut, notes.map(text -> !text.isEmpty())),
                growing(canvas.node));
    }

    public void focus() {
        canvas.focus();
    }

    public void askForWatch() {
        watch.field.requestFocus();
    }
}
