package tccslicer.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.slice.Criterion;

/** A term such as f(t, t) holds t once, but is twice as long when written out. */
class DoublingTermsTest {
    private static final String TOLD = "def D(t, n) = if n = 0 then tell(x = t) else D(f(t, t), n - 1)\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                TOLD + "run D(0, 18)",
                "def D(t, n) = if n = 0 then tell(x = t) else local y in (tell(y = f(t, t)) || D(y, n - 1)) run D(0, 18)",
                "calculus tccp def D(s, t) = (local r) (tell(s = [t | r]) || D(r, f(t, t))) run D(x, 0)"
            })
    void csvCutsItShortAndSaysSo(String model) {
        Runs.Result result = Runs.piped(model, "run", "-", "--units", 20, "--format", "csv");
        assertThat(result.out().length()).isLessThan(1_000_000);
        assertThat(result.out()).contains("…");
        assertThat(result.err()).contains("cut short with …");
        assertThat(result.status()).isZero();
    }

    @Test
    void jsonNamesTheValuesThatItCutsShort() throws IOException {
        Runs.Result result =
                Runs.piped(TOLD + "run D(0, 18) || tell(y = 1)", "run", "-", "--values", "--format", "json");
        assertThat(result.out().length()).isLessThan(100_000);
        JsonNode unit = new ObjectMapper().readTree(result.out()).at("/units/0");
        assertThat(unit.get("cutShort")).map(JsonNode::asText).containsExactly("x");
        assertThat(unit.get("values")).hasSize(2);
        assertThat(result.err()).contains("the value of x in unit 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TOLD + "run D(0, 15)",
                "def L(l, n) = if n = 0 then tell(x = l) else L([n, n, n, n, n | l], n - 1) run L([], 11000)"
            })
    void aSmallerOneAndALongListAreWrittenOut(String model) {
        Runs.Result result = Runs.piped(model, "run", "-", "--format", "csv");
        assertThat(result.out().length()).isGreaterThan(190_000);
        assertThat(result.out() + result.err()).doesNotContain("…");
    }

    @Test
    void aMarkOnItIsShortAndIsSaved(@TempDir Path folder) {
        Path file = folder.resolve("run.tccrun");
        Runs.Result direct = Runs.piped(TOLD + "run D(0, 18)\nassert not (x != 0)", "slice", "-", "--save", file);
        assertThat(file.toFile().length()).isLessThan(10_000);
        assertThat(Runs.command("slice", file).out()).contains("✓").isEqualTo(direct.out());
    }

    @Test
    void marksTellApartTermsThatBeginAlike() {
        try (Debugger debugger = Runs.run(TOLD.replace("x = t", "p(t)") + "run D(0, 120) || D(1, 120)", 1)) {
            assertThat(debugger.analyses()
                            .slice(List.of(Criterion.of(debugger.run(), 1)), true)
                            .atoms())
                    .containsExactly(1);
        }
    }
}
