package tccslicer.diagram;

import java.util.List;
import java.util.stream.IntStream;
import tccslicer.diagram.Surface.Face;

/** Where some neighbouring rows of a diagram are, and the columns of their rails, text, arrows and line numbers. */
final class RowLayout {
    static final double LINE = 20;
    static final double MARGIN = 14;
    static final double LANE = 15;
    static final double TRACK = 10;
    static final double TAG = 54;

    final Diagram diagram;
    final int first;
    final int end;
    final double width;

    private final List<RowBox> boxes;
    private final double[] tops;
    private final double textWidth;

    RowLayout(Diagram diagram, int first, List<RowBox> boxes, double top, double width, double textWidth) {
        this.diagram = diagram;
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

    /** The width of everything but the text, with so many tracks for arrows. */
    static double frame(Diagram diagram, int tracks) {
        return tagX(diagram) + TAG + (tracks == 0 ? 0 : (tracks + 1) * TRACK) + lineColumn(diagram) + MARGIN;
    }

    private static double tagX(Diagram diagram) {
        return MARGIN + diagram.rails().width() * LANE + 4;
    }

    private static double lineColumn(Diagram diagram) {
        return Face.NOTE.width(
                "line " + Math.max(10, diagram.view().run().model().source().lineCount()));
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

    /** The middle of a row's first line; for a row that is not among these, the nearer edge. */
    double y(int row) {
        return row < first ? top(first) : row >= end ? top(end) : top(row) + Painter.ROW / 2;
    }

    /** The same for its last line. */
    double lastY(int row) {
        return y(row) + (has(row) ? (box(row).lines() - 1) * LINE : 0);
    }

    /** Where its last line ends. */
    double lastX(int row) {
        return textX() + box(row).end(box(row).lines() - 1);
    }

    int rowAt(double y) {
        return IntStream.range(first, end)
                .filter(row -> y >= top(row) && y < top(row + 1))
                .findFirst()
                .orElse(-1);
    }

    static double laneX(int lane) {
        return MARGIN + lane * LANE;
    }

    double textX() {
        return tagX(diagram) + TAG;
    }

    double trackX(int track) {
        return textX() + textWidth + (track + 1) * TRACK + 2;
    }

    double lineX() {
        return width - MARGIN / 2 - lineColumn(diagram) + 4;
    }
}
