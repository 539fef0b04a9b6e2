package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;
import tccslicer.diagnose.Suspect;

class DiagnosingFlowsTest extends WindowFixture {
    private static final String LATE = """
   input 1: request
   def Worker = ask(request, next ask(ready, tell(reply)))
   def Setup = next^2 tell(ready)
   run ! Worker || Setup
   assert prev request -> reply and not prev ready
   """;

    private static final String COUNTER = """
   cell n = 0
   def Count = n := n + 1
   run ! Count || ! ask(n = 12, tell(done))
   assert not done
   """;

    private List<Suspect> suspects() {
        return fx(() -> workbench().verification.diagnosisProperty().get().suspects());
    }

    @Test
    void oneButtonLeadsToTheLineAndOneMendsItAndCanBeUndone() {
        open(LATE);
        click("#diagnose");
        assertThat(text("#suspects")).contains("Line 3", "the assertions hold for 15 units");
        assertThat(text("#gutter-3")).contains("1");
        assertThat(text("#fix")).contains("− def Setup = next^2 tell(ready)", "+ def Setup = next tell(ready)");
        click("#apply-fix");
        assertThat(source()).isEqualTo(LATE.replace("^2", ""));
        assertThat(text("#status")).contains("holds");
        assertThat(shows("#fix")).isFalse();
        menu("undo");
        assertThat(source()).isEqualTo(LATE);
    }

    @Test
    void anEditWithdrawsTheSuspects() {
        open(LATE);
        click("#diagnose");
        replace("next^2", "next^3");
        assertThat(shows("#fix")).isFalse();
        assertThat(fx(() -> workbench().verification.diagnosisProperty().get())).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "microwave-bug, + ask(start",
        "p53-bug, (p53 := 1))",
        "traffic-light-bug, unless (amber)",
        "philosophers-bug, (i - 1) mod N"
    })
    void thePlantedBugOfEachSampleIsAmongTheFirstThreeSuspects(String sample, String bug) {
        openSample(sample);
        click("#diagnose");
        List<String> lines = source().lines().toList();
        assertThat(suspects().stream().limit(3).map(suspect -> lines.get(suspect.line() - 1)))
                .anyMatch(line -> line.contains(bug));
    }

    @Test
    void marksOfTheUsersOwnSayWhatIsWrong() {
        openSample("rhythm-bug");
        click("#diagnose");
        assertThat(text("#status")).contains("nothing to diagnose");
        runTo(15);
        tick("beat");
        tick("stop");
        click("#diagnose");
        assertThat(suspects()).anyMatch(suspect -> suspect.line() == 7 && suspect.fix() != null);
        click("#apply-fix");
        assertThat(atoms().containsAll(List.of("beat", "stop"))).isFalse();
    }

    @Test
    void aRecordedCounterexampleIsDiagnosedByItsAssertions() {
        open(LATE);
        click("#check");
        saveAndOpenRecording();
        click("#diagnose");
        assertThat(text("#suspects")).contains("Line 3", "the assertions hold");
    }

    @Test
    void aMarkedLineSaysNothingOfWhatIsWrong() {
        open(LATE);
        runTo(1);
        onFx(() -> editor().moveTo(2, 0));
        menu("mark-line");
        saveAndOpenRecording();
        assertThat(Runs.command("diagnose", chosen, "--units", 5).out()).contains("line 3", "the assertions hold");
        enter("#target", "5");
        click("#diagnose");
        assertThat(text("#suspects")).contains("Line 3", "the assertions hold");
    }

    private void saveAndOpenRecording() {
        chosen = folder.resolve("run.tccrun");
        menu("save-recording");
        onFx(() -> window.models.document.open(chosen));
        settle();
    }

    @Test
    void aViolationTurnsAbsencesOnAndItsObstaclesAreRows() {
        open(LATE);
        click("#check");
        assertThat(rows())
                .anyMatch(row -> row.contains("✗ lacked ready"))
                .anyMatch(row -> row.contains("✗ due in unit 3"));
        click("#absences");
        assertThat(rows()).noneMatch(row -> row.contains("✗"));
        click("#clear-marks");
        ask("Missing", "ready");
        assertThat(rows()).anyMatch(row -> row.contains("✗ due in unit 3")).noneMatch(row -> row.contains("lacked"));
    }

    @Test
    void aCounterexampleThatWasSavedWithoutWhatWasMissingHasTheExplanationOfTheCommand() throws IOException {
        Path old = Path.of("src/test/resources/formats/format-1-counterexample.tccrun");
        onFx(() -> window.models.document.open(old));
        settle();
        click("#absences");
        assertThat(export("text"))
                .contains("lacked ready")
                .isEqualTo(Runs.command("slice", old, "--absences").out());
    }

    @Test
    void repeatedUnitsFoldAndOpenOnAClick() {
        open(COUNTER);
        click("#check");
        int fold = rowWith("repeat unit");
        assertThat(rows().get(fold)).contains("n = 1 … n = 11");
        click(rowPoint("repeat unit"), 1);
        assertThat(fx(() -> painter().diagram().rows().size())).isGreaterThan(50);
    }

    @Test
    void whatIsLeftOutIsCountedAndComesBack() {
        open(COUNTER);
        click("#check");
        int all = snapshot().slice().keptSteps();
        enter("#depth", "0");
        assertThat(rows()).noneMatch(row -> row.contains("n := n + 1"));
        click(rowPoint("because n = 12"), 1);
        assertThat(rows()).filteredOn(row -> row.contains("n := n + 1")).hasSize(1);
        click("#show-all");
        assertThat(snapshot().slice().keptSteps()).isEqualTo(all);
        enter("#from", "12");
        click("#brief");
        assertThat(rows()).anyMatch(row -> row.contains("Count: n := n + 1")).noneMatch(row -> row.startsWith("call"));
        assertThat(fx(() -> ((Labeled) node("#show-all")).getText())).isEqualTo((all - 3) + " more rows");
    }

    @Test
    void aLineAndTheEffectsOfAnAtomCanBeMarked() {
        open("run tell(a) || tell(b)\n || ask(a, tell(c))\n || ask(b, tell(d))");
        runTo(1);
        ask("Effects of", "a");
        assertThat(rows()).anyMatch(row -> row.contains("tell(c)")).noneMatch(row -> row.contains("tell(d)"));
        click("#clear-marks");
        onFx(() -> editor().moveTo(2, 0));
        menu("mark-line");
        assertThat(rows()).anyMatch(row -> row.contains("tell(b)")).noneMatch(row -> row.contains("tell(c)"));
    }
}
