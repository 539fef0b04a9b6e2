package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tccslicer.ui.FxThread.fx;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class DesktopWindowTest extends WindowFixture {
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
        command("select-all");
        command("cut");
        assertThat(source()).isEmpty();
        click("#filter");
        command("paste");
        assertThat(((TextField) node("#filter")).getText()).isEqualTo("run skip");
        command("to-editor");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(source()).isEqualTo("run skip");
        command("to-trace");
        assertThat(fx(item("paste")::isDisable)).isTrue();
    }

    @Test
    void panesKeepTheirSharesWhenTheWindowChangesOrAnAnswerOpens() {
        List<Double> shares = shares();
        // The headless screen cannot resize a window, so a margin takes the room away.
        for (double margin : new double[] {470, 150, 0}) {
            act(() -> ((Region) stage.getScene().getRoot()).setPadding(new Insets(0, margin, margin, 0)));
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
    void theLastModelTheRecentFilesTheZoomAndTheLayoutAreRemembered() throws Exception {
        Path file = open("run tell(remembered)");
        command("zoom-in");
        Point2D divider = fx(() -> node("#split-source")
                .localToScreen(1280 * ((SplitPane) node("#split-source")).getDividerPositions()[0], 100));
        robot.robotContext().getMouseRobot().move(divider);
        robot.press(MouseButton.PRIMARY);
        robot.robotContext().getMouseRobot().move(fx(() -> node("#split-source").localToScreen(320, 100)));
        robot.release(MouseButton.PRIMARY);
        settle();
        restart();
        assertThat(source()).isEqualTo("run tell(remembered)");
        assertThat(settings.recent).containsExactly(file);
        assertThat(settings.zoom.get()).isEqualTo(1.1);
        assertThat(fx(() -> ((SplitPane) stage.getScene().lookup(".split-pane")).getDividerPositions()[0]))
                .isBetween(0.24, 0.26);
        openSample("robot");
        command("recent");
        assertThat(source()).isEqualTo("run tell(remembered)");
    }
}
