package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.debugger.Sample;
import tccslicer.debugger.files.ResultFile;
import tccslicer.export.Format;

/** What -o and --save may replace, and when they find out that they cannot write. */
class OutputFilesTest {
    private static final String MODEL = "run tell(a)\nassert not a\n";
    private static final String UNFINISHED = "run tell(precious";
    private static final List<String> OPTIONS = List.of("-o", "--save");

    @TempDir
    Path folder;

    private static Runs.Result call(String model, String command, Object... options) {
        List<Object> words = new ArrayList<>(Runs.words(command));
        words.addAll(List.of(options));
        return Runs.piped(model, words.toArray());
    }

    private static void isRefused(String command, Path file) throws IOException {
        byte[] before = Files.readAllBytes(file);
        for (String option : OPTIONS) {
            Runs.Result result = call(MODEL, command, option, file);
            assertThat(result.err()).contains("would replace a model");
            assertThat(result.status()).isEqualTo(2);
            assertThat(file).hasBinaryContent(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run -", "slice -", "why-not - b", "check -", "find - a", "diagnose -"})
    void noCommandReplacesAModel(String command) throws IOException {
        isRefused(command, Files.writeString(folder.resolve("other.tcc"), UNFINISHED));
    }

    @Test
    void aModelIsKnownByItsEndingInAnyCaseOrByItsText() throws IOException {
        isRefused("run -", Files.writeString(folder.resolve("LOUD.TCC"), UNFINISHED));
        isRefused("run -", Files.writeString(folder.resolve("model.txt"), MODEL));
        isRefused("run -", Files.writeString(folder.resolve("wide"), MODEL, UTF_16));
        isRefused("run -", Files.writeString(folder.resolve("half.ccp"), "def P = tell(a)\nrun P ||"));
    }

    @Test
    void everySampleIsKnownByItsText() throws IOException {
        for (Sample sample : Sample.all()) {
            Path copy =
                    Files.writeString(folder.resolve("copy"), sample.source().text());
            assertThatThrownBy(new ResultFile(copy)::check, sample.name())
                    .hasMessageContaining("would replace a model");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkDoesNotHideAModel() throws IOException {
        Path unfinished = Files.writeString(folder.resolve("unfinished.tcc"), UNFINISHED);
        isRefused("run -", Files.createSymbolicLink(folder.resolve("soft.txt"), unfinished));
        Path model = Files.writeString(folder.resolve("model.tcc"), MODEL);
        isRefused("run -", Files.createLink(folder.resolve("hard.txt"), model));
    }

    @Test
    void anEarlierResultIsReplaced() throws IOException {
        Path result = Files.writeString(folder.resolve("result"), "");
        for (Format format : Format.values()) {
            assertThat(call(MODEL, "slice -", "--format", format.word(), "-o", result)
                            .status())
                    .isZero();
        }
        for (String command : List.of("why-not - b", "check -", "find - a", "diagnose -", "run -", "run -")) {
            assertThat(call(MODEL, command, "-o", result).status()).isLessThan(2);
        }
        assertThat(result).hasContent("Unit 1: a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.tccrun", "misnamed.tcc"})
    void anEarlierRecordingIsReplaced(String name) {
        call("run tell(first)", "run -", "--save", folder.resolve(name));
        call("run tell(second)", "run -", "--save", folder.resolve(name));
        assertThat(folder.resolve(name)).content().contains("second");
    }

    /** The model is wrong too, so the message shows which was looked at first. */
    @ParameterizedTest
    @ValueSource(strings = {"run -", "slice -", "why-not - b", "check -", "find - a", "diagnose -"})
    void aPathThatCannotBeWrittenIsNoticedFirst(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        for (Path path :
                List.of(folder.resolve("missing/out"), folder, file.resolve("out"), folder.resolve("n".repeat(300)))) {
            for (String option : OPTIONS) {
                Runs.Result result = call(UNFINISHED, command, option, path);
                assertThat(result.err()).startsWith("tccslicer: cannot write " + path);
                assertThat(result.status()).isEqualTo(2);
            }
        }
    }

    @Test
    void tryingAPathLeavesNothingBehind() throws IOException {
        Path old = Files.writeString(folder.resolve("old.txt"), "earlier");
        assertThat(call(UNFINISHED, "check -", "-o", old, "--save", folder.resolve("new.tccrun"))
                        .err())
                .startsWith("<stdin>:1:");
        assertThat(folder.toFile().list()).containsExactly("old.txt");
        assertThat(old).hasContent("earlier");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theResultDoesNotReplaceTheRecordingThroughALink() throws IOException {
        Path recording = folder.resolve("run");
        for (Path same : List.of(
                Files.createSymbolicLink(folder.resolve("link"), recording),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("run"))) {
            assertThat(call(MODEL, "run -", "--save", recording, "-o", same).err())
                    .contains("a file of its own");
        }
    }
}
