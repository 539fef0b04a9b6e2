package tccslicer.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;
import tccslicer.diagram.View;

class LatexExportTest {
    @TempDir
    Path folder;

    private static String latex(View view) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.LATEX.write(view, null, 1, out);
        return out.toString(UTF_8);
    }

    /** What pdfLaTeX reports. Skips the test on a machine without it. */
    private String compile(String latex) throws Exception {
        Files.writeString(folder.resolve("slice.tex"), latex);
        Process process;
        try {
            process = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "slice.tex")
                    .directory(folder.toFile())
                    .start();
        } catch (IOException notInstalled) {
            return Assumptions.abort("pdflatex is not installed");
        }
        String log = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }

    @Test
    void everyGreekLetterPrints() throws Exception {
        String model =
                "run tell(aΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ) || tell(aΆΈΉΊΌΎΏΪΫ) || tell(άέήίόύώϊϋΐΰς) || tell(ἀἕὴῶᾷᾱᾰῬ)";
        String latex = latex(new View(Runs.run(model, 1).analyses().slice(List.of(), true), false));
        assertThat(latex).doesNotContain("\\tccletter{").contains("$\\Xi$", "$\\acute{\\alpha}$");
        assertThat(compile(latex)).doesNotContain("Overfull");
    }

    @Test
    void aLongNameStaysInItsColumn() throws Exception {
        String name = "a_very_long_name".repeat(12);
        String model = "run tell(" + name + ") || ask(" + name + ", tell(信号信号信号信号信号))";
        assertThat(compile(
                        latex(View.ofSlice(Runs.run(model, 1).analyses().slice(Runs.marks(name, "信号信号信号信号信号"), true)))))
                .doesNotContain("Overfull");
    }
}
