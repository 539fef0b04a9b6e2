package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Position;
import tccslicer.slice.Slice;

class CursorFlowsTest extends ViewModelFixture {
    private static final String ASK = "ask  ask(start";

    @BeforeEach
    void sliceTheRhythm() {
        command("run-to");
        store.tick("beat");
        store.tick("stop");
    }

    @Test
    void keptStepsAreWalkedBothWaysAndAFoldOpensOnTheWay() {
        List<Integer> kept = snapshot().slice().steps().boxed().toList();
        act(() -> workbench().navigation.goTo(new Position(1, 0)));
        assertThat(isDisabled("previous-kept")).isTrue();
        for (int step : kept) {
            command("next-kept");
            assertThat(snapshot().run().steps()).isEqualTo(step + 1);
        }
        assertThat(trace.rows()).contains("Unit 2");
        assertThat(isDisabled("next-kept")).isTrue();
        command("previous-kept");
        command("previous-kept");
        assertThat(trace.selectedRow()).startsWith(ASK);
    }

    @Test
    void aReRunKeepsTheMarksAheadOfTheCursor() {
        trace.doubleClick(ASK);
        editor.replace("// A rhythm", "// The rhythm");
        command("rerun");
        assertThat(controls.position()).startsWith("Unit 3");
        assertThat(trace.counts()).isEqualTo("12 of 30 kept");
    }

    @Test
    void theCommandsSliceARecordingAsTheWindowDoesWhereverItsCursorIs() throws IOException {
        trace.doubleClick(ASK);
        String shown = export("text");
        chosen = folder.resolve("early.tccrun");
        command("save-recording");
        assertThat(Runs.command("slice", chosen).out()).isEqualTo(shown).contains("12 kept");
    }

    @Test
    void marksThatFindNothingAreNotCalledExact() {
        command("restart");
        assertThat(controls.status()).contains("nothing is marked").doesNotContain("exact");
    }

    @Test
    void aLargeSliceShowsItsLatestStepsFirstAndThenAll() {
        open(Runs.workload("chain").replace("N = 10000", "N = 110000"));
        runTo(1);
        List<Slice> slices = new CopyOnWriteArrayList<>();
        onFx(() -> workbench().snapshotProperty().addListener((property, was, now) -> slices.add(now.slice())));
        store.tick("link(110000)");
        assertThat(slices).map(Slice::isPartial).containsExactly(true, false);
        assertThat(slices.get(0).notes()).isNotEmpty();
        assertThat(slices.get(0).steps().toArray())
                .isEqualTo(slices.get(1).steps().skip(215_001).toArray());
        assertThat(trace.counts()).isEqualTo("220,001 of 220,001 kept");
    }
}
