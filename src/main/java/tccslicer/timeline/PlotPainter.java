package tccslicer.timeline;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tccslicer.diagram.Grid;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Picture;
import tccslicer.diagram.Shapes;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.slice.Slice;
import tccslicer.trace.Loop;

/** Draws a timeline for a paper, with blocks for what holds and step plots for numbers. A long run wraps in strips. */
final class PlotPainter {
    static final double TOKEN_ROW = 17;

    private static final double BAND_ROW = 22;
    private static final double STEP_ROW = 54;
    private static final double HEAD = 26;
    private static final double MARGIN = 10;
    private static final double WIDEST = 820;
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_VALUE = 12;
    private static final Palette COLOURS = Palette.LIGHT;

    /** A row. In a step plot, the bounds are the cells with its least and its greatest number; else there are none. */
    private record Track(Signal signal, List<Cell> cells, List<Cell> bounds) {
        double height() {
            return !bounds.isEmpty() ? STEP_ROW : signal.hasValues() ? BAND_ROW : TOKEN_ROW;
        }
    }

    private final Plot plot;
    private final Slice slice;
    private final List<Track> tracks = new ArrayList<>();
    private final double left;
    private final double column;
    private final int columns;

    PlotPainter(Plot plot) {
        this.plot = plot;
        slice = plot.table().slice();
        for (int row = 0; row < plot.rowCount(); row++) {
            tracks.add(track(plot.table().rows().get(row), plot.cells().get(row)));
        }
        left = 2 * MARGIN + tracks.stream().mapToDouble(PlotPainter::nameWidth).reduce(30, Math::max);
        // The values of a step plot can be read from its axis, but those of a band must fit.
        double least = tracks.stream()
                .filter(track -> track.bounds().isEmpty())
                .flatMap(track -> track.cells().stream())
                .mapToDouble(cell -> Face.SMALL_CODE.width(value(cell)) + 6)
                .reduce(12, Math::max);
        double room = Math.max(WIDEST / 2, WIDEST - left);
        int fitting = Math.max(1, (int) (room / least));
        // A round number of units in each strip makes a unit easy to find.
        columns = plot.units() <= fitting ? plot.units() : fitting >= 10 ? fitting / 10 * 10 : fitting;
        column = Math.max(least, Math.min(36, Math.floor(room / columns)));
    }

    private static Track track(Signal signal, List<Cell> cells) {
        List<Cell> numbers = cells.stream()
                .filter(cell -> cell.value() != null)
                .sorted(Comparator.comparingDouble(Cell::level))
                .toList();
        List<Cell> bounds = numbers.isEmpty() ? List.of() : List.of(numbers.get(0), numbers.get(numbers.size() - 1));
        boolean varies =
                !bounds.isEmpty() && bounds.get(0).level() < bounds.get(1).level();
        return new Track(signal, cells, varies ? bounds : List.of());
    }

    /** The room that a row needs on the left: for its name and, in a step plot, for the bounds on its axis. */
    private static double nameWidth(Track track) {
        double bounds = track.bounds().stream()
                .mapToDouble(bound -> MARGIN + Face.NOTE.width(value(bound)))
                .reduce(0, Math::max);
        return Face.SMALL_CODE.width(name(track)) + bounds;
    }

    private static String name(Track track) {
        return Grid.elide(track.signal().label().replaceFirst("^[▾▸] ", ""), LONGEST_NAME);
    }

    private static String value(Cell cell) {
        return Grid.elide(cell.text(), LONGEST_VALUE);
    }

    Picture layOut(double pageHeight) {
        List<Picture.Page> pages = new ArrayList<>();
        for (int first = 0; first < plot.units(); first += columns) {
            int from = 0;
            double height = HEAD;
            for (int row = 0; row <= tracks.size(); row++) {
                if (row == tracks.size() || height + tracks.get(row).height() + MARGIN > pageHeight) {
                    pages.add(strip(tracks.subList(from, row), first, height + MARGIN));
                    from = row;
                    height = HEAD;
                }
                height += row < tracks.size() ? tracks.get(row).height() : 0;
            }
        }
        double width = left + columns * column + 2 * MARGIN;
        return new Picture(plot.title(), plot.summary(), width, Picture.Page.packed(pages, pageHeight));
    }

    /** One strip of the picture: some rows, over as many units as fit across the page. */
    private Picture.Page strip(List<Track> rows, int first, double height) {
        int end = Math.min(plot.units(), first + columns);
        return new Picture.Page(height, (surface, top) -> {
            double y = top + HEAD;
            for (int row = 0; row < rows.size(); y += rows.get(row++).height()) {
                if (row % 2 == 0) {
                    double rowHeight = rows.get(row).height();
                    Shape band = new Rectangle2D.Double(MARGIN - 4, y, x(first, end) - MARGIN + 4, rowHeight);
                    surface.fill(band, COLOURS.band());
                }
            }
            paintAxis(surface, first, end, top + HEAD, y);
            paintLoop(surface, first, end, top + 4);
            y = top + HEAD;
            for (Track track : rows) {
                int colour = track.signal().kind() == Signal.Kind.SPACE ? COLOURS.space() : COLOURS.ink();
                surface.text(name(track), MARGIN, y + track.height() / 2 + 4, Face.SMALL_CODE, colour);
                if (track.bounds().isEmpty()) {
                    paintBlocks(surface, track, first, end, y);
                } else {
                    paintSteps(surface, track, first, end, y);
                }
                y += track.height();
            }
        });
    }

