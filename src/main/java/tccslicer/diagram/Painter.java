package tccslicer.diagram;

import static tccslicer.diagram.Shapes.line;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.RowText.Chip.Role;
import tccslicer.diagram.Surface.Face;

/** Draws some neighbouring rows of a diagram, with the rails and arrows that cross them. */
public final class Painter {
    public static final double ROW = 26;
    private static final double NODE = 4.2;

    private final RowLayout layout;
    private final Diagram diagram;
    private final Rows rows;
    private final int selected;
    private final ArrowPainter arrows;

    Painter(RowLayout layout, SelectedRow selected) {
        this.layout = layout;
        this.selected = selected.row();
        diagram = layout.diagram;
        rows = diagram.rows();
        arrows = new ArrowPainter(layout, selected);
    }

    public Diagram diagram() {
        return diagram;
    }

    /** The text of a row; null if this painter does not draw that row. */
    public @Nullable RowText text(int row) {
        return layout.has(row) ? layout.box(row).content() : null;
    }

    /** The number of rows that this painter draws. */
    public int size() {
        return layout.end - layout.first;
    }

    /** Paints the rows; those from {@code ahead} on lie past the cursor, and are dimmed. */
    public void paint(Surface surface, Palette palette, int ahead) {
        Palette dimmed = palette.dimmed();
        IntFunction<Palette> palettes = row -> row < ahead ? palette : dimmed;
        for (int row = layout.first; row < layout.end; row++) {
            if (row == selected || rows.kind(row) == Rows.Kind.UNIT) {
                double height = RowLayout.height(layout.box(row)) - 2;
                int colour = row == selected
                        ? palette.selection()
                        : palettes.apply(row).band();
                surface.fill(new Rectangle2D.Double(0, layout.top(row) + 1, layout.width, height), colour);
            }
        }
        if (ahead >= layout.first && ahead <= layout.end && ahead < rows.size()) {
            double y = layout.top(ahead);
            surface.stroke(line(0, y, layout.width, y), palette.mark(), 1.5, false);
            surface.fill(Shapes.head(9, y, -9), palette.mark());
        }
        paintLoop(surface, palette);
        paintRails(surface, palettes);
        arrows.paint(surface, palettes);
        for (int row = layout.first; row < layout.end; row++) {
            paintText(surface, palettes.apply(row), row);
        }
    }

    private void paintText(Surface surface, Palette palette, int row) {
        RowText content = layout.box(row).content();
        double baseline = y(row) + 4.3;
        int ink = switch (rows.kind(row)) {
            case UNIT, STEP, TIMEOUT -> rows.isKept(row) ? palette.ink() : palette.muted();
            case START, OBSTACLE, FOLD -> palette.muted();
            case LOOP -> palette.alarm();
        };
        if (!content.tag().isEmpty()) {
            surface.text(content.tag(), layout.textX() - Columns.TAG, baseline, Face.NOTE, palette.muted());
        }
        for (RowBox.Piece piece : layout.box(row).pieces()) {
            double down = piece.line() * RowLayout.LINE;
            if (piece.chip() == null) {
                int colour = piece.face() == Face.SMALL_CODE ? palette.arrow() : ink;
                surface.text(piece.text(), layout.textX() + piece.x(), baseline + down, piece.face(), colour);
            } else if (piece.chip().role() == Role.SPACE) {
                paintSpace(surface, palette, piece, y(row));
            } else {
                paintChip(surface, palette, piece, piece.chip().role(), y(row) + down);
            }
        }
        if (content.line() > 0) {
            surface.text(layout.columns.line(content.line()), layout.lineX(), baseline, Face.NOTE, palette.muted());
        }
    }

    private void paintSpace(Surface surface, Palette palette, RowBox.Piece piece, double middle) {
        surface.fill(new RoundRectangle2D.Double(layout.textX(), middle - 9, piece.width(), 18, 6, 6), palette.space());
        surface.text(piece.text(), layout.textX() + RowBox.CHIP_PADDING, middle + 4, Face.SMALL_CODE, palette.paper());
    }

    private void paintChip(Surface surface, Palette palette, RowBox.Piece piece, Role role, double middle) {
        boolean marked = role == Role.MARKED;
        int colour = switch (role) {
            case MARKED -> palette.mark();
            case OTHER -> palette.muted();
            case OUTCOME -> palette.ink();
            case CONSUMED -> palette.alarm();
            default -> palette.arrow();
        };
        double x = layout.textX() + piece.x();
        Shape pill = new RoundRectangle2D.Double(x, middle - 9, piece.width(), 18, 18, 18);
        surface.fill(pill, marked ? palette.markTint() : role == Role.RELEVANT ? palette.arrowTint() : palette.paper());
        boolean dotted = role == Role.ABSENT || role == Role.OBSTACLE;
        surface.stroke(pill, role == Role.OUTCOME ? palette.block() : colour, marked ? 1.7 : 1, dotted);
        surface.text(piece.text(), x + RowBox.CHIP_PADDING, middle + 4, Face.SMALL_CODE, colour);
    }

