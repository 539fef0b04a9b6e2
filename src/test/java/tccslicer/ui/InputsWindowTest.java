package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.SERVER;
import static tccslicer.ui.FxThread.fx;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tccslicer.language.InputLine;
import tccslicer.language.print.Printer;

/** The inputs pane, with real clicks and keys. */
class InputsWindowTest extends WindowFixture {
    private void input(String text) {
        click("#input");
        enter("#input-text", text);
    }

    private List<String> listed() {
        return fx(() -> ((ListView<?>) node("#inputs"))
                .getItems().stream()
                        .map(InputLine.class::cast)
                        .map(InputLine::text)
                        .toList());
    }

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
    void aChangeReRunsFromItsUnitAndKeepsEarlierChoicesAndTheRestOfTheRun() {
        open("input 2: coin = 1 // too little\nrun tell(a) + tell(b) || !ask(coin >= 3, next tell(tea))");
        click("▸ 2: tell(b)");
        runTo(3);
        click("#input");
        click("2: coin = 1");
        enter("#input-text", "coin = 5");
        assertThat(text("#status")).contains("re-ran from unit 2");
        assertThat(source()).startsWith("input 2: coin = 5 // too little\n");
        assertThat(atoms()).containsExactly("tea");
        assertThat(snapshot().run().store(1)).map(Printer::print).containsExactly("b");
        click("#remove-input");
        assertThat(atoms()).isEmpty();
        command("undo");
        assertThat(listed()).containsExactly("2: coin = 5");
    }

    @Test
    void namesAreCompletedAndThoseThatOnlyTheEnvironmentCanTellComeFirst() {
        open("run !ask(button and coin = 1, tell(brew)) || !ask(brew, skip)");
        click("#input");
        assertThat(fx(() -> node("#input-text-suggestions").lookupAll(".hyperlink").stream()
                        .sorted(Comparator.comparingDouble(Node::getLayoutX))
                        .map(link -> ((Labeled) link).getText())
                        .toList()))
                .containsExactly("button", "coin", "brew");
        robot.write("b");
        keys(KeyCode.TAB);
        keys(KeyCode.ENTER);
        assertThat(listed()).containsExactly("1: button");
        enter("#input-text", "coin = 1 and");
        assertThat(text("#input-error")).contains("expected");
        assertThat(fx(() -> ((TextField) node("#input-text")).getText())).isEqualTo("coin = 1 and");
    }

    @Test
    void typedInputsAreWrittenIntoTheModelWhichThenRunsAlike() throws IOException {
        open("// A machine\n(!ask(coin >= 3, tell(tea)))");
        input("2..3: coin = 4");
        input("{1, 4}: coin = 0");
        runTo(3);
        String trace = export("csv");
        click("#write-inputs");
        assertThat(source())
                .isEqualTo(
                        "// A machine\nrun (!ask(coin >= 3, tell(tea)))\ninput 2..3: coin = 4\ninput {1, 4}: coin = 0\n");
        assertThat(export("csv")).isEqualTo(trace).contains("tea");
        assertThat(snapshot().setup().inputs()).isEmpty();
        assertThat(shows("#stale")).isFalse();
        for (String command : List.of("undo", "redo")) {
            command(command);
            assertThat(listed()).containsExactly("{1, 4}: coin = 0", "2..3: coin = 4");
        }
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
    void aTypedValueArrivesWithoutEnter() {
        open("var level in 0..1000\ninput any level\nrun ! tell(on)");
        act(() -> ((TextField) node("#switches").lookup(".text-field")).setText("712"));
        click("#unit");
        assertThat(atoms()).contains("level = 712");
    }
}
