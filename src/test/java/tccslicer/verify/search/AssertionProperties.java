package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Literal;
import tccslicer.Runs;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Temporal;
import tccslicer.report.VerdictText;
import tccslicer.text.Source;
import tccslicer.verify.LiteralFormulas;
import tccslicer.verify.monitor.Monitor;

class AssertionProperties {
    /** Units count from 1. */
    private static boolean holds(Temporal formula, List<Store> history, int unit) {
        return new LiteralFormulas(
                                history.stream()
                                        .<Predicate<Constraint>>map(store -> store::entails)
                                        .toList(),
                                0)
                        .value(formula, unit)
                == 2;
    }

    @Property(seed = "13", tries = 500)
    void theMonitorAgreesWithDirectEvaluationAlsoFromItsMemoryAlone(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        Model model = Runs.model("run skip\nassert " + generator.formula(4));
        Theory theory = new Theory(model);
        Monitor monitor = new Monitor(model);
        List<Store> history = new ArrayList<>();
        for (int unit = 1; unit <= 10; unit++) {
            history.add(theory.storeOf(Stream.of("a", "b", "c", "x > 0")
                    .filter(atom -> generator.below(2) == 0)
                    .map(atom -> ModelReader.constraint(model, new Source("c", atom)))
                    .toList()));
            Monitor recalled = new Monitor(model);
            recalled.recall(monitor.memory(), unit - 1);
            boolean expected = holds(model.assertions().get(0).formula(), history, unit);
            assertThat(monitor.observe(history.get(unit - 1)) == null)
                    .as(model.source().text())
                    .isEqualTo(expected);
            assertThat(recalled.observe(history.get(unit - 1)) == null)
                    .as(model.source().text())
                    .isEqualTo(expected);
        }
    }

    /** Tries every interleaving, with no merging and no reduction. */
    private static final class Naive {
        final int units;
        int work;
        int shortest = Integer.MAX_VALUE;

        Naive(int units) {
            this.units = units;
        }

        void explore(Literal now, List<Store> before) {
            Assume.that(++work < 4_000);
            List<Move> moves = now.moves(units - now.unit + 1);
            moves.forEach(move -> explore(now.take(move), before));
            if (moves.isEmpty()) {
                List<Store> history = Stream.concat(before.stream(), Stream.of(now.entailment()))
                        .toList();
                if (!holds(now.model.assertions().get(0).formula(), history, now.unit)) {
                    shortest = Math.min(shortest, now.unit);
                } else if (now.unit < units) {
                    explore(now.nextUnit(), history);
                }
            }
        }
    }

    private static void compareWithNaiveSearch(String text, int units) {
        try (Debugger debugger = Runs.debugger(text);
                Theory theory = new Theory(debugger.model())) {
            Naive naive = new Naive(units);
            naive.explore(new Literal(debugger.model(), theory).nextUnit(), List.of());
            Verdict verdict = debugger.check(new SearchRequest(units, 100_000), progress -> {});
            assertThat(verdict.kind())
                    .as(text)
                    .isEqualTo(naive.shortest <= units ? Verdict.Kind.VIOLATED : Verdict.Kind.HOLDS);
            if (naive.shortest <= units) {
                assertThat(debugger.analyses().violation().unit()).as(text).isEqualTo(naive.shortest);
            }
        }
    }

    @Property(seed = "14", tries = 500)
    void theSearchAgreesWithTryingEveryInterleaving(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        compareWithNaiveSearch(
                generator.model(2, 2) + "assert not (" + generator.formula(1) + " and " + generator.formula(1) + ")",
                3);
    }

    @Property(seed = "15", tries = 200)
    void theSearchFindsBranchesThatOnlyOtherChoicesEnable(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        Supplier<String> token = () -> "t(" + generator.below(5) + ")";
        Supplier<String> branch =
                () -> "ask(" + (generator.below(3) == 0 ? "true" : token.get()) + ", tell(" + token.get() + "))";
        // The blind choices in front push the others down to where the search merges within a unit.
        String choices = Stream.generate(() -> branch.get() + " + " + branch.get())
                .limit(3)
                .collect(Collectors.joining(" || "));
        String assertion = "\nassert not (" + token.get() + " and " + token.get() + " and not " + token.get() + ")";
        compareWithNaiveSearch("run " + choices + assertion, 1);
        assertThat(Runs.debugger("run (par i in 1..5: (skip + skip)) || " + choices + assertion)
                        .check(new SearchRequest(1, 100_000), progress -> {})
                        .kind())
                .isEqualTo(Runs.debugger("run " + choices + assertion)
                        .check(new SearchRequest(1, 100_000), progress -> {})
                        .kind());
    }

