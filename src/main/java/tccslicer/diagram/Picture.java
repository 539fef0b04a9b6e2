package tccslicer.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import tccslicer.diagram.Surface.Face;
import tccslicer.limits.MemoryGuard;

/** A figure under its title and summary, with nothing elided, cut into pages. It is widened to fit a caption. */
public record Picture(String title, String summary, double width, List<Page> pages) {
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

    public Picture {
        width = width(width);
    }

    static double width(double ofContent) {
        return Math.ceil(Math.max(NARROWEST, ofContent));
    }

    private List<String> lines(String text, Face face) {
        return Grid.wrap(text, (int) ((width - 2 * Columns.MARGIN) / face.cell()));
    }

    public double captionHeight() {
        return (lines(title, Face.HEADING).size() + lines(summary, Face.NOTE).size()) * CAPTION_LINE + 18;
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
        for (String line : lines(title, Face.HEADING)) {
            y += CAPTION_LINE;
            surface.text(line, Columns.MARGIN - 4, y, Face.HEADING, Palette.LIGHT.ink());
        }
        for (String line : lines(summary, Face.NOTE)) {
            y += CAPTION_LINE;
            surface.text(line, Columns.MARGIN - 4, y, Face.NOTE, Palette.LIGHT.muted());
        }
    }
}
