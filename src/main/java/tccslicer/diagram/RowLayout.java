package tccslicer.diagram;

import java.util.List;
import java.util.stream.IntStream;

/** The coordinates of some neighbouring rows of a diagram. */
final class RowLayout {
    static final double LINE = 20;

    final Columns columns;
    final Diagram diagram;
    final int first;
    final int end;
    final double width;

    private final List<RowBox> boxes;
    private final double[] tops;
    private final double textWidth;

    RowLayout(Columns columns, int first, List<RowBox> boxes, double top, double width, double textWidth) {
        this.columns = columns;
        diagram = columns.diagram();
        this.first = first;
        this.boxes = boxes;
        this.width = width;
        this.textWidth = textWidth;
        end = first + boxes.size();
        tops = new double[boxes.size() + 1];
        tops[0] = top;
        for (int i = 0; i < boxes.size(); i++) {
            tops[i + 1] = tops[i] + height(boxes.get(i));
        }
    }

    static double height(RowBox box) {
        return Painter.ROW + (box.lines() - 1) * LINE;
    }

    boolean has(int row) {
        return row >= first && row < end;
    }

    RowBox box(int row) {
        return boxes.get(row - first);
    }

    double top(int row) {
        return tops[row - first];
    }

    /** The middle of a row's first line. For a row outside this layout, it is the top or bottom edge. */
    double y(int row) {
        return row < first ? top(first) : row >= end ? top(end) : top(row) + Painter.ROW / 2;
    }

    /** Like {@link #y}, for the row's last line. */
    double lastY(int row) {
        return y(row) + (has(row) ? (box(row).lines() - 1) * LINE : 0);
    }

    /** Where a row's last line ends. */
    double lastX(int row) {
        return textX() + box(row).end(box(row).lines() - 1);
    }

    int rowAt(double y) {
        return IntStream.range(first, end)
                .filter(row -> y >= top(row) && y < top(row + 1))
                .findFirst()
                .orElse(-1);
    }

    double textX() {
        return columns.textX();
    }

    double trackX(int track) {
        return textX() + textWidth + track * columns.track() + 12;
    }

    double lineX() {
        return width - Columns.MARGIN / 2 - columns.lineWidth() + 4;
    }
}
