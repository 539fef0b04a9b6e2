package tccslicer.debugger.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the settings, the recovery copies and the log of faults are kept. */
public final class SettingsFolder {
    private SettingsFolder() {}

    /** The platform's usual folder for settings, unless TCCSLICER_HOME names another. */
    public static Path usual() {
        return path(System.getenv("TCCSLICER_HOME"))
                .orElseGet(() -> ofAllPrograms().resolve("tccslicer"));
    }

    private static Path ofAllPrograms() {
        String home = System.getProperty("user.home");
        String system = System.getProperty("os.name");
        return system.startsWith("Mac")
                ? Path.of(home, "Library", "Application Support")
                : path(System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME"))
                        .orElseGet(() -> Path.of(home, ".config"));
    }

    /** The path with this name; empty if there is no name, or this system cannot have such a path. */
    public static Optional<Path> path(@Nullable String name) {
        try {
            return name == null || name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
