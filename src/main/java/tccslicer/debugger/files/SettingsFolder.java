package tccslicer.debugger.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the settings, the recovery copies and the log of faults are kept. */
public final class SettingsFolder {
    private SettingsFolder() {}

    /** Where this platform keeps such things, unless TCCSLICER_HOME says otherwise. */
    public static Path usual() {
        return named("TCCSLICER_HOME").orElseGet(() -> ofAllPrograms().resolve("tccslicer"));
    }

    private static Path ofAllPrograms() {
        String home = System.getProperty("user.home");
        String system = System.getProperty("os.name");
        return system.startsWith("Mac")
                ? Path.of(home, "Library", "Application Support")
                : named(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME")
                        .orElseGet(() -> Path.of(home, ".config"));
    }

    private static Optional<Path> named(String variable) {
        try {
            return Optional.ofNullable(System.getenv(variable))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
