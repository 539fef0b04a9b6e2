package tccslicer.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tccslicer.limits.MemoryGuard;

/** Cuts a diagram into the pages of a picture. Only one page's text is held at a time. */
final class TracePages {
    private static final double WIDEST_TEXT = 760;

    private final Diagram diagram;
    private final Columns columns;
    private double textWidth;

    TracePages(Diagram diagram) {
        this.diagram = diagram;
        columns = new Columns(diagram, diagram.arrows().width(), false);
    }

    Picture layOut(double pageHeight) {
        Rows rows = diagram.rows();
        List<Picture.Page> pages = new ArrayList<>();
        double height = 0;
        int first = 0;
        for (int row = 0; row < rows.size(); row++) {
            MemoryGuard.poll(row);
            RowBox box = box(row);
            // A heading is never left alone at the foot of a page.
            double needed = RowLayout.height(box) + (rows.kind(row) == Rows.Kind.UNIT ? Painter.ROW : 0);
            if (row > first && height + needed > pageHeight) {
                pages.add(page(first, row, height));
                first = row;
                height = 0;
            }
            height += RowLayout.height(box);
            textWidth = Math.max(textWidth, box.width());
        }
        pages.add(page(first, rows.size(), height));
        return new Picture(diagram.view().title(), diagram.view().summary(), width(), pages);
    }

    private double width() {
        return Picture.width(columns.width() + textWidth);
    }

    private RowBox box(int row) {
        return RowBox.of(diagram.rows(), row, diagram.text(row), WIDEST_TEXT, Integer.MAX_VALUE);
    }

    private Picture.Page page(int first, int end, double height) {
        return new Picture.Page(height, (surface, top) -> {
            List<RowBox> boxes = IntStream.range(first, end).mapToObj(this::box).toList();
            new Painter(new RowLayout(columns, first, boxes, top, width(), textWidth), SelectedRow.NONE)
                    .paint(surface, Palette.LIGHT, diagram.rows().size());
        });
    }
}
