package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.COUNTER;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import tccslicer.debugger.Position;
import tccslicer.diagram.Painter;
import tccslicer.slice.Criterion;

/** The trace pane, with real clicks and keys, and what it paints. */
class TraceWindowTest extends WindowFixture {
    private static final String ASK = "ask  ask(start";

    /** How far the darkest pixel of a row's code is from white. */
    private double inkOf(String text) {
        int y = (int) painter().y(rowWith(text));
        Image trace = fx(() -> node("#trace").snapshot(null, null));
        return IntStream.range(120, 200)
                .mapToDouble(x -> 1 - trace.getPixelReader().getColor(x, y).getBrightness())
                .max()
                .orElseThrow();
    }

    @Test
    void theSliceStaysWhileTheCursorMovesThroughItAndWhatLiesAheadIsDimmed() {
        sliceTheRhythm();
        List<String> slice = rows();
        double ink = inkOf("tell  tell(stop)");
        click(rowPoint(ASK), 2);
        assertThat(text("#position")).startsWith("Unit 3");
        assertThat(rows()).isEqualTo(slice);
        assertThat(text("#kept")).isEqualTo("12 of 30 kept");
        assertThat(atoms()).containsExactly("start");
        assertThat(styleOf("tell(stop)")).contains("kept");
        assertThat(inkOf("tell  tell(stop)")).isLessThan(ink * 0.7);
        assertThat(inkOf("tell  tell(start)")).isGreaterThan(ink * 0.9);
    }

    @Test
    void theCursorGoesFromARowToItsCause() {
        sliceTheRhythm();
        click(rowPoint("tell  tell(stop)"), 1);
        click("#cause");
        assertThat(selectedRow()).startsWith(ASK);
        keys(KeyCode.SHORTCUT, KeyCode.U);
        assertThat(selectedRow()).startsWith("tell  tell(start)");
        assertThat(text("#position")).isEqualTo("Unit 3 · step 1");

        int steps = snapshot().run().steps();
        keys(KeyCode.F6);
        click("#next-kept");
        assertThat(snapshot().run().steps()).isGreaterThan(steps);
        click("#previous-kept");
        click("#previous-kept");
        assertThat(snapshot().run().steps()).isEqualTo(steps);
    }

    @Test
    void theViewsAndTheCausalitySwitchShowTheSameSlice() {
        sliceTheRhythm();
        click("#causality");
        assertThat(text("#kept")).startsWith("9 of 30");
        assertThat(rows()).noneMatch(row -> row.contains("tell(start)"));
        click("#absences");
        assertThat(snapshot().slice().options().absences()).isTrue();
        click("#absences");
        click("#view-full");
        assertThat(painter().diagram().rows().isKept(rowWith("tell  tell(start)")))
                .isFalse();
        click("#view-paper");
        assertThat(fx(() -> ((CodeArea) node("#paper")).getText())).startsWith("{1 / 15 > [System ; *]");
    }

    @Test
    void aFoldOpensWithAClickAndTheSearchFindsARow() {
        sliceTheRhythm();
        click(rowPoint("Unit 2 · replicating"), 1);
        assertThat(rows()).contains("Unit 2");
        click("#search-trace");
        enter("#trace-search", "next^2(");
        assertThat(styleOf("next^i tell(start)")).contains("current");
        enter("#trace-search", "nowhere");
        assertThat(shows("No unfolded row matches")).isTrue();
    }

    @Test
    void oneSelectionRunsThroughAllPanesAndCodeOutsideTheSliceIsDimmed() {
        open("def Idle = tell(other)\nrun tell(a) || ask(a, tell(b)) || Idle");
        click("#unit");
        tick("b");
        assertThat(styleOf("tell(b)")).contains("current", "kept");
        assertThat(styleOf("def Idle")).contains("dimmed");
        click(rowPoint("tell  tell(a)"), 1);
        assertThat(styleOf("tell(a)")).contains("current");
        assertThat(fx(() -> ((ListView<?>) node("#store")).getSelectionModel().getSelectedIndex()))
                .isZero();
        int ask = source().indexOf("ask");
        Bounds word = fx(() -> editor().getCharacterBoundsOnScreen(ask, ask + 3).orElseThrow());
        click(new Point2D(word.getCenterX(), word.getCenterY()), 1);
        assertThat(fx(() -> node("#trace").getAccessibleText())).contains("ask(a, tell(b))");

        command("clear");
        command("mark-line");
        assertThat(snapshot().criteria()).map(Criterion::text).containsExactly("2");
    }

    @Test
    void anArrowWhoseOtherEndIsOffScreenLeadsThere() {
        open("run tell(a) || (par i in 1..80: tell(n(i))) || ask(a, tell(b))");
        click("#unit");
        ask("Mark atom", "b");
        click("#view-full");
        Painter drawn = painter();
        int source = rowWith("tell  tell(a)");
        assertThat(drawn.text(source)).isNull();
        double x = IntStream.range(0, 900)
                .filter(at -> drawn.arrowAt(at, 100) == source)
                .average()
                .orElseThrow();
        click(fx(() -> node("#trace").localToScreen(x, 100)), 1);
        assertThat(painter().text(source)).isNotNull();
    }

