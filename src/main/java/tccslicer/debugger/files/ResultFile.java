package tccslicer.debugger.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.language.parse.Lexeme;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;

/**
 * The file for an export or a recording. It may replace an earlier result, but never a model.
 *
 * @param name what messages call it
 */
public record ResultFile(Path path, String name) {
    /** How much of a file is read to see if it is a model: enough to get past the opening comments. */
    private static final int BYTES_READ = 1 << 16;

    public ResultFile(Path path) {
        this(path, path.toString());
    }

    /** Throws the problem that writing would meet, before any time is spent on the result. */
    public void check() {
        protectModel();
        AtomicFile.check(path, name);
    }

    public void write(AtomicFile.Content content) {
        protectModel();
        AtomicFile.write(path, name, content);
    }

    /** Whether writing this file would replace the other, which need not exist yet. A stream or device never does. */
    public boolean replaces(ResultFile other) {
        try {
            return Files.exists(path)
                    ? isStoredFile() && Files.isSameFile(path, other.path)
                    : place().equals(other.place());
        } catch (IOException unwritable) {
            // Either the other file is missing, or check() will report what is wrong.
            return false;
        }
    }

    private boolean isStoredFile() throws IOException {
        return Files.isRegularFile(path) && !OpenStreams.isStream(AtomicFile.followLinks(path));
    }

    private Path place() throws IOException {
        Path target = AtomicFile.followLinks(path);
        Path folder = target.getParent();
        return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
    }

    private void protectModel() {
        if (holdsModel()) {
            throw Problem.error("writing to " + name + " would replace a model; give another name");
        }
    }

    private boolean holdsModel() {
        boolean named = hasModelEnding(path);
        try {
            if (!isStoredFile() || Files.size(path) == 0) {
                return false;
            }
            named |= hasModelEnding(path.toRealPath());
            try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(path))) {
                return !RecordingReader.isRecording(in, "") && (named || beginsAsModel(in.readNBytes(BYTES_READ)));
            }
        } catch (IOException unreadable) {
            return named && Files.isRegularFile(path);
        }
    }

    private static boolean hasModelEnding(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".tcc");
    }

    /** Whether the first line of code starts with a keyword and has no error. No result begins like that. */
    private static boolean beginsAsModel(byte[] start) {
        try {
            Source source = new Source("", TextFile.decode(start, "").text());
            Reading reading = ModelReader.read(new Setup(source));
            Lexeme first = reading.lexemes().stream()
                    .filter(lexeme -> lexeme.kind() != Lexeme.Kind.COMMENT)
                    .findFirst()
                    .orElse(null);
            return first != null
                    && reading.keywords().get(first.start())
                    && reading.diagnostics().stream()
                            .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                            .allMatch(error -> error.line() > source.line(first.span()));
        } catch (Problem noText) {
            return false;
        }
    }
}
