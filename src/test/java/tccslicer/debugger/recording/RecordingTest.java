package tccslicer.debugger.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;
import tccslicer.debugger.files.AtomicFile;

class RecordingTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/format-1.tccrun");

    @TempDir
    Path folder;

    private String refusal(String content) throws IOException {
        Runs.Result result = Runs.command("slice", Files.writeString(folder.resolve("r.tccrun"), content));
        assertThat(result.status()).as(content).isEqualTo(2);
        return result.err();
    }

    @Test
    void aRecordedLoopOpensWithItsOpenInputsAndSaysSoIfItDoesNotClose() throws IOException {
        Path loop = Path.of("src/test/resources/formats/format-1-loop.tccrun");
        Runs.Result result = Runs.command("run", loop, "--units", 9, "--format", "json");
        assertThat(result.json().get("violation").toString())
                .isEqualTo("{\"unit\":2,\"line\":6,\"loop\":{\"from\":2,\"to\":2}}");
        assertThat(result.json().at("/units/0/store/0").asText()).isEqualTo("request");
        String unsigned = Files.readString(loop).replace("\"checksum\"", "\"was\"");
        assertThat(Runs.piped(unsigned.replace("\"loopFrom\": 2", "\"loopFrom\": 1"), "run", "-")
                        .err())
                .contains("its loop does not close");
        assertThat(refusal(unsigned.replace("1: request", "1: reply"))).contains("an open input is not the model's");
    }

    @Test
    void recordingsOfTheOtherCalculiOpenWithAMarkWithinAUnitAndWithALoop() throws IOException {
        assertThat(Runs.command("slice", "src/test/resources/formats/format-1-linear.tccrun")
                        .out())
                .contains("slice on [coin]_1 after step 9 in unit 1; late in unit 2", "4 kept of 10 steps");
        assertThat(Runs.command("run", "src/test/resources/formats/format-1-tccp.tccrun", "--format", "json")
                        .json()
                        .get("loop")
                        .toString())
                .isEqualTo("{\"from\":3,\"to\":4}");
    }

    @Test
    void aRecordingOfFormatOneOpensAtItsPositionWithItsMarks() throws IOException {
        JsonNode slice = Runs.command("slice", FORMAT_1, "--format", "json").json();
        assertThat(slice.get("marked").findValuesAsText("atom")).containsExactlyInAnyOrder("señal(5)", "go");
        assertThat(slice.get("units").findValuesAsText("process")).contains("tell(señal(5)) + •");
    }

    @Test
    void optionsOverrideItsPositionAndMarks() throws IOException {
        assertThat(Runs.command("slice", FORMAT_1, "--units", 4, "--mark", "tick", "--format", "json")
                        .json()
                        .get("marked")
                        .toString())
                .isEqualTo("[{\"unit\":4,\"atom\":\"tick\"}]");
        assertThat(Runs.command("run", FORMAT_1, "--units", 1).out()).isEqualTo("Unit 1: tick\n");
    }

    @Test
    void aRecordingCutOffAnywhereIsCalledTruncated() throws IOException {
        String whole = Files.readString(FORMAT_1).strip();
        for (int length = 1; length < whole.length(); length++) {
            byte[] part = whole.substring(0, length).getBytes(UTF_8);
            assertThatThrownBy(() -> RecordingReader.read(new ByteArrayInputStream(part), "r"))
                    .as(whole.substring(0, length))
                    .hasMessageContaining("truncated");
        }
    }

    /** The version that saved it did not match the constructor that its store entails. */
    @Test
    void aRecordingOfARunThatWasWrongStillOpensAndSaysWhereItParts() {
        Runs.Result result = Runs.command("run", "src/test/resources/formats/format-1-corrected.tccrun");
        assertThat(result.status()).isZero();
        assertThat(result.out().lines())
                .hasSize(2)
                .allMatch(unit -> unit.contains("got") && !unit.contains("not finished"));
        assertThat(result.err()).contains("step 2 of unit 2 is not as recorded");
    }

    @Test
    void anEditedOrNewerRecordingGetsAMessageThatNamesTheCause() throws IOException {
        String whole = Files.readString(FORMAT_1);
        assertThat(refusal(whole.replace("tell(tick)", "tell(tock)"))).contains("edited", "checksum");
        assertThat(Runs.piped(whole.replace("tell(tick)", "skip").replace("\"checksum\"", "\"other\""), "run", "-")
                        .err())
                .contains("does not fit its model", "is not as recorded");
        assertThat(refusal(whole.replace("\"format\": 1", "\"format\": 2"))).contains("newer", "format 2");
        assertThat(refusal(whole.replace("\"marks\"", "\"marx\""))).contains("\"marks\" is missing or wrong");
        assertThat(refusal("run skip")).contains("not a recording");
        assertThat(refusal("")).contains("is empty");
    }

    @Test
    void checkSavesACounterexampleThatSliceOpens() throws IOException {
        Path saved = folder.resolve("race.tccrun");
        assertThat(Runs.command("check", "samples/microwave-bug.tcc", "--units", 10, "--save", saved)
                        .status())
                .isEqualTo(1);
        assertThat(Runs.command("slice", saved).out()).contains("[✓ heat]", "[absent: cancel]");
        assertThat(Runs.command("run", saved).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "input 1: a|run next ask(key, tell(b))|assert prev a -> b; check --units 3; lacked key",
                "run ask(key, tell(b))|assert b; check; lacked key",
                "input any a|run ! ask(a and key, tell(b))|assert a -> eventually b; check --all; lacked key",
                "run tell(a) ‖ ask(key, tell(b))|invariant a -> b; check; lacked key",
                "run tell(a) ‖ ask(key, tell(b)); find 'a and not b'; lacked key",
                "run ask(key, tell(b)); find 'not b'; lacked key",
                "input 1: a|run next ask(key, tell(b))|assert prev a -> b; slice --units 3; lacked key"
            })
    void aSavedRunHasTheSliceAndTheExplanationOfTheCommandThatSavedIt(String text, String command, String row)
            throws IOException {
        Path saved = folder.resolve("saved.tccrun");
        List<Object> words = new ArrayList<>(Runs.words(command));
        words.add(1, Files.writeString(folder.resolve("m.tcc"), text.replace('|', '\n')));
        String slice = Runs.command(with(words, "--save", saved)).out();
        String explanation = Runs.command(with(words, "--absences")).out();
        assertThat(Runs.command("slice", saved, "--absences").out())
                .contains(row)
                .isEqualTo(explanation.substring(explanation.indexOf("m.tcc")));
        assertThat(Runs.command("slice", saved).out()).isEqualTo(slice.substring(slice.indexOf("m.tcc")));
    }

    private static Object[] with(List<Object> words, Object... more) {
        return Stream.concat(words.stream(), Stream.of(more)).toArray();
    }

    @Test
    void aCounterexampleThatWasSavedWithoutWhatWasMissingGetsItFromItsAssertion() {
        Path old = Path.of("src/test/resources/formats/format-1-counterexample.tccrun");
        assertThat(Runs.command("slice", old, "--absences").out())
                .contains("explanation of request in unit 1; missing reply in unit 3", "lacked ready", "due in unit 3");
        assertThat(Runs.command("slice", old, "--absences", "--units", 5).out()).contains("lacked ready");
        assertThat(Runs.command("slice", old, "--absences", "--mark", "request@1")
                        .out())
                .doesNotContain("missing");
    }

    @Test
    void aFailedWriteLeavesTheOriginalAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("m.tcc"), "precious");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("m.tcc", "No space left");
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("m.tcc");
    }

    @Test
    void writingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("m.tcc"), "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.tcc"), file);
        AtomicFile.write(link, out -> out.write("new".getBytes(UTF_8)));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aRecordingKeepsTheEffortThatItsRunNeeded() throws IOException {
        Path saved = folder.resolve("hard.tccrun");
        Runs.command("run", "samples/rhythm.tcc", "--effort", 2.5, "--save", saved);
        try (InputStream in = Files.newInputStream(saved)) {
            assertThat(RecordingReader.read(in, "hard").budget().effort()).isEqualTo(2.5);
        }
    }
}
