package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tccslicer.diagram.Painter;

class FindingFlowsTest extends WindowFixture {
    @Test
    void aViolationStopsTheRunAndMarksItsSymptoms() {
        replace("// assert", "assert");
        runTo(24);
        assertThat(text("#position")).startsWith("Unit 15");
        assertThat(ticked()).containsExactly("beat", "stop");
        assertThat(text("#problems")).contains("violated in unit 15: stop holds, beat holds");
        assertThat(text("#kept")).startsWith("12 of");
    }

    @Test
    void checkOpensTheCounterexampleAndAfterTheFixProvesIt() {
        openSample("microwave-bug");
        click("#check");
        assertThat(text("#position")).startsWith("Unit 8");
        assertThat(ticked()).containsExactlyInAnyOrder("heat", "door = ajar");
        assertThat(rows()).anyMatch(row -> row.contains("absent: cancel"));
        assertThat(styleOf("tell(heat)")).as("a symptom, not the latest step").contains("current");
        replace(" + ask(start", "|| ask(start");
        click("#check");
        assertThat(text("#status")).contains("holds: no run of any length");
    }

    @Test
    void aModelWithoutAssertionsIsToldSo() {
        click("#check");
        assertThat(text("#problems")).contains("no assertions");
    }

    @Test
    void aWhyNotAnswerOpensLevelByLevelAndLeadsToSourceUnitAndMarks() {
        open("run tell(veto)\n || unless (veto) next tell(key)\n || next ask(key, tell(goal))");
        runTo(2);
        ask("Why not", "goal");
        assertThat(text("#why-not"))
                .contains("blocked", "Why not key in unit 2?")
                .doesNotContain("precluded");
        click(centre(node("Why not key in unit 2?")), 2);
        onFx(() -> ((TreeView<?>) node("#why-not")).scrollTo(3));
        settle();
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
        menu("to-trace");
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
    void aViolationThatMarksNothingShowsItsRunAndItsLastStore() {
        open("run tell(a) || next tell(b)\nassert a");
        click("#check");
        assertThat(rows()).anyMatch(row -> row.contains("missing: a"));
        click("#absences");
        assertThat(atoms()).containsExactly("b");
        assertThat(rows()).anyMatch(row -> row.contains("tell(a)")).anyMatch(row -> row.contains("tell(b)"));
        ask("Mark atom", "gone");
        assertThat(rows()).as("with a mark that finds nothing").anyMatch(row -> row.contains("tell(b)"));
    }

    @Test
    void aViolationBeforeAnyStepIsMarkedAtOnce() {
        open("input 1: bad\nrun skip\nassert not bad");
        assertThat(text("#status")).contains("violated in unit 1");
        assertThat(ticked()).containsExactly("bad");
    }

    @Test
    void aViolationStaysListedAfterTheRunHasPassedIt() {
        open("run ! tell(a) || next^2 tell(b)\nassert a");
        runTo(6);
        replace("assert a", "assert a and not b");
        menu("rerun");
        assertThat(text("#position")).startsWith("Unit 6");
        assertThat(text("#problems")).contains("violated in unit 3");
    }

    @Test
    void aVerdictDoesNotStayOnShowForTextThatWasNotChecked() {
        open("run ! tell(a) || next^2 tell(b)\nassert a");
        runTo(6);
        click("#check");
        assertThat(text("#status")).contains("holds");
        replace("assert a", "assert a and not b");
        assertThat(text("#status")).doesNotContain("holds").contains("check again");
        replace(" and not b", "");
        onFx(() -> {
            workbench().verification.check();
            editor().appendText(" and false");
        });
        settle();
        assertThat(text("#status")).as("edited during the check").doesNotContain("holds");
    }

    @Test
    void aCheckThatMeetsAnErrorShowsTheRunThatLeadsToIt() {
        open("def Share(n) = tell(part = 6 div n)\nrun next^2 (Share(3) + Share(0))\nassert not part = 7");
        click("#check");
        assertThat(text("#position")).startsWith("Unit 3");
        assertThat(rows()).anyMatch(row -> row.contains("Share(0)"));
        assertThat(text("#problems")).contains("division by zero");
    }

    @Test
    void aCheckSaysWhenAnInconsistentStoreMadeItHold() {
        open("var x in 0..3\ncell x = 0\nrun ! (x := x + 1)\nassert x <= 3");
        click("#check");
        assertThat(text("#status")).contains("holds", "inconsistent store in unit 5");
    }
}
