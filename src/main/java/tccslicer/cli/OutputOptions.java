package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.text.Problem;
import tccslicer.text.Spelling;
import tccslicer.timeline.Plot;
import tccslicer.verify.monitor.Violation;

/** Where a result goes, and in which format. */
final class OutputOptions {
    private static final List<String> WORDS =
            Arrays.stream(Format.values()).map(Format::word).toList();

    /** File endings of formats that we do not write, each with what to do instead. */
    private static final Map<String, String> NEVER_TEXT = Map.of(
            "jpe?g|gif|bmp|tiff?|webp|avif|heic", "use .png for a bitmap",
            "e?ps|emf|wmf|svgz|docx?|odt|pptx?|odp", "use .pdf or .svg for a figure",
            "xlsx?|ods", "use .csv for a spreadsheet",
            "gz|bz2|xz|zst|zip", "pipe the output into a compressor",
            "tccrun", "use --save for a recording");

    @Option(
            names = "--format",
            paramLabel = "F",
            completionCandidates = Words.class,
            description = "${COMPLETION-CANDIDATES}. Default: by the ending of -o, or else text.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file.")
    private @Nullable String file;

    @Option(names = "--scale", paramLabel = "X", description = "Pixels to a point in a PNG; default 2.")
    private double scale = Format.DEFAULT_SCALE;

    static final class Words implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return WORDS.iterator();
        }
    }

    /** Throws a problem for options that cannot work, before any time is spent on a run. */
    void check(ModelOptions model, Terminal terminal) throws IOException {
        if (file != null && !file.equals("-")) {
            model.checkOutput(new NamedFile(file));
        }
        if (format().isBinary() && file == null && terminal.interactive()) {
            throw Problem.error("a " + format() + " cannot be shown in a terminal; name a file with -o");
        }
        Format.checkScale(scale);
    }

    void requireTextOrJson(String command) {
        if (format() != Format.TEXT && format() != Format.JSON) {
            throw Problem.error(command + " writes text or json, not " + format().word());
        }
    }

    Format format() {
        if (format == null) {
            return file == null ? Format.TEXT : formatOf(file);
        }
        for (Format known : Format.values()) {
            if (known.word().equalsIgnoreCase(format)) {
                return known;
            }
        }
        throw Problem.error(
                format + " is no format; there are " + String.join(", ", WORDS) + Spelling.hint(format, WORDS));
    }

    private static Format formatOf(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        NEVER_TEXT.forEach((endings, advice) -> {
            if (lowerCase.matches("(?s).*\\.(" + endings + ")")) {
                throw Problem.error("-o writes no " + name.substring(name.lastIndexOf('.')) + " files; " + advice
                        + ", or add --format text to write text under that name");
            }
        });
        return Format.ofFile(name).orElse(Format.TEXT);
    }

    void write(View view, @Nullable Violation violation, Terminal terminal) throws IOException {
        write(out -> format().write(view, violation, scale, out).forEach(terminal::note), terminal);
    }

    void write(Plot plot, Terminal terminal) throws IOException {
        write(out -> format().write(plot, scale, out), terminal);
        if (format() != Format.TEXT) {
            plot.table().notes().forEach(terminal::note);
        }
    }

    void write(String text, Terminal terminal) throws IOException {
        write(out -> out.write(text.getBytes(UTF_8)), terminal);
    }

    void write(AtomicFile.Content content, Terminal terminal) throws IOException {
        if (file != null && !file.equals("-")) {
            new NamedFile(file).result().write(content);
            return;
        }
        try {
            content.writeTo(terminal.out());
            terminal.out().flush();
        } catch (IOException e) {
            // A reader such as head may close the pipe early, which is no failure.
            if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw e;
            }
        }
    }
}
