package tccslicer.ui.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.files.ResultFile;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.export.PngExport;
import tccslicer.language.Model;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.timeline.Plot;
import tccslicer.timeline.SignalTable;
import tccslicer.timeline.TimelineOptions;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.TypedNumbers;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.verify.monitor.Violation;

/** Exports, the clipboard and recordings. All are made from the run, never from the screen. */
public final class Sharing {
    private static final int CLIPBOARD_ROWS = 100_000;
    private static final List<Format> TRACE_FORMATS = List.of(
            Format.PNG,
            Format.SVG,
            Format.PDF,
            Format.TEXT,
            Format.PAPER,
            Format.LATEX,
            Format.DOT,
            Format.JSON,
            Format.CSV);

    private interface Writer {
        /** Writes the export, and returns notes on what was cut short. */
        List<String> write(Format format, double scale, OutputStream out) throws IOException;
    }

    /** What is exported: its name for the user, the end of its file's name, and how it is written. */
    private record Subject(String name, String suffix, Writer writer) {}

    public final Worker worker;
    public final Command saveRecording;
    private final Workbench workbench;
    private final Supplier<Optional<View>> shown;
    private final Dialogs dialogs;

    /** The solver of the latest export. Z3 does not notice that its thread is interrupted, so Stop must tell it. */
    private volatile @Nullable Theory inUse;

    public Sharing(Workbench workbench, Supplier<Optional<View>> shown, Dialogs dialogs, Workers workers) {
        this.workbench = workbench;
        this.shown = shown;
        this.dialogs = dialogs;
        worker = workers.create("export", () -> Optional.ofNullable(inUse).ifPresent(Theory::interrupt));
        saveRecording = new Command("save-recording", "Save the recording…", "Shortcut+E", this::askToSaveRecording)
                .disabledWhen(workbench.snapshotProperty().isNull());
    }

    /** Makes new items each time, since an item can be in one menu only. */
    public List<MenuItem> menuItems() {
        return Command.menuItems(traceCommands(), copyCommands(), timelineCommands());
    }

    public List<Command> traceCommands() {
        return TRACE_FORMATS.stream()
                .map(format -> command(
                        "export-" + format.word(),
                        format.title() + "…",
                        () -> shown.get().ifPresent(view -> export(ofTrace(view), format))))
                .toList();
    }

    public List<Command> copyCommands() {
        return List.of(
                command("copy-text", "Copy as text", () -> shown.get().ifPresent(this::copyText)),
                command("copy-picture", "Copy as a picture", () -> shown.get().ifPresent(this::copyPicture)));
    }

    public List<Command> timelineCommands() {
        return Format.OF_TIMELINE.stream()
                .map(format -> command(
                        "export-timeline-" + format.word(),
                        "Timeline as " + (format == Format.TEXT ? "text" : format.name()) + "…",
                        () -> Optional.ofNullable(workbench.snapshot())
                                .ifPresent(snapshot -> export(ofTimeline(snapshot), format))))
                .toList();
    }

    private Command command(String id, String text, Runnable action) {
        return new Command(id, text, "", action)
                .disabledWhen(workbench.snapshotProperty().isNull());
    }

    private Subject ofTrace(View view) {
        Violation violation = Optional.ofNullable(workbench.snapshot())
                .map(snapshot -> snapshot.sliced().firstViolation())
                .orElse(null);
        return new Subject(
                view.sliced() ? "slice" : "full trace", view.sliced() ? "-slice" : "-trace", (format, scale, out) -> {
                    try (Theory theory = newTheory(view.run().model(), view.effort())) {
                        return format.write(view, violation, new StoreQueries(theory), scale, out);
                    }
                });
    }

    private Theory newTheory(Model model, double effort) {
        Theory theory = new Theory(model, effort);
        inUse = theory;
        return theory;
    }

    private Subject ofTimeline(RunSnapshot snapshot) {
        TimelineOptions options = workbench.timeline.options.getValue();
        String name = workbench.draft.fileName();
        double effort = workbench.settings.budget.get().effort();
        return new Subject("timeline", "-timeline", (format, scale, out) -> {
            SignalTable table = new SignalTable.Builder()
                    .build(snapshot.slice(), snapshot.sliced().violations(), options);
            try (Theory theory = newTheory(table.run().model(), effort)) {
                format.write(Plot.of(table, name, new StoreQueries(theory)), scale, out);
            }
            return List.of();
        });
    }

