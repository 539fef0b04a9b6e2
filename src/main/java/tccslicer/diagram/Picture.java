package tccslicer.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tccslicer.diagram.Surface.Face;
import tccslicer.limits.MemoryGuard;

/** A whole diagram under its title, with nothing elided, cut into pages. Only one page's text is held at a time. */
public final class Picture {
    private static final double WIDEST_TEXT = 760;
    private static final double NARROWEST = 460;
    private static final double CAPTION_LINE = 18;

    /** The rows from {@code first} to before {@code end}. */
    public record Page(int first, int end, double height) {}

    private final Diagram diagram;
    private final List<Page> pages = new ArrayList<>();
    private final List<String> title;
    private final List<String> summary;
    private final double textWidth;
    private final double width;

    /** @param pageHeight what the rows of one page may take */
    public Picture(Diagram diagram, double pageHeight) {
        this.diagram = diagram;
        Rows rows = diagram.rows();
        double widest = 0;
        double height = 0;
        int first = 0;
        for (int row = 0; row < rows.size(); row++) {
            MemoryGuard.poll(row);
            RowBox box = box(row);
            // A heading is never left alone at the foot of a page.
            double needed = RowLayout.height(box) + (rows.kind(row) == Rows.Kind.UNIT ? Painter.ROW : 0);
            if (row > first && height + needed > pageHeight) {
                pages.add(new Page(first, row, height));
                first = row;
                height = 0;
            }
            height += RowLayout.height(box);
            widest = Math.max(widest, box.width());
        }
        pages.add(new Page(first, rows.size(), height));
        textWidth = widest;
        width = Math.ceil(
                Math.max(NARROWEST, RowLayout.frame(diagram, diagram.arrows().width()) + widest));
        title = Grid.wrap(diagram.view().title(), (int) ((width - 2 * RowLayout.MARGIN) / Face.HEADING.cell()));
        summary = Grid.wrap(diagram.view().summary(), (int) ((width - 2 * RowLayout.MARGIN) / Face.NOTE.cell()));
    }

    private RowBox box(int row) {
        return RowBox.of(diagram.rows(), row, diagram.text(row), WIDEST_TEXT, Integer.MAX_VALUE);
    }

    public List<Page> pages() {
        return pages;
    }

    public double width() {
        return width;
    }

    public double captionHeight() {
        return (title.size() + summary.size()) * CAPTION_LINE + 18;
    }

    /** Of all the pages in one piece. */
    public double height() {
        return Math.ceil(
                captionHeight() + pages.stream().mapToDouble(Page::height).sum() + 8);
    }

    /** Paints all the pages in one piece. */
    public void paint(Surface surface) {
        surface.fill(new Rectangle2D.Double(0, 0, width, height()), Palette.LIGHT.paper());
        paintCaption(surface);
        double top = captionHeight();
        for (Page page : pages) {
            paint(surface, page, top);
            top += page.height();
        }
    }

    public void paintCaption(Surface surface) {
        double y = 4;
        for (String line : title) {
            y += CAPTION_LINE;
            surface.text(line, RowLayout.MARGIN - 4, y, Face.HEADING, Palette.LIGHT.ink());
        }
        for (String line : summary) {
            y += CAPTION_LINE;
            surface.text(line, RowLayout.MARGIN - 4, y, Face.NOTE, Palette.LIGHT.muted());
        }
    }

    public void paint(Surface surface, Page page, double top) {
        MemoryGuard.check();
        List<RowBox> boxes =
                IntStream.range(page.first(), page.end()).mapToObj(this::box).toList();
        new Painter(new RowLayout(diagram, page.first(), boxes, top, width, textWidth), SelectedRow.NONE)
                .paint(surface, Palette.LIGHT, diagram.rows().size());
    }
}
