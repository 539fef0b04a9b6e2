package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.MACHINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InputFlowsTest extends ViewModelFixture {

    @Test
    void anInputIsForTheComingUnitAndASecondValueCorrectsIt() {
        open(MACHINE);
        assertThat(problems.text()).contains("tells anything of coin");
        inputs.add("coin = 1");
        assertThat(problems.text()).doesNotContain("coin");
        command("unit");
        assertThat(store.atoms()).containsExactly("coin = 1");
        inputs.enter("coin = 2");
        inputs.enter("coin = 3");
        assertThat(controls.status()).contains("coin = 3 replaces coin = 2 in unit 2");
        command("unit");
        assertThat(store.atoms()).containsExactly("coin = 3", "tea");
        assertThat(inputs.listed()).containsExactly("1: coin = 1", "2: coin = 3");
        assertThat(isStale()).isFalse();
    }

    @Test
    void aBadInputIsRefusedAndStaysInItsField() {
        open(MACHINE);
        inputs.add("coin = 3 and");
        assertThat(inputs.error()).contains("expected");
        inputs.enter("0: coin = 3");
        assertThat(inputs.error()).contains("units count from 1");
        inputs.enter("coin");
        assertThat(inputs.error()).contains("one name cannot be both");
        inputs.enter("5..2: coin = 3");
        assertThat(inputs.error()).contains("no unit in 5..2");
        assertThat(inputs.listed()).isEmpty();
    }

    @Test
    void anInputThatLooksMisspeltOrContradictsAnotherSaysSo() {
        open(MACHINE);
        runTo(3);
        inputs.add("cion = 3");
        assertThat(inputs.error()).contains("the model has no cion", "coin");
        inputs.add("3: coin = 7");
        inputs.add("2..3: coin = 1");
        assertThat(controls.status()).contains("inconsistent in unit 3");
        assertThat(problems.text()).contains("inconsistent in unit 3");
    }

    @Test
    void typedInputsAreNotDroppedWithoutAQuestion() throws IOException {
        Path file = open(MACHINE);
        inputs.add("coin = 3");
        command("new");
        dialogs.press("Cancel");
        assertThat(inputs.listed()).containsExactly("1: coin = 3");
        command("new");
        dialogs.press("Write into the model");
        dialogs.press("Save");
        assertThat(Files.readString(file)).endsWith("input 1: coin = 3\n");
        assertThat(editor.source()).isEqualTo("run skip\n");
    }
}
