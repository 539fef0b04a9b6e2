package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.LATE;
import static tccslicer.ui.FlowModels.SERVER;
import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tccslicer.diagram.Painter;

/** Problems, why not, suspects and verdicts, with real clicks and keys. */
class FindingsWindowTest extends WindowFixture {
    @Test
    void aWhyNotAnswerOpensLevelByLevelAndLeadsToSourceUnitAndMarks() {
        open("run tell(veto)\n || unless (veto) next tell(key)\n || next ask(key, tell(goal))");
        runTo(2);
        ask("Why not", "goal");
        assertThat(text("#why-not"))
                .contains("blocked", "Why not key in unit 2?")
                .doesNotContain("precluded");
        click(centre(node("Why not key in unit 2?")), 2);
        act(() -> ((TreeView<?>) node("#why-not")).scrollTo(3));
        assertThat(text("#why-not")).contains("cancelled in unit 1 by veto");
        click("mark veto");
        click("go to unit 1");
        assertThat(ticked()).containsExactly("veto");
        assertThat(styleOf("tell(key)")).contains("current");
    }

    @Test
    void whyNotIsReachedFromAWaitingAskACellATimeOutAndAFalseLeaf() {
        open("run tell(ping) || next unless (ping) next tell(alarm) || ! ask(key, tell(door))\nassert alarm -> door");
        runTo(3);
        click("Why not door in unit 3?");
        assertThat(text("#why-not")).contains("waited in unit 3 for key");
        click("needs key");
        assertThat(text("#why-not")).contains("Why not key in unit 3?", "never-told");
        enter("#timeline-filter", "ping");
        click(cellPoint("▾ assert alarm -> door", 3), 2);
        click(cellPoint("ping", 3), 2);
        assertThat(text("#why-not")).contains("Why not ping in unit 3?");
        command("to-trace");
        keys(KeyCode.HOME);
        int row = rowWith("absent: ping");
        Painter drawn = painter();
        double y = DoubleStream.of(drawn.y(row), drawn.y(row) + 20)
                .filter(line -> IntStream.range(0, 900).anyMatch(at -> drawn.isOnChip(at, line)))
                .findFirst()
                .orElseThrow();
        double x = IntStream.range(0, 900)
                .filter(at -> drawn.isOnChip(at, y))
                .average()
                .orElseThrow();
        click(fx(() -> node("#trace").localToScreen(x, y)), 1);
        assertThat(text("#why-not")).contains("Why not ping in unit 2?", "other-unit");
    }

    @Test
    void oneButtonLeadsToTheLineAndOneMendsItAndCanBeUndone() {
        open(LATE);
        click("#diagnose");
        assertThat(text("#suspects")).contains("Line 3", "the assertions hold for 15 units");
        assertThat(text("#gutter-3")).contains("1");
        assertThat(text("#fix")).contains("− def Setup = next^2 tell(ready)", "+ def Setup = next tell(ready)");
        click("#apply-fix");
        assertThat(source()).isEqualTo(LATE.replace("^2", ""));
        assertThat(text("#status")).contains("holds");
        assertThat(shows("#fix")).isFalse();
        command("undo");
        assertThat(source()).isEqualTo(LATE);
    }

    @Test
    void eachClaimHasAVerdictAndAClickOpensItsRun() {
        open(SERVER + "invariant not reply\nassert reply -> once request\n");
        click("#check");
        assertThat(text("#problems")).contains("The invariant not reply is violated");
        click("Verdicts (2 ✗)");
        assertThat(text("#verdicts"))
                .containsSubsequence("Line 5", "ends in a loop", "Line 6", "has 2 units", "Line 7", "any length");
        click(fx(() -> node("#verdicts").localToScreen(60, 12)), 1);
        assertThat(snapshot().violation().line()).isEqualTo(5);
        replace("not reply", "not request");
        assertThat(fx(() -> List.copyOf(workbench().verification.verdicts.entries)))
                .isEmpty();
    }

    @Test
    void holdsIsPlainToSeeAndClearsTheLastCounterexample() {
        open("run tell(a) || (tell(b) + skip)\nassert a -> b");
        click("#check");
        click("Why not b in unit 1?");
        assertThat(ticked()).containsExactly("a");
        replace("skip", "tell(b and c)");
        click("#check");
        assertThat(text("#verdict")).startsWith("Holds: no run of any length");
        assertThat(snapshot().criteria()).isEmpty();
        assertThat(snapshot().whole().steps()).isZero();
        assertThat(shows("#why-not")).isFalse();
        assertThat(((CheckBox) node("#absences")).isSelected()).isFalse();
        replace("tell(b and c)", "skip");
        assertThat(shows("#verdict")).isFalse();
    }
}
