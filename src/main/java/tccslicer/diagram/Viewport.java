package tccslicer.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Fits a diagram into a pane. Rows differ in height, so a scroll position is a row's index plus a fraction. */
public final class Viewport {
    private static final int SELECTED_LINES = 60;
    private static final double FOOT = 8;
    private static final double ROOM_FOR_TEXT = 360;

    private final Diagram diagram;
    private final IntFunction<RowText> texts;
    private final SelectedRow selected;
    private final Columns columns;
    private final double available;
    private final double height;
    private final Map<Integer, RowBox> boxes = new HashMap<>();

    public Viewport(Diagram diagram, IntFunction<RowText> texts, SelectedRow selected, double width, double height) {
        this.diagram = diagram;
        this.texts = texts;
        this.selected = selected;
        this.height = height;
        // Where some steps are outside the slice, one more track is kept for the causes of the selected one.
        int tracks = diagram.arrows().width() + (diagram.view().sliced() ? 0 : 1);
        columns = new Columns(diagram, tracks, width - new Columns(diagram, tracks, false).width() < ROOM_FOR_TEXT);
        available = Math.max(120, width - columns.width());
    }

    private RowBox box(int row) {
        return boxes.computeIfAbsent(
                row,
                key -> row == selected.row()
                        ? RowBox.of(diagram.rows(), row, selected.text(diagram), available, SELECTED_LINES)
                        : RowBox.of(diagram.rows(), row, texts.apply(row), available, RowBox.FEW_LINES));
    }

    /** The greatest scroll position. */
    public double end() {
        return endingWith(diagram.rows().size() - 1);
    }

    /** The scroll position at which a row is the last on show. */
    private double endingWith(int last) {
        double left = height - FOOT;
        for (int row = last; row >= 0; row--) {
            left -= RowLayout.height(box(row));
            if (left <= 0) {
                return row - Math.max(-0.999, left / RowLayout.height(box(row)));
            }
        }
        return 0;
    }

    /** The nearest scroll position that shows a row. If it has to scroll, it shows the row's neighbour too. */
    public double revealing(int row, double scrolled) {
        if (scrolled <= row && scrolled >= endingWith(row)) {
            return scrolled;
        }
        double wanted = scrolled > row
                ? Math.max(row - 1, endingWith(row))
                : endingWith(Math.min(row + 1, diagram.rows().size() - 1));
        return Math.min(row, wanted);
    }

    public Painter painter(double scrolled) {
        int size = diagram.rows().size();
        int first = Math.min((int) scrolled, size);
        double top = first == size ? 0 : (first - scrolled) * RowLayout.height(box(first));
        List<RowBox> shown = new ArrayList<>();
        double y = top;
        for (int row = first; y < height && row < size; row++) {
            shown.add(box(row));
            y += RowLayout.height(box(row));
        }
        // The tracks move up to the text only if all rows are on show. Otherwise they would jump while scrolling.
        double text = shown.size() == size
                ? shown.stream().mapToDouble(RowBox::width).max().orElse(0)
                : available;
        return new Painter(
                new RowLayout(columns, first, shown, top, columns.width() + available, Math.min(available, text)),
                selected);
    }
}
