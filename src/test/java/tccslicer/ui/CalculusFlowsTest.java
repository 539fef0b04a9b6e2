package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.timeline.Cell;

/** Linear tokens, spaces, knowledge and tccp, in the window. */
class CalculusFlowsTest extends WindowFixture {
    @Test
    void tokensAreCountedAndATickWithinAUnitMarksThoseThatAreThere() throws IOException {
        open("linear coin\nrun tell(coin) || tell(coin) || tell(coin) || ask(coin and coin, tell(tea))");
        runTo(1);
        assertThat(atoms()).containsExactly("coin", "tea");
        assertThat(text("#store")).contains("× 1", "2 consumed");
        assertThat(rows()).anyMatch(row -> row.contains("− coin × 2"));
        assertThat(cells().get(signals().indexOf("coin")).get(0).text()).isEqualTo("1");
        menu("step-back");
        menu("step-back");
        assertThat(text("#store")).contains("× 3").doesNotContain("consumed");
        tick("coin");
        assertThat(rows()).filteredOn(row -> row.contains("✓ coin")).hasSize(3);
        chosen = folder.resolve("coins.tccrun");
        menu("save-recording");
        assertThat(Runs.command("slice", chosen).out()).contains("slice on coin after step 3 in unit 1", "3 kept");
    }

    @Test
    void aLinearInputThatIsTypedTwiceComesTwice() {
        open("linear coin\nrun ! ask(coin and coin, tell(tea))");
        for (int i = 0; i < 2; i++) {
            click("#input");
            enter("#input-text", "1: coin");
        }
        runTo(1);
        assertThat(atoms()).contains("tea");
    }

    @Test
    void theManualScheduleLeavesARaceToTheUser() {
        open("linear key\nrun tell(key) || ask(key, tell(left)) || ask(key, tell(right))");
        menu("schedule-manual");
        runTo(1);
        click("▸ ask(key, tell(right))");
        runTo(1);
        assertThat(atoms()).containsExactly("right", "key");
        assertThat(text("#processes")).contains("needs key");
        ask("Why not", "key");
        assertThat(text("#why-not")).contains("consumed key in unit 1, step 2");
    }

    @Test
    void checkExplainsTheDeadlockOfTheForks() throws IOException {
        openSample("forks-bug");
        click("#check");
        assertThat(rows())
                .anyMatch(row -> row.contains("✗ lacked fork(1)"))
                .anyMatch(row -> row.contains("✗ consumed fork(1)"));
        assertThat(export("dot")).contains("arrowtail=dot");
    }

    @Test
    void theStoreAndTheTimelineGroupBySpaceAndTheSliceFollowsTheLeak() {
        openSample("social-network-bug");
        click("#run-to");
        assertThat(text("#store")).containsSubsequence("ann", "bob", "eve");
        assertThat(atoms()).startsWith("friend(bob)", "friend(eve)", "feed(diary, all)");
        assertThat(ticked()).containsExactly("feed(diary, all)");
        assertThat(signals()).containsSubsequence("ann", "│ friend(bob)");
        assertThat(rows())
                .anyMatch(row -> row.contains("ask(feed(p, _)") && row.contains("because [feed(diary, friends)]_bob"));
    }

    @Test
    void aSpaceSaysThatItIsInconsistentAndAnArrowOutOfItStandsOut() throws IOException {
        open("run [[tell(x = 1 and x = 2)]_2]_1 || ask([[false]_2]_1, tell(seen))");
        runTo(1);
        assertThat(text("#store")).containsSubsequence("agent 1", "agent 2 · inconsistent");
        assertThat(text("#problems")).contains("The space of 1 › 2 is inconsistent in unit 1");
        tick("seen");
        assertThat(export("dot")).contains("#8250df", "style=dashed");
    }

    @Test
    void diagnoseFindsTheChildWhoSeesItsOwnMud() {
        openSample("muddy-children-bug");
        click("#diagnose");
        assertThat(text("#suspects")).contains("'>' for '>='");
    }

    @Test
    void aStreamIsASignalAndTheStoreLasts() throws IOException {
        openSample("level-crossing-bug");
        click("#run-to");
        assertThat(cells().get(signals().indexOf("gate")))
                .extracting(Cell::text)
                .containsExactly("", "", "", "up", "up", "down", "down", "down", "down", "up");
        assertThat(rows()).anyMatch(row -> row.contains("now on != near then"));
        assertThat(export("csv")).contains("unit,consistent,train,gate\r\n", "9,true,on,down\r\n10,true,on,up");
        assertThat(atoms()).startsWith("h#2 = [up | h#3]");
        click("#store-changes");
        assertThat(atoms()).containsExactly("h#2 = [up | h#3]");
    }

    @Test
    void theValueOfAStreamShowsItsLatestElements() {
        open("calculus tccp\ndef Count(s, n) = (local r) (tell(s = [n | r]) || Count(r, n + 1))\nrun Count(out, 1)");
        runTo(9);
        assertThat(fx(() -> ((CheckBox) node("#values").lookup(".check-box")).getText()))
                .isEqualTo("out = […, 6, 7, 8 | r#8]");
    }
}
