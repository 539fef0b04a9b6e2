package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.constraint.explain.MinimalSubsets;
import tccslicer.constraint.explain.Support;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.text.Problem;
import tccslicer.text.Source;

class TheoryTest {
    private static final Model EMPTY = Runs.model("run skip");

    private static Constraint read(String text) {
        return ModelReader.constraint(EMPTY, new Source("c", text));
    }

    @Test
    void withoutZ3TheFastPathWorksAndTheRestSaysWhy() {
        Theory theory = new Theory(EMPTY, 1, any -> {
            throw new UnsatisfiedLinkError("no libz3java");
        });
        Store store =
                theory.storeOf(read("a and x > 3 and y = 2 and u < v and v < w").conjuncts());
        assertThat(store.entails(read("a and x > y"))).isTrue();
        assertThatThrownBy(() -> store.entails(read("u < w")))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.isLimit()).isTrue())
                .hasMessageContainingAll("Z3", "no libz3java");
    }

    @Test
    void pastItsBudgetTheSearchGivesASupersetAndSaysSo() {
        List<Constraint> atoms = read("x > 5 and x > 1 and x > 6").conjuncts();
        try (Theory theory = new Theory(EMPTY)) {
            Support exact =
                    new MinimalSubsets(theory, atoms, 3, new MinimalSubsets.Cache()).entailing(read("x > 4"), 3);
            Support cutShort =
                    new MinimalSubsets(theory, atoms, 3, new MinimalSubsets.Cache(30)).entailing(read("x > 4"), 3);
            assertThat(exact.exact()).isTrue();
            assertThat(exact.positions().stream()).containsExactly(0, 2);
            assertThat(cutShort.exact()).isFalse();
            assertThat(cutShort.positions().stream()).contains(0, 2);
        }
    }

    @Test
    void theBudgetIsAmpleForTwentyAtomsWithManyMinimalSubsets() {
        List<Constraint> atoms = new ArrayList<>();
        IntStream.range(0, 9)
                .forEach(i -> atoms.addAll(
                        read("x[" + i + "] < x[" + (i + 1) + "] and x[" + i + "] + 1 <= x[" + (i + 1) + "]")
                                .conjuncts()));
        atoms.addAll(read("x[0] <= x[9] + 50 and x[3] <= x[4] + 50").conjuncts());
        try (Theory theory = new Theory(EMPTY)) {
            Support support = new MinimalSubsets(theory, atoms, 20, new MinimalSubsets.Cache())
                    .entailing(read("x[0] + 9 <= x[9]"), 20);
            assertThat(support.exact()).isTrue();
            assertThat(support.positions().stream())
                    .isEqualTo(IntStream.range(0, 18).boxed().toList());
        }
    }

    @Test
    void aReactionNetworkOnKnownValuesNeverLoadsTheSolver() {
        Debugger debugger =
                Debugger.of(Runs.setup(Runs.workload("network")), new Schedule.Seeded(1), new Budget(1000, 1));
        debugger.stepper().runTo(200, Integer.MAX_VALUE, false);
        assertThat(debugger.analyses()
                        .slice(List.of(Criterion.parse(Criterion.Kind.VARS, "amount")), true)
                        .keptSteps())
                .isGreaterThan(500);
        assertThat(debugger.theory().portfolio().usedSolver()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(x * 7 + 3) mod 1000003", "(x * x + y) mod 18446744073709551629", "(x + 5 * y) div 3 + x + 1"})
    void slicingAssignmentsWhoseValuesDoNotRepeatNeverLoadsTheSolver(String term) {
        Debugger debugger = Runs.run("cell x = 2, y = 1\nrun ! (x := " + term + ")", 50);
        Slice slice = debugger.analyses().slice(List.of(Criterion.parse(Criterion.Kind.VARS, "x")), true);
        assertThat(slice.keptSteps()).isEqualTo(2 * 49);
        assertThat(slice.isExact()).isTrue();
        assertThat(debugger.theory().portfolio().usedSolver()).isFalse();
    }

    @Test
    void aLengthThatIsAddedUpOnTheWayBackNeverLoadsTheSolver() {
        String text = Runs.workload("length").replace("20000", "300");
        for (Schedule schedule : List.of(Schedule.FIRST, new Schedule.Seeded(1))) {
            Debugger debugger = Debugger.of(Runs.setup(text), schedule, Budget.DEFAULT);
            debugger.stepper().runTo(1, Integer.MAX_VALUE, false);
            assertThat(Runs.store(debugger.run())).contains("done");
            assertThat(debugger.theory().portfolio().usedSolver()).isFalse();
        }
    }

    @Test
    void quantifiedQuestionsLeaveNoNativeMemoryBehind() {
        try (Theory theory = new Theory(EMPTY)) {
            IntConsumer ask = i -> assertThat(theory.storeOf(List.of(read("x = 2 * y + " + 2 * i)))
                            .entails(read("exists k. x = 2 * k")))
                    .isTrue();
            ask.accept(0);
            long before = com.microsoft.z3.Native.getEstimatedAllocSize();
            IntStream.range(1, 100).forEach(ask);
            assertThat(com.microsoft.z3.Native.getEstimatedAllocSize() - before).isLessThan(5_000_000);
        }
    }

    @Test
    void effortScalesTheSolversLimit() {
        List<Constraint> atoms =
                read("u < v and v < w and 3 * u + 5 * v = 7 * w + 1").conjuncts();
        try (Theory usual = new Theory(EMPTY);
                Theory starved = new Theory(EMPTY, 1e-6)) {
            assertThat(usual.storeOf(atoms).entails(read("w < 0"))).isFalse();
            assertThatThrownBy(() -> starved.storeOf(atoms).entails(read("w < 0")))
                    .hasMessageContaining("--effort");
        }
    }

    @Test
    void aPuzzleOverSmallRangesIsSolvedAndSlicedExactlyWithoutZ3() {
        Debugger debugger = Runs.run(Runs.workload("money"), 1);
        assertThat(Runs.store(debugger.run())).contains("money(10652)");
        assertThat(debugger.analyses().slice(Runs.marks("money(10652)"), true).isExact())
                .isTrue();
        assertThat(debugger.theory().portfolio().usedSolver()).isFalse();
    }

    @Test
    void whatAFreshSolverDecidesAUsedOneDoesToo() {
        Random random = new Random(1);
        try (Theory used = new Theory(EMPTY, 0.001)) {
            int decided = 0;
            for (int i = 0; i < 20; i++) {
                List<Constraint> atoms = read("x * y = %d + z and x + %d * z < y and z * z > %d and x > 1"
                                .formatted(10 + random.nextInt(90), 2 + random.nextInt(5), random.nextInt(20)))
                        .conjuncts();
                try (Theory fresh = new Theory(EMPTY, 0.001)) {
                    boolean expected = decides(fresh, atoms);
                    assertThat(decides(used, atoms) || !expected)
                            .as("%s", atoms)
                            .isTrue();
                    decided += expected ? 1 : 0;
                }
            }
            assertThat(decided).isPositive();
        }
    }

    private static boolean decides(Theory theory, List<Constraint> atoms) {
        try {
            theory.portfolio().solver().isSatisfiable(atoms);
            return true;
        } catch (Problem undecided) {
            return false;
        }
    }
}
