package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.timeline.Cell;

class TimelineFlowsTest extends WindowFixture {
    private static final String TANK = """
     cell level = 0, cap = 9
     input 2: drain
     run !(level := level + 2) || !tell(alive) || !ask(level > 3, tell(wet)) || !ask(level = 2, tell(zebra))
     """;

    @Override
    protected int height() {
        return 1000;
    }

    @BeforeEach
    void runTheTank() {
        open(TANK);
        runTo(4);
    }

    private List<String> row(String signal) {
        return cells().get(signals().indexOf(signal)).stream()
                .map(cell ->
                        cell.state() == Cell.State.ABSENT ? "." : cell.text().isEmpty() ? "#" : cell.text())
                .toList();
    }

    @Test
    void markedAndRelevantRowsComeFirstButTheStoreHoldsStillWhileItIsTicked() {
        assertThat(signals()).containsExactly("alive", "cap", "drain", "level", "wet", "zebra");
        tick("wet");
        assertThat(signals()).startsWith("wet", "level", "alive");
        assertThat(atoms()).containsExactly("level = 6", "cap = 9", "alive", "wet");
        click("#unit-back");
        click("#unit");
        assertThat(atoms()).containsExactly("wet", "level = 6", "cap = 9", "alive");
    }

    @Test
    void oneFilterServesBothPanes() {
        enter("#filter", "level = 6 | WE");
        assertThat(atoms()).containsExactly("level = 6", "wet");
        assertThat(signals()).containsExactly("level", "wet");
        enter("#timeline-filter", "cap");
        assertThat(atoms()).containsExactly("cap = 9");
    }

    @Test
    void rowsArePinnedHiddenAndLimitedToWhatChanges() {
        contextMenu("#timeline", cellPoint("zebra", 1), "Pin this row");
        contextMenu("#timeline", cellPoint("drain", 1), "Hide this row");
        click("#timeline-changes");
        assertThat(signals()).containsExactly("zebra", "level", "wet");
        click("#unhide");
        assertThat(signals()).contains("drain");
    }

    @Test
    void theStoreShowsWhatChangedSinceTheLastUnit() {
        click("#unit-back");
        click("#store-changes");
        assertThat(atoms()).containsExactly("level = 4", "wet", "drain", "zebra");
        assertThat(text("#store")).isEqualTo("gone\ngone");
    }

    @Test
    void aWatchIsATermAConstraintOrAnAssertion() {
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
    void aViolatedAssertionOpensIntoItsParts() {
        open(TANK + "assert wet -> prev wet");
        runTo(4);
        String assertion = "▾ assert wet -> prev wet";
        assertThat(signals()).startsWith("wet", assertion, "· wet", "· prev wet", "· · wet");
        assertThat(row(assertion)).containsExactly("#", "#", "✗");
        assertThat(row("· prev wet")).containsExactly(".", ".", ".");
        click(cellPoint(assertion, 3), 2);
        assertThat(signals()).doesNotContain("· wet");
    }

    @Test
    void theSelectionScrollsIntoViewAndAMarkReachesPastTheLimitOfRows() {
        open("run par i in 1..2100: tell(t(i))");
        runTo(1);
        assertThat(text("#timeline-notes")).contains("only 2,000");
        onFx(() ->
                workbench().selectionProperty().set(Selection.ofAtom(snapshot().run(), 999)));
        settle();
        assertThat(signals()).contains("t(1000)");
        ask("Mark atom", "t(2050)");
        assertThat(signals()).startsWith("t(2050)");
    }

    @Test
    void inputsAreAddedChangedAndRemovedFromTheTimeline() {
        contextMenu("#timeline", cellPoint("cap", 3), "Add an input in unit 3");
        write("drain\n");
        settle();
        assertThat(row("drain")).containsExactly(".", "#", "#", ".");
        contextMenu("#timeline", cellPoint("cap", 2), "Remove the input 2: drain");
        contextMenu("#timeline", cellPoint("cap", 3), "Change the input 3: drain");
        enter("#input-units", "4");
        assertThat(row("drain")).containsExactly(".", ".", ".", "#");
    }

    @Test
    void theExportIsThatOfTheCommandsAndARecordingKeepsTheRows() throws IOException {
        enter("#watch", "cap - level");
        contextMenu("#timeline", cellPoint("drain", 1), "Hide this row");
        tick("alive");
        Path recording = folder.resolve("tank.tccrun");
        chosen = recording;
        menu("save-recording");
        chosen = folder.resolve("timeline.svg");
        menu("export-timeline-svg");
        assertThat(Files.readString(chosen))
                .isEqualTo(Runs.command("slice", recording, "--view", "timeline", "--format", "svg")
                        .out())
                .contains("cap - level", "1 row hidden")
                .doesNotContain("drain");
        List<String> rows = signals();
        openSample("rhythm");
        onFx(() -> window.models.document.open(recording));
        settle();
        assertThat(signals()).isEqualTo(rows);
        assertThat(fx(stage::getTitle)).contains("(recorded)");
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
    void steppingLeavesAWatchInView() {
        open("run !par i in 1..30: tell(t(31 - i))");
        enter("#watch", "t(3)");
        runTo(2);
        assertThat(signals()).startsWith("t(3)", "t(30)");
    }
}
