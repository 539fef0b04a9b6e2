package tccslicer.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.debugger.files.SettingsFolder;
import tccslicer.text.Source;

/** Keeps a copy of the unsaved text, which the next start finds if this one crashes. */
final class Recovery {
    private static final String ENDING = ".draft";

    /** Unsaved text, the file that it was edited from, if any, and what that file held then. */
    record Unsaved(Source source, @Nullable Path file, String base) {}

    private final Path folder;
    private final Path own;

    Recovery(Path settingsFolder) {
        folder = settingsFolder.resolve("recovery");
        own = folder.resolve(name(ProcessHandle.current()));
    }

    /** The name of a process's copy. The start time tells the process from a later one with the same number. */
    private static String name(ProcessHandle process) {
        return process.pid() + "-"
                + process.info()
                        .startInstant()
                        .map(start -> start.getEpochSecond() / 10)
                        .orElse(0L) + ENDING;
    }

    void keep(Unsaved unsaved) throws IOException {
        Properties saved = new Properties();
        saved.setProperty("format", "1");
        saved.setProperty("name", unsaved.source().name());
        saved.setProperty("text", unsaved.source().text());
        saved.setProperty("file", unsaved.file() == null ? "" : unsaved.file().toString());
        saved.setProperty("base", unsaved.base());
        Files.createDirectories(folder);
        AtomicFile.write(own, out -> saved.store(out, null));
    }

    boolean discard() throws IOException {
        return Files.deleteIfExists(own);
    }

    /** Takes over the copy of a window that is no longer running. */
    Optional<Unsaved> adoptOrphan() {
        try (Stream<Path> copies = Files.list(folder)) {
            for (Path copy : copies.filter(Recovery::isOrphan).sorted().toList()) {
                Properties saved = new Properties();
                try (InputStream in = Files.newInputStream(copy)) {
                    saved.load(in);
                }
                if (saved.containsKey("text")) {
                    Files.move(copy, own, StandardCopyOption.REPLACE_EXISTING);
                    return Optional.of(new Unsaved(
                            new Source(saved.getProperty("name", "untitled.tcc"), saved.getProperty("text")),
                            SettingsFolder.path(saved.getProperty("file", "")).orElse(null),
                            saved.getProperty("base", "")));
                }
            }
        } catch (IOException | IllegalArgumentException nothingToRecover) {
            // The copy, if there is one, stays where it is.
        }
        return Optional.empty();
    }

    private static boolean isOrphan(Path copy) {
        Matcher named = Pattern.compile("(\\d{1,18})-\\d+\\" + ENDING)
                .matcher(copy.getFileName().toString());
        return named.matches()
                && ProcessHandle.of(Long.parseLong(named.group(1)))
                        .filter(process -> name(process).equals(named.group()))
                        .isEmpty();
    }
}
