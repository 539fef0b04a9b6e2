package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowFlowsTest extends ViewModelFixture {
    @Test
    void aChoiceLeadsWithTheBranchThatItTook() {
        open("input 1: l\ninput 2: r\nrun !(ask(l, tell(left)) + ask(r, tell(right)))");
        runTo(2);
        assertThat(trace.rows())
                .contains("ask  ask(l, tell(left)) + …  line 3", "ask  ask(r, tell(right)) + …  line 3");
    }

    @Test
    void anAssignmentShowsItsValueAndAStarItsUnit() {
        open("cell x = 3, y = 0\nrun x := x * 2 || y := 1 || star tell(a)");
        runTo(1);
        assertThat(trace.rows())
                .contains(
                        "assign  x := x * 2  next x = 6  line 2",
                        "assign  y := 1  line 2",
                        "star  star tell(a)  now  line 2");
    }

    @Test
    void aWaitingSumListsItsBranchesEachWithWhatItLacks() {
        open("run tell(a) || ask(a and b, tell(l)) + ask(c, tell(r))");
        runTo(1);
        assertThat(processes.lines())
                .containsSubsequence("1: ask(a and b, tell(l))", "needs b", "2: ask(c, tell(r))", "needs c");
    }

    @Test
    void whatAProcessNeedsKeepsItsParentheses() {
        open("run ask(a and (b or c), tell(l)) || ask(b or c, tell(r))");
        runTo(1);
        assertThat(processes.lines()).containsSubsequence("needs a", "and (b or c)", "needs b or c");
    }
}
