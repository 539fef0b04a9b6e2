package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.SERVER;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.trace.Loop;

class VerifyingFlowsTest extends ViewModelFixture {

    @Test
    void aLoopIsDrawnSteppedRoundSavedAndLeft() {
        open(SERVER);
        command("check");
        assertThat(trace.rows())
                .contains("Back to unit 2, for ever")
                .anyMatch(row -> row.contains("✗ ready did not arrive"));
        command("step");
        assertThat(snapshot().describePosition()).isEqualTo("Unit 2 · start");
        assertThat(controls.status()).contains("unit 3 goes as unit 2");
        runTo(9);
        assertThat(snapshot().violation().loop()).isEqualTo(new Loop(2, 2));
        chosen = folder.resolve("loop.tccrun");
        command("save-recording");
        assertThat(Runs.command("run", chosen).out())
                .isEqualTo("Unit 1: request\nUnit 2: (empty)\nBack to unit 2, for ever\n");
        open(chosen);
        assertThat(problems.text()).contains("unit 2 repeats for ever");
        inputs.toggle("ready");
        command("unit");
        assertThat(store.atoms()).containsExactly("ready", "reply");
        assertThat(snapshot().whole().loop()).isNull();
    }

    @Test
    void aReRunSaysThatItsLoopBreaksANewAssumption() {
        open(SERVER);
        command("check");
        editor.replace("run Idle", "run Idle\nassume eventually ready");
        command("rerun");
        assertThat(problems.text()).contains("breaks the assumption eventually ready by its loop");
    }

    @Test
    void theInputsOfACounterexampleDoNotBindTheNextCheck() {
        open(SERVER);
        command("check");
        editor.replace("request -> eventually reply", "initially request");
        command("check");
        assertThat(problems.text()).contains("request is absent");
    }

    @Test
    void findAndRandomRunsAnswerAsTheCommandsDo() throws IOException {
        String model = SERVER.replace("request -> eventually reply", "not (reply and request)");
        open(model);
        command("find-run");
        answer("reply and prev^2 reply");
        assertThat(controls.status())
                .contains("is reached in unit "
                        + Runs.piped(model, "find", "-", "reply and prev^2 reply", "--all", "--format", "json")
                                .json()
                                .get("unit"));
        assertThat(store.ticked()).containsExactly("reply");
        command("random-runs");
        answer("40");
        assertThat(controls.status())
                .contains(Runs.piped(model, "check", "-", "--runs", 40, "--units", 15)
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertThat(store.ticked()).containsExactlyInAnyOrder("reply", "request");
    }

    @Test
    void diagnoseMendsALoopForEveryLength() {
        open(
                "input any request\ncell busy = 0\nrun ! ask(request, busy := 1)\n || ! ask(busy = 2, tell(reply))\nassert request -> eventually reply");
        command("diagnose");
        assertThat(suspects.text()).contains("hold for runs of every length");
        suspects.applyFix();
        assertThat(trace.verdict()).contains("Holds: no run of any length");
    }

    @Test
    void aRunStopsWithinAUnitAtAFalseInvariantAndCanGoOn() {
        open("run tell(a) || ask(a, tell(b))\ninvariant a -> b");
        runTo(2);
        assertThat(snapshot().describePosition()).isEqualTo("Unit 1 · step 1");
        runTo(2);
        assertThat(snapshot().describePosition()).isEqualTo("Unit 2 · at rest");
        assertThat(problems.text()).contains("after step 1");
    }

    @Test
    void thePlainSearchMergesNothingAndAHollowVerdictSaysWhy() {
        open("run next tell(a) || (skip + next tell(a))\nassert b -> a");
        command("check");
        assertThat(trace.verdict())
                .contains("(2 states), but that is hollow: the premise b on line 2 never held")
                .containsOnlyOnce("never held");
        toggle(workbench().verification.plainSearch);
        command("check");
        assertThat(trace.verdict()).contains("(3 states)");
    }
}
