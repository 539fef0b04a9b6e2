package tccslicer.ui.timeline;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.named;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tccslicer.slice.Criterion;
import tccslicer.timeline.Cell;
import tccslicer.timeline.SignalTable;
import tccslicer.ui.CanvasPane;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Settings;
import tccslicer.ui.timeline.TimelineViewModel.Area;
import tccslicer.ui.timeline.TimelineViewModel.Place;
import tccslicer.ui.timeline.TimelineViewModel.VisibleCells;

/** The timeline on a canvas: scrolling, the mouse and the keyboard. */
final class TimelineCanvas {
    final Node node;
    private final TimelineViewModel model;
    private final TimelineActions actions;
    private final CanvasPane canvas;
    private final ScrollBar across = named(new ScrollBar(), "timeline-units", "Scroll through the units");
    private final ScrollBar down = named(new ScrollBar(), "timeline-rows", "Scroll through the rows");
    private final Tooltip tooltip = new Tooltip();
    /** The width of the column of names. */
    private double left;
    /** The unit of the cell that Copy takes: that of the selection, or of the latest right click. */
    private int focusedUnit;

    TimelineCanvas(TimelineViewModel model, TimelineActions actions, Settings settings) {
        this.model = model;
        this.actions = actions;
        canvas = growing(named(new CanvasPane(settings, this::fit), "timeline", "Timeline"));
        canvas.setAccessibleRole(AccessibleRole.TEXT);
        down.setOrientation(Orientation.VERTICAL);
        Stream.of(across, down).forEach(bar -> bar.valueProperty().addListener((property, was, now) -> showArea()));
        model.table.addListener((property, was, now) -> {
            fit();
            if (was == null || now == null || !marksOf(was).equals(marksOf(now))) {
                // What is marked has come to the top.
                CanvasPane.scroll(down, 0);
                revealUnit();
            } else {
                revealSelection();
            }
        });
        model.visible.addListener((property, was, now) -> paint());
        model.workbench.snapshotProperty().addListener((property, was, now) -> revealSelection());
        model.workbench.selectionProperty().addListener((property, was, now) -> revealSelection());
        model.focused.addListener((property, was, now) -> revealRow());
        canvas.setOnScroll(event -> {
            boolean sideways = !down.isVisible();
            CanvasPane.scroll(
                    across, across.getValue() - (event.getDeltaX() + (sideways ? event.getDeltaY() : 0)) / 20);
            CanvasPane.scroll(down, down.getValue() - event.getDeltaY() / 40);
        });
        canvas.setOnMouseClicked(this::clicked);
        canvas.setOnMouseMoved(this::hovered);
        canvas.setOnKeyPressed(this::pressed);
        PaneMenu.install(canvas, this::describeFocusedCell, this::commands);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(600);
        Tooltip.install(canvas, tooltip);
        node = new VBox(growing(new HBox(canvas, down)), across);
    }

    private static List<Criterion> marksOf(SignalTable table) {
        return table.slice().marking().criteria();
    }

    void focus() {
        canvas.requestFocus();
    }

    private int columns() {
        return Math.max(1, (int) ((canvas.unzoomed(canvas.getWidth()) - left) / TimelinePainter.COLUMN));
    }

    private int rows() {
        return Math.max(1, (int) ((canvas.unzoomed(canvas.getHeight()) - TimelinePainter.HEAD) / TimelinePainter.ROW));
    }

    private void fit() {
        SignalTable table = model.table.get();
        left = table == null ? 0 : TimelinePainter.names(table, canvas.unzoomed(canvas.getWidth()));
        // One more unit, for the inputs of the coming one.
        CanvasPane.fit(across, table == null ? 0 : table.run().unit() + 1, columns());
        CanvasPane.fit(down, table == null ? 0 : table.rows().size(), rows());
        showArea();
    }

    private void showArea() {
        SignalTable table = model.table.get();
        if (table != null) {
            int firstUnit = (int) Math.round(across.getValue()) + 1;
            model.sample(new Area(table, firstUnit, columns(), (int) Math.round(down.getValue()), rows()));
        }
        // Repaint even if the cells stay the same, since the theme or the zoom may have changed.
        paint();
    }

