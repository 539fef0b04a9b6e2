package tccslicer.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.InputLine;
import tccslicer.language.tree.Num;
import tccslicer.slice.Criterion;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.trace.Computation;
import tccslicer.verify.search.SearchRequest;

class DebuggerTest {
    private static final String FORK =
            "run tell(a) || (tell(left) + tell(right)) || next ask(go, tell(went)) || ! tell(tick)";

    @Test
    void aProcessIsNotCalledPreemptedByATokenThatMayYetBeTaken() {
        try (Debugger debugger = Runs.run("linear r\nrun tell(r) || ask(r, skip) || do next tell(a) watching r", 1)) {
            debugger.cursor().stepBack();
            assertThat(debugger.analyses().liveProcesses().later().listed())
                    .singleElement()
                    .matches(later -> !later.preempted());
        }
    }

    @Test
    void goingBackKeepsTheFutureUntilAnotherStepIsTaken() {
        Debugger debugger = Runs.run(FORK, 3);
        debugger.cursor().goTo(new Position(1, 1));
        assertThat(Runs.store(debugger.run())).containsExactly("a");
        debugger.stepper().take(new Move(2, Num.ONE));
        assertThat(debugger.whole().unit()).isEqualTo(3);
        debugger.cursor().stepBack();
        debugger.stepper().take(new Move(2, Num.of(2)));
        assertThat(debugger.whole().steps()).isEqualTo(2);
        debugger.stepper().finishUnit(Breakpoints.NONE);
        assertThat(Runs.store(debugger.run())).containsExactly("a", "right", "tick");
    }

    @Test
    void steppingBackRetracesEveryPoint() {
        Debugger debugger = Runs.debugger(FORK);
        Deque<Position> visited = new ArrayDeque<>();
        for (int i = 0; i < 12; i++) {
            debugger.stepper().step();
            visited.push(Position.endOf(debugger.run()));
        }
        for (Position expected : visited) {
            assertThat(Position.endOf(debugger.run())).isEqualTo(expected);
            debugger.cursor().stepBack();
        }
    }

    @Test
    void aStepThatIsNotEnabledIsRefusedAndNothingIsLost() {
        Debugger debugger = Runs.run(FORK, 3);
        debugger.cursor().goTo(new Position(1, 1));
        assertThatThrownBy(() -> debugger.stepper().take(new Move(2, Num.of(3))))
                .hasMessageContaining("cannot be taken");
        assertThat(debugger.whole().unit()).isEqualTo(3);
    }

    @Test
    void theManualScheduleStopsAtAChoiceAndOffersItsBranches() {
        Debugger debugger = Debugger.of(Runs.setup(FORK), new Schedule.Manual(), new Budget(100, 1));
        assertThat(debugger.stepper().runTo(2, Breakpoints.NONE).cause()).isEqualTo(Halt.Cause.CHOICE);
        assertThat(debugger.analyses().liveProcesses().ready().listed().get(0).options())
                .extracting(LiveProcesses.Option::text)
                .containsExactly("1: tell(left)", "2: tell(right)");
        assertThat(debugger.analyses().liveProcesses().later().listed())
                .extracting(LiveProcesses.Later::unit)
                .containsExactly(2, 2);
    }

    @Test
    void aTypedInputComesInTheNextUnit() {
        Debugger before = Runs.run(FORK, 1);
        Debugger debugger = Debugger.of(
                before.setup().withInput(InputLine.typed("2", "go")),
                before.stepper().schedule(),
                before.budget());
        Rerun.followOtherInputs(before, debugger);
        debugger.stepper().finishUnit(Breakpoints.NONE);
        assertThat(Runs.store(debugger.run())).containsExactly("go", "went", "tick");
    }

