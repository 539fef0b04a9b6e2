package tccslicer.ui.trace;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.named;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.Painter;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Rows;
import tccslicer.language.print.Printer;
import tccslicer.slice.Criterion;
import tccslicer.ui.CanvasPane;
import tccslicer.ui.Command;
import tccslicer.ui.MarkActions;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.Settings;

/** The diagram on a canvas: scrolling, the mouse and the keyboard. */
final class TraceCanvas {
    final Node node;
    private final TraceViewModel model;
    private final ViewportViewModel viewport;
    private final CanvasPane canvas;
    private final ScrollBar bar = named(new ScrollBar(), "trace-scroll", "Scroll the trace");
    private final Tooltip tooltip = new Tooltip();

    private boolean following;
    /** Rows change height when they are selected, so the second click of two may land on another. */
    private int clickedRow = -1;

    TraceCanvas(TraceViewModel model, Settings settings) {
        this.model = model;
        viewport = model.viewport;
        canvas = growing(named(new CanvasPane(settings, this::resized), "trace", "Trace"));
        canvas.setAccessibleRole(AccessibleRole.TEXT);
        bar.setOrientation(Orientation.VERTICAL);
        bar.valueProperty().addListener((property, was, now) -> {
            if (!following) {
                viewport.scrollTo(now.doubleValue());
            }
        });
        viewport.shown.addListener((property, was, now) -> paint());
        canvas.setOnScroll(event -> CanvasPane.scroll(bar, bar.getValue() - 2 * event.getDeltaY() / Painter.ROW));
        canvas.setOnMouseClicked(this::clicked);
        canvas.setOnMouseMoved(this::hovered);
        canvas.setOnKeyPressed(this::pressed);
        PaneMenu.install(canvas, model::describeSelectedRow, this::commands);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(600);
        node = new HBox(canvas, bar);
    }

    void focus() {
        canvas.requestFocus();
    }

    private @Nullable Painter painter() {
        ViewportViewModel.Shown shown = viewport.shown.get();
        return shown == null ? null : shown.painter();
    }

    private int visibleRows() {
        Painter painter = painter();
        return painter == null ? 1 : Math.max(1, painter.size() - 1);
    }

    private void resized() {
        viewport.resize(canvas.unzoomed(canvas.getWidth()), canvas.unzoomed(canvas.getHeight()));
    }

    private void paint() {
        canvas.clear();
        ViewportViewModel.Shown shown = viewport.shown.get();
        following = true;
        CanvasPane.fit(bar, visibleRows() + (shown == null ? 0 : shown.end()), visibleRows());
        bar.setValue(shown == null ? 0 : shown.scrolled());
        following = false;
        if (shown != null) {
            Painter painter = shown.painter();
            painter.paint(canvas, canvas.palette(), model.firstAhead(painter.diagram()));
            RowText selected = painter.text(model.selectedRow());
            canvas.setAccessibleText(selected == null ? "Trace" : Printer.shorten(selected.describe(), 500));
            canvas.setUserData(painter);
        }
    }

    private int rowAt(double y) {
        Painter painter = painter();
        return painter == null || !painter.diagram().equals(model.diagram.get())
                ? -1
                : painter.rowAt(canvas.unzoomed(y));
    }

    private int arrowAt(MouseEvent event) {
        Painter painter = painter();
        return painter == null || rowAt(event.getY()) < 0
                ? -1
                : painter.arrowAt(canvas.unzoomed(event.getX()), canvas.unzoomed(event.getY()));
    }

    private boolean isOnAbsence(MouseEvent event) {
        Painter painter = painter();
        return painter != null
                && model.is(rowAt(event.getY()), Rows.Kind.TIMEOUT)
                && painter.isOnChip(canvas.unzoomed(event.getX()), canvas.unzoomed(event.getY()));
    }

    private void clicked(MouseEvent event) {

        int row = rowAt(event.getY());
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        } else if (event.getClickCount() == 2) {
            model.goTo(model.selectedRow() == clickedRow ? clickedRow : -1);
        } else if (arrowAt(event) >= 0) {
            clickedRow = -1;
            model.select(arrowAt(event));
        } else {
            clickedRow = row;
            model.pick(row);
            model.askWhyNot(isOnAbsence(event) ? row : -1);
        }
    }

    private void hovered(MouseEvent event) {
        Painter painter = painter();
        int row = rowAt(event.getY());
        RowText text = painter == null ? null : painter.text(row);
        boolean clickable = arrowAt(event) >= 0 || isOnAbsence(event) || model.is(row, Rows.Kind.FOLD);
        canvas.setCursor(clickable ? Cursor.HAND : Cursor.DEFAULT);
        if (text == null || text.tag().isEmpty()) {
            Tooltip.uninstall(canvas, tooltip);
        } else {
            tooltip.setText(Printer.shorten(text.describe(), 1_500)
                    + model.whyMissed(row)
                    + (isOnAbsence(event) ? "\nClick to ask why not." : "\nDouble-click to go there."));
            Tooltip.install(canvas, tooltip);
        }
    }

    private void pressed(KeyEvent event) {
        Diagram diagram = model.diagram.get();
        if (diagram == null || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int row = model.selectedRow();
        int last = diagram.rows().size() - 1;
        switch (event.getCode()) {
            case UP -> model.select(row < 0 ? last : row - 1);
            case DOWN -> model.select(row + 1);
            case PAGE_UP -> model.select(Math.max(0, row - visibleRows()));
            case PAGE_DOWN -> model.select(Math.min(last, row + visibleRows()));
            case HOME -> model.select(0);
            case END -> model.select(last);
            case LEFT -> {
                model.unfold(row);
                model.follow(row, true);
            }
            case RIGHT -> model.follow(row, false);
            case ENTER -> model.goTo(row);
            case SPACE -> {
                model.unfold(row);
                model.askWhyNot(row);
                model.workbench.marks.add(model.atoms(row).isEmpty() ? model.marks(row) : model.atoms(row));
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private List<Command> commands(ContextMenuEvent event) {
        int row = event.isKeyboardTrigger()
                ? model.selectedRow()
                : rowAt(canvas.screenToLocal(event.getScreenX(), event.getScreenY())
                        .getY());
        model.select(row);
        List<Criterion> atoms = model.atoms(row);
        boolean markable = !model.marks(row).isEmpty();
        MarkActions marks = model.workbench.marks;
        return List.of(
                Command.of("Go to this point", row >= 0, () -> model.goTo(row)),
                Command.of("Go to its cause", row >= 0, model::goToCause),
                Command.of("Mark what it added", !atoms.isEmpty(), () -> marks.add(atoms)),
                Command.of("Mark this row", markable, () -> marks.add(model.marks(row))),
                Command.of("Show the effects of what it added", !atoms.isEmpty(), () -> marks.showEffects(atoms)),
                Command.of("Why not its guard?", model.is(row, Rows.Kind.TIMEOUT), () -> model.askWhyNot(row)));
    }
}
