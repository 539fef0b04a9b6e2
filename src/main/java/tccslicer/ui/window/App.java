package tccslicer.ui.window;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import tccslicer.debugger.files.SettingsFolder;
import tccslicer.ui.Settings;

/** The JavaFX application. */
public final class App extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, new Settings(SettingsFolder.usual()), new WindowDialogs(stage));

        // An open help window would otherwise keep the program alive.
        stage.setOnHidden(event -> Platform.exit());
        window.show(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
        // If JavaFX is loaded as a module, its window toolkit cannot be reached.
        if (System.getProperty("os.name").startsWith("Mac")
                && !Application.class.getModule().isNamed()) {
            OpenFileEvents.listen(window.models.document::open);
        }
    }
}
