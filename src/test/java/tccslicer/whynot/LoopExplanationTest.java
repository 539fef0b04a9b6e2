package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class LoopExplanationTest {
    private static String loopOf(String model) {
        String text = Runs.piped(model, "check", "-", "--all", "--absences").out();
        return text.substring(text.indexOf("loop starts"));
    }

    @Test
    void aCellThatIsStuckIsExplainedByWhatTheLoopDoesNotAssign() {
        assertThat(
                        loopOf(
                                "input any coin, button\ncell credit = 0\nrun ! ask(credit = 0 and coin, credit := 1) || ! ask(credit = 1 and button, credit := 0 || tell(drink))\nassert credit = 1 -> eventually credit = 0"))
                .contains("button did not arrive");
    }

    @Test
    void andByWhatItAssignsForTheNextRound() {
        assertThat(loopOf("cell s = 0\nrun ! sum b in 0..1: ask(s = b, s := b)\nassert eventually s = 1"))
                .contains("assign  s := 0");
    }

    @Test
    void nothingIsDueAfterALoop() {
        assertThat(
                        loopOf(
                                "input any go\ncell n = 0\nrun ! ask(go, n := (n + 1) mod 3) || ! ask(n = 3, tell(lit))\nassume eventually go\nassert eventually lit"))
                .doesNotContain("due in");
    }
}
