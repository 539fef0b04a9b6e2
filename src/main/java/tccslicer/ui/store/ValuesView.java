package tccslicer.ui.store;

import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.markBox;
import static tccslicer.ui.Widgets.onKey;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Expr;
import tccslicer.slice.Criterion;
import tccslicer.slice.FixedValue;
import tccslicer.text.Counts;
import tccslicer.timeline.Filter;
import tccslicer.trace.Computation;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.QueryWorker;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;
import tccslicer.ui.Workers;

/** What the store fixes although no atom says so. A tick marks why it holds. */
final class ValuesView {
    private static final int MOST = 5_000;
    private static final int LATEST_ELEMENTS = 3;
    private static final int ROW = 24;

    /** It carries its unit and its mark, so a tick can only mean the value that it shows. */
    private record Row(String text, @Nullable Criterion criterion, boolean marked) {}

    final Node node;
    private final Workbench workbench;
    private final QueryWorker worker;
    private final StringProperty filter;
    private final ListView<Row> list = list(
            "values", "Values that the store fixes", this::cell, row -> row.text() + (row.marked() ? ", marked" : ""));
    private final Label heading = styled(label("", "muted"), "inset");

    ValuesView(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        worker = new QueryWorker("values", workbench, workers);
        filter = workbench.timeline.filter;
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (was == null || now == null || !was.run().isSameAs(now.run())) {
                // Values of another point must not stand beside these atoms while the solver works.
                list.setDisable(true);
            }
            find();
        });
        filter.addListener((property, was, now) -> find());
        list.setFixedCellSize(ROW);
        list.minHeightProperty()
                .bind(Bindings.min(Bindings.size(list.getItems()), 3)
                        .multiply(ROW)
                        .add(4));
        list.prefHeightProperty()
                .bind(Bindings.min(Bindings.size(list.getItems()), 4)
                        .multiply(ROW)
                        .add(4));
        onKey(list, KeyCode.SPACE, row -> setMarked(row, !row.marked()));
        PaneMenu.install(
                list,
                row -> row.criterion() == null ? row.text() : row.criterion().text(),
                row -> List.of(Command.of(
                        row.marked() ? "Unmark" : "Mark why it holds",
                        row.criterion() != null,
                        () -> setMarked(row, !row.marked()))));
        node = shownWhen(new VBox(heading, list), Bindings.isNotEmpty(list.getItems()));
    }

    private void find() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            worker.cancel();
            list.getItems().clear();
            return;
        }
        Computation run = snapshot.run();
        Predicate<String> matches = new Filter(filter.get()).ofAtoms();
        worker.latest(
                run,
                stores -> FixedValue.derived(run, run.unit(), stores).stream()
                        .filter(fixed -> matches.test(fixed.text()))
                        .limit(MOST + 1)
                        .map(fixed -> {
                            // A mark of a value holds it as text.
                            Criterion criterion = fixed.value() == null || WrittenTerms.explodes(fixed.equation())
                                    ? null
                                    : fixed.criterion(run.unit());
                            return new Row(
                                    Printer.shorten(
                                            run.model().calculus().storePersists() ? streamEnd(fixed) : fixed.text(),
                                            500),
                                    criterion,
                                    criterion != null && snapshot.criteria().contains(criterion));
                        })
                        .toList(),
                this::show);
    }

    /** Of a stream, it is the latest elements that matter. */
    private static String streamEnd(FixedValue fixed) {
        Expr end = fixed.value();
        while (end instanceof Compound cell && cell.cells() > LATEST_ELEMENTS) {
            end = cell.arguments().get(1);
        }
        return end == null || end.equals(fixed.value())
                ? fixed.text()
                : fixed.variable().text() + " = […, " + Printer.print(end).substring(1);
    }

    private void show(List<Row> rows) {
        int selected = list.getSelectionModel().getSelectedIndex();
        heading.setText(
                rows.size() > MOST ? "The first " + Counts.of(MOST) + " values that follow" : "Values that follow");
        list.getItems().setAll(rows.subList(0, Math.min(MOST, rows.size())));
        list.getSelectionModel().select(list.isDisable() ? -1 : selected);
        list.setDisable(false);
    }

    private Node cell(Row row) {
        CheckBox box = markBox(row.text(), row.marked(), marked -> setMarked(row, marked));
        box.setDisable(row.criterion() == null);
        explainOnHover(box, row.text() + "\nTick it to mark why it holds.");
        return row(box);
    }

    private void setMarked(Row row, boolean marked) {
        Criterion criterion = row.criterion();
        if (criterion != null && marked) {
            workbench.marks.add(List.of(criterion));
        } else if (criterion != null) {
            workbench.marks.remove(criterion);
        }
    }
}
