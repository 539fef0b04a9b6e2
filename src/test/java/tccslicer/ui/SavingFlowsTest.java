package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Budget;

class SavingFlowsTest extends ViewModelFixture {
    @Test
    void aNameGetsItsEndingAndWhatThatNamesIsNotReplacedUnasked() throws IOException {
        chosen = folder.resolve("take.2");
        for (Map.Entry<String, String> command : Map.of(
                        "save-as", ".tcc", "export-svg", ".svg", "save-recording", ".tccrun")
                .entrySet()) {
            Path file = folder.resolve("take.2" + command.getValue());
            command(command.getKey());
            assertThat(file).isNotEmptyFile();
            Files.writeString(file, "precious");
            command(command.getKey());
            dialogs.press("Cancel");
            assertThat(file).hasContent("precious");
            command(command.getKey());
            dialogs.press("Replace");
            assertThat(file).content().doesNotContain("precious");
        }
        assertThat(chosen).doesNotExist();
    }

    @Test
    void noExportOrRecordingReplacesAModel() throws IOException {
        chosen = Files.writeString(folder.resolve("other.tcc"), "run tell(precious)");
        for (String command : List.of("export-text", "export-timeline-svg", "save-recording")) {
            command(command);
            assertThat(chosen).hasContent("run tell(precious)");
            assertThat(dialogs.text()).contains("would replace a model");
            dialogs.press("OK");
        }
    }

    /** The store is satisfied at once by w = 0. Whether it fixes w is a question that no solver ends. */
    @Test
    void stopInterruptsTheSolverOfAnExport() {
        open("run tell(x * x * x + y * y * y + z * z * z = 33 * w, w >= 0, w <= 1) || next tell(a)");
        runTo(2);
        act(() -> workbench().settings.budget.set(Budget.DEFAULT.withEffort(1000)));
        chosen = folder.resolve("stores.csv");
        onFx(commandWith("export-csv").action());
        await(() -> anExportIsInTheSolver() && !isDisabled("stop"));
        command("stop");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".csv") || name.endsWith(".tmp"));
    }

    private static boolean anExportIsInTheSolver() {
        return Thread.getAllStackTraces().entrySet().stream()
                .anyMatch(thread -> thread.getKey().getName().contains("export")
                        && Arrays.toString(thread.getValue()).contains("solverCheck"));
    }

    @Test
    void aFileOfInputsWithAnErrorIsNotAdded() throws IOException {
        chosen = Files.writeString(folder.resolve("inputs.txt"), "1: fine\n2: (");
        command("input-file");
        assertThat(workbench().draft.setup().inputs()).isEmpty();
        assertThat(dialogs.text()).contains("inputs.txt:2:");
        dialogs.press("OK");
        runTo(2);
        assertThat(snapshot().run().unit()).isEqualTo(2);
    }

    @Test
    void aNameThatHasTheEndingOrIsThatOfAFileIsKept() throws IOException {
        for (Path file : List.of(folder.resolve("LOUD.TCC"), Files.writeString(folder.resolve("old.txt"), ""))) {
            chosen = file;
            command("save-as");
            assertThat(file).hasContent(editor.source());
        }
    }

    @Test
    void afterSaveAsExportsAndRecordingsHaveTheNewName() throws IOException {
        command("new");
        runTo(2);
        chosen = folder.resolve("named.tcc");
        command("save-as");
        for (String format : List.of("text", "svg", "latex", "dot")) {
            assertThat(export(format)).contains("named.tcc").doesNotContain("untitled");
        }
        assertThat(export("json") + export("paper")).doesNotContain("untitled");
        chosen = folder.resolve("run.tccrun");
        command("save-recording");
        open(chosen);
        assertThat(title()).startsWith("named.tcc");
        assertThat(snapshot().run().unit()).isEqualTo(2);
    }

    @Test
    void aFileOfInputsThatArrivesLateIsNotAddedToAnotherModel() throws IOException {
        chosen = Files.writeString(folder.resolve("inputs.txt"), "1: late");
        act(() -> {
            commandWith("input-file").action().run();
            models.document.open(sample("robot"));
        });
        assertThat(title()).startsWith("robot.tcc");
        assertThat(workbench().draft.setup().inputs()).isEmpty();
    }

    @Test
    void openingAnotherModelDoesNotCancelTheSavingOfARecording() {
        runTo(2);
        chosen = folder.resolve("run.tccrun");
        CompletableFuture<Boolean> opened = new CompletableFuture<>();
        act(() -> {
            // This question keeps the save waiting until the other model is opened, as a long run would.
            workbench().ask(debugger -> opened.join(), done -> {}, failed -> {});
            commandWith("save-recording").action().run();
            workbench().open(Runs.setup("run skip"), null);
            opened.complete(true);
        });
        assertThat(chosen).isNotEmptyFile();
    }
}