    @Test
    void breakpointsStopANewRunAndARecordedOneAlike() {
        Debugger debugger = Runs.debugger("cell n = 0\nrun ! (n := n + 1)\n || next^3 tell(a)");
        Breakpoints set = new Breakpoints(Set.of(3), List.of("n >= 2"));
        for (int pass = 0; pass < 2; pass++) {
            assertThat(debugger.stepper().runTo(9, set).message()).contains("n >= 2");
            assertThat(debugger.run().unit()).isEqualTo(3);
            assertThat(debugger.stepper().runTo(9, set).message()).contains("line 3");
            assertThat(Runs.store(debugger.run())).containsExactly("n = 3", "a");
            assertThat(debugger.stepper().runTo(9, set).cause()).isEqualTo(Halt.Cause.ARRIVED);
            debugger.cursor().goTo(new Position(1, 0));
        }
    }

    @Test
    void aViolationStopsTheRunOnceAndAgainWhenItIsReplayed() {
        Debugger debugger = Runs.debugger("run next^2 tell(bad)\nassert not bad");
        for (int pass = 0; pass < 2; pass++) {
            assertThat(debugger.stepper().runTo(6, Breakpoints.NONE).cause()).isEqualTo(Halt.Cause.VIOLATION);
            assertThat(debugger.run().unit()).isEqualTo(3);
            debugger.stepper().runTo(6, Breakpoints.NONE);
            assertThat(debugger.run().unit()).isEqualTo(6);
            debugger.cursor().goTo(new Position(1, 0));
        }
    }

    @Test
    void afterAFailureTheTraceSoFarCanBeSlicedAndAnotherBranchTaken() {
        Debugger debugger = Debugger.of(
                Runs.setup("def Loop = Loop\nrun tell(a) || (Loop + tell(b))"), Schedule.FIRST, new Budget(50, 1));
        assertThatThrownBy(() -> debugger.stepper().runTo(1, Breakpoints.NONE)).hasMessageContaining("Loop");
        assertThat(debugger.analyses().slice(Runs.marks("a"), true).keptSteps()).isEqualTo(1);
        debugger.cursor().goTo(new Position(1, 1));
        debugger.stepper().take(new Move(2, Num.of(2)));
        debugger.stepper().finishUnit(Breakpoints.NONE);
        assertThat(Runs.store(debugger.run())).containsExactly("a", "b");
    }

