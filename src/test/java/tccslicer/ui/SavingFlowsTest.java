package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Budget;

class SavingFlowsTest extends WindowFixture {
    @Test
    void aNameGetsItsEndingAndWhatThatNamesIsNotReplacedUnasked() throws IOException {
        chosen = folder.resolve("take.2");
        for (Map.Entry<String, String> command : Map.of(
                        "save-as", ".tcc", "export-svg", ".svg", "save-recording", ".tccrun")
                .entrySet()) {
            Path file = folder.resolve("take.2" + command.getValue());
            menu(command.getKey());
            assertThat(file).isNotEmptyFile();
            Files.writeString(file, "precious");
            menu(command.getKey());
            click("Cancel");
            assertThat(file).hasContent("precious");
            menu(command.getKey());
            click("Replace");
            assertThat(file).content().doesNotContain("precious");
        }
        assertThat(chosen).doesNotExist();
    }

    @Test
    void noExportOrRecordingReplacesAModel() throws IOException {
        chosen = Files.writeString(folder.resolve("other.tcc"), "run tell(precious)");
        for (String command : List.of("export-text", "export-timeline-svg", "save-recording")) {
            menu(command);
            assertThat(chosen).hasContent("run tell(precious)");
            assertThat(text(".dialog-pane")).contains("would replace a model");
            click("OK");
        }
    }

    /** The store is satisfied at once by w = 0. Whether it fixes w is a question that no solver ends. */
    @Test
    void stopInterruptsTheSolverOfAnExport() {
        open("run tell(x * x * x + y * y * y + z * z * z = 33 * w, w >= 0, w <= 1) || next tell(a)");
        runTo(2);
        onFx(() -> workbench().settings.budget.set(Budget.DEFAULT.withEffort(1000)));
        settle();
        chosen = folder.resolve("stores.csv");
        Platform.runLater(item("export-csv")::fire);
        await(() -> anExportIsInTheSolver() && !item("stop").isDisable());
        menu("stop");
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
        menu("input-file");
        assertThat(workbench().draft.setup().inputs()).isEmpty();
        assertThat(text(".dialog-pane")).contains("inputs.txt:2:");
        click("OK");
        runTo(2);
        assertThat(snapshot().run().unit()).isEqualTo(2);
    }

    @Test
    void aNameThatHasTheEndingOrIsThatOfAFileIsKept() throws IOException {
        for (Path file : List.of(folder.resolve("LOUD.TCC"), Files.writeString(folder.resolve("old.txt"), ""))) {
            chosen = file;
            menu("save-as");
            assertThat(file).hasContent(source());
        }
    }

    @Test
    void afterSaveAsExportsAndRecordingsHaveTheNewName() throws IOException {
        menu("new");
        runTo(2);
        chosen = folder.resolve("named.tcc");
        menu("save-as");
        for (String format : List.of("text", "svg", "latex", "dot")) {
            assertThat(export(format)).contains("named.tcc").doesNotContain("untitled");
        }
        assertThat(export("json") + export("paper")).doesNotContain("untitled");
        chosen = folder.resolve("run.tccrun");
        menu("save-recording");
        onFx(() -> window.models.document.open(chosen));
        settle();
        assertThat(stage.getTitle()).startsWith("named.tcc");
        assertThat(snapshot().run().unit()).isEqualTo(2);
    }

    @Test
    void aNewModelCanBeTypedAtOnce() {
        click("#target");
        menu("new");
        write("// mine");
        settle();
        assertThat(source()).startsWith("// mine");
    }

    @Test
    void aFileOfInputsThatArrivesLateIsNotAddedToAnotherModel() throws IOException {
        chosen = Files.writeString(folder.resolve("inputs.txt"), "1: late");
        Platform.runLater(() -> {
            item("input-file").fire();
            item("robot").fire();
        });
        settle();
        assertThat(stage.getTitle()).startsWith("robot.tcc");
        assertThat(workbench().draft.setup().inputs()).isEmpty();
    }

    @Test
    void openingAnotherModelDoesNotCancelTheSavingOfARecording() {
        runTo(2);
        chosen = folder.resolve("run.tccrun");
        Platform.runLater(() -> {
            // It keeps the save waiting, as a long run would.
            workbench()
                    .ask(
                            debugger -> {
                                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2));
                                return "";
                            },
                            done -> {},
                            failed -> {});
            item("save-recording").fire();
            workbench().open(Runs.setup("run skip"), null);
        });
        settle();
        assertThat(chosen).isNotEmptyFile();
    }
}
