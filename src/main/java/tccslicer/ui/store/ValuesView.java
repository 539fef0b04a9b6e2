package tccslicer.ui.store;

import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.markBox;
import static tccslicer.ui.Widgets.onKey;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.store.ValuesViewModel.Row;

/** The list of values under the store's atoms. */
final class ValuesView {
    private static final int ROW = 24;

    private final ListView<Row> list = list(
            "values", "Values that the store fixes", this::cell, row -> row.text() + (row.marked() ? ", marked" : ""));
    private final ValuesViewModel model;
    final Node node;

    ValuesView(ValuesViewModel model) {
        this.model = model;
        list.disableProperty().bind(model.outdated);
        model.rows.subscribe(() -> {
            int selected = list.getSelectionModel().getSelectedIndex();
            list.getItems().setAll(model.rows);
            list.getSelectionModel().select(model.outdated.get() ? -1 : selected);
        });
        list.setFixedCellSize(ROW);
        IntegerBinding rows = Bindings.size(list.getItems());
        list.minHeightProperty().bind(Bindings.min(rows, 3).multiply(ROW).add(4));
        list.prefHeightProperty().bind(Bindings.min(rows, 4).multiply(ROW).add(4));
        onKey(list, KeyCode.SPACE, row -> model.setMarked(row, !row.marked()));
        PaneMenu.install(
                list,
                row -> row.criterion() == null ? row.text() : row.criterion().text(),
                row -> List.of(Command.of(
                        row.marked() ? "Unmark" : "Mark why it holds",
                        row.criterion() != null,
                        () -> model.setMarked(row, !row.marked()))));
        node = shownWhen(new VBox(label(model.heading, "muted", "inset"), list), Bindings.isNotEmpty(list.getItems()));
    }

    private Node cell(Row row) {
        CheckBox box = markBox(row.text(), row.marked(), marked -> model.setMarked(row, marked));
        box.setDisable(row.criterion() == null);
        explainOnHover(box, row.text() + "\nTick it to mark why it holds.");
        return row(box);
    }
}
