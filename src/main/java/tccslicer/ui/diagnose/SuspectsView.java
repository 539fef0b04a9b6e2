package tccslicer.ui.diagnose;

import static tccslicer.ui.Widgets.hint;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.onKey;
import static tccslicer.ui.Widgets.paragraph;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.wrapping;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import tccslicer.diagnose.Edit;
import tccslicer.diagnose.Suspect;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;

/** The list of suspects; picking one shows it in the editor. */
public final class SuspectsView {
    public final Node node;
    private final SuspectsViewModel model;
    private final ListView<Suspect> list = list("suspects", "Suspects", this::cell, SuspectsViewModel::text);
    private boolean following;

    public SuspectsView(SuspectsViewModel model, Consumer<Edit> editor) {
        this.model = model;
        list.setPlaceholder(hint("Press Diagnose to find the lines that may be at fault."));
        model.suspects.subscribe(() -> follow(() -> list.getItems().setAll(model.suspects)));
        model.chosen.addListener((property, was, now) -> follow(() -> {}));
        list.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (!following && now != null) {
                model.pick(now);
            }
        });
        onKey(list, KeyCode.ENTER, suspect -> model.apply(editor));
        PaneMenu.install(
                list,
                SuspectsViewModel::text,
                suspect -> List.of(Command.of("Apply its fix", suspect.fix() != null, () -> model.apply(editor))));
        ObservableValue<String> heading = model.heading();
        Label summary = paragraph(named(label(heading, "muted", "inset"), "diagnosis", "Diagnosis"));
        node = new VBox(shownWhen(summary, heading.map(text -> !text.isEmpty())), list);
    }

    private void follow(Runnable change) {
        following = true;
        change.run();
        list.getSelectionModel().clearSelection();
        if (model.chosen.get() != null) {
            list.getSelectionModel().select(model.suspects.indexOf(model.chosen.get()));
        }
        following = false;
    }

    private Node cell(Suspect suspect) {
        Label rank = rigid(label(Integer.toString(model.suspects.indexOf(suspect) + 1), "rank"));
        Label text = label(SuspectsViewModel.text(suspect));
        return row(rank, wrapping(text, list.widthProperty().subtract(70)));
    }
}
