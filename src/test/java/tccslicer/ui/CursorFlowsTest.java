package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Position;
import tccslicer.slice.Slice;

class CursorFlowsTest extends WindowFixture {
    private static final String ASK = "ask  ask(start";

    @BeforeEach
    void sliceTheRhythm() {
        click("#run-to");
        tick("beat");
        tick("stop");
    }

    /** How far the darkest pixel of a row's code is from white. */
    private double inkOf(String text) {
        int y = (int) painter().y(rowWith(text));
        Image trace = fx(() -> node("#trace").snapshot(null, null));
        return IntStream.range(120, 200)
                .mapToDouble(x -> 1 - trace.getPixelReader().getColor(x, y).getBrightness())
                .max()
                .orElseThrow();
    }

    @Test
    void theSliceStaysWhileTheCursorMovesThroughItAndWhatLiesAheadIsDimmed() {
        List<String> slice = rows();
        double ink = inkOf("tell  tell(stop)");
        click(rowPoint(ASK), 2);
        assertThat(text("#position")).startsWith("Unit 3");
        assertThat(rows()).isEqualTo(slice);
        assertThat(text("#kept")).isEqualTo("12 of 30 kept");
        assertThat(atoms()).containsExactly("start");
        assertThat(styleOf("tell(stop)")).contains("kept");
        assertThat(inkOf("tell  tell(stop)")).isLessThan(ink * 0.7);
        assertThat(inkOf("tell  tell(start)")).isGreaterThan(ink * 0.9);
    }

    @Test
    void keptStepsAreWalkedBothWaysAndAFoldOpensOnTheWay() {
        List<Integer> kept = snapshot().slice().steps().boxed().toList();
        onFx(() -> workbench().navigation.goTo(new Position(1, 0)));
        settle();
        assertThat(node("#previous-kept").isDisabled()).isTrue();
        for (int step : kept) {
            keys(KeyCode.F6);
            assertThat(snapshot().run().steps()).isEqualTo(step + 1);
        }
        assertThat(rows()).contains("Unit 2");
        assertThat(node("#next-kept").isDisabled()).isTrue();
        click("#previous-kept");
        click("#previous-kept");
        assertThat(selectedRow()).startsWith(ASK);
    }

    @Test
    void theCursorGoesFromARowToItsCause() {
        click(rowPoint("tell  tell(stop)"), 1);
        click("#cause");
        assertThat(selectedRow()).startsWith(ASK);
        keys(KeyCode.SHORTCUT, KeyCode.U);
        assertThat(selectedRow()).startsWith("tell  tell(start)");
        assertThat(text("#position")).isEqualTo("Unit 3 · step 1");
    }

    @Test
    void aReRunKeepsTheMarksAheadOfTheCursor() {
        click(rowPoint(ASK), 2);
        replace("// A rhythm", "// The rhythm");
        click("#rerun");
        assertThat(text("#position")).startsWith("Unit 3");
        assertThat(text("#kept")).isEqualTo("12 of 30 kept");
    }

    @Test
    void theCommandsSliceARecordingAsTheWindowDoesWhereverItsCursorIs() throws IOException {
        click(rowPoint(ASK), 2);
        String shown = export("text");
        chosen = folder.resolve("early.tccrun");
        menu("save-recording");
        assertThat(Runs.command("slice", chosen).out()).isEqualTo(shown).contains("12 kept");
    }

    @Test
    void marksThatFindNothingAreNotCalledExact() {
        click("#restart");
        assertThat(text("#status")).contains("nothing is marked").doesNotContain("exact");
    }

    @Test
    void aLargeSliceShowsItsLatestStepsFirstAndThenAll() {
        open(Runs.workload("chain").replace("N = 10000", "N = 110000"));
        runTo(1);
        List<Slice> slices = new CopyOnWriteArrayList<>();
        onFx(() -> workbench().snapshotProperty().addListener((property, was, now) -> slices.add(now.slice())));
        tick("link(110000)");
        assertThat(slices).map(Slice::isPartial).containsExactly(true, false);
        assertThat(slices.get(0).notes()).isNotEmpty();
        assertThat(slices.get(0).steps().toArray())
                .isEqualTo(slices.get(1).steps().skip(215_001).toArray());
        assertThat(text("#kept")).isEqualTo("220,001 of 220,001 kept");
    }
}
