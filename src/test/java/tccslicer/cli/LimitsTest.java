package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tccslicer.Runs;

class LimitsTest {
    static Stream<Arguments> pastALimit() {
        return Stream.of(
                Arguments.of("run " + "(".repeat(200_000) + "skip" + ")".repeat(200_000), "1,000"),
                Arguments.of("run tell(" + "not ".repeat(200_000) + "a)", "1,000"),
                Arguments.of("run " + "next ".repeat(200_000) + "skip", "1,000"),
                Arguments.of("run par i in 0..2000000000: tell(a(i))", "4,000,000"),
                Arguments.of("def Square(n) = tell(x = n) || next Square(n * n)\nrun Square(2)", "10,000 digits"),
                Arguments.of("cell x = 2\nrun ! (x := x * x)", "10,000 digits"),
                Arguments.of("run tell(x = " + "9".repeat(10_001) + ")", "10,000 digits"),
                Arguments.of("def Twice = next (Twice || Twice)\nrun Twice", "1,000,000 steps"),
                Arguments.of("def Grow(e) = next Grow(e + e)\nrun Grow(x)", "10,000 terms"),
                Arguments.of("cell a[0..2000000000] = 0\nrun skip", "1,000,000"),
                Arguments.of("run sum i in 0..2000000000: ask(p(i), skip)", "1,000,000"),
                Arguments.of("run skip" + " ".repeat(16 << 20), "16 MB"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("pastALimit")
    void theRefusalNamesTheLimit(String text, String limit) {
        Runs.Result result = Runs.piped(text, "run", "-", "--units", 100, "--format", "summary");
        assertThat(result.err()).contains("limit", limit).hasSizeLessThan(2_000);
        assertThat(result.status()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "run ; tell(a(%d)) ; ' || ' ; ''",
                "run ; tell(a(%d)) ; ' + ' ; ''",
                "run tell( ; a(%d) ; ' and ' ; )",
                "run tell(a(0) and x = ; %d ; ' + ' ; )"
            })
    void aLongChainIsNotNesting(String head, String part, String operator, String tail) {
        String text = IntStream.range(0, 100_000)
                .mapToObj(i -> part.replace("%d", Integer.toString(i)))
                .collect(Collectors.joining(operator, head + " ", tail));
        Runs.Result result = Runs.piped(text, "slice", "-", "--mark", "a(0)");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("[✓ a(0)]");
    }

    @Test
    void theDeepestNestingRunsSlicesAndPrints() {
        assertThat(Runs.piped(
                                "run " + "ask(true, ".repeat(490) + "tell(a)" + ")".repeat(490),
                                "slice",
                                "-",
                                "--mark",
                                "a")
                        .out())
                .contains("491 kept");
    }
}
