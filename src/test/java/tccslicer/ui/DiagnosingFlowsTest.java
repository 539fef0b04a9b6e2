package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FlowModels.COUNTER;
import static tccslicer.ui.FlowModels.LATE;
import static tccslicer.ui.FxThread.fx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;

class DiagnosingFlowsTest extends ViewModelFixture {

    @Test
    void anEditWithdrawsTheSuspects() {
        open(LATE);
        command("diagnose");
        editor.replace("next^2", "next^3");
        assertThat(suspects.offersFix()).isFalse();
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
        command("diagnose");
        List<String> lines = editor.source().lines().toList();
        assertThat(suspects.listed().stream().limit(3).map(suspect -> lines.get(suspect.line() - 1)))
                .anyMatch(line -> line.contains(bug));
    }

    @Test
    void marksOfTheUsersOwnSayWhatIsWrong() {
        openSample("rhythm-bug");
        command("diagnose");
        assertThat(controls.status()).contains("nothing to diagnose");
        runTo(15);
        store.tick("beat");
        store.tick("stop");
        command("diagnose");
        assertThat(suspects.listed()).anyMatch(suspect -> suspect.line() == 7 && suspect.fix() != null);
        suspects.applyFix();
        assertThat(store.atoms().containsAll(List.of("beat", "stop"))).isFalse();
    }

    @Test
    void aRecordedCounterexampleIsDiagnosedByItsAssertions() {
        open(LATE);
        command("check");
        saveAndOpenRecording();
        command("diagnose");
        assertThat(suspects.text()).contains("Line 3", "the assertions hold");
    }

    @Test
    void aMarkedLineSaysNothingOfWhatIsWrong() {
        open(LATE);
        runTo(1);
        editor.markLine(3);
        saveAndOpenRecording();
        assertThat(Runs.command("diagnose", chosen, "--units", 5).out()).contains("line 3", "the assertions hold");
        runTo(5);
        command("diagnose");
        assertThat(suspects.text()).contains("Line 3", "the assertions hold");
    }

    private void saveAndOpenRecording() {
        chosen = folder.resolve("run.tccrun");
        command("save-recording");
        open(chosen);
    }

    @Test
    void aViolationTurnsAbsencesOnAndItsObstaclesAreRows() {
        open(LATE);
        command("check");
        assertThat(trace.rows())
                .anyMatch(row -> row.contains("✗ lacked ready"))
                .anyMatch(row -> row.contains("✗ due in unit 3"));
        toggle(workbench().slicing.absences);
        assertThat(trace.rows()).noneMatch(row -> row.contains("✗"));
        clearMarks();
        store.ask("Missing", "ready");
        assertThat(trace.rows())
                .anyMatch(row -> row.contains("✗ due in unit 3"))
                .noneMatch(row -> row.contains("lacked"));
    }

    @Test
    void aCounterexampleThatWasSavedWithoutWhatWasMissingHasTheExplanationOfTheCommand() throws IOException {
        Path old = Path.of("src/test/resources/formats/format-1-counterexample.tccrun");
        open(old);
        toggle(workbench().slicing.absences);
        assertThat(export("text"))
                .contains("lacked ready")
                .isEqualTo(Runs.command("slice", old, "--absences").out());
    }

    @Test
    void repeatedUnitsFoldAndOpenOnAClick() {
        open(COUNTER);
        command("check");
        int fold = trace.rowWith("repeat unit");
        assertThat(trace.rows().get(fold)).contains("n = 1 … n = 11");
        trace.click("repeat unit");
        assertThat(trace.rows()).hasSizeGreaterThan(50);
    }

    @Test
    void aLineAndTheEffectsOfAnAtomCanBeMarked() {
        open("run tell(a) || tell(b)\n || ask(a, tell(c))\n || ask(b, tell(d))");
        runTo(1);
        store.ask("Effects of", "a");
        assertThat(trace.rows()).anyMatch(row -> row.contains("tell(c)")).noneMatch(row -> row.contains("tell(d)"));
        clearMarks();
        editor.markLine(3);
        assertThat(trace.rows()).anyMatch(row -> row.contains("tell(b)")).noneMatch(row -> row.contains("tell(c)"));
    }
}
