package tccslicer.export;

import java.awt.Shape;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import tccslicer.diagram.Figure;
import tccslicer.diagram.Picture;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;

/** SVG with real text. It is written as it is drawn, since a document tree of a long trace would not fit in memory. */
record SvgExport(Writer out) implements Surface, Outline {
    private static final double CHUNK_HEIGHT = 20_000;
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x1F\\x{FFFE}\\x{FFFF}]");

    static void write(Figure figure, Writer out) throws IOException {
        Picture picture = figure.layOut(CHUNK_HEIGHT);
        String width = number(picture.width());
        String height = number(picture.height());
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" stroke-linecap=\"round\">\n<title>"
                + escape(picture.title()) + "</title>\n");
        picture.paint(new SvgExport(out));
        out.write("</svg>\n");
    }

    @Override
    public void fill(Shape shape, int colour) {
        path(shape, "fill=\"" + colour(colour) + "\"");
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dotted) {
        String dashes = dotted ? " stroke-dasharray=\"0.5 4\"" : "";
        path(shape, "fill=\"none\" stroke=\"" + colour(colour) + "\" stroke-width=\"" + number(width) + "\"" + dashes);
    }

    private void path(Shape shape, String style) {
        put("<path d=\"");
        trace(shape);
        put("\" " + style + "/>\n");
    }

    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        // The stated length keeps chips and arrows in place where the viewer has another font.
        String font = face.isCode()
                ? " textLength=\"" + number(face.width(text)) + "\""
                : " font-family=\"'DejaVu Sans', Verdana, sans-serif\""
                        + (face == Face.HEADING ? " font-weight=\"bold\"" : "");
        put("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" font-size=\"" + number(face.size()) + "\" fill=\""
                + colour(colour) + "\"" + font + ">" + escape(text) + "</text>\n");
    }

    @Override
    public void add(Segment segment, double[] p) throws IOException {
        switch (segment) {
            case MOVE -> out.write("M" + point(p[0], p[1]));
            case LINE -> out.write("L" + point(p[0], p[1]));
            case CURVE -> out.write("C" + point(p[0], p[1]) + " " + point(p[2], p[3]) + " " + point(p[4], p[5]));
            case CLOSE -> out.write("Z");
        }
    }

    private void put(String text) {
        Io.unchecked(() -> out.write(text));
    }

    private static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }

    private static String escape(String text) {
        String marked = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return NOT_IN_XML.matcher(marked).replaceAll("?");
    }
}
