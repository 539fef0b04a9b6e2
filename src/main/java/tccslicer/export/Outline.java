package tccslicer.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A shape as the moves, lines and cubic curves that every vector format has. */
public interface Outline {
    enum Segment {
        MOVE,
        LINE,
        CURVE,
        CLOSE
    }

    /** Adds a segment. The coordinates are x and y of its end, which a curve has after its two control points. */
    void add(Segment segment, double[] p) throws IOException;

    default void trace(Shape shape) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        try {
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int kind = path.currentSegment(p);
                Segment segment = switch (kind) {
                    case PathIterator.SEG_MOVETO -> Segment.MOVE;
                    case PathIterator.SEG_LINETO -> Segment.LINE;
                    case PathIterator.SEG_QUADTO, PathIterator.SEG_CUBICTO -> Segment.CURVE;
                    default -> Segment.CLOSE;
                };
                if (kind == PathIterator.SEG_QUADTO) {
                    raiseToCubic(x, p, 0);
                    raiseToCubic(y, p, 1);
                }
                add(segment, p);
                x = p[segment == Segment.CURVE ? 4 : 0];
                y = p[segment == Segment.CURVE ? 5 : 1];
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Turns a quadratic curve into the same cubic one, along one axis: 0 for x, 1 for y. */
    private static void raiseToCubic(double start, double[] p, int axis) {
        p[axis + 4] = p[axis + 2];
        p[axis + 2] = (p[axis + 4] + 2 * p[axis]) / 3;
        p[axis] = (start + 2 * p[axis]) / 3;
    }
}
