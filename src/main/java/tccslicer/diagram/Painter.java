package tccslicer.diagram;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Surface.Face;

/** Draws some neighbouring rows of a diagram, with the rails and arrows that cross them. */
public final class Painter {
    public static final double ROW = 26;
    static final double LINE = 20;
    static final double MARGIN = 14;

    private static final double LANE = 15;
    private static final double TRACK = 10;
    private static final double TAG = 54;
    private static final double NODE = 4.2;
    private static final double CORNER = 6;

    private final Diagram diagram;
    private final Rows rows;
    private final int first;
    private final List<RowBox> boxes;
    private final double[] tops;
    private final double width;
    private final double textWidth;

    Painter(Diagram diagram, int first, List<RowBox> boxes, double top, double width, double textWidth) {
        this.diagram = diagram;
        this.first = first;
        this.boxes = boxes;
        this.width = width;
        this.textWidth = textWidth;
        rows = diagram.rows();
        tops = new double[boxes.size() + 1];
        tops[0] = top;
        for (int i = 0; i < boxes.size(); i++) {
            tops[i + 1] = tops[i] + height(boxes.get(i));
        }
    }

    /** For a screen: rows of one height, from a row at a vertical offset to the bottom. */
    public static Painter viewport(
            Diagram diagram, IntFunction<RowText> texts, int first, double top, double width, double height) {
        double available = Math.max(120, width - frame(diagram));
        int end = Math.min(diagram.rows().size(), first + (int) Math.ceil((height - top) / ROW));
        List<RowBox> boxes = IntStream.range(first, end)
                .mapToObj(row -> RowBox.elided(texts.apply(row), available))
                .toList();
        // Tracks hug the text only where all of it is on show; otherwise they would jump about as it scrolls.
        double text = boxes.size() == diagram.rows().size()
                ? boxes.stream().mapToDouble(RowBox::width).max().orElse(0)
                : available;
        return new Painter(diagram, first, boxes, top, frame(diagram) + available, Math.min(available, text));
    }

    static double height(RowBox box) {
        return ROW + (box.lines() - 1) * LINE;
    }

    /** The width of everything but the text. */
    static double frame(Diagram diagram) {
        return tagX(diagram)
                + TAG
                + (diagram.arrows().width() == 0 ? 0 : (diagram.arrows().width() + 1) * TRACK)
                + lineColumn(diagram)
                + MARGIN;
    }

    private static double tagX(Diagram diagram) {
        return MARGIN + diagram.rails().width() * LANE + 4;
    }

    private static double lineColumn(Diagram diagram) {
        return Face.NOTE.width(
                "line " + Math.max(10, diagram.view().run().model().source().lineCount()));
    }

    public Diagram diagram() {
        return diagram;
    }

    /** What a row among these says; null for any other. */
    public @Nullable RowText text(int row) {
        return row >= first && row < end() ? box(row).content() : null;
    }

    /** Paints the rows for a picture. */
    void paint(Surface surface, Palette palette) {
        paint(surface, palette, -1, rows.size());
    }

    /**
     * Paints the rows for a screen.
     *
     * @param selected the row that stands out with its arrows, or -1
     * @param ahead the first row past the cursor; it and all below are dimmed
     */
    public void paint(Surface surface, Palette palette, int selected, int ahead) {
        Palette dimmed = palette.dimmed();
        IntFunction<Palette> palettes = row -> row < ahead ? palette : dimmed;
        for (int row = first; row < end(); row++) {
            if (row == selected || rows.kind(row) == Rows.Kind.UNIT) {
                surface.fill(
                        new Rectangle2D.Double(0, tops[row - first] + 1, width, height(box(row)) - 2),
                        row == selected
                                ? palette.selection()
                                : palettes.apply(row).band());
            }
        }
        if (ahead >= first && ahead <= end() && ahead < rows.size()) {
            double y = tops[ahead - first];
            surface.stroke(line(0, y, width, y), palette.mark(), 1.5, false);
            surface.fill(head(9, y, -9), palette.mark());
        }
        paintRails(surface, palettes);
        paintArrows(surface, palettes, selected);
        for (int row = first; row < end(); row++) {
            paintText(surface, palettes.apply(row), row);
        }
    }

