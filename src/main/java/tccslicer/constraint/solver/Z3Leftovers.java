package tccslicer.constraint.solver;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Z3's loader unpacks it into a new temporary folder at each start, to be deleted at exit. Windows does not delete a
 * library that is loaded, so there each start removes what the earlier ones left.
 */
final class Z3Leftovers {
    /** The large library comes first, so that deleting stops at once if a program still has it loaded. */
    private static final List<String> LIBRARIES =
            List.of("libz3.dll", "libz3java.dll", "vcruntime140.dll", "vcruntime140_1.dll");

    /** A newer folder may be that of a program which has unpacked Z3 and not yet loaded it. */
    private static final Duration SETTLED = Duration.ofMinutes(1);

    private static final AtomicBoolean REMOVED = new AtomicBoolean();

    private Z3Leftovers() {}

    static void removeOnce() {
        if (System.getProperty("os.name").startsWith("Windows") && !REMOVED.getAndSet(true)) {
            remove(System.getProperty("java.io.tmpdir"), Instant.now());
        }
    }

    static void remove(String temporaryFolder, Instant now) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(Path.of(temporaryFolder), "turnkey[0-9]*")) {
            folders.forEach(folder -> removeIfLeftOver(folder, now));
        } catch (IOException | DirectoryIteratorException | InvalidPathException unusable) {
            // Loading Z3 fails next, with a message about this folder.
        }
    }

    private static void removeIfLeftOver(Path folder, Instant now) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getLastModifiedTime(folder).toInstant().isBefore(now.minus(SETTLED))
                    && holdsOnlyZ3(folder)) {
                for (String library : LIBRARIES) {
                    Files.deleteIfExists(folder.resolve(library));
                }
                Files.delete(folder);
            }
        } catch (IOException | DirectoryIteratorException inUse) {
            // A later start tries again.
        }
    }

    /** Other solvers use the same loader, and so the same names of folders. */
    private static boolean holdsOnlyZ3(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            files.forEach(file -> names.add(file.getFileName().toString()));
        }
        return LIBRARIES.containsAll(names) && names.stream().anyMatch(name -> name.startsWith("libz3"));
    }
}
