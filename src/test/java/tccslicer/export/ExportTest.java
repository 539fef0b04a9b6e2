package tccslicer.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tccslicer.Runs;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.View;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Setup;
import tccslicer.text.Source;

class ExportTest {
    private static final String NAMES =
            "run tell(a_b) || tell(x' < 3) || (local x) tell(-x > 1) || ask(a_b and x' < 4, tell(señal(1, 2) and λ and 信号))";
    private static final String FILE = "a&b <\"50%\"> #{x}\\.tcc";

    @TempDir
    Path folder;

    private static View names() {
        Debugger debugger =
                Debugger.of(new Setup(new Source(FILE.replace('\\', '_'), NAMES)), Schedule.FIRST, new Budget(100, 1));
        debugger.stepper().runTo(1, Breakpoints.NONE);
        return View.ofSlice(debugger.analyses().slice(Runs.marks("señal(1, 2)", "-x#1 > 1", "λ", "信号"), true));
    }

    private static byte[] bytes(Format format, View view) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(view, null, 1, out);
        return out.toByteArray();
    }

    private static String text(Format format, View view) throws IOException {
        return new String(bytes(format, view), UTF_8);
    }

    private static String svgText(byte[] svg) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return factory.newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent();
    }

    private static String pdfText(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    /** Skips the test on a machine without the tool. */
    private void runTool(String... command) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            Assumptions.abort(command[0] + " is not installed");
            return;
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "PAPER", "JSON", "CSV", "DOT", "SVG", "PDF"})
    void namesSurvive(Format format) throws Exception {
        String text = format == Format.SVG
                ? svgText(bytes(format, names()))
                : format == Format.PDF ? pdfText(bytes(format, names())) : text(format, names());
        assertThat(text).contains("a_b", "x'", "x#1", "señal(1, 2)", "λ");
    }

    /** No font has the unassigned code point in the file's name, whatever the machine. */
    @Test
    void picturesAreDrawnWhateverTheLetters() throws Exception {
        Source source = new Source("\u0378\t😀.tcc", "run tell(불) || tell(𐐀𠀀𐌀) || tell(q̃कि) || tell(end)");
        Debugger debugger = Debugger.of(new Setup(source), Schedule.FIRST, new Budget(100, 1));
        debugger.stepper().runTo(1, Breakpoints.NONE);
        View view = new View(debugger.analyses().slice(List.of(), true), false);
        assertThat(pdfText(bytes(Format.PDF, view))).contains("tell(end)");
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes(Format.PNG, view))))
                .isNotNull();
    }

    @Test
    void picturesCarryTheModelsNameAndTheCriterionAsText() throws Exception {
        assertThat(svgText(bytes(Format.SVG, names()))).contains("a&b <\"50%\"> #{x}_.tcc: slice on señal(1, 2)");
        assertThat(pdfText(bytes(Format.PDF, names()))).contains("a&b <\"50%\"> #{x}_.tcc: slice on señal(1, 2)");
    }

    @Test
    void latexEscapesNamesAndCompiles() throws Exception {
        assertThat(text(Format.LATEX, names()))
                .contains("a\\_b", "x\\#1", "x\\textquotesingle{}", "señal", "$\\lambda$", "50\\%");
        Files.write(folder.resolve("slice.tex"), bytes(Format.LATEX, names()));
        runTool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "slice.tex");
    }

    @Test
    void graphvizDrawsTheDot() throws Exception {
        Files.write(folder.resolve("slice.dot"), bytes(Format.DOT, names()));
        runTool("dot", "-Tsvg", "slice.dot", "-o", "slice.svg");
        assertThat(svgText(Files.readAllBytes(folder.resolve("slice.svg"))))
                .contains("a&b <\"50%\">", "señal(1, 2)", "x#1");
    }

    @Test
    void csvHasAHeaderAndARowAUnitAndNoFormula() throws IOException {
        View view = new View(
                Runs.run("cell n = -1\nrun ! (n := n + 1) || tell(e(1, 2) and y > 0) || next tell(-y < z)", 2)
                        .analyses()
                        .slice(List.of(), true),
                false);
        assertThat(text(Format.CSV, view))
                .isEqualTo(
                        "unit,consistent,n,\"e(1, 2)\",y,other atoms\r\n1,true,-1,1,y > 0,\r\n2,true,0,0,,'-y < z\r\n");
    }

    @Test
    void theRhythmReadsAStepALineWithIdleUnitsFolded() throws IOException {
        String text = text(
                Format.TEXT,
                View.ofSlice(
                        Runs.run(Runs.sample("rhythm-bug"), 15).analyses().slice(Runs.marks("beat", "stop"), true)));
        assertThat(text)
                .contains(
                        "12 kept of 30 steps",
                        "Unit 2 · replicating (1 step)",
                        "Units 4–14 · nothing kept",
                        "ask(start, next^12(tell(stop)))  ← start (step 1)");
    }

    @Test
    void aLongTraceIsPagedAsPdfAndRefusedAsPngWithAWayOut() throws IOException {
        View view = new View(Runs.run(Runs.workload("counter"), 500).analyses().slice(List.of(), true), false);
        assertThat(pdfText(bytes(Format.PDF, view))).contains("page 2 of", "Count(0)", "tell(x = 499)");
        assertThatThrownBy(() -> bytes(Format.PNG, view)).hasMessageContainingAll("limit", "PDF", "SVG");
    }

    @Test
    void aPictureWrapsALongProcessInsteadOfCuttingIt() throws Exception {
        View view = new View(
                Runs.run(
                                "run ask(true, "
                                        + IntStream.range(0, 40)
                                                .mapToObj(i -> "next tell(t" + i + ")")
                                                .collect(Collectors.joining(" || "))
                                        + ")",
                                1)
                        .analyses()
                        .slice(List.of(), true),
                false);
        assertThat(svgText(bytes(Format.SVG, view))).contains("t0", "t39").doesNotContain("…");
    }

    @Test
    void aPngGrowsWithItsScale() throws IOException {
        int small = ImageIO.read(new ByteArrayInputStream(bytes(Format.PNG, names())))
                .getHeight();
        assertThat(PngExport.draw(Diagram.forExport(names()), 3).getHeight()).isEqualTo(3 * small);
    }
}