    private void paintText(Surface surface, Palette palette, int row) {
        RowText content = box(row).content();
        double baseline = y(row) + 4.3;
        if (rows.kind(row) == Rows.Kind.UNIT) {
            surface.text(content.text(), tagX(diagram), baseline, Face.HEADING, palette.ink());
            return;
        } else if (rows.kind(row) == Rows.Kind.FOLD) {
            surface.text(
                    (rows.fold(row).opens() ? "▸ " : "") + content.text(),
                    tagX(diagram),
                    baseline,
                    Face.NOTE,
                    palette.muted());
            return;
        }
        boolean greyed = !rows.isKept(row) || rows.kind(row) == Rows.Kind.START || rows.kind(row) == Rows.Kind.OBSTACLE;
        surface.text(content.tag(), tagX(diagram), baseline, Face.NOTE, palette.muted());
        for (RowBox.Piece piece : box(row).pieces()) {
            if (piece.chip() == null) {
                surface.text(
                        piece.text(),
                        textX() + piece.x(),
                        baseline + piece.line() * LINE,
                        Face.CODE,
                        greyed ? palette.muted() : palette.ink());
            } else {
                paintChip(surface, palette, piece, piece.chip().role(), y(row) + piece.line() * LINE);
            }
        }
        if (content.line() > 0) {
            surface.text(
                    "line " + content.line(),
                    width - MARGIN / 2 - lineColumn(diagram) + 4,
                    baseline,
                    Face.NOTE,
                    palette.muted());
        }
    }

    private void paintChip(
            Surface surface, Palette palette, RowBox.Piece piece, RowText.Chip.Role role, double middle) {
        boolean marked = role == RowText.Chip.Role.MARKED;
        int colour = marked ? palette.mark() : role == RowText.Chip.Role.OTHER ? palette.muted() : palette.arrow();
        Shape pill = new RoundRectangle2D.Double(textX() + piece.x(), middle - 9, piece.width(), 18, 18, 18);
        surface.fill(
                pill,
                marked
                        ? palette.markTint()
                        : role == RowText.Chip.Role.RELEVANT ? palette.arrowTint() : palette.paper());
        surface.stroke(
                pill, colour, marked ? 1.7 : 1, role == RowText.Chip.Role.ABSENT || role == RowText.Chip.Role.OBSTACLE);
        surface.text(piece.text(), textX() + piece.x() + RowBox.CHIP_PADDING, middle + 4, Face.SMALL_CODE, colour);
    }

    private void paintRails(Surface surface, IntFunction<Palette> palettes) {
        Rails rails = diagram.rails();
        for (Rails.Segment segment : rails.crossing(first, end())) {
            Palette palette = palettes.apply(segment.child());
            double x = laneX(segment.lane());
            double to = y(segment.child());
            surface.stroke(line(x, y(segment.from()), x, to), palette.lane(segment.lane()), 1.7, segment.dotted());
            int lane = rails.lane(segment.child());
            if (lane != segment.lane() && segment.child() < end()) {
                Path2D branch = new Path2D.Double();
                branch.moveTo(x, to - ROW * 0.45);
                branch.quadTo(x, to, x + Math.signum(laneX(lane) - x) * LANE * 0.6, to);
                branch.lineTo(laneX(lane), to);
                surface.stroke(branch, palette.lane(lane), 1.7, false);
            }
        }
        for (int row = first; row < end(); row++) {
            if (rails.lane(row) >= 0) {
                paintNode(surface, palettes.apply(row), row);
            }
        }
    }

    private void paintNode(Surface surface, Palette palette, int row) {
        Rails rails = diagram.rails();
        double x = laneX(rails.lane(row));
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
                && !box(row).content().chips().isEmpty();
        surface.fill(node, tells ? colour : palette.paper());
        surface.stroke(node, colour, 1.7, false);
    }

    /** The part of an arrow that these rows can see. */
    private record Link(int source, int target) {}

    private List<Link> links() {
        Arrows arrows = diagram.arrows();
        List<Link> links = new ArrayList<>();
        IntStream.concat(arrows.passing(first).stream().mapToInt(source -> source), IntStream.range(first, end()))
                .filter(source -> arrows.lastTarget(source) >= end())
                .forEach(source -> links.add(new Link(source, arrows.lastTarget(source))));
        for (int row = first; row < end(); row++) {
            BitSet tracksFromAbove = new BitSet();
            int[] sources = arrows.sourcesOf(row);
            for (int i = sources.length - 1; i >= 0; i--) {
                if (sources[i] >= first || !tracksFromAbove.get(arrows.track(sources[i]))) {
                    links.add(new Link(sources[i], row));
                    tracksFromAbove.set(arrows.track(sources[i]), sources[i] < first);
                }
            }
        }
        return links;
    }

