package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.TANK;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The timeline pane, with real clicks and keys. */
class TimelineWindowTest extends WindowFixture {
    @Override
    protected int height() {
        return 1000;
    }

    private List<String> row(String signal) {
        return sketch(cells().get(signals().indexOf(signal)));
    }

    private void runTheTank() {
        open(TANK);
        runTo(4);
    }

    @Test
    void oneFilterServesBothPanes() {
        runTheTank();
        enter("#filter", "level = 6 | WE");
        assertThat(atoms()).containsExactly("level = 6", "wet");
        assertThat(signals()).containsExactly("level", "wet");
        enter("#timeline-filter", "cap");
        assertThat(atoms()).containsExactly("cap = 9");
    }

    @Test
    void rowsArePinnedHiddenAndLimitedToWhatChanges() {
        runTheTank();
        contextMenu("#timeline", cellPoint("zebra", 1), "Pin this row");
        contextMenu("#timeline", cellPoint("drain", 1), "Hide this row");
        click("#timeline-changes");
        assertThat(signals()).containsExactly("zebra", "level", "wet");
        click("#unhide");
        assertThat(signals()).contains("drain");
    }

    @Test
    void aWatchIsATermAConstraintOrAnAssertion() {
        runTheTank();
        enter("#watch", "cap - level");
        enter("#watch", "level > 1");
        enter("#watch", "not wet and once drain");
        assertThat(row("cap - level")).containsExactly("9", "7", "5", "3");
        assertThat(row("level > 1")).containsExactly(".", "#", "#", "#");
        assertThat(row("▸ not wet and once drain")).containsExactly(".", "#", ".", ".");
        click(cellPoint("level > 1", 3), 2);
        assertThat(ticked()).containsExactly("level = 4");
        enter("#watch", "levl > 1");
        assertThat(text("#watch-error")).contains("the model has no levl", "level");
        contextMenu("#timeline", cellPoint("level > 1", 1), "Remove this watch");
        assertThat(signals()).doesNotContain("level > 1");
    }

    @Test
    void inputsAreAddedChangedAndRemovedFromTheTimeline() {
        runTheTank();
        contextMenu("#timeline", cellPoint("cap", 3), "Add an input in unit 3");
        robot.write("drain\n");
        settle();
        assertThat(row("drain")).containsExactly(".", "#", "#", ".");
        contextMenu("#timeline", cellPoint("cap", 2), "Remove the input 2: drain");
        contextMenu("#timeline", cellPoint("cap", 3), "Change the input 3: drain");
        enter("#input-units", "4");
        assertThat(row("drain")).containsExactly(".", ".", ".", "#");
    }

    @Test
    void theSelectionScrollsIntoViewAndAMarkReachesPastTheLimitOfRows() {
        open("run par i in 1..2100: tell(t(i))");
        runTo(1);
        assertThat(text("#timeline-notes")).contains("only 2,000");
        act(() ->
                workbench().selectionProperty().set(Selection.ofAtom(snapshot().run(), 999)));
        assertThat(signals()).contains("t(1000)");
        ask("Mark atom", "t(2050)");
        assertThat(signals()).startsWith("t(2050)");
    }

    @Test
    void steppingLeavesAWatchInView() {
        open("run !par i in 1..30: tell(t(31 - i))");
        enter("#watch", "t(3)");
        runTo(2);
        assertThat(signals()).startsWith("t(3)", "t(30)");
    }
}
