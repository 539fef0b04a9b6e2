package tccslicer.ui.trace;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.Painter;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Viewport;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;

/** Lays out the rows of the trace that are in view, and keeps the scroll position. */
final class ViewportViewModel {
    private static final int REMEMBERED_ROWS = 2_000;

    /** The rows in view, their scroll position, and the greatest scroll position. */
    record Shown(Painter painter, double scrolled, double end) {}

    final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();

    private final TraceViewModel trace;
    private final Worker worker;
    private double scrolled;
    private double width;
    private double height;
    /** The row to scroll to, until that is done or the user scrolls. */
    private int toReveal = -1;
    /** Caches the texts of rows. Only the worker's thread reads and fills it. */
    private Map<Integer, RowText> texts = new HashMap<>();

    ViewportViewModel(TraceViewModel trace, Workers workers) {
        this.trace = trace;
        worker = workers.create("viewport");
        trace.diagram.addListener((property, was, now) -> {
            texts = new HashMap<>();
            toReveal = -1;
            reveal(now != null && (was == null || !was.view().equals(now.view())) ? trace.firstAhead(now) - 1 : -1);
        });
        trace.workbench.snapshotProperty().addListener((property, was, now) -> {
            Diagram diagram = trace.diagram.get();
            if (diagram != null && was != null && now != null && was.slice().equals(now.slice())) {
                reveal(was.position().equals(now.position()) ? -1 : trace.firstAhead(diagram) - 1);
            }
        });
        trace.selected.addListener((property, was, now) -> reveal(now.row()));
    }

    void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        update();
    }

    void scrollTo(double position) {
        scrolled = position;
        toReveal = -1;
        update();
    }

    private void reveal(int row) {
        toReveal = row < 0 ? toReveal : row;
        update();
    }

    private void update() {
        Diagram diagram = trace.diagram.get();
        if (diagram == null) {
            worker.cancel();
            shown.set(null);
            return;
        }
        Map<Integer, RowText> known = texts;
        Viewport viewport = new Viewport(
                diagram, row -> known.computeIfAbsent(row, diagram::text), trace.selected.get(), width, height);
        double from = scrolled;
        int row = height > 0 ? toReveal : -1;
        worker.latest(
                () -> {
                    if (known.size() > REMEMBERED_ROWS) {
                        known.clear();
                    }
                    double end = viewport.end();
                    double position = Math.min(end, row < 0 ? from : viewport.revealing(row, from));
                    return new Shown(viewport.painter(position), position, end);
                },
                next -> {
                    scrolled = next.scrolled();
                    toReveal = row < 0 ? toReveal : -1;
                    shown.set(next);
                });
    }
}
