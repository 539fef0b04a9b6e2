package tccslicer.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.diagram.Surface.Face;

/** As on a machine that has no fonts of its own. */
class GlyphsTest {
    @ParameterizedTest
    @CsvSource({"불, 물", "𠀀, 𠀁", "𐐀, 𐐁", "कु, कू"})
    void twoMissingLettersNeverLookAlike(String one, String other) {
        for (Face face : Face.values()) {
            Glyphs glyphs = new Glyphs(character -> false);
            Area difference = new Area(glyphs.outline(one, 0, 0, face));
            difference.exclusiveOr(new Area(glyphs.outline(other, 0, 0, face)));
            assertThat(difference.isEmpty()).isFalse();
            assertThat(difference.getBounds2D().getMaxX()).isLessThanOrEqualTo(face.width(one));
        }
    }

    @Test
    void aCombiningMarkSitsAboveItsLetter() {
        Glyphs glyphs = new Glyphs(character -> false);
        Rectangle2D marked = glyphs.outline("q\u0303", 0, 0, Face.CODE).getBounds2D();
        assertThat(marked.getMaxX()).isLessThanOrEqualTo(Face.CODE.width("q"));
        assertThat(marked.getMinY())
                .isLessThan(glyphs.outline("q", 0, 0, Face.CODE).getBounds2D().getMinY());
    }
}
