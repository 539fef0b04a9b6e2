package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

/** Terms, matching, preemption and the values that a store fixes, in the window. */
class DataFlowsTest extends WindowFixture {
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
    void theTimelineShowsAValueThatNoAtomSays() {
        open("run tell(x = y + 1, y = 2)");
        runTo(1);
        assertThat(cells().get(signals().indexOf("x")).get(0).text()).isEqualTo("3");
        click(cellPoint("x", 1), 2);
        assertThat(ticked()).containsExactly("x = y + 1", "y = 2");
    }

    @Test
    void aMatchIsPickedByHandAndKeptInARecording() throws IOException {
        open("run tell(offer(1), offer(2)) || sum k: ask(offer(k), tell(took(k)))");
        menu("step");

        click("▸ 1.2: ask(offer(2), tell(took(2)))");
        runTo(1);
        assertThat(atoms()).contains("took(2)").doesNotContain("took(1)");
        assertThat(rows())
                .anyMatch(row -> row.contains("sum k: ask(offer(k), tell(took(k)))") && row.contains("k = 2"));

        chosen = folder.resolve("picked.tccrun");
        menu("save-recording");
        assertThat(Runs.command("run", chosen).out()).contains("took(2)");
    }

    @Test
    void whatOutlivesAUnitUnderWatchingHasATimeOutRow() {
        open("input 2: cut\nrun do (next tell(a) || next^2 tell(b)) watching cut");
        runTo(2);
        assertThat(text("#processes")).contains("preempted");
        tick("a");
        assertThat(rows()).anyMatch(row -> row.contains("do • watching cut") && row.contains("absent: cut"));
        runTo(3);
        ask("Why not", "b");
        assertThat(text("#why-not")).contains("The watching on line 2 ended it in unit 2, on cut");
    }

    @Test
    void theFirstHintGivesWayToTheRowsOfManyCells() {
        String hint = "Press Run to, then tick the atoms of the store that look wrong.";
        open("cell a[0..1] = 0\nrun tell(b)");
        assertThat(shows(hint)).isTrue();
        open("cell a[0..20] = 0\nrun tell(b)");
        assertThat(shows(hint)).isFalse();
    }

    @Test
    void theNewKeywordsAreColouredOnlyWhereTheyAreKeywords() {
        open("let Big(v) = max(v, 1) > 2\nrun always if forall i in 1..2: Big(i) then tell(count) else skip");
        for (String keyword : List.of("let", "max", "always", "if ", "forall", "else")) {
            assertThat(styleOf(keyword)).as(keyword).contains("keyword");
        }
        assertThat(styleOf("count")).doesNotContain("keyword");
    }
}
