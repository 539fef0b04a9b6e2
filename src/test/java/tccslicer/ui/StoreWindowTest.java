package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;

/** The store pane, with real clicks and keys. */
class StoreWindowTest extends WindowFixture {
    private List<CheckBox> values() {
        return fx(() -> node("#values").lookupAll(".check-box").stream()
                .map(CheckBox.class::cast)
                .sorted(Comparator.comparing(CheckBox::getText))
                .toList());
    }

    @Test
    void aTickOnAValueMarksWhyItHoldsAndASecondTakesThatBack() throws IOException {
        open("run tell(s[3] = d) || tell(noise) || tell(d = 2) || tell(l = [s[3] | t]) || next tell(d = 1)");
        runTo(1);
        assertThat(values()).extracting(CheckBox::getText).containsExactly("l = [2 | t]", "s[3] = 2");
        click(centre(values().get(1)), 1);
        assertThat(ticked()).containsExactly("s[3] = d", "d = 2");
        assertThat(values().get(1).isSelected()).isTrue();
        click(centre(values().get(1)), 1);
        assertThat(ticked()).isEmpty();

        assertThat(export("csv"))
                .contains("unit,consistent,noise,d,l,other atoms,s[3]\r\n1,true,1,2,[2 | t],s[3] = d,2");
        runTo(2);
        assertThat(shows("#values")).isFalse();
    }

    @Test
    void ticksStayOnTheirAtomsThroughFilteringSteppingAndARerun() {
        open("run tell(apple) || tell(berry) || tell(cherry) || next tell(apple)");
        click("#unit");
        enter("#filter", "ch");
        assertThat(atoms()).containsExactly("cherry");
        tick("cherry");
        enter("#filter", "");
        assertThat(ticked()).containsExactly("cherry");
        click("#unit");
        assertThat(ticked()).isEmpty();
        click("#unit-back");
        enter("#filter", "err");
        replace("tell(apple) ||", "tell(terra) || tell(fig) ||");
        assertThat(shows("#stale")).isTrue();
        click("#rerun");
        assertThat(shows("#stale")).isFalse();
        assertThat(atoms()).containsExactly("cherry", "terra", "berry");
        assertThat(ticked()).containsExactly("cherry");
    }

    @Test
    void anInconsistentStoreGetsABannerThatMarksTheConflict() {
        open("run tell(x = 1) || tell(a) || tell(x = 2)");
        click("#unit");
        click("#mark-conflict");
        assertThat(ticked()).containsExactly("x = 1", "x = 2");
        click("#clear-marks");
        assertThat(ticked()).isEmpty();
    }

    @Test
    void aLargeStoreComesInPagesThatFollowTheSelection() {
        open("run par i in 1..5003: tell(t(i))");
        runTo(1);
        assertThat(atoms()).containsExactly("t(5001)", "t(5002)", "t(5003)");
        tick("t(5002)");
        assertThat(ticked()).containsExactly("t(5002)");
        click("#store-previous");
        assertThat(atoms()).contains("t(1)");
    }

    @Test
    void theListShowsSpacesCountsAndBadgesAndTheFieldItsError() {
        open("linear coin\nrun tell(coin) || tell(coin) || tell(coin) || ask(coin and coin, tell(tea))");
        runTo(1);
        assertThat(text("#store")).contains("× 1", "2 consumed");
        ask("Why holds", "tea and");
        assertThat(text("#criterion-error")).contains("Column 8");
        runTo(2);
        assertThat(atoms()).isEmpty();
        click("#store-changes");
        assertThat(text("#store")).contains("gone");

        open("run [[tell(x = 1 and x = 2)]_2]_1");
        runTo(1);
        assertThat(text("#store")).containsSubsequence("agent 1", "agent 2 · inconsistent");
    }
}
