package tccslicer.ui.document;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Sample;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.debugger.files.SettingsFolder;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.language.InputLine;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Draft;
import tccslicer.ui.Settings;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;

/** The file behind the editor. Nothing here discards an edit without asking. */
public final class Document {
    private static final String SAMPLE = "sample:";
    private static final String CHANGED = "The file has changed on disk.";

    public final Command create = new Command("new", "New", "Shortcut+N", this::create);
    public final Command open = new Command("open", "Open…", "Shortcut+O", this::open);
    public final Command save = new Command("save", "Save", "Shortcut+S", () -> save(() -> {}));
    public final Command saveAs = new Command("save-as", "Save as…", "Shortcut+Shift+S", () -> saveAs(() -> {}));
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
    public final BooleanBinding edited;

    /** A notice over the editor, such as that the file has changed on disk; empty if there is none. */
    public final StringProperty notice = new SimpleStringProperty("");

    private final Workbench workbench;
    private final Draft draft;
    private final Settings settings;
    private final Dialogs dialogs;
    private final Worker disk;
    private final Recovery recovery;

    /** What the file held when it was last read or written. If there is no file, it is the text as it began. */
    private final ObjectProperty<TextFile> saved = new SimpleObjectProperty<>(TextFile.of(""));

    private final BooleanProperty recorded = new SimpleBooleanProperty();

    private String stamp = "";
    private @Nullable String copied;
    private boolean copyFailed;

