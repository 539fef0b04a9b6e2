package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.diagram.Painter;

class SlicingFlowsTest extends WindowFixture {
    private void sliceTheRhythm() {
        click("#run-to");
        tick("beat");
        tick("stop");
    }

    @Test
    void aNewcomerRunsTheRhythmTicksTwoAtomsAndSavesTheSlice() throws IOException {
        assertThat(stage.getTitle()).startsWith("rhythm-bug.tcc");
        sliceTheRhythm();
        assertThat(text("#kept")).isEqualTo("12 of 30 kept");
        assertThat(painter().diagram().arrows().sourcesOf(rowWith("because start")))
                .containsExactly(rowWith("tell  tell(start)"));
        chosen = folder.resolve("slice.txt");
        click("#export");
        click("Text…");
        assertThat(chosen).content(UTF_8).contains("12 kept of 30 steps", "← start (step 1)");
        assertThat(export("svg")).contains("<svg", "tell(stop)");
        export("png");
        assertThat(ImageIO.read(chosen.toFile()).getHeight()).isGreaterThan(16 * 26);
    }

    @Test
    void theViewsAndTheCausalitySwitchShowTheSameSlice() {
        sliceTheRhythm();
        click("#causality");
        assertThat(text("#kept")).startsWith("9 of 30");
        assertThat(rows()).noneMatch(row -> row.contains("tell(start)"));
        click("#view-full");
        assertThat(painter().diagram().rows().isKept(rowWith("tell  tell(start)")))
                .isFalse();
        click("#view-paper");
        assertThat(fx(() -> ((CodeArea) node("#paper")).getText())).startsWith("{1 / 15 > [System ; *]");
    }

    @Test
    void aFoldOpensWithAClickAndTheSearchFindsARow() {
        sliceTheRhythm();
        click(rowPoint("Unit 2 · replicating"), 1);
        assertThat(rows()).contains("Unit 2");
        click("#search-trace");
        enter("#trace-search", "next^2(");
        assertThat(styleOf("next^i tell(start)")).contains("current");
        enter("#trace-search", "nowhere");
        assertThat(shows("No unfolded row matches")).isTrue();
    }

    @Test
    void oneSelectionRunsThroughAllPanesAndCodeOutsideTheSliceIsDimmed() {
        open("def Idle = tell(other)\nrun tell(a) || ask(a, tell(b)) || Idle");
        click("#unit");
        tick("b");
        assertThat(styleOf("tell(b)")).contains("current", "kept");
        assertThat(styleOf("def Idle")).contains("dimmed");
        click(rowPoint("tell  tell(a)"), 1);
        assertThat(styleOf("tell(a)")).contains("current");
        assertThat(fx(() -> ((ListView<?>) node("#store")).getSelectionModel().getSelectedIndex()))
                .isZero();
        int ask = source().indexOf("ask");
        Bounds word = fx(() -> editor().getCharacterBoundsOnScreen(ask, ask + 3).orElseThrow());
        click(new Point2D(word.getCenterX(), word.getCenterY()), 1);
        assertThat(fx(() -> node("#trace").getAccessibleText())).contains("ask(a, tell(b))");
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
    void theCriteriaFieldMarksAndSaysWhatIsWrong() {
        open("run tell(x > 3) || tell(y = 2) || tell(z = 0)");
        click("#unit");
        ask("Why holds", "x > ");
        assertThat(text("#criterion-error")).contains("Column 4");
        ask("Why holds", "x > y");
        assertThat(ticked()).containsExactly("x > 3", "y = 2");
        tick("y = 2");
        ask("Variables", "z");
        assertThat(ticked()).containsExactly("x > 3", "z = 0");
        click("#clear-marks");
        ask("Conflicts with", "y = 5");
        assertThat(ticked()).containsExactly("y = 2");
        ask("Mark atom", "w");
        assertThat(text("#problems")).contains("w is not marked");
    }

    @Test
    void anInconsistentStoreGetsABannerThatMarksTheConflict() {
        open("run tell(x = 1) || tell(a) || tell(x = 2)");
        click("#unit");
        click("#mark-conflict");
        assertThat(ticked()).containsExactly("x = 1", "x = 2");
    }

    @Test
    void anArrowWhoseOtherEndIsOffScreenLeadsThere() {
        open("run tell(a) || (par i in 1..80: tell(n(i))) || ask(a, tell(b))");
        click("#unit");
        ask("Mark atom", "b");
        click("#view-full");
        Painter drawn = painter();
        int source = rowWith("tell  tell(a)");
        assertThat(drawn.text(source)).isNull();
        double x = IntStream.range(0, 900)
                .filter(at -> drawn.arrowAt(at, 100) == source)
                .average()
                .orElseThrow();
        click(fx(() -> node("#trace").localToScreen(x, 100)), 1);
        assertThat(painter().text(source)).isNotNull();
    }

    @Test
    void anExportIsWholeWhateverTheZoomScrollingAndTheme() throws IOException {
        click("#run-to");
        String plain = export("svg");
        onFx(() -> {
            settings.zoom.set(1.8);
            settings.dark.set(true);
            ((ScrollBar) stage.getScene().lookup("#trace-scroll")).setValue(5);
        });
        settle();
        assertThat(export("svg")).isEqualTo(plain).contains("System", "Unit 15");
    }

    @Test
    void everyFormatAndTheClipboardWorkFromTheWindow() throws IOException {
        sliceTheRhythm();
        for (String format : List.of("paper", "latex", "dot", "json", "csv")) {
            assertThat(export(format)).contains("stop");
        }
        assertThat(export("pdf")).startsWith("%PDF");
        menu("copy-text");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).contains("12 kept");
        menu("copy-picture");
        assertThat(text("#status")).contains("Copied");
    }

    @Test
    void aPictureTooLargeForAPngIsOfferedAsPdfOrSvg() throws IOException {
        open(Runs.workload("counter"));
        runTo(600);
        chosen = folder.resolve("large");
        menu("export-png");
        answer("2");
        assertThat(folder.resolve("large.png")).doesNotExist();
        click("SVG");
        assertThat(Files.readString(folder.resolve("large.svg"))).contains("tell(x = 599)");
    }

    @Test
    void theSliceCanBeMadeWithTheKeyboardAlone() {
        keys(KeyCode.F5);
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        keys(KeyCode.HOME);
        keys(KeyCode.SPACE);
        keys(KeyCode.DOWN);
        keys(KeyCode.SPACE);
        assertThat(ticked()).containsExactly("beat", "stop");
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        keys(KeyCode.LEFT);
        keys(KeyCode.ENTER);
        assertThat(text("#position")).startsWith("Unit 3");
    }

    @Test
    void functionKeysReachTheMenusWhateverHasTheFocus() {
        click("#run-to");
        onFx(() -> node("#query").requestFocus());
        keys(KeyCode.F4);
        assertThat(shows("#paper")).isTrue();
        tick("beat");
        keys(KeyCode.F2);
        assertThat(shows("#paper")).isFalse();
        keys(KeyCode.F9);
        assertThat(text("#position")).as("once, not twice").startsWith("Unit 16");
    }
}
