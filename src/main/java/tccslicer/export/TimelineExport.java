package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tccslicer.diagram.Grid;
import tccslicer.limits.Cancellation;
import tccslicer.timeline.Cell;
import tccslicer.timeline.Plot;
import tccslicer.timeline.Signal;

/** A timeline as a table of text, in blocks that fit a terminal: # for what holds, and a dot for what does not. */
final class TimelineExport {
    private static final int WIDTH = 100;

    private TimelineExport() {}

    static void write(Plot plot, Writer out) throws IOException {
        out.write(plot.title() + "\n" + plot.summary() + "\n");
        List<Signal> rows = plot.table().rows();
        int names = rows.stream().mapToInt(row -> Grid.of(row.label())).reduce(4, Math::max);
        List<List<String>> lines = new ArrayList<>();
        lines.add(IntStream.range(0, plot.units())
                .mapToObj(i -> plot.heading(plot.firstUnit() + i))
                .toList());
        plot.cells()
                .forEach(cells ->
                        lines.add(cells.stream().map(cell -> text(plot, cell)).toList()));
        int column = 1
                + lines.stream().flatMap(List::stream).mapToInt(Grid::of).max().orElse(1);
        int perBlock = Math.max(8, (WIDTH - names) / column);
        for (int first = 0; first < plot.units(); first += perBlock) {
            Cancellation.check();
            out.write("\n");
            for (int line = 0; line < lines.size(); line++) {
                String name = line == 0 ? "unit" : rows.get(line - 1).label();
                out.write(name + " ".repeat(names + 1 - Grid.of(name)));
                for (String cell : lines.get(line).subList(first, Math.min(plot.units(), first + perBlock))) {
                    out.write(" ".repeat(column - Grid.of(cell)) + cell);
                }
                out.write("\n");
            }
        }
    }

    private static String text(Plot plot, Cell cell) {
        if (cell.signal().kind() == Signal.Kind.SPACE) {
            return "";
        }
        String text = cell.state() == Cell.State.ABSENT ? "." : cell.text().isEmpty() ? "#" : cell.text();
        return (cell.atoms().stream().anyMatch(plot.table().slice()::isMarked) ? "✓" : "") + text;
    }
}
