package tccslicer.ui;

import static tccslicer.ui.Observables.onChange;

import java.awt.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.export.Outline;

/** A canvas that is always just the size of its pane. One that is larger than a texture would show nothing. */
public final class CanvasPane extends Pane implements Surface, Outline {
    private static final Map<Face, Font> FONTS = new EnumMap<>(Face.class);

    private final Canvas canvas = new Canvas();
    private final GraphicsContext pen = canvas.getGraphicsContext2D();
    private final Settings settings;

    /** Runs {@code repaint} at every change of size, zoom, theme or focus. */
    public CanvasPane(Settings settings, Runnable repaint) {
        this.settings = settings;
        canvas.setManaged(false);
        canvas.widthProperty().bind(widthProperty());
        canvas.heightProperty().bind(heightProperty());
        getChildren().add(canvas);
        setFocusTraversable(true);
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        onChange(repaint, widthProperty(), heightProperty(), settings.zoom, settings.dark, focusedProperty());
    }

    /** The bundled font of a face. Loading it also makes it known to the style sheet. */
    public static Font font(Face face) {
        return FONTS.computeIfAbsent(face, key -> {
            try (InputStream in = face.open()) {
                Font loaded = Font.loadFont(in, face.size());
                // Look the font up by name: only then does JavaFX fall back on system fonts for missing letters.
                return loaded == null ? Font.font("Monospaced", face.size()) : new Font(loaded.getName(), face.size());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public Palette palette() {
        return settings.dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** Converts pixels on screen to the coordinates that painters use, which do not depend on the zoom. */
    public double unzoomed(double pixels) {
        return pixels / settings.zoom.get();
    }

    public void clear() {
        double zoom = settings.zoom.get();
        pen.setTransform(1, 0, 0, 1, 0, 0);
        pen.clearRect(0, 0, getWidth(), getHeight());
        if (isFocusVisible()) {
            pen.setStroke(colour(palette().mark()));
            pen.setLineDashes();
            pen.setLineWidth(2);
            pen.strokeRect(0, 0, getWidth(), getHeight());
        }
        pen.scale(zoom, zoom);
        pen.setLineCap(StrokeLineCap.ROUND);
    }

    @Override
    public void fill(Shape shape, int colour) {
        pen.setFill(colour(colour));
        if (shape instanceof java.awt.geom.Rectangle2D box) {
            pen.fillRect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else if (shape instanceof java.awt.geom.RoundRectangle2D box) {
            pen.fillRoundRect(
                    box.getX(), box.getY(), box.getWidth(), box.getHeight(), box.getArcWidth(), box.getArcHeight());
        } else {
            pen.beginPath();
            trace(shape);
            pen.fill();
        }
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dotted) {
        pen.setStroke(colour(colour));
        pen.setLineWidth(width);
        pen.setLineDashes(dotted ? new double[] {0.5, 4} : new double[0]);
        pen.beginPath();
        trace(shape);
        pen.stroke();
    }

    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        pen.setFill(colour(colour));
        pen.setFont(font(face));
        pen.fillText(text, x, Math.rint(y));
    }

    @Override
    public void add(Segment segment, double[] p) {
        switch (segment) {
            case MOVE -> pen.moveTo(p[0], p[1]);
            case LINE -> pen.lineTo(p[0], p[1]);
            case CURVE -> pen.bezierCurveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            case CLOSE -> pen.closePath();
        }
    }

    /** Sets up a scroll bar for content of some extent, of which a part is visible. It is hidden if all fits. */
    public static void fit(ScrollBar bar, double extent, double visible) {
        double most = Math.max(0, extent - visible);
        bar.setMax(most);
        bar.setVisibleAmount(most * visible / Math.max(extent, 1));
        bar.setBlockIncrement(visible);
        bar.setVisible(most > 0);
        scroll(bar, bar.getValue());
    }

    public static void scroll(ScrollBar bar, double to) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), to)));
    }

    private static Color colour(int rgb) {
        return Color.rgb(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
