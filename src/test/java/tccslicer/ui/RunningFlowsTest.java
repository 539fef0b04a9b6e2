package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class RunningFlowsTest extends WindowFixture {
    private static final String FORK =
            "run tell(a)\n || (tell(left) + tell(right))\n || next ask(go, tell(went))\n || next^3 tell(late)";

    @Test
    void stepsAndUnitsGoForwardAndBackAndWhatCannotActIsDisabled() {
        open(FORK);
        assertThat(Stream.of("#step-back", "#unit-back", "#stop")).allMatch(id -> node(id).isDisabled());
        click("#step");
        assertThat(atoms()).containsExactly("a");
        assertThat(text("#store")).contains("new");
        assertThat(styleOf("tell(a)")).contains("current");
        click("#unit");
        click("#unit");
        assertThat(text("#position")).isEqualTo("Unit 2 · at rest");
        click("#unit-back");
        click("#step-back");
        assertThat(text("#position")).isEqualTo("Unit 1 · step 2");
        assertThat(atoms()).containsExactly("a");
        click("#restart");
        assertThat(snapshot().whole().steps()).isZero();
    }

    @Test
    void anAtomARowAndACellEachLeadToTheirPoint() {
        open(FORK);
        runTo(4);
        click(cellPoint("a", 1), 1);
        assertThat(atoms()).containsExactly("a", "left");
        click(rowPoint("ask  tell(left)"), 2);
        assertThat(text("#position")).isEqualTo("Unit 1 · step 2");
        click("line 1");
        assertThat(text("#position")).isEqualTo("Unit 1 · step 1");
        assertThat(snapshot().whole().unit()).isEqualTo(4);
        click("▸ 2: tell(right)");
        click("#unit");
        assertThat(atoms()).containsExactly("a", "right");
        assertThat(snapshot().whole().unit()).isEqualTo(1);
    }

    @Test
    void aDoubleClickOnTheTimelineMarksInAnEarlierUnit() {
        open(FORK);
        runTo(4);
        click(cellPoint("left", 1), 2);
        assertThat(snapshot().slice().marking().describe()).isEqualTo("left in unit 1");
        assertThat(text("#kept")).startsWith("2 of 4");
    }

    @Test
    void underTheManualScheduleTheUserPicksAndTypesAnInput() {
        open(FORK);
        menu("schedule-manual");
        runTo(3);
        assertThat(text("#status")).contains("choice to make");
        assertThat(text("#processes")).contains("Can step (1)", "unit 2");
        click("▸ 2: tell(right)");
        click("#unit");
        click("#input");
        enter("#input-text", "go");
        click("#unit");
        assertThat(atoms()).containsExactly("go", "went");
        assertThat(shows("#stale")).isFalse();
    }

    @Test
    void aSeedAndAConstantGiveTheRunOfTheCommandLine() {
        String text = "const N = 9\nrun ! sum i in 0..N: tell(x = i)";
        open(text);
        menu("schedule-random");
        answer("7");
        runTo(3);
        menu("set");
        answer("N = 99");
        assertThat(Runs.piped(text, "run", "-", "--seed", 7, "--units", 3, "--set", "N=99")
                        .out())
                .endsWith("Unit 3: " + atoms().get(0) + "\n");
    }

    @Test
    void breakpointsStopOnALineAndOnAConstraint() {
        open(FORK);
        click("#gutter-4");
        replace("run", "// moved down\nrun");
        menu("break-on");
        answer("left");
        runTo(9);
        assertThat(text("#status")).contains("left became entailed");
        click("#run-to");
        assertThat(text("#status")).contains("line 5");
        assertThat(atoms()).containsExactly("late");
    }

    private void stopWhenBusy() {
        await(() -> !node("#stop").isDisabled());
        assertThat(node("#step").isDisabled()).isTrue();
        click("#stop");
        assertThat(text("#status")).contains("Stopped");
    }

    @Test
    void stopEndsALongRunWhichCanThenGoOn() {
        open("def Slow(n) = tell(x > y + n) || ask(x > y, skip) || next Slow(n + 1)\nrun Slow(0)");
        onFx(() -> workbench().settings.targetUnit.set(999_999_999));
        push(KeyCode.F5);
        stopWhenBusy();
        int reached = snapshot().run().unit();
        click("#unit");
        click("#unit");
        assertThat(snapshot().run().unit()).isGreaterThan(reached);
    }

    @Test
    void stopCancelsACheck() {
        open(
                "def Slow(n) = tell(x > y + n) || ask(x > y, skip) || next (Slow(2 * n) + Slow(2 * n + 1))\nrun Slow(1)\nassert x > y");
        onFx(() -> workbench().settings.targetUnit.set(60));
        push(KeyCode.F7);
        await(() -> text("#status").contains("Checking: unit"));
        stopWhenBusy();
        assertThat(snapshot().isAtStart()).isTrue();
    }

    @Test
    void aRunawayUnitIsAProblemThatNamesItsDefinition() {
        open("def Loop = tell(a) || Loop\nrun Loop");
        menu("step-limit");
        answer("500");
        click("#unit");
        assertThat(text("#problems")).contains("1:5", "Loop keeps being called", "Step limit");
        tick("a");
        assertThat(text("#kept")).startsWith("2 of 500");
    }

    @Test
    void aRecordingOpensWithItsRunPositionAndMarks() throws IOException {
        open(FORK);
        click("#step");
        click("▸ 2: tell(right)");
        runTo(4);
        click(cellPoint("a", 1), 1);
        tick("right");
        chosen = folder.resolve("seen.tccrun");
        menu("save-recording");
        openSample("robot");
        menu("open");
        assertThat(source()).isEqualTo(FORK);
        assertThat(ticked()).containsExactly("right");
        assertThat(snapshot().whole().unit()).isEqualTo(4);
        Files.writeString(chosen, Files.readString(chosen).substring(0, 90));
        menu("open");
        assertThat(text(".dialog-pane")).contains("truncated");
    }

    private static final String COUNT = "def C(n) = tell(x = n) || next C(n + 1)\nrun C(1)";

    @Test
    void goingOnAfterAnEditStopsAtAnAssertionThatFailsOnTheWay() {
        open(COUNT);
        runTo(9);
        replace("run", "assert not (x = 3)\nrun");
        click("#run-to");
        assertThat(text("#position")).startsWith("Unit 3");
        assertThat(ticked()).containsExactly("x = 3");
    }

    @Test
    void aReRunThatFailsDoesNotLoseTheUnitToReturnTo() {
        open(COUNT);
        runTo(9);
        replace("||", "|| next^(3 - n) skip ||");
        menu("rerun");
        assertThat(text("#position")).startsWith("Unit 4");
        replace("|| next^(3 - n) skip ||", "||");
        menu("rerun");
        assertThat(text("#position")).startsWith("Unit 9");
    }

    @Test
    void aStepOfAStaleRunIsNotTaken() {
        open("run tell(a) || tell(old)");
        click("#step");
        replace("old", "young");
        click("▸ tell(old)");
        assertThat(atoms()).containsExactly("a");
        assertThat(text("#status")).contains("re-run first");
    }

    @Test
    void aRecordingOpensUnderAnyNameAndItsSettingsEndWithIt() {
        Path file = folder.resolve("saved.json");
        Runs.piped("run tell(a)", "run", "-", "--max-steps", 5, "--no-causality", "--save", file);
        onFx(() -> window.models.document.open(file));
        settle();
        assertThat(atoms()).containsExactly("a");
        open("run par i in 1..9: tell(b(i))");
        click("#unit");
        assertThat(snapshot().run().steps()).isEqualTo(9);
        assertThat(snapshot().slice().followsCausality()).isTrue();
    }

    @Test
    void aQuestionThatTheSolverGaveUpIsDecidedWithMoreEffort() {
        open("run (par i in 0..150: tell(x[i] < x[i + 1])) || ask(x[0] + 151 <= x[151], tell(spread))");
        menu("effort");
        answer("0.001");
        runTo(1);
        assertThat(text("#problems")).contains("could not decide", "Run › Set-up");
        menu("effort");
        answer("1");
        runTo(1);
        assertThat(Runs.store(snapshot().run())).contains("spread");
    }
}
