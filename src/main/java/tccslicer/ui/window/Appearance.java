package tccslicer.ui.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import tccslicer.diagram.Surface;
import tccslicer.ui.CanvasPane;
import tccslicer.ui.Settings;

/** The theme, the zoom and the icon. */
final class Appearance {
    private static final double FONT_SIZE = 12.5;

    private Appearance() {}

    static void followTheme(Settings settings) {
        settings.dark.subscribe(dark -> Application.setUserAgentStylesheet(
                (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    static void apply(Stage stage, Settings settings) {
        Stream.of(Surface.Face.CODE, Surface.Face.NOTE, Surface.Face.HEADING).forEach(CanvasPane::font);
        Scene scene = stage.getScene();
        scene.getStylesheets()
                .add(requireNonNull(Appearance.class.getResource("window.css")).toExternalForm());
        settings.zoom.subscribe(
                zoom -> scene.getRoot().setStyle("-fx-font-size: " + FONT_SIZE * zoom.doubleValue() + "px;"));
        IntStream.of(16, 32, 64, 128)
                .forEach(size -> stage.getIcons()
                        .add(new Image(requireNonNull(
                                        Appearance.class.getResource("/tccslicer/icons/tccslicer-" + size + ".png"))
                                .toExternalForm())));
    }

    static void zoom(Settings settings, double by) {
        double rounded = Math.round((settings.zoom.get() + by) * 10) / 10.0;
        settings.zoom.set(Math.max(0.7, Math.min(2, rounded)));
    }
}
