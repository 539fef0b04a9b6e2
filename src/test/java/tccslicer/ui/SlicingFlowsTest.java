package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class SlicingFlowsTest extends ViewModelFixture {
    private void sliceTheRhythm() {
        command("run-to");
        store.tick("beat");
        store.tick("stop");
    }

    @Test
    void theCriteriaFieldMarksAndSaysWhatIsWrong() {
        open("run tell(x > 3) || tell(y = 2) || tell(z = 0)");
        command("unit");
        store.ask("Why holds", "x > ");
        assertThat(store.error()).contains("Column 4");
        store.ask("Why holds", "x > y");
        assertThat(store.ticked()).containsExactly("x > 3", "y = 2");
        store.tick("y = 2");
        store.ask("Variables", "z");
        assertThat(store.ticked()).containsExactly("x > 3", "z = 0");
        clearMarks();
        store.ask("Conflicts with", "y = 5");
        assertThat(store.ticked()).containsExactly("y = 2");
        store.ask("Mark atom", "w");
        assertThat(problems.text()).contains("w is not marked");
    }

    @Test
    void everyFormatAndTheClipboardWorkFromTheWindow() throws IOException {
        sliceTheRhythm();
        for (String format : List.of("paper", "latex", "dot", "json", "csv")) {
            assertThat(export(format)).contains("stop");
        }
        assertThat(export("pdf")).startsWith("%PDF");
        command("copy-text");
        assertThat(clipboard()).contains("12 kept");
        command("copy-picture");
        assertThat(controls.status()).contains("Copied");
    }

    @Test
    void aPictureTooLargeForAPngIsOfferedAsPdfOrSvg() throws IOException {
        open(Runs.workload("counter"));
        runTo(600);
        chosen = folder.resolve("large");
        command("export-png");
        answer("2");
        assertThat(folder.resolve("large.png")).doesNotExist();
        dialogs.press("SVG");
        assertThat(Files.readString(folder.resolve("large.svg"))).contains("tell(x = 599)");
    }
}