    public Document(Workbench workbench, Settings settings, Dialogs dialogs, Workers workers) {
        this.workbench = workbench;
        this.settings = settings;
        this.dialogs = dialogs;
        draft = workbench.draft;
        disk = workers.create("files");
        recovery = new Recovery(settings.folder);
        edited = Bindings.createBooleanBinding(
                () -> !draft.text().equals(saved.get().text()), draft.setupProperty(), saved);
    }

    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> draft.fileName()
                        + (edited.get() ? " (edited)" : recorded.get() && file.get() == null ? " (recorded)" : ""),
                draft.setupProperty(),
                edited,
                recorded,
                file);
    }

    /** Closes the notice. If the file changed on disk, the text now differs from it, and so counts as edited. */
    public void dismissNotice() {
        Path path = file.get();
        if (path != null && notice.get().equals(CHANGED)) {
            Consumer<String> onDisk = draft.whileOpen(text -> {
                if (path.equals(file.get())) {
                    saved.set(saved.get().withText(text));
                }
            });
            disk.inTurn(() -> TextFile.read(path).text(), onDisk, gone -> onDisk.accept(""));
        }
        notice.set("");
    }

    /** Opens the given file; or else unsaved text from a crash, the last model, or the first sample. */
    public void openAtStart(@Nullable Path given) {
        Optional<Recovery.Unsaved> unsaved = given == null ? recovery.adoptOrphan() : Optional.empty();
        Optional<Path> last = Optional.ofNullable(given)
                .or(() -> SettingsFolder.path(settings.get("last")).filter(Files::isRegularFile));
        if (unsaved.isPresent()) {
            recover(unsaved.get());
        } else if (last.isPresent()) {
            read(last.get());
        } else {
            show(Sample.all().stream()
                    .filter(sample -> settings.get("last").equals(SAMPLE + sample.name()))
                    .findFirst()
                    .orElse(Sample.FIRST));
        }
    }

    private void recover(Recovery.Unsaved unsaved) {
        TextFile onDisk = TextFile.of("");
        try {
            onDisk = unsaved.file() == null ? onDisk : TextFile.read(unsaved.file());
        } catch (Problem gone) {
            // The file is gone or unreadable. Saving will create it again.
        }
        // The saved text is what the file held before the crash, so a later change is noticed before it is replaced.
        show(new Setup(unsaved.source()), onDisk.withText(unsaved.base()), unsaved.file(), null);
        copied = unsaved.source().text();
        notice.set("These edits were recovered; they are not saved yet.");
    }

    private void create() {
        afterSaving(() -> showWithoutFile(new Setup(new Source("untitled.tcc", "run skip\n")), null));
    }

    private void open() {
        afterSaving(() -> dialogs.chooseToOpen("Open a model or a recording", "tcc", "tccrun")
                .ifPresent(this::read));
    }

    public void open(Path path) {
        afterSaving(() -> read(path));
    }

    public void open(Sample sample) {
        afterSaving(() -> show(sample));
    }

    private void show(Sample sample) {
        showWithoutFile(new Setup(sample.source()), null);
        settings.put("last", SAMPLE + sample.name());
    }

    private void showWithoutFile(Setup setup, @Nullable Recording recording) {
        show(setup, TextFile.of(setup.source().text()), null, recording);
    }

    private void read(Path path) {
        String discarded = draft.text();
        Consumer<Problem> failed = problem -> dialogs.report("The file could not be opened", problem);
        Consumer<Runnable> opened = showIt -> {
            Runnable replace = () -> {
                showIt.run();
                settings.remember(path);
                dialogs.startIn(path);
            };
            // The user may have typed on while the file was read.
            if (draft.text().equals(discarded)) {
                replace.run();
            } else {
                afterSaving(replace);
            }
        };
        disk.inTurn(() -> load(path), opened, failed);
    }

    /** Reads a model or a recording, and returns the action that shows it. */
    private Runnable load(Path path) {
        String name = path.toString();
        try (BufferedInputStream in = new BufferedInputStream(TextFile.open(path))) {
            if (RecordingReader.isRecording(in, name)) {
                Recording recording = RecordingReader.read(in, name);
                return () -> showWithoutFile(recording.setup(), recording);
            }
            TextFile text = TextFile.read(in, name);
            return () -> show(new Setup(new Source(name, text.text())), text, path.toAbsolutePath(), null);
        } catch (IOException e) {
            throw Problem.error("cannot read " + name + ": " + TextFile.reason(e));
        }
    }

    private void show(Setup setup, TextFile text, @Nullable Path path, @Nullable Recording recording) {
        file.set(path);
        recorded.set(recording != null);
        saved.set(text);
        stamp = "";
        notice.set(text.guessed() ? "This file is not UTF-8, so it was read as Windows-1252." : "");
        workbench.open(setup, recording);
    }

    /** Takes the file's text as an edit, so that it can be undone and the marks stay. */
    public void reload() {
        Path path = file.get();
        String question = "Discard your unsaved edits to " + draft.fileName() + "?";
        String detail = "The text of the file on disk takes their place.";
        if (path != null && (!edited.get() || dialogs.confirm(question, detail, "Discard"))) {
            disk.inTurn(
                    () -> TextFile.read(path),
                    draft.whileOpen(text -> {
                        if (path.equals(file.get())) {
                            saved.set(text);
                            draft.edit(text.text());
                            notice.set("");
                        }
                    }),
                    problem -> dialogs.report("The file could not be read", problem));
        }
    }

    /** Offers to save any edits and typed inputs, and then runs an action. Cancel or a failed save skips it. */
    public void afterSaving(Runnable then) {
        if (!draft.hasUnstoredInputs()) {
            afterSavingText(then);
            return;
        }
        dialogs.choose("Keep the inputs that you typed?", "They are in no file yet.", "Write into the model", "Discard")
                .ifPresent(answer -> {
                    if (!answer.equals("Discard")) {
                        draft.set(InputLine.writtenIntoModel(draft.setup()));
                    }
                    afterSavingText(then);
                });
    }

    private void afterSavingText(Runnable then) {
        if (!edited.get()) {
            then.run();
            return;
        }
        String question = "Save the changes to " + draft.fileName() + "?";
        Runnable saveFirst = () -> save(() -> afterSavingText(then));
        dialogs.choose(question, "If you don't, they are lost.", "Save", "Don't save")
                .ifPresent(answer -> (answer.equals("Save") ? saveFirst : then).run());
    }

    private void save(Runnable then) {
        Path path = file.get();
        if (path == null) {
            saveAs(then);
            return;
        }
        String known = saved.get().text();
        Consumer<Path> write = draft.whileOpen(target -> write(target, then));
        disk.inTurn(() -> Files.exists(path) && differs(path, known), draft.whileOpen(changed -> {
            String detail = "Saving replaces those changes with your text.";
            if (path.equals(file.get())
                    && (!changed || dialogs.confirm("The file has changed on disk", detail, "Replace"))) {
                write.accept(path);
            }
        }));
    }

    private void saveAs(Runnable then) {
        Consumer<Path> write = draft.whileOpen(path -> write(path, then));
        dialogs.chooseToSave("Save the model", draft.stem(), "tcc").ifPresent(write);
    }

    private void write(Path path, Runnable then) {
        TextFile text = saved.get().withText(draft.text());
        Consumer<TextFile> adopt = draft.whileOpen(written -> {
            boolean recoded = !written.charset().equals(saved.get().charset());
            workbench.message.set("Saved " + path + (recoded ? ", now in UTF-8 so as to keep every character" : ""));
            file.set(path.toAbsolutePath());
            saved.set(written);
            notice.set("");
            draft.set(draft.setup().withSource(new Source(path.toString(), draft.text())));
            then.run();
        });
        disk.inTurn(
                () -> {
                    AtomicFile.write(path, out -> out.write(text.encode()));
                    return text;
                },
                written -> {
                    settings.remember(path);
                    adopt.accept(written);
                },
                problem -> dialogs.report("The model was not saved; the file is as it was", problem));
    }

    /** Updates the recovery copy, and looks for a change on disk. The window calls this every second. */
    public void tick() {
        if (disk.busyProperty().get()) {
            return;
        }
        updateCopy();
        Path path = file.get();
        TextFile known = saved.get();
        String before = stamp;
        if (path != null) {
            disk.latest(
                    () -> {
                        String now = stamp(path);
                        return Map.entry(now, !now.equals(before) && differs(path, known.text()));
                    },
                    found -> {
                        stamp = found.getKey();
                        if (found.getValue() && path.equals(file.get()) && known.equals(saved.get())) {
                            notice.set(CHANGED);
                        }
                    });
        }
    }

    private void updateCopy() {
        String unsaved = edited.get() ? draft.text() : null;
        Recovery.Unsaved copy = new Recovery.Unsaved(
                draft.setup().source(), file.get(), saved.get().text());
        if (!Objects.equals(unsaved, copied)) {
            copied = unsaved;
            disk.inTurn(
                    () -> {
                        if (unsaved == null) {
                            recovery.discard();
                        } else {
                            recovery.keep(copy);
                        }
                        return true;
                    },
                    done -> copyFailed = false,
                    problem -> {
                        if (!copyFailed) {
                            notice.set("No copy for recovery after a crash can be kept: " + problem.message());
                        }
                        copyFailed = true;
                    });
        }
    }

    private static String stamp(Path path) {
        try {
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException gone) {
            return "gone";
        }
    }

    private static boolean differs(Path path, String known) {
        try {
            return !TextFile.read(path).text().equals(known);
        } catch (Problem unreadable) {
            return true;
        }
    }

    /** Deletes the recovery copy. The user has already been asked about any edits. */
    public void close() {
        disk.inTurn(recovery::discard, done -> {}, ignored -> {});
        disk.drain();
    }
}
