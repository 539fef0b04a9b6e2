package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class ObstacleRowsTest {
    @Test
    void eachSaysWhatItIsAndWhatWasWantedOfIt() {
        String model = """
                var dir in {up, idle}
                input 1: call = 2
                input 3: call = 0
                run tell(dir = idle)
                 || ask(dir != idle, tell(moved))
                 || ask(call = 0, tell(moved))
                """;
        assertThat(Runs.piped(model, "slice", "-", "--missing", "moved").out())
                .contains(
                        "missed  tell(dir = idle)  [✗ does not give dir != idle]",
                        "missed  input 1: call = 2  [✗ does not give call = 0]",
                        "missed  input 3: call = 0  [✗ not in unit 1]");
        assertThat(Runs.piped(model, "why-not", "-", "dir != idle").out())
                .contains("it told only dir = idle, which does not give dir != idle\n");
    }

    @Test
    void aForwardSliceKeepsOnlyThoseThatItsAtomCaused() {
        String model = """
                cell n = 0
                input 3: coin
                run ! ask(coin, (n := 1) || next ask(started, tell(idle)))
                 || next^3 ask(n = 0, tell(idle))
                 || next^3 ask(other, tell(idle))
                """;
        assertThat(Runs.piped(model, "slice", "-", "--units", 4, "--effects", "coin@3", "--missing", "idle")
                        .out())
                .contains("lacked n = 0", "lacked started")
                .doesNotContain("lacked other", "lacked coin");
    }
}
