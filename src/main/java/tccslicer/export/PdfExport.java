package tccslicer.export;

import java.awt.Color;
import java.awt.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import tccslicer.diagram.Figure;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Picture;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Pages with real text. A figure that fits one page is cropped to it, ready to include in a paper. */
record PdfExport(PDDocument document, Glyphs glyphs, Map<Face, PDType0Font> fonts, PDPageContentStream page)
        implements Surface, Outline {
    static final int MOST_PAGES = 50_000;

    private static final double ROWS_HEIGHT = 936;
    private static final double FOOT = 30;
    /** Points to a unit of the diagram: its code comes out at about 9 points. */
    private static final float SCALE = 0.7f;

    static void write(Figure figure, OutputStream out) throws IOException {
        if (figure.leastHeight() > MOST_PAGES * ROWS_HEIGHT) {
            throw Problem.limit("this PDF would be past the limit of " + Counts.of(MOST_PAGES, "page")
                    + "; export a slice, or text");
        }
        Picture picture = figure.layOut(ROWS_HEIGHT);
        int count = picture.pages().size();
        Glyphs glyphs = new Glyphs();
        Map<Face, PDType0Font> fonts = new EnumMap<>(Face.class);
        try (PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(64 << 20).streamCache)) {
            document.getDocumentInformation().setTitle(picture.title());
            for (int i = 0; i < count; i++) {
                Picture.Page rows = picture.pages().get(i);
                double height = count == 1
                        ? picture.height()
                        : picture.captionHeight() + Math.max(ROWS_HEIGHT, rows.height()) + FOOT;
                PDPage sheet = new PDPage(new PDRectangle((float) picture.width() * SCALE, (float) height * SCALE));
                document.addPage(sheet);
                try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                    content.transform(new Matrix(SCALE, 0, 0, -SCALE, 0, (float) height * SCALE));
                    content.setLineCapStyle(1);
                    PdfExport surface = new PdfExport(document, glyphs, fonts, content);
                    picture.paintCaption(surface);
                    MemoryGuard.check();
                    rows.painter().accept(surface, picture.captionHeight());
                    if (count > 1) {
                        surface.text(
                                "page " + (i + 1) + " of " + count, 10, height - 10, Face.NOTE, Palette.LIGHT.muted());
                    }
                }
            }
            document.save(out);
        }
    }

    @Override
    public void fill(Shape shape, int colour) {
        Io.unchecked(() -> {
            page.setNonStrokingColor(new Color(colour));
            trace(shape);
            page.fill();
        });
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dotted) {
        Io.unchecked(() -> {
            page.setStrokingColor(new Color(colour));
            page.setLineWidth((float) width);
            page.setLineDashPattern(dotted ? new float[] {0.5f, 4} : new float[0], 0);
            trace(shape);
            page.stroke();
        });
    }

    /** A combining mark, or a letter that the font lacks, is drawn as an outline. */
    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        Io.unchecked(() -> {
            StringBuilder run = new StringBuilder();
            double start = x;
            double at = x;
            for (int character : text.codePoints().toArray()) {
                double next = at + glyphs.advance(face, character);
                if (glyphs.isPlain(face, character)) {
                    run.appendCodePoint(character);
                } else {
                    show(run.toString(), start, y, face, colour);
                    fill(glyphs.outline(Character.toString(character), at, y, face), colour);
                    run.setLength(0);
                    start = next;
                }
                at = next;
            }
            show(run.toString(), start, y, face, colour);
        });
    }

    private void show(String text, double x, double y, Face face, int colour) throws IOException {
        Face file = face.isCode() ? Face.CODE : face;
        if (!fonts.containsKey(file)) {
            fonts.put(file, PDType0Font.load(document, glyphs.font(file), true));
        }
        page.setNonStrokingColor(new Color(colour));
        page.beginText();
        page.setFont(fonts.get(file), (float) face.size());
        page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) y));
        page.showText(text);
        page.endText();
    }

    @Override
    public void add(Segment segment, double[] p) throws IOException {
        switch (segment) {
            case MOVE -> page.moveTo((float) p[0], (float) p[1]);
            case LINE -> page.lineTo((float) p[0], (float) p[1]);
            case CURVE ->
                page.curveTo((float) p[0], (float) p[1], (float) p[2], (float) p[3], (float) p[4], (float) p[5]);
            case CLOSE -> page.closePath();
        }
    }
}