    private void paintArrows(Surface surface, IntFunction<Palette> palettes, int selected) {
        List<Link> links = links();
        Predicate<Link> chosen = link -> link.source() == selected || link.target() == selected;
        boolean anyChosen = links.stream().anyMatch(chosen);
        links.stream().filter(chosen.negate()).forEach(link -> {
            Palette palette = palettes.apply(link.target());
            paintLink(surface, link, anyChosen ? palette.dim(palette.arrow()) : palette.arrow(), 1.3);
        });
        links.stream()
                .filter(chosen)
                .forEach(link ->
                        paintLink(surface, link, palettes.apply(link.target()).arrow(), 2.2));
        for (int row = first; row < end(); row++) {
            Palette palette = palettes.apply(row);
            if (!box(row).label().isEmpty()) {
                surface.text(box(row).label(), tip(row) + 20, y(row) + 4, Face.SMALL_CODE, palette.arrow());
                if (diagram.arrows().sourcesOf(row).length == 0) {
                    // The causes are named, but have no rows.
                    surface.stroke(line(tip(row) + 17, y(row), tip(row) + 7, y(row)), palette.arrow(), 1.3, false);
                    surface.stroke(head(tip(row), y(row), 9), palette.arrow(), 1, false);
                }
            }
        }
    }

    private void paintLink(Surface surface, Link link, int colour, double weight) {
        double x = trackX(link.source());
        Path2D path = new Path2D.Double();
        if (link.source() >= first) {
            int lastLine = box(link.source()).lines() - 1;
            double from = y(link.source()) + lastLine * LINE;
            path.moveTo(textX() + box(link.source()).end(lastLine) + 2, from);
            path.lineTo(x - CORNER, from);
            path.quadTo(x, from, x, from + CORNER);
        } else {
            path.moveTo(x, tops[0]);
        }
        double to = y(link.target());
        if (link.target() < end()) {
            double tip = tip(link.target());
            path.lineTo(x, to - CORNER);
            path.quadTo(x, to, x - CORNER, to);
            path.lineTo(
                    Math.min(
                            x - CORNER,
                            tip + 23 + Face.SMALL_CODE.width(box(link.target()).label())),
                    to);
            path.moveTo(tip + 17, to);
            path.lineTo(tip + 7, to);
            surface.fill(head(tip, to, 9), colour);
        } else {
            path.lineTo(x, to);
        }
        surface.stroke(path, colour, weight, false);
    }

    /** The other end of the arrow at a point, if one passes there; or else -1. An end out of sight is preferred. */
    public int arrowAt(double x, double y) {
        for (Link link : links()) {
            if (Math.abs(x - trackX(link.source())) <= TRACK / 2
                    && y >= y(link.source()) - 4
                    && y <= y(link.target()) + 4) {
                boolean upwards = link.source() < first == link.target() >= end()
                        ? y > (y(link.source()) + y(link.target())) / 2
                        : link.source() < first;
                return upwards ? link.source() : link.target();
            }
        }
        int row = rowAt(y);
        boolean onLabel = row >= 0 && !box(row).label().isEmpty() && x >= tip(row) && x <= textX() + box(row).width();
        int[] sources = onLabel ? diagram.arrows().sourcesOf(row) : new int[0];
        return sources.length > 0 ? sources[0] : -1;
    }

    public boolean isOnChip(int row, double x) {
        return box(row).pieces().stream()
                .anyMatch(piece ->
                        piece.chip() != null && x >= textX() + piece.x() && x <= textX() + piece.x() + piece.width());
    }

    public int rowAt(double y) {
        return IntStream.range(first, end())
                .filter(row -> y >= tops[row - first] && y < tops[row - first + 1])
                .findFirst()
                .orElse(-1);
    }

    /** The middle of a row's first line; for a row that is not among these, the nearer edge. */
    public double y(int row) {
        return row < first ? tops[0] : row >= end() ? tops[boxes.size()] : tops[row - first] + ROW / 2;
    }

    private static Shape head(double x, double y, double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(x, y);
        head.lineTo(x + length, y + 4);
        head.lineTo(x + length, y - 4);
        head.closePath();
        return head;
    }

    private static Shape line(double x1, double y1, double x2, double y2) {
        Path2D line = new Path2D.Double();
        line.moveTo(x1, y1);
        line.lineTo(x2, y2);
        return line;
    }

    private double tip(int row) {
        return textX() + box(row).end(0) + 6;
    }

    private double trackX(int source) {
        return textX() + textWidth + (diagram.arrows().track(source) + 1) * TRACK + 2;
    }

    private double textX() {
        return tagX(diagram) + TAG;
    }

    private static double laneX(int lane) {
        return MARGIN + lane * LANE;
    }

    private RowBox box(int row) {
        return boxes.get(row - first);
    }

    private int end() {
        return first + boxes.size();
    }
}
