package tccslicer.ui.window;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Problem;

/** Starts JavaFX, or says why it cannot. */
public final class Launcher {
    private static final String WAY_OUT =
            "The commands need none: run, slice, why-not and check. See 'tccslicer --help'";

    /** Kept in a field, since a logger that is garbage-collected forgets its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has closed. */
    public static void open(@Nullable Path file) {
        String bundled = BundledPlatform.ofJavaFx();
        if (bundled != null && !bundled.equals(BundledPlatform.ofThisJava())) {
            throw Problem.error(
                    "this jar's window runs only on " + bundled + ", for which it was built, and this is "
                            + BundledPlatform.ofThisJava()
                            + "; build it here with 'mvn package'. The commands work as they are: run, slice, why-not and check");
        }
        if (System.getProperty("os.name").startsWith("Linux")
                && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw Problem.error("there is no display to open the window on. " + WAY_OUT);
        }
        // JavaFX warns of being on the class path, where it works well.
        JAVAFX.setLevel(Level.SEVERE);
        silenceUnsafeWarning();
        try {
            Application.launch(App.class, file == null ? new String[0] : new String[] {file.toString()});
        } catch (UnsupportedOperationException | LinkageError e) {
            throw Problem.error("the window could not be opened (" + e.getMessage()
                    + "): it needs a display, and on Linux GTK 3. " + WAY_OUT);
        }
    }

    /** Silences a warning that JavaFX 21 causes from Java 24 on. No user can act on it, and a jar cannot set flags. */
    private static void silenceUnsafeWarning() {
        try {
            Method warned = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            warned.setAccessible(true);
            warned.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException noSuchWarning) {
            // An older Java has none.
        }
    }
}
