package tccslicer.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A shape as the moves, lines and cubic curves that every vector format has. */
public interface Outline {
    void move(double x, double y) throws IOException;

    void line(double x, double y) throws IOException;

    void curve(double x1, double y1, double x2, double y2, double x, double y) throws IOException;

    void close() throws IOException;

    default void trace(Shape shape) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        try {
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int kind = path.currentSegment(p);
                switch (kind) {
                    case PathIterator.SEG_MOVETO -> move(p[0], p[1]);
                    case PathIterator.SEG_LINETO -> line(p[0], p[1]);
                    case PathIterator.SEG_QUADTO ->
                        curve(
                                (x + 2 * p[0]) / 3,
                                (y + 2 * p[1]) / 3,
                                (p[2] + 2 * p[0]) / 3,
                                (p[3] + 2 * p[1]) / 3,
                                p[2],
                                p[3]);
                    case PathIterator.SEG_CUBICTO -> curve(p[0], p[1], p[2], p[3], p[4], p[5]);
                    default -> close();
                }
                int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
                x = p[end];
                y = p[end + 1];
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