    /** Draws the loop's arrow up the left edge, from the last row to the heading of the loop's first unit. */
    private void paintLoop(Surface surface, Palette palette) {
        int start = rows.ofLoopStart();
        if (start < 0 || start >= layout.end) {
            return;
        }
        int end = rows.size() - 1;
        double x = 3.5;
        double reach = layout.textX() - Columns.TAG - 5;
        Path2D back = new Path2D.Double();
        back.moveTo(layout.has(end) ? reach : x, y(end));
        if (layout.has(end)) {
            back.lineTo(x + 6, y(end));
            back.quadTo(x, y(end), x, y(end) - 6);
        }
        back.lineTo(x, y(start) + (layout.has(start) ? 6 : 0));
        if (layout.has(start)) {
            back.quadTo(x, y(start), x + 6, y(start));
            back.lineTo(reach - 6, y(start));
            surface.fill(Shapes.head(reach, y(start), -8), palette.alarm());
        }
        surface.stroke(back, palette.alarm(), 1.7, false);
    }

    private void paintRails(Surface surface, IntFunction<Palette> palettes) {
        Rails rails = diagram.rails();
        for (Rails.Segment segment : rails.crossing(layout.first, layout.end)) {
            Palette palette = palettes.apply(segment.child());
            double x = layout.columns.laneX(segment.lane());
            double to = y(segment.child());
            surface.stroke(line(x, y(segment.from()), x, to), palette.lane(segment.lane()), 1.7, segment.dotted());
            int lane = rails.lane(segment.child());
            if (lane != segment.lane() && segment.child() < layout.end) {
                Path2D branch = new Path2D.Double();
                branch.moveTo(x, to - ROW * 0.45);
                branch.quadTo(x, to, x + Math.signum(layout.columns.laneX(lane) - x) * layout.columns.lane() * 0.6, to);
                branch.lineTo(layout.columns.laneX(lane), to);
                surface.stroke(branch, palette.lane(lane), 1.7, false);
            }
        }
        for (int row = layout.first; row < layout.end; row++) {
            if (rails.lane(row) >= 0) {
                paintNode(surface, palettes.apply(row), row);
            }
        }
    }

    private void paintNode(Surface surface, Palette palette, int row) {
        Rails rails = diagram.rails();
        double x = layout.columns.laneX(rails.lane(row));
        int colour = palette.lane(rails.lane(row));
        if (rails.parent(row) >= 0 && rails.lane(rails.parent(row)) == Rails.LANES) {
            surface.stroke(line(x, y(row) - 10, x, y(row)), colour, 1.2, false);
        }
        if (rails.lane(row) == Rails.LANES && rails.hasChildren(row)) {
            surface.stroke(line(x, y(row), x, y(row) + 10), colour, 1.2, false);
        }
        if (rows.kind(row) == Rows.Kind.OBSTACLE) {
            surface.fill(new Ellipse2D.Double(x - 6, y(row) - 6, 12, 12), palette.paper());
            surface.stroke(line(x - 4, y(row) - 4, x + 4, y(row) + 4), colour, 1.9, false);
            surface.stroke(line(x - 4, y(row) + 4, x + 4, y(row) - 4), colour, 1.9, false);
            return;
        }
        Shape node = rows.kind(row) == Rows.Kind.STEP
                ? new Ellipse2D.Double(x - NODE, y(row) - NODE, 2 * NODE, 2 * NODE)
                : new Rectangle2D.Double(x - 3.7, y(row) - 3.7, 7.4, 7.4);
        boolean tells = rows.kind(row) != Rows.Kind.TIMEOUT
                && !layout.box(row).content().chips().isEmpty();
        surface.fill(node, tells ? colour : palette.paper());
        surface.stroke(node, colour, 1.7, false);
    }

    /** The row at the far end of the arrow at a point, or -1 if there is no arrow. An end out of sight wins. */
    public int arrowAt(double x, double y) {
        return arrows.arrowAt(x, y);
    }

    public boolean isOnChip(double x, double y) {
        int row = rowAt(y);
        return row >= 0
                && layout.box(row).pieces().stream()
                        .anyMatch(piece -> piece.chip() != null
                                && Math.abs(y - y(row) - piece.line() * RowLayout.LINE) <= RowLayout.LINE / 2
                                && x >= layout.textX() + piece.x()
                                && x <= layout.textX() + piece.x() + piece.width());
    }

    public int rowAt(double y) {
        return layout.rowAt(y);
    }

    /** The middle of a row's first line. For a row that is not drawn, it is the top or bottom edge. */
    public double y(int row) {
        return layout.y(row);
    }
}
