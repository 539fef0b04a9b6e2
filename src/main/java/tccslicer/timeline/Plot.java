package tccslicer.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tccslicer.diagram.Figure;
import tccslicer.diagram.Picture;
import tccslicer.slice.Slice;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;

/**
 * A whole timeline with its cells, to be exported.
 *
 * @param name the name of the model's file
 * @param cells the cells of each row, from the first unit that the slice shows
 */
public record Plot(SignalTable table, String name, int firstUnit, int units, List<List<Cell>> cells) implements Figure {
    private static final int MOST_CELLS = 1_000_000;

    /** Throws a problem if it would be too large. */
    public static Plot of(SignalTable table, String name, StoreQueries stores) {
        Computation run = table.run();
        int first = Math.max(1, Math.min(run.unit(), table.slice().options().from()));
        int units = run.unit() + 1 - first;
        if ((long) units * table.rows().size() > MOST_CELLS) {
            throw Problem.limit("a timeline of " + Counts.of(table.rows().size(), "row") + " and "
                    + Counts.of(units, "unit") + " is past the limit of " + Counts.of(MOST_CELLS, "cell")
                    + "; filter its rows, or run fewer units");
        }
        return new Plot(
                table, name, first, units, new Sampler().cells(run, table.rows(), first, first + units, stores));
    }

    public String title() {
        Slice slice = table.slice();
        return name + ": timeline"
                + (slice.hasCriteria()
                        ? ", with the slice on " + slice.marking().describe()
                        : "");
    }

    /** The line under the title: the range of units, a key to the signs, and what is left out. */
    public String summary() {
        List<String> parts = new ArrayList<>(List.of((units == 1 ? "unit " : "units " + firstUnit + "–")
                + table.run().unit()
                + (table.run().isResting() ? "" : " (the last is not finished)")));
        Optional.ofNullable(table.run().loop()).map(Loop::describe).ifPresent(parts::add);
        if (IntStream.range(firstUnit, firstUnit + units)
                .anyMatch(unit -> !table.run().isConsistent(unit))) {
            parts.add("! is an inconsistent store");
        }
        Map.of("~", "~ is a variable without one value", "?", "? is not decided").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(sign -> cells.stream()
                        .flatMap(List::stream)
                        .anyMatch(cell -> cell.value() == null && cell.text().equals(sign.getKey())))
                .forEach(sign -> parts.add(sign.getValue()));
        if (!table.slice().isExact()) {
            parts.add("the slice is not exact");
        }
        TimelineOptions options = table.options();
        if (!options.filter().isEmpty()) {
            parts.add("filtered by " + options.filter().text().strip());
        }
        if (options.onlyChanges()) {
            parts.add("only the rows that change");
        }
        if (!options.hidden().isEmpty()) {
            parts.add(Counts.of(options.hidden().size(), "row") + " hidden");
        }
        parts.addAll(table.notes());
        return String.join("; ", parts);
    }

    public String heading(int unit) {
        return unit + (table.run().isConsistent(unit) ? "" : "!");
    }

    @Override
    public int rowCount() {
        return table.rows().size();
    }

    @Override
    public double leastHeight() {
        return rowCount() * PlotPainter.TOKEN_ROW;
    }

    @Override
    public Picture layOut(double pageHeight) {
        return new PlotPainter(this).layOut(pageHeight);
    }
}
