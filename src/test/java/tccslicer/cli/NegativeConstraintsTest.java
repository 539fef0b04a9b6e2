package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;

class NegativeConstraintsTest {
    private static final String MODEL = "run tell(x = -9 and o = -9 and h = -9 and offset = -9)";

    @ParameterizedTest
    @ValueSource(strings = {"-x > 7", "-x=9", "-o > 7", "-o=9", "-h≥7", "-offset > 7", "-3 > x", "-(x + 1) > 7@1"})
    void aConstraintMayStartWithAMinus(String constraint) {
        Runs.Result quoted = Runs.piped(MODEL, "why-not", "--units", 1, "--", "-", constraint);
        assertThat(quoted.status()).isZero();
        assertThat(Runs.piped(MODEL, "why-not", "-", constraint, "--units", 1)).isEqualTo(quoted);
        Runs.Result sliced = Runs.piped(MODEL, "slice", "-", "--entails", constraint);
        assertThat(sliced.out()).contains("1 kept of 1 step");
        assertThat(Runs.piped(MODEL, "slice", "-", "--entails=" + constraint)).isEqualTo(sliced);
    }

    @Test
    void aFileAttachedToItsOptionIsNoConstraint(@TempDir Path folder) {
        Path file = folder.resolve("x=1.txt");
        assertThat(Runs.piped(MODEL, "why-not", "-", "-x > 70", "-o" + file).status())
                .isZero();
        assertThat(file).content().contains("-x > 70");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "why-not - '-x > 7' --unist 3  | Unknown options: '--unist'",
                "why-not - '-x > 7' --unist=3  | Unknown option: '--unist=3'",
                "why-not - a -units=3          | Unknown option: '-units=3'",
                "why-not - -x                  | CONSTRAINT",
                "slice - --mark --units 3      | Expected parameter for option '--mark'",
                "run - --units '-x > 7'        | '-x > 7' is not an int"
            })
    void aWrongOptionStillGetsItsError(String line, String words) {
        Runs.Result result = Runs.piped(MODEL, Runs.words(line).toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
    }
}