    @Property(seed = "18", tries = 300)
    void whereCheckSaysHoldsEveryRandomRunComesToRestAndViolatesNothing(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true).withEndlessUnits();
        String text = generator.model(3, 2).replace("\nrun ", "\nrun Down(1) || ") + "assert not ("
                + generator.formula(1) + " and entails(" + generator.constraint(0) + "))";
        try (Debugger checked = Debugger.of(Runs.setup(text), Schedule.FIRST, new Budget(300, 1))) {
            if (checked.check(new SearchRequest(3, 2_000), progress -> {}).kind() != Verdict.Kind.HOLDS) {
                return;
            }
        }
        for (int run = 0; run < 5; run++) {
            Schedule schedule = run == 0 ? Schedule.FIRST : new Schedule.Seeded(seed + run);
            try (Debugger random = Debugger.of(Runs.setup(text), schedule, new Budget(300, 1))) {
                assertThatCode(() -> random.stepper().runTo(3, Integer.MAX_VALUE, true))
                        .as(text)
                        .doesNotThrowAnyException();
                assertThat(random.analyses().firstViolation()).as(text).isNull();
            }
        }
    }

    /** Choices of tokens, and rules that read them: some choices bear on each other, and some on nothing. */
    private static String reactionSystem(Generator generator) {
        Supplier<String> token = () -> "t(" + generator.below(7) + ")";
        Supplier<String> effect = () -> switch (generator.below(6)) {
            case 0 -> "tell(" + token.get() + ")";
            case 1 -> "(c := " + generator.below(2) + ")";
            case 2 -> "unless (" + token.get() + ") next tell(" + token.get() + ")";
            case 3 -> "next (tell(p) + tell(" + token.get() + "))";
            default -> "next tell(" + (generator.below(2) == 0 ? "p" : token.get()) + ")";
        };
        Supplier<String> choice = () -> "(" + (generator.below(3) == 0 ? effect.get() : "skip") + " + "
                + (generator.below(3) == 0
                        ? "ask(" + token.get() + ", " + effect.get() + ")"
                        : "tell(" + token.get() + ")")
                + ")";
        Supplier<String> reaction =
                () -> generator.below(3) == 0 ? effect.get() : "ask(" + token.get() + ", " + effect.get() + ")";
        String goal = List.of("p", "not p and prev true", "c = 1", "not consistent(true)", "true")
                .get(generator.below(5));
        return "cell c = 0\nrun "
                + Stream.concat(
                                Stream.generate(choice).limit(2),
                                Stream.generate(reaction).limit(2))
                        .collect(Collectors.joining(" || "))
                + "\nassert not (" + goal + " and " + (generator.below(2) == 0 ? "" : "not ") + token.get() + ")";
    }

    @Property(seed = "32", tries = 1_000)
    void leavingOutIsolatedBranchesLosesNoViolation(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        compareWithNaiveSearch(reactionSystem(generator), 1 + generator.below(2));
    }

    @Property(seed = "33", tries = 60)
    void theResultDoesNotDependOnTheNumberOfCores(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String text = generator
                        .model(3, 2)
                        .replace(
                                "\nrun ", "\ncell turn = 0\nrun ! (sum i in 1..9: (turn := (3 * turn + i) mod 50)) || ")
                + "assert not (turn = " + generator.below(60) + " and " + generator.formula(1) + ")";
        Model model = Runs.model(text);
        Set<List<Object>> results = new HashSet<>();
        for (int cores : new int[] {1, 2, 5}) {
            try (Theory theory = new Theory(model)) {
                Verdict verdict = ModelChecker.of(
                                new Semantics(model, theory, 1_000),
                                new SearchRequest(3, 300).withEffort(cores, 100_000, Long.MAX_VALUE))
                        .check();
                results.add(List.of(
                        VerdictText.headline(verdict),
                        verdict.counterexample() == null ? "" : Runs.moves(verdict.counterexample())));
            }
        }
        assertThat(results).as(text).hasSize(1);
    }
}