    @Test
    void anInterruptStopsARunThatCanThenGoOn() {
        Debugger debugger = Runs.run(Runs.workload("ring"), 2);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> debugger.stepper().runTo(1_000_000, Breakpoints.NONE))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        debugger.stepper().runTo(5, Breakpoints.NONE);
        assertThat(Runs.store(debugger.run())).containsExactly("token(4)");
    }

    @Test
    void aRerunRepeatsTheChoicesOfACounterexample() {
        String text = "run ask(true, tell(safe)) + ask(armed, tell(boom)) || tell(idle) + tell(armed)\nassert not boom";
        Debugger found = Runs.debugger(text);
        found.check(new SearchRequest(1, 100), progress -> {});
        Debugger commented = Runs.debugger("// moved down\n" + text);
        assertThat(Rerun.follow(found, commented)).isZero();
        assertThat(Runs.store(commented.run())).contains("boom");
        Debugger mended = Runs.debugger(text.replace("ask(armed,", "ask(armed and idle,"));
        assertThat(Rerun.follow(found, mended)).isEqualTo(1);
        assertThat(mended.analyses().violation()).isNull();
    }

    @Test
    void untickingOneAtomOfAWiderCriterionKeepsTheOthers() {
        Debugger debugger = Runs.run("run tell(x > 1) || tell(x < 5)", 1);
        Marks marks = new Marks();
        marks.add(new Criterion(Criterion.Kind.VARS, "x", 1));
        marks.unmark(debugger, Criterion.of(debugger.run(), 0));
        assertThat(marks.criteria()).containsExactly(new Criterion(Criterion.Kind.MARK, "x < 5", 1));
    }

    @Test
    void aSeedGivesTheSameRunOnEveryMachine() {
        assertThat(Runs.piped("run ! sum i in 0..99: tell(x = i)", "run", "-", "--seed", 7, "--units", 3)
                        .out())
                .isEqualTo("Unit 1: x = 42\nUnit 2: x = 7\nUnit 3: x = 10\n");
    }

    @Test
    void theProgramSliceIsTheSourceBehindTheKeptSteps() {
        String text = "const N = 1\nconst M = 2\ndef A = tell(a(N)) || tell(b(M))\ndef B = tell(c)\nrun A || B";
        String kept = ProgramSlice.of(Runs.run(text, 1).analyses().slice(Runs.marks("a(1)"), true)).stream()
                .mapToObj(at -> "" + text.charAt(at))
                .collect(Collectors.joining());
        assertThat(kept).isEqualTo("const N = 1def A = tell(a(N))run A");
    }

    @Test
    void theProgramSliceKeepsTheGuardOfAKeptBranch() {
        String text = "run tell(a) || (ask(a, tell(b)) + ask(c, tell(d)))";
        Criterion choice = new Criterion(Criterion.Kind.STEP, "2", 1);
        BitSet kept = ProgramSlice.of(Runs.run(text, 1).analyses().slice(List.of(choice), true));
        assertThat(Stream.of("ask(a", "ask(c").filter(guard -> kept.get(text.indexOf(guard))))
                .containsExactly("ask(a");
    }

    @Test
    void showingLessOfASliceLeavesItsProgramSliceWhole() {
        Debugger debugger = Runs.run("def A = next B\ndef B = tell(b)\nrun tell(a) || ask(a, A)", 2);
        assertThat(ProgramSlice.of(
                        debugger.analyses().slice(Runs.marks("b"), SliceOptions.DEFAULT.showing(2, 0, true))))
                .isEqualTo(ProgramSlice.of(debugger.analyses().slice(Runs.marks("b"), true)));
    }

    @Test
    void theProgramSliceKeepsOnlyTheInputOfTheUnitThatMattered() {
        String text = "input 1: a\ninput 2: a\ninput 9: a\nrun next ask(a, tell(b))";
        BitSet kept = ProgramSlice.of(Runs.run(text, 2).analyses().slice(Runs.marks("b"), true));
        assertThat(Stream.of("1:", "2:", "9:").filter(units -> kept.get(text.indexOf(units))))
                .containsExactly("2:");
    }

    @Test
    void theAsksOfAnInconsistentUnitShareABudgetAndLoseNoCause() {
        Slice slice = Runs.run("run tell(false) || par i in 1..1000: ask(go(i), tell(x = i))", 1)
                .analyses()
                .slice(Runs.marks("x = 1000"), true);
        assertThat(slice.isExact()).isFalse();
        assertThat(slice.keptSteps()).isEqualTo(2001);
    }

    @Test
    void assertionsAboutThePastStartAfreshAtARestart() {
        for (String text : List.of("run tell(a)\nassert once a", "run ! tell(a)\nassert historically a")) {
            Debugger debugger = Runs.run(text, 2);
            debugger.stepper().restart();
            assertThat(debugger.stepper().runTo(3, Breakpoints.NONE).cause()).isEqualTo(Halt.Cause.ARRIVED);
            assertThat(debugger.analyses().firstViolation()).isNull();
        }
    }

    @Test
    void stoppingTheAdoptionOfARunLeavesTheOldRunAndItsViolation() {
        // The first unit is long enough for Stop to be noticed in it.
        String text = "run next^2 tell(bad) || par i in 1..5000: tell(p(i))\nassert not bad";
        Debugger debugger = Runs.run(text, 3);
        Computation longer = Runs.run(text, 4).whole();
        debugger.cursor().goTo(new Position(1, 0));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> debugger.stepper().adopt(longer)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(debugger.whole().unit()).isEqualTo(3);
        debugger.stepper().runTo(5, Breakpoints.NONE);
        assertThat(debugger.analyses().violation().unit()).isEqualTo(3);
    }

    @Test
    void aUnitWhoseAssertionsWereStoppedIsCheckedWhenTheRunGoesOn() {
        try (Debugger debugger = Runs.debugger("run tell(x > 1 and y > 1)\nassert not entails(x + y > 3)")) {
            debugger.stepper().restart();
            Thread.currentThread().interrupt();
            assertThatThrownBy(debugger.stepper()::step).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(debugger.stepper().runTo(1, Breakpoints.NONE).cause()).isEqualTo(Halt.Cause.VIOLATION);
        }
    }
}
