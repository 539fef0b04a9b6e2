package tccslicer.diagram;

import java.util.function.LongPredicate;

/** A view laid out. It never changes, so any thread may read it. */
public record Diagram(View view, Rows rows, Rails rails, Arrows arrows) implements Figure {
    /** With those folds open whose keys pass the test. */
    public static Diagram of(View view, LongPredicate unfolded) {
        Rows rows = new Rows(view, unfolded);
        return new Diagram(view, rows, new Rails(view, rows), new Arrows(view, rows));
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
