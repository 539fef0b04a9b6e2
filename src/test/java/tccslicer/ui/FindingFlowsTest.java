package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FindingFlowsTest extends ViewModelFixture {
    @Test
    void aViolationStopsTheRunAndMarksItsSymptoms() {
        editor.replace("// assert", "assert");
        runTo(24);
        assertThat(controls.position()).startsWith("Unit 15");
        assertThat(store.ticked()).containsExactly("beat", "stop");
        assertThat(problems.text()).contains("violated in unit 15: stop holds, beat holds");
        assertThat(trace.counts()).startsWith("12 of");
    }

    @Test
    void checkOpensTheCounterexampleAndAfterTheFixProvesIt() {
        openSample("microwave-bug");
        command("check");
        assertThat(controls.position()).startsWith("Unit 8");
        assertThat(store.ticked()).containsExactlyInAnyOrder("heat", "door = ajar");
        assertThat(trace.rows()).anyMatch(row -> row.contains("absent: cancel"));
        assertThat(editor.styleOf("tell(heat)"))
                .as("a symptom, not the latest step")
                .contains("current");
        editor.replace(" + ask(start", "|| ask(start");
        command("check");
        assertThat(controls.status()).contains("holds: no run of any length");
    }

    @Test
    void aModelWithoutAssertionsIsToldSo() {
        command("check");
        assertThat(problems.text()).contains("no assertions");
    }

    @Test
    void aViolationThatMarksNothingShowsItsRunAndItsLastStore() {
        open("run tell(a) || next tell(b)\nassert a");
        command("check");
        assertThat(trace.rows()).anyMatch(row -> row.contains("missing: a"));
        toggle(workbench().slicing.absences);
        assertThat(store.atoms()).containsExactly("b");
        assertThat(trace.rows()).anyMatch(row -> row.contains("tell(a)")).anyMatch(row -> row.contains("tell(b)"));
        store.ask("Mark atom", "gone");
        assertThat(trace.rows()).as("with a mark that finds nothing").anyMatch(row -> row.contains("tell(b)"));
    }

    @Test
    void aViolationBeforeAnyStepIsMarkedAtOnce() {
        open("input 1: bad\nrun skip\nassert not bad");
        assertThat(controls.status()).contains("violated in unit 1");
        assertThat(store.ticked()).containsExactly("bad");
    }

    @Test
    void aViolationStaysListedAfterTheRunHasPassedIt() {
        open("run ! tell(a) || next^2 tell(b)\nassert a");
        runTo(6);
        editor.replace("assert a", "assert a and not b");
        command("rerun");
        assertThat(controls.position()).startsWith("Unit 6");
        assertThat(problems.text()).contains("violated in unit 3");
    }

    @Test
    void aVerdictDoesNotStayOnShowForTextThatWasNotChecked() {
        open("run ! tell(a) || next^2 tell(b)\nassert a");
        runTo(6);
        command("check");
        assertThat(controls.status()).contains("holds");
        editor.replace("assert a", "assert a and not b");
        assertThat(controls.status()).doesNotContain("holds").contains("check again");
        editor.replace(" and not b", "");
        act(() -> {
            workbench().verification.check();
            workbench().draft.edit(editor.source() + " and false");
        });
        assertThat(controls.status()).as("edited during the check").doesNotContain("holds");
    }

    @Test
    void aCheckThatMeetsAnErrorShowsTheRunThatLeadsToIt() {
        open("def Share(n) = tell(part = 6 div n)\nrun next^2 (Share(3) + Share(0))\nassert not part = 7");
        command("check");
        assertThat(controls.position()).startsWith("Unit 3");
        assertThat(trace.rows()).anyMatch(row -> row.contains("Share(0)"));
        assertThat(problems.text()).contains("division by zero");
    }

    @Test
    void aCheckSaysWhenAnInconsistentStoreMadeItHold() {
        open("var x in 0..3\ncell x = 0\nrun ! (x := x + 1)\nassert x <= 3");
        command("check");
        assertThat(controls.status()).contains("holds", "inconsistent store in unit 5");
    }

    @Test
    void holdsLeavesTheUsersOwnRunAndMarks() {
        open("run tell(a)\nassert true");
        runTo(2);
        timeline.doubleClick("a", 1);
        command("check");
        assertThat(trace.verdict()).startsWith("Holds");
        assertThat(store.ticked()).containsExactly("a");
    }
}
