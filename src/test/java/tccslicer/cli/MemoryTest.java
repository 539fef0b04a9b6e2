package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;

@EnabledOnOs(OS.LINUX)
class MemoryTest {
    @Test
    void aSearchThatRunsOutOfMemorySaysHowFarItGot(@TempDir Path folder) throws Exception {
        Runs.Result result = Shell.run(folder, """
    echo 'cell n = 1 run ! ((n := 2 * n) + (n := 2 * n + 1)) assert n > 0' >m.tcc
    OPTIONS=-Xmx32m tccslicer check m.tcc --units 60
    """);
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).containsPattern("unknown: the search could not finish unit 1\\d; no shorter run");
        assertThat(result.err()).contains("memory ran short").doesNotContain("Exception", "Error");
    }
}
