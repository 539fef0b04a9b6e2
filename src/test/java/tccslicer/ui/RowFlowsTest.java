package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import tccslicer.debugger.Position;

class RowFlowsTest extends WindowFixture {
    @Test
    void aChoiceLeadsWithTheBranchThatItTook() {
        open("input 1: l\ninput 2: r\nrun !(ask(l, tell(left)) + ask(r, tell(right)))");
        runTo(2);
        assertThat(rows()).contains("ask  ask(l, tell(left)) + …  line 3", "ask  ask(r, tell(right)) + …  line 3");
    }

    @Test
    void anAssignmentShowsItsValueAndAStarItsUnit() {
        open("cell x = 3, y = 0\nrun x := x * 2 || y := 1 || star tell(a)");
        runTo(1);
        assertThat(rows())
                .contains(
                        "assign  x := x * 2  next x = 6  line 2",
                        "assign  y := 1  line 2",
                        "star  star tell(a)  now  line 2");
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
        menu("to-trace");
        keys(KeyCode.HOME);
        assertThat(drawn()).contains("Unit 1");
    }

    @Test
    void aWaitingSumListsItsBranchesEachWithWhatItLacks() {
        open("run tell(a) || ask(a and b, tell(l)) + ask(c, tell(r))");
        runTo(1);
        assertThat(fx(() -> ((ListView<?>) node("#processes")).getItems().toString()))
                .containsSubsequence("1: ask(a and b, tell(l))", "needs b", "2: ask(c, tell(r))", "needs c");
    }

    @Test
    void whatAProcessNeedsKeepsItsParentheses() {
        open("run ask(a and (b or c), tell(l)) || ask(b or c, tell(r))");
        runTo(1);
        assertThat(fx(() -> ((ListView<?>) node("#processes")).getItems().toString()))
                .containsSubsequence("text=needs a", "text=and (b or c)", "text=needs b or c");
    }

    @Test
    void thePaperViewOpensAtTheCurrentUnitEvenOfALongRun() {
        open("def P(n) = tell(a(n)) || next P(n + 1)\nrun P(1)");
        runTo(5000);
        for (int unit : new int[] {4000, 30}) {
            onFx(() -> workbench().navigation.goTo(new Position(unit, Integer.MAX_VALUE)));
            menu("paper");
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
        menu("search");
        enter("#trace-search", ask);
        keys(KeyCode.ESCAPE);
        keys(KeyCode.UP);
        assertThat(String.join(" ", drawn())).contains(ask.split("  ", -1)[1]);
    }
}
