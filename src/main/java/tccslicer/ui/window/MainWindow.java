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
import tccslicer.debugger.Failures;
import tccslicer.debugger.files.FaultLog;
import tccslicer.text.Problem;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Settings;
import tccslicer.ui.Widgets;
import tccslicer.ui.Workbench;
import tccslicer.ui.Workers;
import tccslicer.ui.controls.ControlsView;
import tccslicer.ui.controls.RunCommands;
import tccslicer.ui.controls.SetupCommands;
import tccslicer.ui.document.Document;
import tccslicer.ui.help.Help;
import tccslicer.ui.sharing.Sharing;
import tccslicer.ui.trace.TraceViewModel;

/** Puts the window together, and takes it down. */
public final class MainWindow {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    private final Stage stage;
    private final Settings settings;
    private final Workers workers = new Workers();
    private final Workbench workbench = new Workbench(workers);
    private final Document document;
    private final Panes panes;
    private final Timeline ticker;
    private final Thread.@Nullable UncaughtExceptionHandler outerHandler = Thread.getDefaultUncaughtExceptionHandler();

    public MainWindow(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.settings = settings;
        FaultLog.keepIn(settings.folder);
        // Before the first control, which would load JavaFX's own theme for nothing.
        Appearance.followTheme(settings);
        document = new Document(workbench, settings, dialogs, workers);
        TraceViewModel trace = new TraceViewModel(workbench, workers);
        Sharing sharing = new Sharing(workbench, trace::view, dialogs, workers);
        RunCommands commands = new RunCommands(workbench, dialogs, sharing.worker);
        ControlsView controls = new ControlsView(commands);
        panes = new Panes(workbench, trace, document, commands, sharing.timelineCommands(), settings, dialogs, workers);
        Menus menus = new Menus(
                workbench,
                document,
                panes,
                commands,
                new SetupCommands(workbench, dialogs, workers.create("inputs")),
                controls,
                sharing,
                settings,
                new Help(dialogs),
                this::quit);
        BorderPane root = new BorderPane(panes.node);
        MenuBar bar = menus.bar();
        root.setTop(new VBox(bar, controls.toolbar(panes.inputs.add, sharing.menuItems())));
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
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> showUncaught(Failures.explain(failure)));
        document.openAtStart(file);
        panes.restoreLayout();
        stage.show();
        panes.editor.focus();
        ticker.play();
    }

    /** One that is on show is not shown again, in case showing it is what fails. */
    private void showUncaught(Problem problem) {
        Platform.runLater(() -> {
            Problem shown = workbench.failure.get();
            if (shown == null || !shown.message().equals(problem.message())) {
                workbench.failure.set(problem);
            }
        });
    }

    public Workbench workbench() {
        return workbench;
    }

    public Document document() {
        return document;
    }

    /** Whether all background work is done. */
    public boolean isIdle() {
        return workers.areIdle();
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
                // A prompt inside the gesture would hold up the program that the file came from.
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
        settings.save();
        document.close();
        workers.close();
        stage.hide();
        Thread.setDefaultUncaughtExceptionHandler(outerHandler);
    }
}
