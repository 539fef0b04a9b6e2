package tccslicer.ui.trace;

import static tccslicer.ui.Widgets.checkBox;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.link;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.function.IntSupplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Counts;
import tccslicer.ui.Command;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.SliceSettings;
import tccslicer.ui.Workbench;
import tccslicer.ui.controls.RunCommands;

/** The controls that step through a slice and choose how much of it is shown. They appear when something is marked. */
final class SliceBar {
    final Node node;

    SliceBar(Workbench workbench, RunCommands commands, Command goToCause) {
        SliceSettings settings = workbench.slicing;
        CheckBox brief = checkBox(
                "brief",
                "Brief",
                "Leave out calls and replications",
                "Leave out the calls and replications, which only pass control on",
                settings.brief);
        ObservableValue<Integer> hidden =
                workbench.ofSnapshot(snapshot -> snapshot.slice().hidden(), 0);
        Hyperlink all = named(link("", settings::showAll), "show-all", "Show the whole slice");
        all.textProperty().bind(hidden.map(count -> Counts.of(count, "more row")));
        String depthHelp = "Show causes up to so many arrows away; a click on a row opens its causes";
        HBox bar = row(
                styled(commands.previousKept.button("", Feather.ARROW_UP), "icon"),
                styled(commands.nextKept.button("", Feather.ARROW_DOWN), "icon"),
                styled(goToCause.button("", Feather.CORNER_LEFT_UP), "icon"),
                new Separator(Orientation.VERTICAL),
                brief,
                rigid(label("From unit")),
                number(settings.from, 1, "from", "Show nothing before this unit"),
                rigid(label("Depth")),
                number(settings.depth, SliceOptions.ANY_DEPTH, "depth", depthHelp),
                spacer(),
                shownWhen(all, hidden.map(count -> count > 0)));
        node = shownWhen(styled(bar, "inset", "narrowing"), workbench.ofSnapshot(RunSnapshot::isSliced, false));
    }

    /** A field for a number, which is empty while the number has its default value. */
    private static TextField number(IntegerProperty value, int usual, String id, String help) {
        TextField field = rigid(named(new TextField(), id, help));
        field.setPrefColumnCount(3);
        field.setPromptText(usual == 1 ? "1" : "any");
        field.setTooltip(new Tooltip(help));
        field.setTextFormatter(
                new TextFormatter<String>(change -> change.getControlNewText().matches("\\d{0,9}") ? change : null));
        IntSupplier typed = () -> field.getText().isEmpty() ? usual : Integer.parseInt(field.getText());
        field.textProperty().addListener((property, was, now) -> value.set(typed.getAsInt()));
        value.addListener((property, was, now) -> {
            if (typed.getAsInt() != now.intValue()) {
                field.setText(now.intValue() == usual ? "" : now.toString());
            }
        });
        return field;
    }
}
