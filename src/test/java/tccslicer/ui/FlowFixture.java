package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;
import static tccslicer.ui.FxThread.startToolkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.debugger.files.FaultLog;
import tccslicer.export.Format;
import tccslicer.timeline.Cell;
import tccslicer.ui.window.ViewModels;

/** The application on a settings folder of its own, with its first sample open. Subclasses say how it is driven. */
public abstract class FlowFixture {
    @TempDir
    protected Path folder;

    protected Settings settings;
    protected ViewModels models;

    /** What the next file chooser answers; null for Cancel. */
    protected volatile Path chosen;

    /** The actions so far. One that opens a dialog ends, and may fail, only when a later one answers it. */
    private final List<FutureTask<Boolean>> actions = new ArrayList<>();

    /** Starts the application. It is called on the JavaFX thread, as {@link #close} is. */
    protected abstract ViewModels launch(Settings settings);

    protected abstract void close();

    /** Waits until the application has nothing left to do. */
    protected abstract void settle();

    /** Runs the command with this identifier, which must be enabled. It may leave a dialog open. */
    protected abstract void command(String id);

    /** Types a text into the open dialog, and presses OK. */
    protected abstract void answer(String text);

    @BeforeEach
    protected final void start() throws TimeoutException {
        startToolkit();
        settings = fx(() -> new Settings(folder.resolve("settings")));
        models = fx(() -> launch(settings));
        settle();
    }

    @AfterEach
    protected final void stop() throws IOException {
        onFx(this::close);
        rethrowFailures();
        assertThat(Files.exists(faultLog()) ? Files.readString(faultLog()) : "")
                .as("the faults logged")
                .isEmpty();
    }

    protected void restart() throws IOException, TimeoutException {
        stop();
        start();
    }

    /** Does something on the JavaFX thread, and waits for all that follows from it. It may leave a dialog open. */
    public void act(Runnable action) {
        FutureTask<Boolean> task = new FutureTask<>(action, true);
        actions.add(task);
        Platform.runLater(task);
        settle();
        rethrowFailures();
    }

    private void rethrowFailures() {
        actions.stream().filter(FutureTask::isDone).forEach(FxThread::resultOf);
    }

    protected Workbench workbench() {
        return models.workbench;
    }

    protected void open(Path file) {
        act(() -> models.document.open(file));
    }

    protected void openSample(String name) {
        command(name);
    }

    protected Path faultLog() {
        return settings.folder.resolve(FaultLog.NAME);
    }

    protected RunSnapshot snapshot() {
        return fx(() -> workbench().snapshot());
    }

    protected Path open(String text) {
        try {
            Path file = Files.writeString(Files.createTempFile(folder, "model", ".tcc"), text);
            open(file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected String clipboard() {
        return fx(() -> Clipboard.getSystemClipboard().getString());
    }

    protected String export(String format) throws IOException {
        chosen = folder.resolve(
                "exported." + Format.valueOf(format.toUpperCase(Locale.ROOT)).ending());
        command("export-" + format);
        if (format.equals("png")) {
            answer("1");
        }
        return new String(Files.readAllBytes(chosen), UTF_8);
    }

    /** A row of the timeline in short: a dot for an empty cell, # for one that holds, and otherwise its text. */
    protected static List<String> sketch(List<Cell> row) {
        return row.stream()
                .map(cell ->
                        cell.state() == Cell.State.ABSENT ? "." : cell.text().isEmpty() ? "#" : cell.text())
                .toList();
    }
}
