package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tccslicer.language.InputLine;
import tccslicer.language.print.Printer;

class InputFlowsTest extends WindowFixture {
    private static final String MACHINE = "run !ask(coin >= 3, tell(tea))";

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

    @Test
    void anInputIsForTheComingUnitAndASecondValueCorrectsIt() {
        open(MACHINE);
        assertThat(text("#problems")).contains("tells anything of coin");
        input("coin = 1");
        assertThat(text("#problems")).doesNotContain("coin");
        keys(KeyCode.F9);
        assertThat(atoms()).containsExactly("coin = 1");
        enter("#input-text", "coin = 2");
        enter("#input-text", "coin = 3");
        assertThat(text("#status")).contains("coin = 3 replaces coin = 2 in unit 2");
        keys(KeyCode.F9);
        assertThat(atoms()).containsExactly("coin = 3", "tea");
        assertThat(listed()).containsExactly("1: coin = 1", "2: coin = 3");
        assertThat(shows("#stale")).isFalse();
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
        menu("undo");
        assertThat(listed()).containsExactly("2: coin = 5");
    }

    @Test
    void aBadInputIsRefusedAndStaysInItsField() {
        open(MACHINE);
        input("coin = 3 and");
        assertThat(text("#input-error")).contains("expected");
        enter("#input-text", "0: coin = 3");
        assertThat(text("#input-error")).contains("units count from 1");
        enter("#input-text", "coin");
        assertThat(text("#input-error")).contains("one name cannot be both");
        enter("#input-text", "5..2: coin = 3");
        assertThat(text("#input-error")).contains("no unit in 5..2");
        assertThat(listed()).isEmpty();
    }

    @Test
    void anInputThatLooksMisspeltOrContradictsAnotherSaysSo() {
        open(MACHINE);
        runTo(3);
        input("cion = 3");
        assertThat(text("#input-error")).contains("the model has no cion", "coin");
        input("3: coin = 7");
        input("2..3: coin = 1");
        assertThat(text("#status")).contains("inconsistent in unit 3");
        assertThat(text("#problems")).contains("inconsistent in unit 3");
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
        write("b");
        keys(KeyCode.TAB);
        keys(KeyCode.ENTER);
        assertThat(listed()).containsExactly("1: button");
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
            menu(command);
            assertThat(listed()).containsExactly("{1, 4}: coin = 0", "2..3: coin = 4");
        }
    }

    @Test
    void typedInputsAreNotDroppedWithoutAQuestion() throws IOException {
        Path file = open(MACHINE);
        input("coin = 3");
        menu("new");
        click("Cancel");
        assertThat(listed()).containsExactly("1: coin = 3");
        menu("new");
        click("Write into the model");
        click("Save");
        assertThat(Files.readString(file)).endsWith("input 1: coin = 3\n");
        assertThat(source()).isEqualTo("run skip\n");
    }
}
