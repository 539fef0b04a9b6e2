package tccslicer.diagram;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.io.InputStream;

/** What a diagram is drawn on. Colours are 0xRRGGBB. */
public interface Surface {
    /** The width of a character of the bundled monospaced font, in units of its size. */
    double ADVANCE = 0.60205;

    enum Face {
        CODE("DejaVuSansMono", 13),
        SMALL_CODE("DejaVuSansMono", 11.5),
        NOTE("DejaVuSans", 11),
        HEADING("DejaVuSans-Bold", 12.5);

        private final String file;
        private final double size;

        Face(String file, double size) {
            this.file = file;
            this.size = size;
        }

        public double size() {
            return size;
        }

        public boolean isCode() {
            return this == CODE || this == SMALL_CODE;
        }

        public InputStream open() {
            return requireNonNull(Surface.class.getResourceAsStream("/tccslicer/fonts/" + file + ".ttf"));
        }

        /** The width of a text. It is exact in the code faces, and a generous estimate in the others. */
        public double width(String text) {
            return Grid.of(text) * cell();
        }

        double cell() {
            return size * (this == HEADING ? 0.68 : ADVANCE);
        }
    }

    void fill(Shape shape, int colour);

    void stroke(Shape shape, int colour, double width, boolean dotted);

    /** Draws a text. The point is the left end of its baseline. */
    void text(String text, double x, double y, Face face, int colour);
}
