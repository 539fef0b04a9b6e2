package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

/** Terms, matching, preemption and the values that a store fixes, in the window. */
class DataFlowsTest extends ViewModelFixture {

    @Test
    void theTimelineShowsAValueThatNoAtomSays() {
        open("run tell(x = y + 1, y = 2)");
        runTo(1);
        assertThat(timeline.row("x").get(0).text()).isEqualTo("3");
        timeline.doubleClick("x", 1);
        assertThat(store.ticked()).containsExactly("x = y + 1", "y = 2");
    }

    @Test
    void aMatchIsPickedByHandAndKeptInARecording() throws IOException {
        open("run tell(offer(1), offer(2)) || sum k: ask(offer(k), tell(took(k)))");
        command("step");

        processes.take("1.2: ask(offer(2), tell(took(2)))");
        runTo(1);
        assertThat(store.atoms()).contains("took(2)").doesNotContain("took(1)");
        assertThat(trace.rows())
                .anyMatch(row -> row.contains("sum k: ask(offer(k), tell(took(k)))") && row.contains("k = 2"));

        chosen = folder.resolve("picked.tccrun");
        command("save-recording");
        assertThat(Runs.command("run", chosen).out()).contains("took(2)");
    }

    @Test
    void whatOutlivesAUnitUnderWatchingHasATimeOutRow() {
        open("input 2: cut\nrun do (next tell(a) || next^2 tell(b)) watching cut");
        runTo(2);
        assertThat(processes.text()).contains("preempted");
        store.tick("a");
        assertThat(trace.rows()).anyMatch(row -> row.contains("do • watching cut") && row.contains("absent: cut"));
        runTo(3);
        store.ask("Why not", "b");
        assertThat(whyNot.text()).contains("The watching on line 2 ended it in unit 2, on cut");
    }

    @Test
    void theFirstHintGivesWayToTheRowsOfManyCells() {
        String hint = "Press Run to, then tick the atoms of the store that look wrong.";
        open("cell a[0..1] = 0\nrun tell(b)");
        assertThat(trace.hint()).isEqualTo(hint);
        open("cell a[0..20] = 0\nrun tell(b)");
        assertThat(trace.hint()).isEmpty();
    }

    @Test
    void theNewKeywordsAreColouredOnlyWhereTheyAreKeywords() {
        open("let Big(v) = max(v, 1) > 2\nrun always if forall i in 1..2: Big(i) then tell(count) else skip");
        for (String keyword : List.of("let", "max", "always", "if ", "forall", "else")) {
            assertThat(editor.styleOf(keyword)).as(keyword).contains("keyword");
        }
        assertThat(editor.styleOf("count")).doesNotContain("keyword");
    }
}
