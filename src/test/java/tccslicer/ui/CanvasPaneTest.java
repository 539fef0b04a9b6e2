package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.font.CompositeFontResource;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.scene.text.FontHelper;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import tccslicer.diagram.Surface.Face;

class CanvasPaneTest extends ApplicationTest {
    /** It asks JavaFX for the kind of font, since what is drawn depends on the machine's fonts. */
    @Test
    void everyFaceIsTheBundledFontAndFallsBackOnTheSystems() {
        for (Face face : Face.values()) {
            Font font = CanvasPane.font(face);
            assertThat(font.getName()).startsWith("DejaVu Sans");
            assertThat(font.getName().contains("Mono")).isEqualTo(face.isCode());
            assertThat(font.getName().contains("Bold")).isEqualTo(face == Face.HEADING);
            assertThat(font.getSize()).isEqualTo(face.size());
            assertThat(((PGFont) FontHelper.getNativeFont(font)).getFontResource())
                    .isInstanceOf(CompositeFontResource.class);
        }
    }
}