    @Test
    void anExportIsWholeWhateverTheZoomScrollingAndTheme() throws IOException {
        assertThat(shows("Press Run to, then tick the atoms of the store that look wrong."))
                .isTrue();
        click("#run-to");
        String plain = export("svg");
        onFx(() -> {
            settings.zoom.set(1.8);
            settings.dark.set(true);
            ((ScrollBar) stage.getScene().lookup("#trace-scroll")).setValue(5);
        });
        settle();
        assertThat(export("svg")).isEqualTo(plain).contains("System", "Unit 15");
    }

    @Test
    void whatIsLeftOutIsCountedAndComesBack() {
        open(COUNTER);
        click("#check");
        int all = snapshot().slice().keptSteps();
        enter("#depth", "0");
        assertThat(rows()).noneMatch(row -> row.contains("n := n + 1"));
        click(rowPoint("because n = 12"), 1);
        assertThat(rows()).filteredOn(row -> row.contains("n := n + 1")).hasSize(1);
        click("#show-all");
        assertThat(snapshot().slice().keptSteps()).isEqualTo(all);
        enter("#from", "12");
        click("#brief");
        assertThat(rows()).anyMatch(row -> row.contains("Count: n := n + 1")).noneMatch(row -> row.startsWith("call"));
        assertThat(fx(() -> ((Labeled) node("#show-all")).getText())).isEqualTo((all - 3) + " more rows");
    }

    @Test
    void withNoMarksTheSelectedRowShowsItsCauses() {
        open("run tell(x > 3) || tell(b) || tell(y = x) || ask(y > 0, tell(c))");
        runTo(1);
        click(rowPoint("ask(y"), 1);
        assertThat(selectedRow()).contains("because x > 3  because y = x");
        assertThat(drawn()).contains("x > 3, y = x");
        keys(KeyCode.SHORTCUT, KeyCode.U);
        assertThat(selectedRow()).startsWith("tell  tell(x > 3)");
    }

    @Test
    void theCodeWinsOverTheLabelOfItsArrow() {
        open("run tell(a_rather_long_name_for_a_token) || ask(a_rather_long_name_for_a_token, tell(faulty))");
        runTo(1);
        tick("faulty");
        assertThat(String.join(" ", drawn())).contains("ask(a_rather_long_name_for_a_token, tell(faulty))");
    }

    @Test
    void aLongRowIsReadInFullOnceItIsSelected() {
        String body = IntStream.range(0, 30).mapToObj(i -> "tell(t" + i + ")").collect(Collectors.joining(" || "));
        open("run ask(true, " + body + ")");
        keys(KeyCode.F8);
        click(rowPoint("Unit 1"), 1);
        assertThat(String.join(" ", drawn())).contains("tell(t6)", "…").doesNotContain("t29");
        click(rowPoint("ask(true"), 1);
        assertThat(String.join(" ", drawn())).contains(body);
    }

    @Test
    void theLastOfManyWrappedRowsCanBeScrolledTo() {
        open("run par i in 1..40: tell(a_long_name_that_wraps(i) and another_long_name_that_wraps(i))");
        runTo(1);
        assertThat(drawn()).contains("+ another_long_name_that_wraps(40)");
        assertThat(painter().y(40))
                .isLessThan(fx(() -> node("#trace").getLayoutBounds().getHeight()) - 40);
        command("to-trace");
        keys(KeyCode.HOME);
        assertThat(drawn()).contains("Unit 1");
    }

    @Test
    void thePaperViewOpensAtTheCurrentUnitEvenOfALongRun() {
        open("def P(n) = tell(a(n)) || next P(n + 1)\nrun P(1)");
        runTo(5000);
        for (int unit : new int[] {4000, 30}) {
            onFx(() -> workbench().navigation.goTo(new Position(unit, Integer.MAX_VALUE)));
            command("paper");
            CodeArea paper = (CodeArea) node("#paper");
            assertThat(fx(() -> paper.getText(paper.firstVisibleParToAllParIndex())))
                    .startsWith("{" + unit + " / 5000");
        }
    }

    @Test
    void theTutorialsFaultyAssignmentIsReadInItsAsk() {
        openSample("p53-bug");
        click("#run-to");
        String ask = rows().stream()
                .filter(row -> row.startsWith("ask") && row.contains("p53 := 1"))
                .findFirst()
                .orElseThrow();
        command("search");
        enter("#trace-search", ask);
        keys(KeyCode.ESCAPE);
        keys(KeyCode.UP);
        assertThat(String.join(" ", drawn())).contains(ask.split("  ", -1)[1]);
    }
}
