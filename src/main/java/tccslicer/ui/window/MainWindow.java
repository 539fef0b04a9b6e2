package tccslicer.ui.window;

import java.nio.file.Path;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Settings;
import tccslicer.ui.Widgets;
import tccslicer.ui.controls.ControlsView;
import tccslicer.ui.document.Document;
import tccslicer.ui.help.Help;

/** Puts the window together, and takes it down. */
public final class MainWindow {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    public final ViewModels models;
    private final Stage stage;
    private final Settings settings;
    private final Document document;
    private final Panes panes;
    private final Timeline ticker;

    public MainWindow(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.settings = settings;
        // Set the theme before the first control is made, or JavaFX would load its own theme first.
        Appearance.followTheme(settings);
        models = new ViewModels(settings, dialogs);
        document = models.document;
        ControlsView controls = new ControlsView(models.run, models.status);
        panes = new Panes(models);
        BorderPane root = new BorderPane(panes.node);
        MenuBar bar = new Menus(models, panes, controls, new Help(dialogs), this::quit).bar();
        root.setTop(new VBox(bar, controls.toolbar(panes.inputs.add, models.sharing.menuItems())));
        root.setBottom(controls.statusBar(panes.editor.caret()));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(new Scene(root));
        stage.setWidth(Math.min(screen.getWidth(), settings.number("width", 1440, LEAST_WIDTH, 20_000)));
        stage.setHeight(Math.min(screen.getHeight(), settings.number("height", 900, LEAST_HEIGHT, 20_000)));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(settings.get("maximized").equals("true"));
        Widgets.holdSizeWhileOpening(stage, LEAST_WIDTH, LEAST_HEIGHT);
        stage.titleProperty().bind(document.title().map(name -> name + " – TCC Slicer"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        Appearance.apply(stage, settings);
        acceptDrops(stage.getScene());
        Shortcuts.install(stage.getScene());
        if (System.getProperty("os.name").startsWith("Mac")) {
            MacMenuBar.moveKeysToScene(bar.getMenus(), stage.getScene());
        }
        ticker = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> document.tick()));
        ticker.setCycleCount(Animation.INDEFINITE);
    }

    /** Shows the window, on the given file or else on the last one. */
    public void show(@Nullable Path file) {
        models.start(file);
        panes.restoreLayout();
        stage.show();
        panes.editor.focus();
        ticker.play();
    }

    private void acceptDrops(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                Path dropped = event.getDragboard().getFiles().get(0).toPath();
                // Open it later: a dialog during the drop would hold up the program that the file came from.
                Platform.runLater(() -> document.open(dropped));
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    private void quit() {
        document.afterSaving(this::close);
    }

    /** Closes without asking. */
    public void close() {
        ticker.stop();
        panes.rememberLayout();
        settings.put("maximized", stage.isMaximized());
        if (!stage.isMaximized()) {
            settings.put("width", stage.getWidth());
            settings.put("height", stage.getHeight());
        }
        models.close();
        stage.hide();
    }
}
