package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Draws the manual's pictures from the window itself: {@code mvn test -Dtest=Screenshots}. */
class Screenshots extends WindowFixture {
    private static final Path FOLDER = Path.of("docs/images");

    @Override
    protected int height() {
        return 760;
    }

    private void save(String name) throws IOException {
        Image shot = fx(() -> stage.getScene().snapshot(null));
        BufferedImage image =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
            }
        }
        assertThat(ImageIO.write(
                        image,
                        "png",
                        Files.createDirectories(FOLDER).resolve(name + ".png").toFile()))
                .isTrue();
    }

    @Test
    void rhythm() throws IOException {
        click("#run-to");
        tick("beat");
        tick("stop");
        save("rhythm");
        Files.writeString(FOLDER.resolve("rhythm-slice.svg"), export("svg"));
    }

    @Test
    void whyNotInTheDarkTheme() throws IOException {
        onFx(() -> settings.dark.set(true));
        openSample("reactions");
        click("#run-to");
        ask("Why not", "rna");
        click("mark protein");
        save("why-not");
    }

    @Test
    void timeline() throws IOException {
        openSample("p53-bug");
        click("#run-to");
        chosen = FOLDER.resolve("timeline.svg");
        command("export-timeline-svg");
        assertThat(chosen).exists();
    }

    @Test
    void loop() throws IOException {
        openSample("lift-bug");
        click("#check");
        click("#brief");
        save("loop");
    }

    @Test
    void diagnosis() throws IOException {
        openSample("microwave-bug");
        click("#diagnose");
        save("diagnose");
    }
}
