package tccslicer.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;

class TimelineTest {
    private static String timeline(String model, Object... options) {
        return Runs.piped(
                        model,
                        Stream.concat(Stream.of("run", "-", "--view", "timeline"), Stream.of(options))
                                .toArray())
                .out();
    }

    @Test
    void notesGoFromHighToLowAndValuesStandInTheirUnits() {
        assertThat(timeline("run tell(note(9) and x = 1) || next tell(note(60) and x > 0)", "--units", 3))
                .isEqualTo("""
        <stdin>: timeline
        units 1–3; ~ is a variable without one value

        unit      1 2 3
        note(60)  . # .
        note(9)   # . .
        x         1 ~ .
        """);
    }

    @Test
    void aWatchAsksTheStoreAndSaysWhereItCannotTell() {
        assertThat(timeline(
                        "input 1: x = 2\ninput 2: x = 0\ninput 3: x = 1 and x = 2\nrun !tell(y = x + 1)",
                        "--units",
                        4,
                        "--watch",
                        "y",
                        "--watch",
                        "6 div x",
                        "--filter",
                        "none"))
                .contains("? is not decided", "! is an inconsistent store")
                .containsPattern("y +3 +1 +\\? +\\.")
                .containsPattern("6 div x +3 +\\? +\\? +\\.");
    }

    @Test
    void aWatchThatIsAnAssertionIsFalseExactlyWhereThatIsViolated() {
        String model = "input {2, 5}: go\ninput 2..3: hold\nrun !ask(go, skip)\n";
        String formula = "once go -> (hold since go)";
        assertThat(timeline(model, "--units", 6, "--watch", formula)).contains("  # # # . # .");
        assertThat(Runs.piped(model + "assert " + formula, "run", "-", "--units", 6)
                        .err())
                .contains("violated in unit 4");
    }

    @Test
    void aVariableThatIsOnlyPassedToADefinitionIsStillATerm() {
        assertThat(timeline(
                        "def Set(v, t) = tell(v = 7 and t)\nrun Set(x, done)",
                        "--watch",
                        "x",
                        "--watch",
                        "done",
                        "--filter",
                        "none"))
                .containsPattern("x +7\ndone +#");
    }

    @Test
    void optionsThatCannotWorkAreRefused() {
        String model = "run tell(a and x = 1)";
        assertThat(Runs.piped(model, "run", "-", "--watch", "a > 1").err()).contains("a is a token, not a variable");
        assertThat(Runs.piped(model, "run", "-", "--view", "roll").err()).contains("trace and timeline");
        assertThat(Runs.piped(model, "run", "-", "--view", "timeline", "--format", "dot")
                        .err())
                .contains("not as dot");
        assertThat(timeline(model, "--pin", "b")).contains("the run has no row b to pin");
    }

    @Test
    void aLongPlotWrapsOntoPagesAndLosesNoUnit(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plot.pdf");
        timeline("cell n = 0\nrun !(n := (n + 1) mod 7)", "--units", 1500, "--watch", "n < 3", "-o", file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
            assertThat(new PDFTextStripper().getText(pdf)).contains("n < 3", "750", "1500");
        }
        assertThat(timeline("run tell(x < y)", "--format", "svg")).contains("x &lt; y");
    }
}
