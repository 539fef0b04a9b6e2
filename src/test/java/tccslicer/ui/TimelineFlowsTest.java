package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.TANK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;

class TimelineFlowsTest extends ViewModelFixture {

    @BeforeEach
    void runTheTank() {
        open(TANK);
        runTo(4);
    }

    @Test
    void markedAndRelevantRowsComeFirstButTheStoreHoldsStillWhileItIsTicked() {
        assertThat(timeline.signals()).containsExactly("alive", "cap", "drain", "level", "wet", "zebra");
        store.tick("wet");
        assertThat(timeline.signals()).startsWith("wet", "level", "alive");
        assertThat(store.atoms()).containsExactly("level = 6", "cap = 9", "alive", "wet");
        command("unit-back");
        command("unit");
        assertThat(store.atoms()).containsExactly("wet", "level = 6", "cap = 9", "alive");
    }

    @Test
    void theStoreShowsWhatChangedSinceTheLastUnit() {
        command("unit-back");
        store.showOnlyChanges();
        assertThat(store.atoms()).containsExactly("level = 4", "wet", "drain", "zebra");
        assertThat(store.labels()).isEqualTo("gone\ngone");
    }

    @Test
    void aViolatedAssertionOpensIntoItsParts() {
        open(TANK + "assert wet -> prev wet");
        runTo(4);
        String assertion = "▾ assert wet -> prev wet";
        assertThat(timeline.signals()).startsWith("wet", assertion, "· wet", "· prev wet", "· · wet");
        assertThat(sketch(timeline.row(assertion))).containsExactly("#", "#", "✗");
        assertThat(sketch(timeline.row("· prev wet"))).containsExactly(".", ".", ".");
        timeline.doubleClick(assertion, 3);
        assertThat(timeline.signals()).doesNotContain("· wet");
    }

    @Test
    void theExportIsThatOfTheCommandsAndARecordingKeepsTheRows() throws IOException {
        timeline.watch("cap - level");
        timeline.contextMenu("drain", 1, "Hide this row");
        store.tick("alive");
        Path recording = folder.resolve("tank.tccrun");
        chosen = recording;
        command("save-recording");
        chosen = folder.resolve("timeline.svg");
        command("export-timeline-svg");
        assertThat(Files.readString(chosen))
                .isEqualTo(Runs.command("slice", recording, "--view", "timeline", "--format", "svg")
                        .out())
                .contains("cap - level", "1 row hidden")
                .doesNotContain("drain");
        List<String> rows = timeline.signals();
        openSample("rhythm");
        open(recording);
        assertThat(timeline.signals()).isEqualTo(rows);
        assertThat(title()).contains("(recorded)");
    }
}
