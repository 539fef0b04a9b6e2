package tccslicer.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tccslicer.Runs;

class TextFileTest {
    private static final String MODEL = "// señal\ninput 2: first\nrun tell(señal)\n || ! ask(first, tell(x = -1))\n";
    private static final String INPUTS = "1: first\n2: señal\n";

    @TempDir
    Path folder;

    static Stream<Arguments> variants() {
        Map<String, Function<String, byte[]>> ways = new LinkedHashMap<>();
        ways.put("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8));
        ways.put("UTF-16LE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
        ways.put("UTF-16BE without a mark", text -> text.getBytes(StandardCharsets.UTF_16BE));
        ways.put("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252")));
        ways.put("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8));
        ways.put("CR", text -> text.replace('\n', '\r').getBytes(UTF_8));
        ways.put("tabs", text -> text.replace(' ', '\t').getBytes(UTF_8));
        ways.put(
                "decomposed accents",
                text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8));
        ways.put(
                "pasted from a PDF",
                text -> text.replace(' ', '\u00A0')
                        .replace("-", "−")
                        .replace("fi", "ﬁ")
                        .getBytes(UTF_8));
        return ways.entrySet().stream()
                .map(way -> Arguments.of(org.junit.jupiter.api.Named.of(way.getKey(), way.getValue())));
    }

    private String run(Function<String, byte[]> saved) throws IOException {
        return Runs.command(
                        "run",
                        Files.write(folder.resolve("m.tcc"), saved.apply(MODEL)),
                        "--input",
                        Files.write(folder.resolve("in.txt"), saved.apply(INPUTS)),
                        "--units",
                        2,
                        "--format",
                        "json")
                .out();
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aModelAndItsInputsGiveTheCleanFilesResult(Function<String, byte[]> saved) throws IOException {
        assertThat(run(saved)).contains("señal", "x = -1").isEqualTo(run(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void savingGivesBackTheSameBytesAndNeverLosesACharacter(Function<String, byte[]> saved) {
        TextFile file = TextFile.decode(saved.apply(MODEL), "m.tcc");
        assertThat(file.withText(file.text()).encode()).isEqualTo(saved.apply(MODEL));
        TextFile edited =
                TextFile.decode(file.withText(file.text() + "// ∥ 信号\n").encode(), "m.tcc");
        assertThat(edited.text()).isEqualTo(file.text() + "// ∥ 信号\n");
        assertThat(edited.lineEnd()).isEqualTo(file.lineEnd());
    }

    @Test
    void whatIsNoModelGetsAPlainMessage() throws IOException {
        Map.of(
                        folder,
                        "is a folder",
                        folder.resolve("gone.tcc"),
                        "no such file",
                        Files.write(folder.resolve("empty.tcc"), new byte[0]),
                        "the model is empty",
                        Files.write(
                                folder.resolve("picture.tcc"),
                                new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 1, 2, 3, 9, 9, 9}),
                        "is not a text file")
                .forEach((path, words) -> {
                    Runs.Result result = Runs.command("run", path);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(words);
                });
    }

    @Test
    void anEmptyInputFileIsPointedOutAndTheModelStillRuns() throws IOException {
        Runs.Result result =
                Runs.piped("run tell(a)", "run", "-", "--input", Files.createFile(folder.resolve("in.txt")));
        assertThat(result.out()).contains("Unit 1: a");
        assertThat(result.err()).contains("in.txt:1:1: warning: this file of inputs is empty");
    }

    @Test
    void anErrorInAnInputFileHasItsPlace() throws IOException {
        assertThat(Runs.piped(
                                "run skip",
                                "run",
                                "-",
                                "--input",
                                Files.writeString(folder.resolve("in.txt"), "1: a\n2 b\n"))
                        .err())
                .contains("in.txt:2:3");
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Locale before = Locale.getDefault();
        String usual = run(text -> text.getBytes(UTF_8));
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(run(text -> text.getBytes(UTF_8))).isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
