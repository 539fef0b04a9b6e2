package tccslicer.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import tccslicer.diagram.Figure;
import tccslicer.diagram.Picture;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** One bitmap of the whole figure. */
public final class PngExport implements Surface {
    /** Many viewers refuse a longer side. */
    static final int LONGEST_SIDE = 32_000;

    static final long MOST_PIXELS = 50_000_000;

    private static final String METADATA_FORMAT = "javax_imageio_png_1.0";
    private static final double POINTS_IN_A_METRE = 72 / 0.0254;

    private final Graphics2D graphics;
    private final Glyphs glyphs = new Glyphs();

    private PngExport(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static void write(Figure figure, double scale, OutputStream out) throws IOException {
        BufferedImage image = draw(figure, scale);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA_FORMAT, physicalSize(scale));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** The PNG's pixel density, so that a document shows the picture at the same size whatever its scale. */
    private static IIOMetadataNode physicalSize(double scale) {
        String pixels = Long.toString(Math.round(scale * POINTS_IN_A_METRE));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", pixels);
        size.setAttribute("pixelsPerUnitYAxis", pixels);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA_FORMAT);
        root.appendChild(size);
        return root;
    }

    /** Throws a problem if the picture would be too large. */
    public static BufferedImage draw(Figure figure, double scale) {
        if (figure.leastHeight() * scale > LONGEST_SIDE) {
            throw tooLarge(figure);
        }
        Picture picture = figure.layOut(Double.MAX_VALUE);
        double width = Math.ceil(picture.width() * scale);
        double height = Math.ceil(picture.height() * scale);
        if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw tooLarge(figure);
        }
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        picture.paint(new PngExport(graphics));
        graphics.dispose();
        return image;
    }

    private static Problem tooLarge(Figure figure) {
        return Problem.limit("a picture of " + Counts.of(figure.rowCount(), "row") + " is past the limit for a PNG, of "
                + Counts.of(LONGEST_SIDE) + " pixels a side and " + Counts.of(MOST_PIXELS)
                + " in all; export it as PDF, which has pages, or as SVG, or lower the scale");
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dotted) {
        graphics.setColor(new Color(colour));
        float[] dashes = dotted ? new float[] {0.5f, 4} : null;
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        fill(glyphs.outline(text, x, y, face), colour);
    }
}