    private double x(int first, int index) {
        return left + (index - first) * column;
    }

    private void paintAxis(Surface surface, int first, int end, double top, double bottom) {
        double needed = Face.NOTE.width(Integer.toString(plot.firstUnit() + plot.units() - 1)) + 5;
        int every = IntStream.of(1, 2, 5, 10)
                .filter(count -> count * column >= needed)
                .findFirst()
                .orElse(10);
        surface.text("unit", MARGIN, top - 7, Face.NOTE, COLOURS.muted());
        for (int i = first; i <= end; i++) {
            surface.stroke(Shapes.line(x(first, i), top - 3, x(first, i), bottom), COLOURS.block(), 0.5, false);
            int unit = plot.firstUnit() + i;
            if (i < end && (unit % every == 0 || !slice.run().isConsistent(unit))) {
                String text = unit % every == 0 ? plot.heading(unit) : "!";
                double x = x(first, i) + (column - Face.NOTE.width(text)) / 2;
                surface.text(text, x, top - 7, Face.NOTE, COLOURS.muted());
            }
        }
    }

    private void paintLoop(Surface surface, int first, int end, double y) {
        Loop loop = slice.run().loop();
        int from = loop == null ? end : loop.from() - plot.firstUnit();
        if (from < end) {
            double start = x(first, Math.max(first, from));
            Shapes.loop(surface, start, x(first, end), y, from >= first, end == plot.units(), COLOURS.alarm());
        }
    }

    private void paintBlocks(Surface surface, Track track, int first, int end, double y) {
        List<Cell> cells = track.cells();
        for (int i = first, next; i < end; i = next) {
            Cell cell = cells.get(i);
            int colour = colour(cell);
            next = i + 1;
            // A value or a truth that stays the same is one long block, but a token gets a block in each unit.
            while (next < end
                    && track.signal().kind() != Signal.Kind.ATOM
                    && cell.state() == Cell.State.PRESENT
                    && cells.get(next).state() == cell.state()
                    && cells.get(next).text().equals(cell.text())
                    && colour(cells.get(next)) == colour) {
                next++;
            }
            if (cell.state() != Cell.State.ABSENT) {
                boolean solid =
                        cell.state() == Cell.State.VIOLATED || cell.text().isEmpty();
                Shape block = new RoundRectangle2D.Double(
                        x(first, i) + 1.5, y + 2.5, (next - i) * column - 3, track.height() - 5, 3, 3);
                surface.fill(block, solid ? colour : COLOURS.paper());
                surface.stroke(block, colour, isMarked(cell) && !solid ? 2 : 1, false);
                String text = cell.text().isEmpty() && isMarked(cell) ? "✓" : value(cell);
                double middle = (x(first, i) + x(first, next)) / 2;
                centre(surface, text, middle, y + track.height() / 2 + 4, solid ? COLOURS.paper() : COLOURS.ink());
            }
        }
    }

    private void paintSteps(Surface surface, Track track, int first, int end, double y) {
        List<Cell> cells = track.cells();
        double low = track.bounds().get(0).level();
        double high = track.bounds().get(1).level();
        ToDoubleFunction<Cell> level = cell -> y + STEP_ROW - 7 - (STEP_ROW - 22) * (cell.level() - low) / (high - low);
        for (Cell bound : track.bounds()) {
            double x = left - 5 - Face.NOTE.width(value(bound));
            surface.text(value(bound), x, level.applyAsDouble(bound) + 4, Face.NOTE, COLOURS.muted());
        }
        boolean labelled = cells.stream().allMatch(cell -> Face.SMALL_CODE.width(cell.text()) + 4 <= column);
        for (int i = first; i < end; i++) {
            Cell cell = cells.get(i);
            double x = x(first, i);
            if (cell.value() == null) {
                centre(surface, cell.text(), x + column / 2, y + STEP_ROW / 2 + 4, colour(cell));
                continue;
            }
            double at = level.applyAsDouble(cell);
            boolean joined = i > first && cells.get(i - 1).value() != null;
            if (joined) {
                surface.stroke(Shapes.line(x, level.applyAsDouble(cells.get(i - 1)), x, at), COLOURS.muted(), 1, false);
            }
            surface.stroke(Shapes.line(x, at, x + column, at), colour(cell), isMarked(cell) ? 4 : 2, false);
            if (labelled && !(joined && cell.value().equals(cells.get(i - 1).value()))) {
                centre(surface, cell.text(), x + column / 2, at - 4, COLOURS.ink());
            }
        }
    }

    private static void centre(Surface surface, String text, double x, double y, int colour) {
        if (!text.isEmpty()) {
            surface.text(text, x - Face.SMALL_CODE.width(text) / 2, y, Face.SMALL_CODE, colour);
        }
    }

    private boolean isMarked(Cell cell) {
        return cell.atoms().stream().anyMatch(slice::isMarked);
    }

    private int colour(Cell cell) {
        return cell.state() == Cell.State.VIOLATED
                ? COLOURS.alarm()
                : isMarked(cell)
                        ? COLOURS.mark()
                        : cell.atoms().stream().anyMatch(slice::isRelevant) ? COLOURS.arrow() : COLOURS.muted();
    }
}
