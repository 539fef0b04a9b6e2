package tccslicer.ui.window;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * macOS sends an event for a file that is opened from the Finder, where other systems pass an argument. JavaFX gets it
 * before AWT's Desktop could, and has no public API for it, so this wraps the handler of its window toolkit.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler standard;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler standard, Consumer<Path> open) {
        this.standard = standard;
        this.open = open;
    }

    /** Call this on the JavaFX thread. The toolkit then repeats the event that started the program, if any. */
    static void listen(Consumer<Path> open) {
        Application toolkit = Application.GetApplication();
        toolkit.setEventHandler(new OpenFileEvents(toolkit.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application toolkit, long time, String[] files) {
        // Java's own arguments, such as the jar, can arrive this way too.
        Arrays.stream(files)
                .filter(file -> file.matches("(?is).*\\.tcc(run)?"))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(Path.of(file))));
    }

    @Override
    public void handleQuitAction(Application toolkit, long time) {
        standard.handleQuitAction(toolkit, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return standard.handleThemeChanged(theme);
    }
}
