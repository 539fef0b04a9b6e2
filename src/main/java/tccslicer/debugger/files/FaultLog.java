package tccslicer.debugger.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Logs the stack traces of the program's own faults, for bug reports. A full log replaces the one old log. */
public final class FaultLog {
    public static final String NAME = "faults.log";

    static final int MOST_BYTES = 256 * 1024;
    private static final int MOST_CHARACTERS_AN_ENTRY = 32 * 1024;

    private static @Nullable Path folder;

    private FaultLog() {}

    /** Until this is called, the log is in the usual settings folder. */
    public static synchronized void keepIn(Path settingsFolder) {
        folder = settingsFolder;
    }

    /** Returns the file written to. */
    public static synchronized Path write(Throwable fault) throws IOException {
        Path file = Files.createDirectories(requireNonNullElseGet(folder, SettingsFolder::usual))
                .resolve(NAME)
                .toAbsolutePath();
        byte[] entry = entry(fault).getBytes(UTF_8);
        if (Files.exists(file) && Files.size(file) + entry.length > MOST_BYTES) {
            Files.move(file, file.resolveSibling("faults.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.write(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static String entry(Throwable fault) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println(Instant.now() + ", TCC Slicer "
                + requireNonNullElse(FaultLog.class.getPackage().getImplementationVersion(), "(development)")
                + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch"));
        fault.printStackTrace(out);
        StringBuffer whole = text.getBuffer();
        return whole.substring(0, Math.min(whole.length(), MOST_CHARACTERS_AN_ENTRY)) + System.lineSeparator();
    }
}
