package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.FORK;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class RunningFlowsTest extends ViewModelFixture {

    @Test
    void aDoubleClickOnTheTimelineMarksInAnEarlierUnit() {
        open(FORK);
        runTo(4);
        timeline.doubleClick("left", 1);
        assertThat(snapshot().slice().marking().describe()).isEqualTo("left in unit 1");
        assertThat(trace.counts()).startsWith("2 of 4");
    }

    @Test
    void underTheManualScheduleTheUserPicksAndTypesAnInput() {
        open(FORK);
        command("manual");
        runTo(3);
        assertThat(controls.status()).contains("choice to make");
        assertThat(processes.text()).contains("Can step (1)", "unit 2");
        processes.take("2: tell(right)");
        command("unit");
        inputs.add("go");
        command("unit");
        assertThat(store.atoms()).containsExactly("go", "went");
        assertThat(isStale()).isFalse();
    }

    @Test
    void aSeedAndAConstantGiveTheRunOfTheCommandLine() {
        String text = "const N = 9\nrun ! sum i in 0..N: tell(x = i)";
        open(text);
        command("random");
        answer("7");
        runTo(3);
        command("set");
        answer("N = 99");
        assertThat(Runs.piped(text, "run", "-", "--seed", 7, "--units", 3, "--set", "N=99")
                        .out())
                .endsWith("Unit 3: " + store.atoms().get(0) + "\n");
    }

    @Test
    void stopCancelsACheck() {
        open(
                "def Slow(n) = tell(x > y + n) || ask(x > y, skip) || next (Slow(2 * n) + Slow(2 * n + 1))\nrun Slow(1)\nassert x > y");
        setTarget(60);
        onFx(commandWith("check").action());
        await(() -> controls.status().contains("Checking: unit"));
        assertThat(isDisabled("step")).isTrue();
        command("stop");
        assertThat(controls.status()).contains("Stopped");
        assertThat(snapshot().isAtStart()).isTrue();
    }

    @Test
    void aRunawayUnitIsAProblemThatNamesItsDefinition() {
        open("def Loop = tell(a) || Loop\nrun Loop");
        command("step-limit");
        answer("500");
        command("unit");
        assertThat(problems.text()).contains("1:5", "Loop keeps being called", "Step limit");
        store.tick("a");
        assertThat(trace.counts()).startsWith("2 of 500");
    }

    @Test
    void aRecordingOpensWithItsRunPositionAndMarks() throws IOException {
        open(FORK);
        command("step");
        processes.take("2: tell(right)");
        runTo(4);
        timeline.click("a", 1);
        store.tick("right");
        chosen = folder.resolve("seen.tccrun");
        command("save-recording");
        openSample("robot");
        command("open");
        assertThat(editor.source()).isEqualTo(FORK);
        assertThat(store.ticked()).containsExactly("right");
        assertThat(snapshot().whole().unit()).isEqualTo(4);
        Files.writeString(chosen, Files.readString(chosen).substring(0, 90));
        command("open");
        assertThat(dialogs.text()).contains("truncated");
    }

    private static final String COUNT = "def C(n) = tell(x = n) || next C(n + 1)\nrun C(1)";

    @Test
    void goingOnAfterAnEditStopsAtAnAssertionThatFailsOnTheWay() {
        open(COUNT);
        runTo(9);
        editor.replace("run", "assert not (x = 3)\nrun");
        command("run-to");
        assertThat(controls.position()).startsWith("Unit 3");
        assertThat(store.ticked()).containsExactly("x = 3");
    }

    @Test
    void aReRunThatFailsDoesNotLoseTheUnitToReturnTo() {
        open(COUNT);
        runTo(9);
        editor.replace("||", "|| next^(3 - n) skip ||");
        command("rerun");
        assertThat(controls.position()).startsWith("Unit 4");
        editor.replace("|| next^(3 - n) skip ||", "||");
        command("rerun");
        assertThat(controls.position()).startsWith("Unit 9");
    }

    @Test
    void aStepOfAStaleRunIsNotTaken() {
        open("run tell(a) || tell(old)");
        command("step");
        editor.replace("old", "young");
        processes.take("tell(old)");
        assertThat(store.atoms()).containsExactly("a");
        assertThat(controls.status()).contains("re-run first");
    }

    @Test
    void aRecordingOpensUnderAnyNameAndItsSettingsEndWithIt() {
        Path file = folder.resolve("saved.json");
        Runs.piped("run tell(a)", "run", "-", "--max-steps", 5, "--no-causality", "--save", file);
        open(file);
        assertThat(store.atoms()).containsExactly("a");
        open("run par i in 1..9: tell(b(i))");
        command("unit");
        assertThat(snapshot().run().steps()).isEqualTo(9);
        assertThat(snapshot().slice().followsCausality()).isTrue();
    }

    @Test
    void aQuestionThatTheSolverGaveUpIsDecidedWithMoreEffort() {
        open("run (par i in 0..150: tell(x[i] < x[i + 1])) || ask(x[0] + 151 <= x[151], tell(spread))");
        command("effort");
        answer("0.001");
        runTo(1);
        assertThat(problems.text()).contains("could not decide", "Run › Set-up");
        command("effort");
        answer("1");
        runTo(1);
        assertThat(Runs.store(snapshot().run())).contains("spread");
    }
}
