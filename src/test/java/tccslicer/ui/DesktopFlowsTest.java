package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class DesktopFlowsTest extends WindowFixture {
    private static final String MODEL = "input 1: go\nrun tell(a) || ask(a, tell(b)) || ask(key, tell(door))";

    private String copied() {
        keys(KeyCode.SHORTCUT, KeyCode.C);
        return clipboard();
    }

    private List<Double> shares() {
        return Stream.of("source", "editor", "timeline", "trace", "store")
                .map(name -> fx(() -> ((SplitPane) node("#split-" + name)).getDividerPositions()[0]))
                .toList();
    }

    @Test
    void copyTakesWhatIsSelectedInEachPane() {
        open(MODEL);
        runTo(1);
        click(rowPoint("ask(a"), 1);
        assertThat(copied()).isEqualTo("ask  ask(a, tell(b))  because a  line 2");
        tick("b");
        assertThat(copied()).isEqualTo("b");
        click(cellPoint("a", 1), 1);
        assertThat(copied()).isEqualTo("Unit 1: a");
        click(centre(node("#problems .label")), 1);
        assertThat(copied()).contains("Nothing tells key");
        click("needs key");
        assertThat(copied()).isEqualTo("needs key");
        click("Why not key in unit 1?");
        assertThat(copied()).startsWith("Why not key in unit 1?\n  ").contains("key");
    }

    @Test
    void everyPaneHasAContextMenu() {
        open(MODEL);
        runTo(1);
        contextMenu("#store", "Copy all");
        assertThat(clipboard()).isEqualTo("go\na\nb");
        contextMenu("b", "Mark");
        assertThat(ticked()).containsExactly("b");
        contextMenu("#trace", rowPoint("tell(a)"), "Go to this point");
        assertThat(text("#position")).isEqualTo("Unit 1 · step 1");
        contextMenu("▸ ask(a, tell(b))", "Take this step");
        assertThat(text("#position")).isEqualTo("Unit 1 · step 2");
        contextMenu("#problems .label", "Show in the editor");
        assertThat(fx(() -> editor().getSelectedText())).isEqualTo("key");
        click("Inputs");
        contextMenu("1: go", "Remove");
        contextMenu("#editor", "Select all");
        assertThat(fx(() -> editor().getSelectedText())).startsWith("run ");
    }

    @Test
    void theEditMenuCutsAndPastesWhereTheFocusIs() {
        open("run skip");
        menu("select-all");
        menu("cut");
        assertThat(source()).isEmpty();
        click("#filter");
        menu("paste");
        assertThat(((TextField) node("#filter")).getText()).isEqualTo("run skip");
        menu("to-editor");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(source()).isEqualTo("run skip");
        menu("to-trace");
        assertThat(fx(item("paste")::isDisable)).isTrue();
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

    @Test
    void holdsLeavesTheUsersOwnRunAndMarks() {
        open("run tell(a)\nassert true");
        runTo(2);
        click(cellPoint("a", 1), 2);
        click("#check");
        assertThat(shows("#verdict")).isTrue();
        assertThat(ticked()).containsExactly("a");
    }

    @Test
    void panesKeepTheirSharesWhenTheWindowChangesOrAnAnswerOpens() {
        List<Double> shares = shares();
        // The headless screen cannot resize a window, so a margin takes the room away.
        for (double margin : new double[] {470, 150, 0}) {
            onFx(() -> ((Region) stage.getScene().getRoot()).setPadding(new Insets(0, margin, margin, 0)));
            settle();
            if (margin < 400) {
                assertThat(shares())
                        .zipSatisfy(shares, (now, was) -> assertThat(now).isCloseTo(was, within(0.01)));
            }
        }
        ask("Why not", "stop");
        assertThat(shows("#why-not")).isTrue();
        assertThat(shares()).zipSatisfy(shares, (now, was) -> assertThat(now).isCloseTo(was, within(0.01)));
    }

    @Test
    void aNewLineScrollsBackToTheMargin() {
        open("run skip\n" + " ".repeat(12) + "|| tell(a)".repeat(20));
        onFx(() -> {
            editor().moveTo(editor().getLength());
            editor().requestFollowCaret();
        });
        settle();
        assertThat(fx(() -> editor().getEstimatedScrollX())).isPositive();
        keys(KeyCode.ENTER);
        assertThat(fx(() -> editor().getEstimatedScrollX())).isZero();
    }
}
