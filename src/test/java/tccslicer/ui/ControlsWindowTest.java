package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.FORK;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The toolbar, the menus and their dialogs, with real clicks and keys. */
class ControlsWindowTest extends WindowFixture {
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
        assertThat(text("#processes")).contains("Waiting (1)", "needs go", "why not?");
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
    void breakpointsStopOnALineAndOnAConstraint() {
        open(FORK);
        click("#gutter-4");
        replace("run", "// moved down\nrun");
        command("break-on");
        answer("left");
        runTo(9);
        assertThat(text("#status")).contains("left became entailed");
        click("#run-to");
        assertThat(text("#status")).contains("line 5");
        assertThat(atoms()).containsExactly("late");
    }

    @Test
    void stopEndsALongRunWhichCanThenGoOn() {
        open("def Slow(n) = tell(x > y + n) || ask(x > y, skip) || next Slow(n + 1)\nrun Slow(0)");
        onFx(() -> workbench().settings.targetUnit.set(999_999_999));
        robot.push(KeyCode.F5);
        await(() -> !node("#stop").isDisabled());
        assertThat(node("#step").isDisabled()).isTrue();
        click("#stop");
        assertThat(text("#status")).contains("Stopped");
        int reached = snapshot().run().unit();
        click("#unit");
        click("#unit");
        assertThat(snapshot().run().unit()).isGreaterThan(reached);
    }

    @Test
    void aNewcomerRunsTheRhythmTicksTwoAtomsAndSavesTheSlice() throws IOException {
        assertThat(stage.getTitle()).startsWith("rhythm-bug.tcc");
        sliceTheRhythm();
        assertThat(text("#kept")).isEqualTo("12 of 30 kept");
        assertThat(painter().diagram().arrows().sourcesOf(rowWith("because start")))
                .containsExactly(rowWith("tell  tell(start)"));
        chosen = folder.resolve("slice.txt");
        click("#export");
        click("Text…");
        assertThat(chosen).content(UTF_8).contains("12 kept of 30 steps", "← start (step 1)");
        assertThat(export("svg")).contains("<svg", "tell(stop)");
        export("png");
        assertThat(ImageIO.read(chosen.toFile()).getHeight()).isGreaterThan(16 * 26);
    }

    @Test
    void theSliceCanBeMadeWithTheKeyboardAlone() {
        keys(KeyCode.F5);
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        keys(KeyCode.HOME);
        keys(KeyCode.SPACE);
        keys(KeyCode.DOWN);
        keys(KeyCode.SPACE);
        assertThat(ticked()).containsExactly("beat", "stop");
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        keys(KeyCode.LEFT);
        keys(KeyCode.ENTER);
        assertThat(text("#position")).startsWith("Unit 3");
    }

    @Test
    void functionKeysReachTheMenusWhateverHasTheFocus() {
        click("#run-to");
        onFx(() -> node("#query").requestFocus());
        keys(KeyCode.F4);
        assertThat(shows("#paper")).isTrue();
        tick("beat");
        keys(KeyCode.F2);
        assertThat(shows("#paper")).isFalse();
        keys(KeyCode.F9);
        assertThat(text("#position")).as("once, not twice").startsWith("Unit 16");
    }

    @Test
    void theMenusHaveTheCommandsThatAreTestedWithoutAWindow() {
        assertThat(fx(() -> items(((MenuBar) node(".menu-bar")).getMenus())
                        .map(MenuItem::getId)
                        .toList()))
                .containsAll(fx(() -> ViewModelFixture.commandsOf(models)
                        .map(command -> (models.run.schedules.all().stream()
                                                .anyMatch(schedule ->
                                                        schedule.id().equals(command.id()))
                                        ? "schedule-"
                                        : "menu-")
                                + command.id())
                        .toList()));

        open("run next tell(a) || (skip + next tell(a))\nassert b -> a");
        command("schedule-random");
        answer("seven");
        assertThat(text(".dialog-pane")).contains("Type a whole number");
        answer("7");
        assertThat(fx(() -> ((Labeled) node("#schedule")).getText())).isEqualTo("Schedule: seed 7");
        assertThat(fx(((CheckMenuItem) item("schedule-random"))::isSelected)).isTrue();
        assertThat(fx(((CheckMenuItem) item("schedule-first"))::isSelected)).isFalse();

        act(() -> ((CheckMenuItem) item("plain-search")).setSelected(true));
        keys(KeyCode.F7);
        assertThat(text("#verdict")).contains("(3 states)");

        chosen = folder.resolve("missing.tcc");
        command("open");
        assertThat(text(".dialog-pane")).contains("The file could not be opened", "missing.tcc");
        click("OK");
        assertThat(shows(".dialog-pane")).isFalse();
    }
}