    private void revealSelection() {
        revealUnit();
        revealRow();
    }

    private void revealUnit() {
        focusedUnit = model.selectedUnit();
        reveal(across, focusedUnit - 1, columns());
    }

    private void revealRow() {
        SignalTable table = model.table.get();
        if (table != null && model.followsFocus()) {
            reveal(down, model.focusedRow(table), rows());
        }
        paint();
    }

    private static void reveal(ScrollBar bar, int index, int count) {
        if (index >= 0) {
            CanvasPane.scroll(bar, Math.max(index + 1 - count, Math.min(index, bar.getValue())));
        }
    }

    private void paint() {
        canvas.clear();
        VisibleCells visible = model.visible.get();
        RunSnapshot snapshot = model.workbench.snapshot();
        if (visible != null && snapshot != null) {
            int atom = model.workbench.selectionProperty().get().atom();
            int row = model.focusedRow(visible.table());
            new TimelinePainter(visible, snapshot.run(), left).paint(canvas, canvas.palette(), atom, row);
            canvas.setAccessibleText("Timeline. " + describeFocusedCell());
            canvas.setUserData(visible.cells());
        }
    }

    private @Nullable Cell focusedCell(int unit) {
        VisibleCells visible = model.visible.get();
        if (visible == null) {
            return null;
        }
        Area area = visible.area();
        return visible.at(model.focusedRow(area.table()) - area.firstRow(), unit - area.firstUnit())
                .cell();
    }

    private String describeFocusedCell() {
        VisibleCells visible = model.visible.get();
        Cell cell = focusedCell(focusedUnit);
        return visible == null || cell == null
                ? ""
                : cell.describe(visible.table().run());
    }

    private Place placeAt(double x, double y) {
        VisibleCells visible = model.visible.get();
        int column = (int) Math.floor((canvas.unzoomed(x) - left) / TimelinePainter.COLUMN);
        int row = (int) Math.floor((canvas.unzoomed(y) - TimelinePainter.HEAD) / TimelinePainter.ROW);
        return visible == null ? new Place(null, -1, null) : visible.at(row, column);
    }

    private void hovered(MouseEvent event) {
        Place place = placeAt(event.getX(), event.getY());
        tooltip.setText(actions.explain(place.signal(), place.unit(), place.cell()));
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            Place place = placeAt(event.getX(), event.getY());
            actions.click(place.signal(), place.unit(), place.cell(), event.getClickCount() > 1);
        }
    }

    private List<Command> commands(ContextMenuEvent event) {
        if (event.isKeyboardTrigger()) {
            return actions.commands(model.focused.get(), model.selectedUnit(), focusedCell(model.selectedUnit()));
        }
        Point2D at = canvas.screenToLocal(event.getScreenX(), event.getScreenY());
        Place place = placeAt(at.getX(), at.getY());
        model.focus(place.signal());
        focusedUnit = place.cell() == null ? focusedUnit : place.unit();
        return actions.commands(place.signal(), place.unit(), place.cell());
    }

    private void pressed(KeyEvent event) {
        SignalTable table = model.table.get();
        if (table == null || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int unit = model.selectedUnit();
        switch (event.getCode()) {
            case LEFT, RIGHT -> {
                int next = unit + (event.getCode() == KeyCode.LEFT ? -1 : 1);
                model.goTo(table, next, focusedCell(next));
            }
            case UP, DOWN ->
                table.rows().stream()
                        .skip(Math.max(0, model.focusedRow(table) + (event.getCode() == KeyCode.UP ? -1 : 1)))
                        .findFirst()
                        .ifPresent(model::focus);
            case SPACE, ENTER -> Optional.ofNullable(focusedCell(unit)).ifPresent(cell -> model.act(table, cell));
            case DELETE -> Optional.ofNullable(model.focused.get()).ifPresent(model::remove);
            default -> {
                return;
            }
        }
        event.consume();
    }
}
