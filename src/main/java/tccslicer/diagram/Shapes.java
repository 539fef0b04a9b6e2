package tccslicer.diagram;

import java.awt.Shape;
import java.awt.geom.Path2D;

/** The shapes that several painters draw. */
public final class Shapes {
    private Shapes() {}

    public static Shape line(double x1, double y1, double x2, double y2) {
        Path2D line = new Path2D.Double();
        line.moveTo(x1, y1);
        line.lineTo(x2, y2);
        return line;
    }

    /** An arrow's head with its tip at a point; it points left, or right if the length is negative. */
    static Shape head(double x, double y, double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(x, y);
        head.lineTo(x + length, y + 4);
        head.lineTo(x + length, y - 4);
        head.closePath();
        return head;
    }

    /** Draws a timeline's loop as an arrow from its last unit back to its first. An end out of view is left plain. */
    public static void loop(
            Surface surface, double left, double right, double y, boolean begins, boolean ends, int colour) {
        Path2D back = new Path2D.Double();
        back.moveTo(right, ends ? y + 7 : y);
        back.lineTo(right, y);
        back.lineTo(left + (begins ? 6 : 0), y);
        surface.stroke(back, colour, 1.7, false);
        if (begins) {
            surface.fill(head(left, y, 8), colour);
            surface.stroke(line(left, y - 3, left, y + 7), colour, 1.7, false);
        }
    }
}
