package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;

class CliTest {
    private static final String RHYTHM = "samples/rhythm-bug.tcc";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "slcie samples/rhythm.tcc                   | did you mean slice?",
                "run                                        | FILE",
                "run samples/rhythm.tcc --units 0           | --units must be at least 1",
                "run samples/rhythm.tcc --units many        | --units",
                "run samples/rhythm.tcc --format jsn        | did you mean json?",
                "slice samples/rhythm-bug.tcc               | nothing to slice on",
                "slice samples/rhythm.tcc --mark 'beat('    | --mark:1:6",
                "slice samples/rhythm.tcc --mark beat@0     | counted from 1",
                "run samples/rhythm.tcc -o samples/rhythm.tcc | would replace the file that is read",
                "run samples/rhythm.tcc -o missing/out.txt  | cannot write",
                "why-not samples/rhythm.tcc beat --format png | text or json",
                "why-not samples/rhythm.tcc beat@4          | has not reached unit 4",
                "why-not samples/rhythm.tcc beat@0          | why-not:1:5",
                "run samples/rhythm.tcc --save -            | name of a file",
                "run samples/rhythm.tcc --save x -o ./x     | a file of its own",
                "missing.tcc                                | no such file"
            })
    void aWrongCallIsExplained(String line, String words) {
        Runs.Result result = Runs.command(Runs.words(line).toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "s.png, PNG",
        "s.pdf, %PDF",
        "s.svg, <svg",
        "s.tex, \\documentclass",
        "s.dot, digraph",
        "s.json, keptSteps",
        "s.csv, consistent",
        "s.txt, Unit 15"
    })
    void theEndingOfTheOutputDecidesItsFormat(String name, String sign) throws IOException {
        assertThat(Runs.command("slice", RHYTHM, "--units", 15, "--mark", "stop", "-o", folder.resolve(name)))
                .isEqualTo(new Runs.Result(0, "", ""));
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1))
                .contains(sign);
    }

    @ParameterizedTest
    @CsvSource({"s.jpg, .png", "s.JPEG, .png", "s.eps, .pdf", "s.xlsx, .csv", "s.tccrun, --save"})
    void anEndingThatCannotHoldTextIsRefusedUnlessAFormatIsGiven(String name, String advice) {
        Path file = folder.resolve(name);
        Runs.Result result = Runs.piped("run tell(a)", "run", "-", "-o", file);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice, "--format text");
        assertThat(file).doesNotExist();
        Runs.piped("run tell(a)", "run", "-", "-o", file, "--format", "text");
        assertThat(file).hasContent("Unit 1: a");
    }

    @ParameterizedTest
    @CsvSource({"out.log", "result", "jpg", "run.1"})
    void anyOtherEndingGetsText(String name) {
        assertThat(Runs.piped("run tell(a)", "run", "-", "-o", folder.resolve(name)))
                .isEqualTo(new Runs.Result(0, "", ""));
        assertThat(folder.resolve(name)).hasContent("Unit 1: a");
    }

    @Test
    void aCriterionThatMarksNothingSaysWhy() {
        assertThat(Runs.command("slice", RHYTHM, "--units", 4, "--mark", "start")
                        .err())
                .contains("start@3", "the slice is empty");
        assertThat(Runs.piped("run tell(x = 3)", "slice", "-", "--mark", "x > 2")
                        .err())
                .contains("is not an atom", "--entails");
    }

    @Test
    void anAskThatStopsTwoTellsIsOneRowAndTwoObstaclesInJson() throws IOException {
        String model = "input 2: go\nrun ask(go, tell(a) || tell(b))\nassert a or b";
        assertThat(Runs.piped(model, "slice", "-", "--absences").out())
                .containsOnlyOnce("lacked go")
                .contains("with 2 obstacles");
        assertThat(Runs.piped(model, "slice", "-", "--absences", "--format", "json")
                        .json()
                        .at("/units/0/obstacles"))
                .hasSize(3);
    }

    @Test
    void withCriteriaAViolationIsOnlyAWarning() {
        Runs.Result result =
                Runs.piped("run tell(bad) || next tell(a)\nassert not bad", "slice", "-", "--units", 2, "--mark", "a");
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("<stdin>:2:1: warning: the assertion");
        assertThat(result.out()).contains("[✓ a]");
    }

    @Test
    void aRunThatMeetsALimitStillGivesTheSliceSoFar() {
        Runs.Result result = Runs.piped(
                "def Loop = Loop\nrun tell(a) || next Loop",
                "slice",
                "-",
                "--units",
                3,
                "--max-steps",
                10,
                "--mark",
                "a@1");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("[✓ a]");
        assertThat(result.err()).contains("cut short in unit 2", "Loop");
    }

    @Test
    void withoutACommandItOpensTheWindow() {
        assertThat(Runs.command(RHYTHM).err()).isEqualToIgnoringNewLines("window " + Path.of(RHYTHM));
    }

    @Test
    void completionKnowsTheCommandsAndFormats() {
        assertThat(Runs.command("completion").out()).contains("why-not", "--no-causality", "latex");
    }

    private Runs.Result launch(List<String> options, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add("tccslicer.Main");
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Runs.Result(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    @Test
    void aCommandLoadsNeitherJavaFxNorZ3AndWritesUtf8InAnyLocale() throws Exception {
        assertThat(launch(List.of("-verbose:class"), "slice", RHYTHM, "--mark", "beat")
                        .out())
                .contains("[✓ beat]", "tccslicer.slice.Slicer")
                .doesNotContain("javafx.", "com.microsoft.z3.");
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void withoutADisplayTheLauncherPointsToTheCommands() throws Exception {
        Runs.Result result = launch(List.of());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no display", "slice");
    }

    @ParameterizedTest
    @CsvSource({"-Dos.arch=riscv64, has none for", "-Djava.io.tmpdir=no-such-folder, no-such-folder"})
    void aSolverThatCannotLoadSaysWhy(String option, String words) throws Exception {
        Path model = Files.writeString(
                folder.resolve("m.tcc"), "run tell(x + y > 2 * z and x + z < y and y + z < x) || ask(z < 0, skip)");
        Runs.Result result = launch(List.of(option), "run", model.toString());
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("Z3", words);
    }

    @ParameterizedTest
    @CsvSource({"-Dos.name=FreeBSD, this is FreeBSD", "-Dos.arch=riscv64, on riscv64"})
    void onAnotherPlatformTheLauncherSaysWhichOneTheJarIsFor(String option, String words) throws Exception {
        Runs.Result result = launch(List.of(option));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("window runs only on", words, "mvn package");
    }

    @Test
    void whenMemoryRunsShortTheTraceSoFarIsStillSliced() throws Exception {
        Runs.Result result = launch(
                List.of("-Xmx48m"),
                "slice",
                "src/test/resources/workloads/ring.tcc",
                "--units",
                "100000000",
                "--mark",
                "token(2)@3",
                "--format",
                "summary");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("memory ran short");
        assertThat(result.out()).contains("kept steps: 8");
    }

    @Test
    void aRecordingIsNotSavedOverItsInputs() throws Exception {
        Path saved = folder.resolve("a.tccrun");
        Path inputs = Files.writeString(folder.resolve("in.txt"), "1: go");
        Runs.command("run", RHYTHM, "--save", saved);
        assertThat(Runs.command("run", saved, "--input", inputs, "--save", inputs)
                        .status())
                .isEqualTo(2);
        assertThat(inputs).hasContent("1: go");
    }

    @Test
    void aRecordingStopsAtTheSameStepAsItsModel() {
        Path saved = folder.resolve("a.tccrun");
        Runs.piped("run tell(a)", "run", "-", "--units", 5, "--save", saved);
        assertThat(Runs.command("run", saved, "--units", 5, "--steps", 1).out()).isEqualTo("Unit 1: a\n");
    }

    @Test
    void aFullTraceHasEveryStepAndInJsonItsSliceToo() throws Exception {
        assertThat(Runs.command("run", RHYTHM, "--units", 15, "--full")
                        .out()
                        .lines()
                        .filter(line -> line.contains(" line ")))
                .hasSize(30);
        JsonNode json = new ObjectMapper()
                .readTree(Runs.command("slice", RHYTHM, "--units", 15, "--mark", "beat", "--full", "--format", "json")
                        .out());
        assertThat(json.get("keptSteps").asInt()).isEqualTo(3);
        assertThat(json.findValues("kept"))
                .hasSize(30)
                .filteredOn(JsonNode::asBoolean)
                .hasSize(3);
    }
}
