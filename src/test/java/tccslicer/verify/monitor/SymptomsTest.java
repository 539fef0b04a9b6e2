package tccslicer.verify.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;
import tccslicer.language.print.Printer;
import tccslicer.report.ViolationText;

class SymptomsTest {
    private static final String RUN =
            "input 1: a\ninput 2..3: b\ninput 3: x = 1\ninput 4: end\nrun skip\nassert end -> ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c                          |              | c@4",
                "not prev b                 | b@3          |",
                "not prev^3 a               | a@1          |",
                "not once b                 | b@3          |",
                "historically not a         | a@1          |",
                "once c                     |              | c@4",
                "prev consistent(x = 2)     | x = 1@3      |",
                "(not b) since a            | b@3          |",
                "not ((b or end) since a)   | a@1 ; b@2 ; b@3 |",
                "prev x = 2                 | x = 1@3      | x = 2@3",
                "prev (b and c)             |              | c@3",
                "not prev entails(x > 0 or c) | x = 1@3    |"
            })
    void aViolationMarksWhatDecidedIt(String formula, String marked, String absent) {
        Violation violation = Runs.run(RUN + formula, 4).analyses().violation();
        Set<String> expected = new HashSet<>(List.of((marked == null ? "end@4" : marked + " ; end@4").split(" ; ")));
        assertThat(violation.marks().stream().map(mark -> mark.text() + "@" + mark.unit()))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(violation.absent().stream()
                        .map(leaf -> Printer.print(leaf.constraint()) + "@" + leaf.unit())
                        .collect(Collectors.joining()))
                .isEqualTo(absent == null ? "" : absent);
    }

    @Test
    void oneSentenceSaysWhatFailed() {
        assertThat(ViolationText.sentence(
                        Runs.run(RUN + "not prev b", 4).analyses().violation()))
                .isEqualTo("the assertion end -> not prev b is violated in unit 4: end holds, b held in unit 3");
    }
}
