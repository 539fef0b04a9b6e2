package tccslicer.ui.timeline;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.export.Signals;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.slice.Slice;
import tccslicer.trace.Computation;
import tccslicer.ui.timeline.TimelineViewModel.Cell;
import tccslicer.ui.timeline.TimelineViewModel.Stretch;

/** Draws a stretch of the timeline: a block for a token, and for a variable its value over a bar of that height. */
final class TimelinePainter {
    static final double HEAD = 22;
    static final double ROW = 23;
    static final double COLUMN = 46;

    private static final int NAME_LENGTH = 18;

    private final Stretch stretch;
    private final int firstRow;
    private final int endRow;
    private final Computation whole;
    private final Slice slice;

    TimelinePainter(Stretch stretch, int firstRow, int rows) {
        this.stretch = stretch;
        this.firstRow = firstRow;
        endRow = Math.min(stretch.table().rows(), firstRow + rows);
        whole = stretch.table().whole();
        slice = stretch.table().snapshot().slice();
    }

    /** The width of the column of names. */
    static double names(TimelineViewModel.Table table) {
        return 22
                + table.signals().stream()
                        .mapToDouble(signal -> Face.SMALL_CODE.width(Printer.shorten(signal.name(), NAME_LENGTH)))
                        .max()
                        .orElse(0);
    }

    void paint(Surface surface, Palette palette, double height, int selectedAtom, int focusedRow) {
        double left = names(stretch.table());
        for (int i = 0; i < stretch.units().size(); i++) {
            int unit = stretch.firstUnit() + i;
            boolean current = unit == stretch.table().snapshot().run().unit();
            String number = (unit < 100_000
                            ? Integer.toString(unit)
                            : "…"
                                    + Integer.toString(unit)
                                            .substring(Integer.toString(unit).length() - 4))
                    + (whole.isConsistent(unit) ? "" : "!");
            Face face = current && number.length() < 5 ? Face.HEADING : Face.NOTE;
            surface.text(
                    number,
                    left + (i + 0.5) * COLUMN - face.width(number) / 2,
                    16,
                    face,
                    current ? palette.ink() : palette.muted());
            if (current) {
                double bottom = Math.min(height - 2, y(endRow) + 2);
                surface.stroke(
                        new RoundRectangle2D.Double(left + i * COLUMN + 0.5, 1.5, COLUMN - 1, bottom - 1.5, 8, 8),
                        palette.mark(),
                        1,
                        false);
            }
        }
        for (int row = firstRow; row < endRow; row++) {
            surface.text(
                    (row == focusedRow ? "▸" : " ")
                            + Printer.shorten(stretch.table().signals().get(row).name(), NAME_LENGTH),
                    3,
                    y(row) + 16,
                    Face.SMALL_CODE,
                    palette.ink());
            surface.fill(
                    new Rectangle2D.Double(left, y(row) + 11, stretch.units().size() * COLUMN, 1), palette.band());
            paintRow(surface, palette, row, left, selectedAtom);
        }
    }

    private void paintRow(Surface surface, Palette palette, int row, double left, int selectedAtom) {
        List<Cell> cells = IntStream.range(0, stretch.units().size())
                .mapToObj(i -> requireNonNull(stretch.cell(row, stretch.firstUnit() + i)))
                .filter(cell -> !cell.atoms().isEmpty())
                .toList();
        DoubleSummaryStatistics range = cells.stream()
                .map(this::value)
                .filter(Num.class::isInstance)
                .mapToDouble(TimelinePainter::size)
                .summaryStatistics();
        for (Cell cell : cells) {
            double x = left + (cell.unit() - stretch.firstUnit()) * COLUMN + 3;
            boolean marked = cell.atoms().stream().anyMatch(slice::isMarked);
            boolean relevant = cell.atoms().stream().anyMatch(slice::isRelevant);
            boolean future =
                    cell.atoms().get(0) >= stretch.table().snapshot().run().atoms();
            boolean token = !(cell.signal().key() instanceof Expr);
            int colour = marked ? palette.mark() : relevant ? palette.arrow() : palette.block();
            Shape block = new RoundRectangle2D.Double(x, y(row) + 2.5, COLUMN - 6, ROW - 5, 7, 7);
            surface.fill(
                    block,
                    future
                            ? palette.paper()
                            : token || marked ? colour : relevant ? palette.arrowTint() : palette.band());
            Expr value = value(cell);
            if (value instanceof Num && range.getMax() > range.getMin() && !future && !relevant) {
                double level = 2 + (ROW - 7) * (size(value) - range.getMin()) / (range.getMax() - range.getMin());
                surface.fill(
                        new Rectangle2D.Double(x + 1, y(row) + ROW - 2.5 - level, COLUMN - 8, level), palette.block());
            }
            if (cell.atoms().contains(selectedAtom) || future || relevant) {
                boolean selected = cell.atoms().contains(selectedAtom);
                surface.stroke(
                        block,
                        selected ? palette.ink() : future ? palette.muted() : colour,
                        selected ? 1.8 : 1.2,
                        future);
            }
            String shown = token ? "" : value == null ? "~" : Printer.print(value);
            String text = Printer.shorten((marked ? "✓" : relevant && token ? "•" : "") + shown, 5);
            surface.text(
                    text,
                    x + (COLUMN - 6 - Face.SMALL_CODE.width(text)) / 2,
                    y(row) + 15.5,
                    Face.SMALL_CODE,
                    marked || (relevant && token) ? palette.paper() : palette.ink());
        }
    }

    private @Nullable Expr value(Cell cell) {
        List<Expr> values = cell.atoms().stream()
                .map(whole::atom)
                .map(Signals::value)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : null;
    }

    private static double size(@Nullable Expr number) {
        return number instanceof Num known
                ? Math.max(-1e300, Math.min(1e300, known.toBigInteger().doubleValue()))
                : 0;
    }

    private double y(int row) {
        return HEAD + (row - firstRow) * ROW;
    }
}
