package tccslicer.ui.timeline;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import tccslicer.diagram.Grid;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Shapes;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.language.tree.Compound;
import tccslicer.slice.Slice;
import tccslicer.timeline.Cell;
import tccslicer.timeline.Signal;
import tccslicer.timeline.SignalTable;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.ui.timeline.TimelineViewModel.Area;
import tccslicer.ui.timeline.TimelineViewModel.VisibleCells;

/** Draws the timeline's visible cells: a block for what holds, and a variable's value over a bar of that height. */
final class TimelinePainter {
    private static final int LONGEST_TERM = 60;

    static final double HEAD = 22;
    static final double ROW = 23;
    static final double COLUMN = 46;

    private final VisibleCells visible;
    private final Area area;
    private final Slice slice;
    private final Computation cursor;
    private final double left;

    /** @param cursor the run up to the cursor; what lies ahead is dimmed */
    TimelinePainter(VisibleCells visible, Computation cursor, double left) {
        this.visible = visible;
        this.cursor = cursor;
        this.left = left;
        area = visible.area();
        slice = area.table().slice();
    }

    /** The width of the column of names, given the width of the pane. */
    static double names(SignalTable table, double width) {
        double widest = table.rows().stream()
                .mapToDouble(signal -> Face.SMALL_CODE.width(signal.label()))
                .reduce(0, Math::max);
        return 22 + Math.min(width * 0.3, widest);
    }

    void paint(Surface surface, Palette palette, int selectedAtom, int focusedRow) {
        int endRow = area.firstRow() + visible.cells().size();
        // Cells come last, since a wide one crosses the outline of the cursor.
        List<Runnable> blocks = new ArrayList<>();
        for (int row = area.firstRow(); row < endRow; row++) {
            Signal signal = area.table().rows().get(row);
            if (row == focusedRow) {
                surface.fill(new Rectangle2D.Double(0, y(row), left - 2, ROW), palette.selection());
            }
            if (signal.isOfStore() && area.table().options().pinned().contains(signal.name())) {
                surface.fill(new Rectangle2D.Double(2, y(row) + 4, 3, ROW - 8), palette.muted());
            }
            int colour = switch (signal.kind()) {
                case SPACE -> palette.space();
                case ATOM, COUNT, VARIABLE, STREAM, PART -> palette.ink();
                case TERM, FORMULA -> palette.mark();
                case ASSERTION, UNREADABLE -> palette.alarm();
            };
            String label = Grid.elide(signal.label(), (int) ((left - 21) / Face.SMALL_CODE.width("x")));
            surface.text(label, 10, y(row) + 16, Face.SMALL_CODE, colour);
            List<Cell> cells = visible.cells().get(row - area.firstRow());
            surface.fill(new Rectangle2D.Double(left, y(row) + 11, cells.size() * COLUMN, 1), palette.band());
            DoubleSummaryStatistics range = cells.stream()
                    .mapToDouble(Cell::level)
                    .filter(level -> !Double.isNaN(level))
                    .summaryStatistics();
            for (Cell cell : cells) {
                boolean ahead = cell.atoms().isEmpty()
                        ? cell.unit() > cursor.unit()
                                || (cell.unit() == cursor.unit()
                                        && cursor.steps() < slice.run().endStep(cell.unit()))
                        : cell.atoms().get(0) >= cursor.atoms();
                if (cell.state() != Cell.State.ABSENT) {
                    double top = y(row);
                    blocks.add(() ->
                            paintCell(surface, ahead ? palette.dimmed() : palette, cell, top, range, selectedAtom));
                }
            }
        }
        for (int unit = area.firstUnit(); unit < area.firstUnit() + area.units(); unit++) {
            paintHeading(surface, palette, unit, y(endRow));
        }
        blocks.forEach(Runnable::run);
        Loop loop = slice.run().loop();
        int end = area.firstUnit() + area.units();
        if (loop != null && loop.from() < end && loop.to() >= area.firstUnit()) {
            double from = x(Math.max(area.firstUnit(), loop.from()));
            double to = x(Math.min(end, loop.to() + 1));
            Shapes.loop(surface, from, to, 4, loop.from() >= area.firstUnit(), loop.to() < end, palette.alarm());
        }
    }

    private void paintHeading(Surface surface, Palette palette, int unit, double bottom) {
        boolean current = unit == cursor.unit();
        boolean recorded = unit <= slice.run().unit();
        boolean inconsistent = recorded && !slice.run().isConsistent(unit);
        String digits = Integer.toString(unit);
        String number = (digits.length() < 6 ? digits : "…" + digits.substring(digits.length() - 4))
                + (inconsistent ? "!" : "");
        Face face = current && number.length() < 5 ? Face.HEADING : Face.NOTE;
        int colour =
                inconsistent ? palette.alarm() : current ? palette.ink() : recorded ? palette.muted() : palette.block();
        surface.text(number, x(unit) + (COLUMN - face.width(number)) / 2, 15, face, colour);
        if (visible.withInputs().contains(unit)) {
            surface.fill(
                    new RoundRectangle2D.Double(x(unit) + 12, 18, COLUMN - 24, 3, 3, 3),
                    palette.lanes().get(1));
        }
        if (current) {
            Shape outline = new RoundRectangle2D.Double(x(unit) + 0.5, 1.5, COLUMN - 1, bottom - 1, 8, 8);
            surface.stroke(outline, palette.mark(), 1, false);
        }
    }

    private void paintCell(
            Surface surface, Palette palette, Cell cell, double y, DoubleSummaryStatistics range, int selectedAtom) {
        double x = x(cell.unit()) + 3;
        boolean marked = cell.atoms().stream().anyMatch(slice::isMarked);
        boolean relevant = cell.atoms().stream().anyMatch(slice::isRelevant);
        boolean violated = cell.state() == Cell.State.VIOLATED;
        boolean solid = marked || violated || cell.text().isEmpty();
        int colour =
                violated ? palette.alarm() : marked ? palette.mark() : relevant ? palette.arrow() : palette.block();
        // Nothing is to the right of the last unit, so its cell has room for a long term.
        int room = cell.unit() == slice.run().unit() && cell.value() instanceof Compound ? LONGEST_TERM : 5;
        String text = Grid.elide((marked ? "✓" : relevant && solid ? "•" : "") + cell.text(), room);
        double width = Math.max(COLUMN - 6, room > 5 ? Face.SMALL_CODE.width(text) + 8 : 0);
        Shape block = new RoundRectangle2D.Double(x, y + 2.5, width, ROW - 5, 7, 7);
        surface.fill(block, solid ? colour : relevant ? palette.arrowTint() : palette.band());
        if (!Double.isNaN(cell.level()) && range.getMax() > range.getMin() && !relevant && !marked) {
            double level = 2 + (ROW - 7) * (cell.level() - range.getMin()) / (range.getMax() - range.getMin());
            surface.fill(new Rectangle2D.Double(x + 1, y + ROW - 2.5 - level, COLUMN - 8, level), palette.block());
        }
        boolean selected = cell.atoms().contains(selectedAtom);
        if (selected || relevant) {
            surface.stroke(block, selected ? palette.ink() : colour, selected ? 1.8 : 1.2, false);
        }
        int ink = solid ? palette.paper() : palette.ink();
        surface.text(text, x + (width - Face.SMALL_CODE.width(text)) / 2, y + 15.5, Face.SMALL_CODE, ink);
    }

    private double x(int unit) {
        return left + (unit - area.firstUnit()) * COLUMN;
    }

    private double y(int row) {
        return HEAD + (row - area.firstRow()) * ROW;
    }
}
