package tccslicer.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import tccslicer.diagram.Surface.Face;
import tccslicer.limits.MemoryGuard;

/** A figure under its title, with nothing elided, cut into pages. */
public final class Picture {
    private static final double NARROWEST = 460;
    private static final double CAPTION_LINE = 18;

    /** A page of a picture. Its painter gets a surface, and the y coordinate at which to start. */
    public record Page(double height, ObjDoubleConsumer<Surface> painter) {
        /** Joins the parts of a figure into pages, with as many on each page as fit. */
        public static List<Page> packed(List<Page> parts, double pageHeight) {
            List<Page> pages = new ArrayList<>();
            for (int first = 0, end = 0; first < parts.size(); first = end) {
                double height = 0;
                while (end < parts.size()
                        && (end == first || height + parts.get(end).height() <= pageHeight)) {
                    height += parts.get(end++).height();
                }
                List<Page> together = parts.subList(first, end);
                pages.add(new Page(height, (surface, top) -> paintInTurn(together, surface, top)));
            }
            return pages;
        }
    }

    private final String title;
    private final List<String> titleLines;
    private final List<String> summary;
    private final List<Page> pages;
    private final double width;

    public Picture(String title, String summary, double contentWidth, List<Page> pages) {
        this.title = title;
        this.pages = pages;
        width = width(contentWidth);
        titleLines = Grid.wrap(title, (int) ((width - 2 * Columns.MARGIN) / Face.HEADING.cell()));
        this.summary = Grid.wrap(summary, (int) ((width - 2 * Columns.MARGIN) / Face.NOTE.cell()));
    }

    static double width(double ofContent) {
        return Math.ceil(Math.max(NARROWEST, ofContent));
    }

    public double width() {
        return width;
    }

    public String title() {
        return title;
    }

    public List<Page> pages() {
        return pages;
    }

    public double captionHeight() {
        return (titleLines.size() + summary.size()) * CAPTION_LINE + 18;
    }

    /** The height of the caption and all the pages, one below the other. */
    public double height() {
        return Math.ceil(
                captionHeight() + pages.stream().mapToDouble(Page::height).sum() + 8);
    }

    /** Paints the caption and all the pages, one below the other. */
    public void paint(Surface surface) {
        surface.fill(new Rectangle2D.Double(0, 0, width, height()), Palette.LIGHT.paper());
        paintCaption(surface);
        paintInTurn(pages, surface, captionHeight());
    }

    private static void paintInTurn(List<Page> pages, Surface surface, double from) {
        double top = from;
        for (Page page : pages) {
            MemoryGuard.check();
            page.painter().accept(surface, top);
            top += page.height();
        }
    }

    public void paintCaption(Surface surface) {
        double y = 4;
        for (String line : titleLines) {
            y += CAPTION_LINE;
            surface.text(line, Columns.MARGIN - 4, y, Face.HEADING, Palette.LIGHT.ink());
        }
        for (String line : summary) {
            y += CAPTION_LINE;
            surface.text(line, Columns.MARGIN - 4, y, Face.NOTE, Palette.LIGHT.muted());
        }
    }
}
