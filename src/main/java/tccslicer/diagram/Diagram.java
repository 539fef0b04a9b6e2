package tccslicer.diagram;

import java.util.concurrent.Future;
import java.util.function.LongPredicate;
import tccslicer.limits.ThreadPool;

/** The rows, rails and arrows of a view. A diagram never changes, so any thread may read it. */
public record Diagram(View view, Rows rows, Rails rails, Arrows arrows) implements Figure {
    /** From this many rows on, the rails and the arrows are laid out on two threads. */
    private static final int MANY_ROWS = 50_000;

    /** Lays out a view. A fold is open if its key passes the test. */
    public static Diagram of(View view, LongPredicate unfolded) {
        Rows rows = new Rows(view, unfolded);
        if (rows.size() < MANY_ROWS) {
            return new Diagram(view, rows, new Rails(view, rows), new Arrows(view, rows));
        }
        try (ThreadPool helper = new ThreadPool(1, "arrows", () -> {})) {
            Future<Arrows> arrows = helper.submit(() -> new Arrows(view, rows));
            return new Diagram(view, rows, new Rails(view, rows), ThreadPool.await(arrows));
        }
    }

    /** Nobody can open a fold on paper, so a full trace has every step. */
    public static Diagram forExport(View view) {
        return of(view, key -> !view.sliced() && key > Rows.REPEAT_KEYS);
    }

    public RowText text(int row) {
        return RowText.of(view, rows, row, rows.causes(row));
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public double leastHeight() {
        return rows.size() * Painter.ROW;
    }

    @Override
    public Picture layOut(double pageHeight) {
        return new TracePages(this).layOut(pageHeight);
    }
}
