package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.timeline.Cell;

/** Linear tokens, spaces, knowledge and tccp, in the window. */
class CalculusFlowsTest extends ViewModelFixture {
    @Test
    void tokensAreCountedAndATickWithinAUnitMarksThoseThatAreThere() throws IOException {
        open("linear coin\nrun tell(coin) || tell(coin) || tell(coin) || ask(coin and coin, tell(tea))");
        runTo(1);
        assertThat(store.atoms()).containsExactly("coin", "tea");
        assertThat(store.labels()).contains("× 1", "2 consumed");
        assertThat(trace.rows()).anyMatch(row -> row.contains("− coin × 2"));
        assertThat(timeline.row("coin").get(0).text()).isEqualTo("1");
        command("step-back");
        command("step-back");
        assertThat(store.labels()).contains("× 3").doesNotContain("consumed");
        store.tick("coin");
        assertThat(trace.rows()).filteredOn(row -> row.contains("✓ coin")).hasSize(3);
        chosen = folder.resolve("coins.tccrun");
        command("save-recording");
        assertThat(Runs.command("slice", chosen).out()).contains("slice on coin after step 3 in unit 1", "3 kept");
    }

    @Test
    void aLinearInputThatIsTypedTwiceComesTwice() {
        open("linear coin\nrun ! ask(coin and coin, tell(tea))");
        for (int i = 0; i < 2; i++) {
            inputs.add("1: coin");
        }
        runTo(1);
        assertThat(store.atoms()).contains("tea");
    }

    @Test
    void theManualScheduleLeavesARaceToTheUser() {
        open("linear key\nrun tell(key) || ask(key, tell(left)) || ask(key, tell(right))");
        command("manual");
        runTo(1);
        processes.take("ask(key, tell(right))");
        runTo(1);
        assertThat(store.atoms()).containsExactly("right", "key");
        assertThat(processes.text()).contains("needs key");
        store.ask("Why not", "key");
        assertThat(whyNot.text()).contains("consumed key in unit 1, step 2");
    }

    @Test
    void checkExplainsTheDeadlockOfTheForks() throws IOException {
        openSample("forks-bug");
        command("check");
        assertThat(trace.rows())
                .anyMatch(row -> row.contains("✗ lacked fork(1)"))
                .anyMatch(row -> row.contains("✗ consumed fork(1)"));
        assertThat(export("dot")).contains("arrowtail=dot");
    }

    @Test
    void theStoreAndTheTimelineGroupBySpaceAndTheSliceFollowsTheLeak() {
        openSample("social-network-bug");
        command("run-to");
        assertThat(store.labels()).containsSubsequence("ann", "bob", "eve");
        assertThat(store.atoms()).startsWith("friend(bob)", "friend(eve)", "feed(diary, all)");
        assertThat(store.ticked()).containsExactly("feed(diary, all)");
        assertThat(timeline.signals()).containsSubsequence("ann", "│ friend(bob)");
        assertThat(trace.rows())
                .anyMatch(row -> row.contains("ask(feed(p, _)") && row.contains("because [feed(diary, friends)]_bob"));
    }

    @Test
    void aSpaceSaysThatItIsInconsistentAndAnArrowOutOfItStandsOut() throws IOException {
        open("run [[tell(x = 1 and x = 2)]_2]_1 || ask([[false]_2]_1, tell(seen))");
        runTo(1);
        assertThat(store.labels()).containsSubsequence("agent 1", "agent 2 · inconsistent");
        assertThat(problems.text()).contains("The space of 1 › 2 is inconsistent in unit 1");
        store.tick("seen");
        assertThat(export("dot")).contains("#8250df", "style=dashed");
    }

    @Test
    void diagnoseFindsTheChildWhoSeesItsOwnMud() {
        openSample("muddy-children-bug");
        command("diagnose");
        assertThat(suspects.text()).contains("'>' for '>='");
    }

    @Test
    void aStreamIsASignalAndTheStoreLasts() throws IOException {
        openSample("level-crossing-bug");
        command("run-to");
        assertThat(timeline.row("gate"))
                .extracting(Cell::text)
                .containsExactly("", "", "", "up", "up", "down", "down", "down", "down", "up");
        assertThat(trace.rows()).anyMatch(row -> row.contains("now on != near then"));
        assertThat(export("csv")).contains("unit,consistent,train,gate\r\n", "9,true,on,down\r\n10,true,on,up");
        assertThat(store.atoms()).startsWith("h#2 = [up | h#3]");
        store.showOnlyChanges();
        assertThat(store.atoms()).containsExactly("h#2 = [up | h#3]");
    }

    @Test
    void theValueOfAStreamShowsItsLatestElements() {
        open("calculus tccp\ndef Count(s, n) = (local r) (tell(s = [n | r]) || Count(r, n + 1))\nrun Count(out, 1)");
        runTo(9);
        assertThat(store.values()).first().isEqualTo("out = […, 6, 7, 8 | r#8]");
    }
}
