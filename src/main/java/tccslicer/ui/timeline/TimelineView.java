package tccslicer.ui.timeline;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.header;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.spacer;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.text.Counts;
import tccslicer.ui.CanvasPane;
import tccslicer.ui.Settings;
import tccslicer.ui.timeline.TimelineViewModel.Cell;
import tccslicer.ui.timeline.TimelineViewModel.Stretch;
import tccslicer.ui.timeline.TimelineViewModel.Table;

/** The timeline on a canvas: scrolling, the mouse and the keyboard. */
public final class TimelineView {
    private final TimelineViewModel model;
    private final CanvasPane sheet;
    private final ScrollBar across = named(new ScrollBar(), "timeline-units", "Scroll through the units");
    private final ScrollBar down = named(new ScrollBar(), "timeline-rows", "Scroll through the tokens and variables");
    private final Tooltip tooltip = new Tooltip();
    private final Node node;
    private int focusedRow;

    public TimelineView(TimelineViewModel model, Settings settings) {
        this.model = model;
        sheet = growing(named(new CanvasPane(settings, this::look), "timeline", "Timeline"));
        sheet.setAccessibleRole(AccessibleRole.TEXT);
        down.setOrientation(Orientation.VERTICAL);
        Stream.of(across, down).forEach(bar -> bar.valueProperty().addListener((property, was, now) -> look()));
        model.table.addListener((property, was, now) -> {
            look();
            if (now != null
                    && (was == null
                            || was.snapshot().run().unit()
                                    != now.snapshot().run().unit())) {
                reveal(across, now.snapshot().run().unit() - 1, columns(now));
            }
        });
        model.stretch.addListener((property, was, now) -> paint());
        model.workbench.selectionProperty().addListener((property, was, now) -> paint());
        sheet.setOnScroll(event -> {
            boolean sideways = !down.isVisible();
            CanvasPane.scroll(
                    across, across.getValue() - (event.getDeltaX() + (sideways ? event.getDeltaY() : 0)) / 20);
            CanvasPane.scroll(down, down.getValue() - event.getDeltaY() / 40);
        });
        sheet.setOnMouseClicked(this::clicked);
        sheet.setOnMouseMoved(event -> tooltip.setText(describe(cellAt(event))));
        sheet.setOnKeyPressed(this::pressed);
        Tooltip.install(sheet, tooltip);
        ObservableValue<String> hint = model.table
                .map(table -> (table.signals().size() > SignalIndex.MOST
                                ? "only the first " + Counts.of(SignalIndex.MOST) + " rows · "
                                : "")
                        + "click a cell to go there; double-click to mark it, or to ask why it is empty")
                .orElse("");
        node = pane(
                header(rigid(label("Timeline", "pane-title")), spacer(), label(hint, "muted")),
                growing(new HBox(sheet, down)),
                across);
    }

    public Node node() {
        return node;
    }

    public void focus() {
        sheet.requestFocus();
    }

    private int columns(Table table) {
        return Math.max(
                1, (int) ((sheet.unzoomed(sheet.getWidth()) - TimelinePainter.names(table)) / TimelinePainter.COLUMN));
    }

    private int rows() {
        return Math.max(1, (int) ((sheet.unzoomed(sheet.getHeight()) - TimelinePainter.HEAD) / TimelinePainter.ROW));
    }

    private int firstRow() {
        return (int) Math.round(down.getValue());
    }

    private void look() {
        Table table = model.table.get();
        CanvasPane.fit(across, table == null ? 0 : table.whole().unit(), table == null ? 1 : columns(table));
        CanvasPane.fit(down, table == null ? 0 : table.rows(), rows());
        if (table != null) {
            model.look((int) Math.round(across.getValue()) + 1, columns(table), firstRow(), rows());
        }
        // The same cells may come back, in another theme or at another zoom.
        paint();
    }

    private static void reveal(ScrollBar bar, int index, int visible) {
        CanvasPane.scroll(bar, Math.max(index + 1 - visible, Math.min(index, bar.getValue())));
    }

    private void paint() {
        sheet.clear();
        Stretch stretch = model.stretch.get();
        if (stretch != null) {
            new TimelinePainter(stretch, firstRow(), rows())
                    .paint(
                            sheet,
                            sheet.palette(),
                            sheet.unzoomed(sheet.getHeight()),
                            model.workbench.selectionProperty().get().atom(),
                            sheet.isFocused() ? focusedRow : -1);
            sheet.setAccessibleText("Timeline. "
                    + describe(stretch.cell(
                            focusedRow, stretch.table().snapshot().run().unit())));
        }
    }

    private int unitAt(Stretch stretch, MouseEvent event) {
        int column = (int) Math.floor(
                (sheet.unzoomed(event.getX()) - TimelinePainter.names(stretch.table())) / TimelinePainter.COLUMN);
        return column < 0 || column >= stretch.units().size() ? -1 : stretch.firstUnit() + column;
    }

    private int rowAt(MouseEvent event) {
        int row = (int) Math.floor((sheet.unzoomed(event.getY()) - TimelinePainter.HEAD) / TimelinePainter.ROW);
        return row < 0 || row >= rows() ? -1 : firstRow() + row;
    }

    private @Nullable Cell cellAt(MouseEvent event) {
        Stretch stretch = model.stretch.get();
        return stretch == null ? null : stretch.cell(rowAt(event), unitAt(stretch, event));
    }

    private String describe(@Nullable Cell cell) {
        Stretch stretch = model.stretch.get();
        if (cell == null || stretch == null) {
            return "Click a unit to go there";
        }
        return "Unit " + Counts.of(cell.unit()) + ": "
                + (cell.atoms().isEmpty()
                        ? "no " + cell.signal().name()
                        : cell.atoms().stream()
                                .limit(8)
                                .map(stretch.table().whole()::atom)
                                .map(Printer::brief)
                                .collect(Collectors.joining(", ")));
    }

    private void clicked(MouseEvent event) {
        Stretch stretch = model.stretch.get();
        if (stretch == null || unitAt(stretch, event) < 0 || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Cell cell = cellAt(event);
        focusedRow = cell == null ? focusedRow : rowAt(event);
        if (event.getClickCount() == 1) {
            model.goTo(stretch.table(), unitAt(stretch, event), cell);
        } else if (cell != null) {
            model.toggle(stretch.table(), cell);
        }
    }

    private void pressed(KeyEvent event) {
        Stretch stretch = model.stretch.get();
        if (stretch == null || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int unit = stretch.table().snapshot().run().unit();
        switch (event.getCode()) {
            case LEFT, RIGHT -> {
                int next = unit + (event.getCode() == KeyCode.LEFT ? -1 : 1);
                model.goTo(stretch.table(), next, stretch.cell(focusedRow, next));
            }
            case UP, DOWN -> {
                focusedRow = Math.max(
                        0, Math.min(stretch.table().rows() - 1, focusedRow + (event.getCode() == KeyCode.UP ? -1 : 1)));
                reveal(down, focusedRow, rows());
                paint();
            }
            case SPACE, ENTER ->
                Optional.ofNullable(stretch.cell(focusedRow, unit))
                        .ifPresent(cell -> model.toggle(stretch.table(), cell));
            default -> {
                return;
            }
        }
        event.consume();
    }
}