    private void export(Subject subject, Format format) {
        if (format == Format.PNG) {
            String question = "The scale of the picture, in pixels to a point. 2 suits a screen, and 4 print.";
            dialogs.askFor(question, "2", "2", text -> Format.checkScale(TypedNumbers.decimal(text, 3)))
                    .ifPresent(scale -> export(subject, format, scale));
        } else {
            export(subject, format, Format.DEFAULT_SCALE);
        }
    }

    private void export(Subject subject, Format format, double scale) {
        dialogs.chooseToSave("Export the " + subject.name(), workbench.draft.stem() + subject.suffix(), format.ending())
                .ifPresent(path -> worker.inTurn(
                        () -> {
                            List<String> message = new ArrayList<>(List.of("Exported " + path));
                            new ResultFile(path)
                                    .write(out ->
                                            message.addAll(subject.writer().write(format, scale, out)));
                            return String.join("; ", message);
                        },
                        workbench.message::set,
                        problem -> failed(subject, format, problem)));
    }

    private void failed(Subject subject, Format format, Problem problem) {
        if (format == Format.PNG && problem.isLimit()) {
            dialogs.choose("The picture is too large for a PNG", problem.message(), "PDF", "SVG")
                    .ifPresent(other -> export(subject, Format.valueOf(other), Format.DEFAULT_SCALE));
        } else {
            dialogs.report("Nothing was exported", problem);
        }
    }

    private void copyText(View view) {
        Subject subject = ofTrace(view);
        worker.inTurn(
                () -> {
                    if (Diagram.forExport(view).rows().size() > CLIPBOARD_ROWS) {
                        throw Problem.limit("the clipboard takes up to " + Counts.of(CLIPBOARD_ROWS, "row")
                                + "; export this to a file");
                    }
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    subject.writer().write(Format.TEXT, Format.DEFAULT_SCALE, text);
                    return text.toString(UTF_8);
                },
                text -> copy(DataFormat.PLAIN_TEXT, text),
                problem -> failed(subject, Format.TEXT, problem));
    }

    private void copyPicture(View view) {
        worker.inTurn(
                () -> image(PngExport.draw(Diagram.forExport(view), Format.DEFAULT_SCALE)),
                image -> copy(DataFormat.IMAGE, image),
                problem -> failed(ofTrace(view), Format.PNG, problem));
    }

    private static WritableImage image(BufferedImage drawn) {
        int width = drawn.getWidth();
        WritableImage image = new WritableImage(width, drawn.getHeight());
        for (int y = 0; y < drawn.getHeight(); y++) {
            int[] line = drawn.getRGB(0, y, width, 1, null, 0, width);
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), line, 0, width);
        }
        return image;
    }

    private void copy(DataFormat kind, Object content) {
        workbench.message.set(
                Clipboard.getSystemClipboard().setContent(Map.of(kind, content))
                        ? "Copied to the clipboard"
                        : "The clipboard did not take it");
    }

    private void askToSaveRecording() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot != null) {
            Consumer<Path> save = workbench.draft.whileOpen(path -> saveRecording(snapshot, path));
            dialogs.chooseToSave("Save the recording", workbench.draft.stem(), Recording.ENDING.substring(1))
                    .ifPresent(save);
        }
    }

    private void saveRecording(RunSnapshot snapshot, Path path) {
        String name = workbench.draft.setup().source().name();
        TimelineOptions rows = workbench.timeline.options.getValue();
        workbench.save(
                debugger -> {
                    Recording recording = Recording.of(
                                    debugger,
                                    snapshot.criteria(),
                                    snapshot.slice().followsCausality(),
                                    snapshot.slice().options().absences())
                            .named(name)
                            .with(rows);
                    new ResultFile(path).write(out -> RecordingWriter.write(recording, out));
                    Platform.runLater(() -> workbench.draft.noteStored(recording.setup()));
                    return "Saved the recording " + path;
                },
                problem -> dialogs.report("The recording was not saved", problem));
    }
}
