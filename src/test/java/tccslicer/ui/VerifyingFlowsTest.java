package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.trace.Loop;

class VerifyingFlowsTest extends WindowFixture {
    private static final String SERVER = """
            input any request, ready
            def Idle = ask(request, next Busy) || unless (request) next Idle
            def Busy = ask(ready, tell(reply) || next Idle) || unless (ready) next Busy
            run Idle
            assert request -> eventually reply
            """;

    private CheckBox switchOf(String token) {
        return fx(() -> node("#switches").lookupAll(".check-box").stream()
                .map(CheckBox.class::cast)
                .filter(box -> box.getText().equals(token))
                .findFirst()
                .orElseThrow());
    }

    private void toggle(String token) {
        CheckBox box = switchOf(token);
        click(fx(() -> box.localToScreen(8, box.getHeight() / 2)), 1);
    }

    @Test
    void aSwitchMakesAnOpenInputArriveInTheComingUnitOnly() {
        open(SERVER);
        toggle("request");
        click("#unit");
        assertThat(atoms()).containsExactly("request");
        assertThat(fx(() -> ((ToggleButton) node("#switches-next")).getText())).isEqualTo("Next: 2");
        assertThat(switchOf("request").isSelected()).isFalse();
        toggle("ready");
        click("#unit");
        assertThat(atoms()).containsExactly("ready", "reply");
        click("#switches-now");
        toggle("ready");
        click("#unit");
        assertThat(snapshot().describePosition()).isEqualTo("Unit 2 · at rest");
        assertThat(atoms()).isEmpty();
        assertThat(text("#problems")).contains("Still owed after unit 2: eventually reply, raised in unit 1");
    }

    @Test
    void aLoopIsDrawnSteppedRoundSavedAndLeft() {
        open(SERVER);
        click("#check");
        assertThat(rows()).contains("Back to unit 2, for ever").anyMatch(row -> row.contains("✗ ready did not arrive"));
        click("#step");
        assertThat(snapshot().describePosition()).isEqualTo("Unit 2 · start");
        assertThat(text("#status")).contains("unit 3 goes as unit 2");
        runTo(9);
        assertThat(snapshot().violation().loop()).isEqualTo(new Loop(2, 2));
        chosen = folder.resolve("loop.tccrun");
        menu("save-recording");
        assertThat(Runs.command("run", chosen).out())
                .isEqualTo("Unit 1: request\nUnit 2: (empty)\nBack to unit 2, for ever\n");
        onFx(() -> window.models.document.open(chosen));
        settle();
        assertThat(text("#problems")).contains("unit 2 repeats for ever");
        toggle("ready");
        click("#unit");
        assertThat(atoms()).containsExactly("ready", "reply");
        assertThat(snapshot().whole().loop()).isNull();
    }

    @Test
    void aTypedValueArrivesWithoutEnter() {
        open("var level in 0..1000\ninput any level\nrun ! tell(on)");
        onFx(() -> ((TextField) node("#switches").lookup(".text-field")).setText("712"));
        settle();
        click("#unit");
        assertThat(atoms()).contains("level = 712");
    }

    @Test
    void aReRunSaysThatItsLoopBreaksANewAssumption() {
        open(SERVER);
        click("#check");
        replace("run Idle", "run Idle\nassume eventually ready");
        menu("rerun");
        assertThat(text("#problems")).contains("breaks the assumption eventually ready by its loop");
    }

    @Test
    void theInputsOfACounterexampleDoNotBindTheNextCheck() {
        open(SERVER);
        click("#check");
        replace("request -> eventually reply", "initially request");
        click("#check");
        assertThat(text("#problems")).contains("request is absent");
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
    void findAndRandomRunsAnswerAsTheCommandsDo() throws IOException {
        String model = SERVER.replace("request -> eventually reply", "not (reply and request)");
        open(model);
        menu("find-run");
        answer("reply and prev^2 reply");
        assertThat(text("#status"))
                .contains("is reached in unit "
                        + Runs.piped(model, "find", "-", "reply and prev^2 reply", "--all", "--format", "json")
                                .json()
                                .get("unit"));
        assertThat(ticked()).containsExactly("reply");
        menu("random-runs");
        answer("40");
        assertThat(text("#status"))
                .contains(Runs.piped(model, "check", "-", "--runs", 40, "--units", 15)
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertThat(ticked()).containsExactlyInAnyOrder("reply", "request");
    }

    @Test
    void diagnoseMendsALoopForEveryLength() {
        open(
                "input any request\ncell busy = 0\nrun ! ask(request, busy := 1)\n || ! ask(busy = 2, tell(reply))\nassert request -> eventually reply");
        click("#diagnose");
        assertThat(text("#suspects")).contains("hold for runs of every length");
        click("#apply-fix");
        assertThat(text("#verdict")).contains("Holds: no run of any length");
    }

    @Test
    void aRunStopsWithinAUnitAtAFalseInvariantAndCanGoOn() {
        open("run tell(a) || ask(a, tell(b))\ninvariant a -> b");
        runTo(2);
        assertThat(snapshot().describePosition()).isEqualTo("Unit 1 · step 1");
        runTo(2);
        assertThat(snapshot().describePosition()).isEqualTo("Unit 2 · at rest");
        assertThat(text("#problems")).contains("after step 1");
    }

    @Test
    void thePlainSearchMergesNothingAndAHollowVerdictSaysWhy() {
        open("run next tell(a) || (skip + next tell(a))\nassert b -> a");
        click("#check");
        assertThat(text("#verdict"))
                .contains("(2 states), but that is hollow: the premise b on line 2 never held")
                .containsOnlyOnce("never held");
        onFx(() -> ((CheckMenuItem) item("plain-search")).setSelected(true));
        click("#check");
        assertThat(text("#verdict")).contains("(3 states)");
    }
}
