package tccslicer.ui.controls;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import tccslicer.engine.schedule.Schedule;
import tccslicer.ui.Command;
import tccslicer.ui.Workbench;

/** The toolbar above the panes, and the status bar below them. */
public final class ControlsView {
    private final RunCommands commands;
    private final StatusViewModel status;
    private final Workbench workbench;
    private final TextField target = named(new TextField(), "target", "Target unit");

    public ControlsView(RunCommands commands, StatusViewModel status) {
        this.commands = commands;
        this.status = status;
        workbench = commands.workbench;
    }

    public void focusTarget() {
        target.requestFocus();
        target.selectAll();
    }

    public Node toolbar(Command input, List<MenuItem> exports) {
        MenuButton schedule = named(new MenuButton(), "schedule", "Schedule");
        schedule.textProperty().bind(workbench.settings.schedule.map(ControlsView::describe));
        schedule.getItems().setAll(commands.schedules.menuItems());
        schedule.setTooltip(new Tooltip("Who picks the next step, from this point on"));
        MenuButton export = named(new MenuButton("Export"), "export", "Export");
        export.getItems().setAll(exports);
        export.setTooltip(new Tooltip("Save or copy the trace on show, sliced or full"));
        ToolBar bar = new ToolBar(
                commands.restart.button("Restart", Feather.ROTATE_CCW),
                commands.unitBack.button("Unit", Feather.CHEVRONS_LEFT),
                commands.stepBack.button("Step", Feather.CHEVRON_LEFT),
                forwards(commands.step.button("Step", Feather.CHEVRON_RIGHT)),
                forwards(commands.unit.button("Unit", Feather.CHEVRONS_RIGHT)),
                styled(commands.runTo.button("Run to", null), "accent"),
                target(),
                commands.stop.button("Stop", null),
                new Separator(Orientation.VERTICAL),
                schedule,
                input.button("Input", null),
                new Separator(Orientation.VERTICAL),
                commands.check.button("Check", null),
                commands.diagnose.button("Diagnose", null),
                export);
        bar.setMinWidth(0);
        Label position = rigid(named(label(status.position, "position"), "position", "Position"));
        return styled(row(growing(bar), position), "controls");
    }

    private static Button forwards(Button button) {
        button.setContentDisplay(ContentDisplay.RIGHT);
        return styled(button, "accent");
    }

    private static String describe(Schedule schedule) {
        return "Schedule: "
                + (schedule instanceof Schedule.Seeded seeded
                        ? "seed " + seeded.seed()
                        : ScheduleCommands.kind(schedule));
    }

    private Node target() {
        IntegerProperty unit = workbench.settings.targetUnit;
        target.setText(Integer.toString(unit.get()));
        target.setTextFormatter(new TextFormatter<String>(
                change -> change.getControlNewText().matches("([1-9]\\d{0,8})?") ? change : null));
        target.prefColumnCountProperty().bind(Bindings.max(3, target.lengthProperty()));
        target.setTooltip(new Tooltip("The unit to run to, and the bound of Diagnose and of the bounded checks"));
        target.textProperty()
                .addListener((property, was, now) -> unit.set(now.isEmpty() ? unit.get() : Integer.parseInt(now)));
        target.focusedProperty().addListener((property, was, now) -> target.setText(Integer.toString(unit.get())));
        unit.addListener((property, was, now) -> {
            if (!target.getText().equals(now.toString())) {
                target.setText(now.toString());
            }
        });
        target.setOnAction(event -> {
            if (!commands.runTo.disabled().getValue()) {
                commands.runTo.action().run();
            }
        });
        return target;
    }

    public Node statusBar(ObservableValue<String> caret) {
        StatusBar bar = named(new StatusBar(), "status", "Status");
        bar.textProperty().bind(status.text);
        bar.progressProperty().bind(status.progress);
        bar.getRightItems().add(row(label(status.breakpoints, "muted"), label(caret, "muted")));
        return bar;
    }
}
