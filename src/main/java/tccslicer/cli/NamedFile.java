package tccslicer.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.files.ResultFile;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;

/** A file as the user named it, to be read or written. To read "-" is to read standard input. */
record NamedFile(String name) {
    /** A model, and the recording that it came in, if any. */
    record Contents(Setup setup, @Nullable Recording recording) {}

    private interface Reader<T> {
        T read(BufferedInputStream in, String shownName) throws IOException;
    }

    Contents readModel(Terminal terminal) {
        return read(terminal, (in, shown) -> {
            if (!RecordingReader.isRecording(in, shown)) {
                return new Contents(new Setup(source(shown, TextFile.read(in, shown), terminal)), null);
            }
            Recording recording = RecordingReader.read(in, shown);
            return new Contents(recording.setup(), recording);
        });
    }

    Source readText(Terminal terminal) {
        return read(terminal, (in, shown) -> source(name, TextFile.read(in, shown), terminal));
    }

    private <T> T read(Terminal terminal, Reader<T> reader) {
        boolean piped = name.equals("-");
        if (!piped && Files.isDirectory(path())) {
            throw Problem.error(name + " is a folder, not a file");
        }
        String shown = piped ? "<stdin>" : name;
        try (BufferedInputStream in = new BufferedInputStream(piped ? terminal.in() : Files.newInputStream(path()))) {
            return reader.read(in, shown);
        } catch (IOException e) {
            throw Problem.error("cannot read " + shown + ": " + TextFile.reason(e));
        }
    }

    private static Source source(String name, TextFile text, Terminal terminal) {
        if (text.guessed()) {
            terminal.note(name + " is not UTF-8, so it was read as Windows-1252");
        }
        return new Source(name, text.text());
    }

    ResultFile result() {
        return new ResultFile(path(), name);
    }

    /** Throws a problem if writing this file would replace one of those that are read. */
    void refuseToReplace(List<String> read) throws IOException {
        for (String other : read) {
            if (Files.isRegularFile(path())
                    && Files.exists(LocaleText.path(other))
                    && Files.isSameFile(path(), LocaleText.path(other))) {
                throw Problem.error("writing to " + name + " would replace the file that is read; give another name");
            }
        }
    }

    private Path path() {
        return LocaleText.path(name);
    }
}
