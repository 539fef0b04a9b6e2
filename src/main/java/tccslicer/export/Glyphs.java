package tccslicer.export;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import tccslicer.diagram.Surface.Face;

/** Text as outlines, read straight from the bundled fonts, so that a machine without any font can draw pictures. */
final class Glyphs {
    private record Glyph(Shape outline, double advance) {}

    private final Map<Face, TrueTypeFont> fonts = new EnumMap<>(Face.class);
    private final Map<Face, Map<Integer, Glyph>> glyphs = new EnumMap<>(Face.class);
    private final IntPredicate mayUseSystemFont;

    Glyphs() {
        this(character -> true);
    }

    Glyphs(IntPredicate mayUseSystemFont) {
        this.mayUseSystemFont = mayUseSystemFont;
    }

    TrueTypeFont font(Face face) throws IOException {
        Face file = face.isCode() ? Face.CODE : face;
        TrueTypeFont font = fonts.get(file);
        if (font == null) {
            try (InputStream in = file.open()) {
                font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            }
            // Ligatures would break the grid, and the search for text in a PDF.
            font.setEnableGsub(false);
            fonts.put(file, font);
        }
        return font;
    }

    /** Whether a character can be written as text: the face's font has it, and it is no combining mark. */
    boolean isPlain(Face face, int character) throws IOException {
        return has(face, character) && face.width(Character.toString(character)) > 0;
    }

    private boolean has(Face face, int character) throws IOException {
        return font(face).getUnicodeCmapLookup().getGlyphId(character) != 0;
    }

    Shape outline(String text, double x, double y, Face face) {
        Path2D all = new Path2D.Double();
        double at = x;
        for (int character : text.codePoints().toArray()) {
            Glyph glyph = glyph(face, character);
            all.append(glyph.outline().getPathIterator(AffineTransform.getTranslateInstance(at, y)), false);
            at += glyph.advance();
        }
        return all;
    }

    double advance(Face face, int character) {
        return glyph(face, character).advance();
    }

    private Glyph glyph(Face face, int character) {
        Map<Integer, Glyph> known = glyphs.computeIfAbsent(face, key -> new HashMap<>());
        // Reading a missing letter adds its digits to this map, which computeIfAbsent forbids.
        Glyph glyph = known.get(character);
        if (glyph == null) {
            try {
                glyph = read(face, character);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            known.put(character, glyph);
        }
        return glyph;
    }

    private Glyph read(Face face, int character) throws IOException {
        double cells = face.width(Character.toString(character));
        Face from = has(face, character) ? face : Face.NOTE;
        if (!has(from, character)) {
            return new Glyph(foreign(character, cells, face.size()), cells);
        }
        TrueTypeFont font = font(from);
        int id = font.getUnicodeCmapLookup().getGlyphId(character);
        double scale = face.size() / font.getUnitsPerEm();
        double advance = font.getAdvanceWidth(id) * scale;
        // The monospaced font gives a combining mark a cell of its own, but it belongs on the letter before.
        Shape outline = new AffineTransform(scale, 0, 0, -scale, cells == 0 ? -advance : 0, 0)
                .createTransformedShape(font.getGlyph().getGlyph(id).getPath());
        return new Glyph(outline, face.isCode() || cells == 0 ? cells : advance);
    }

    /** The outline of a character that our fonts lack: from a system font, or else its code point in small digits. */
    private Shape foreign(int character, double width, double size) {
        try {
            Font system = new Font(Font.DIALOG, Font.PLAIN, 1).deriveFont((float) size);
            if (mayUseSystemFont.test(character) && system.canDisplay(character)) {
                return system.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(character))
                        .getOutline();
            }
        } catch (LinkageError | InternalError | RuntimeException noFonts) {
            // The code point is all that such a machine can show.
        }
        String code = String.format(Locale.ROOT, "%04X", character);
        if (width == 0) {
            // A combining mark has no cell, so its digits go above the letter before.
            double cell = Face.CODE.width("0");
            return new AffineTransform(0.25, 0, 0, 0.25, -cell, -0.8 * size)
                    .createTransformedShape(outline(code, 0, 0, Face.CODE));
        }
        int half = (code.length() + 1) / 2;
        Path2D digits = new Path2D.Double(outline(code.substring(0, half), 0, -Face.CODE.size(), Face.CODE));
        digits.append(outline(code.substring(half), 0, 0, Face.CODE), false);
        return digits.createTransformedShape(
                AffineTransform.getScaleInstance(0.9 * width / Face.CODE.width(code.substring(0, half)), 0.45));
    }
}
