package tccslicer.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;

class CsvExportTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit = 7 and consistent and x = 1 | unit (2),consistent (2),x",
                "unit and consistent = 1           | unit (2),consistent (2)",
                "unit(2) and units = 1             | unit(2),units"
            })
    void noTwoColumnsShareAName(String told, String names) {
        assertThat(Runs.piped("run tell(" + told + ")", "run", "-", "--format", "csv")
                        .out())
                .startsWith("unit,consistent," + names + "\r\n");
    }
}
