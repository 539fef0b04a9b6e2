package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.report.ViolationText;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.LiteralFormulas;
import tccslicer.verify.Machines;

class LoopProperties {
    private static final int UNITS = 5;

    /** Every run of a machine up to a few units, and every loop that it closes. */
    private static final class BruteForce {
        final Machines machine;
        final Item.Assertion claim;
        final List<Item.Assertion> assumptions;
        int prefix = Integer.MAX_VALUE;
        int loop = Integer.MAX_VALUE;
        boolean hasRun;

        BruteForce(Machines machine, Model model) {
            this.machine = machine;
            claim = model.claims().get(0);
            assumptions = model.assertions(Item.Assertion.Kind.ASSUME);
            explore(List.of(0), List.of(), 0);
        }

        void explore(List<Integer> states, List<Predicate<Constraint>> before, int shownBefore) {
            int state = states.get(states.size() - 1);
            for (boolean came : machine.open ? List.of(false, true) : List.of(false)) {
                Set<String> tokens = machine.tokens(state, came);
                List<Predicate<Constraint>> stores = Stream.concat(
                                before.stream(),
                                Stream.<Predicate<Constraint>>of(leaf -> tokens.contains(Printer.print(leaf))))
                        .toList();
                LiteralFormulas finite = new LiteralFormulas(stores, 0);
                if (!isAssumed(finite)) {
                    continue;
                }
                int shown = shownBefore == 0 && finite.fails(claim.formula()) ? stores.size() : shownBefore;
                if (shown > 0 && assumptions.stream().noneMatch(Item.Assertion::speaksOfFuture)) {
                    prefix = Math.min(prefix, shown);
                }
                for (int next : machine.moves(state, came)) {
                    IntStream.range(0, states.size())
                            .filter(i -> states.get(i) == next)
                            .forEach(i -> close(new LiteralFormulas(stores, i + 1), stores.size(), shown));
                    if (stores.size() < (machine.open ? UNITS - 1 : UNITS)) {
                        explore(Stream.concat(states.stream(), Stream.of(next)).toList(), stores, shown);
                    }
                }
            }
        }

        void close(LiteralFormulas run, int units, int shown) {
            if (isAssumed(run)) {
                hasRun = true;
                prefix = shown > 0 ? Math.min(prefix, shown) : prefix;
                loop = units < loop && run.fails(claim.formula()) ? units : loop;
            }
        }

        boolean isAssumed(LiteralFormulas run) {
            return assumptions.stream().noneMatch(assumption -> run.fails(assumption.formula()));
        }
    }

    @Property(seed = "31", tries = 500)
    void verdictsAgreeWithEvaluatingEverySmallLoop(@ForAll long seed) throws IOException {
        Machines machine = new Machines(seed);
        String text = machine.model() + "assert " + (machine.below(3) == 0 ? "eventually " : "")
                + machine.formula(1 + machine.below(3))
                + (machine.below(3) == 0
                        ? "\nassume " + (machine.below(2) == 0 ? "eventually " : "") + machine.formula(machine.below(3))
                        : "");
        try (Debugger debugger = Runs.debugger(text)) {
            BruteForce small = new BruteForce(machine, debugger.model());
            Verdict verdict;
            try {
                verdict = debugger.check(new SearchRequest(SearchRequest.UNBOUNDED, 100_000), progress -> {});
            } catch (Problem problem) {
                assertThat(problem.message()).as(text).contains("leave out every run");
                assertThat(small.hasRun).as(text).isFalse();
                return;
            }
            if (verdict.kind() == Verdict.Kind.HOLDS) {
                assertThat(verdict.complete()).as(text).isTrue();
                assertThat(Math.min(small.prefix, small.loop)).as(text).isEqualTo(Integer.MAX_VALUE);
                return;
            }
            assertThat(verdict.kind()).as(text).isEqualTo(Verdict.Kind.VIOLATED);
            Computation run = debugger.run();
            LiteralFormulas literal = LiteralFormulas.of(run, debugger.theory());
            assertThat(literal.fails(small.claim.formula()) && small.isAssumed(literal))
                    .as(text)
                    .isTrue();
            assertThat(run.loop() == null ? run.unit() : Integer.MAX_VALUE)
                    .as(text)
                    .isLessThanOrEqualTo(small.prefix);
            assertThat(debugger.analyses().firstViolation().unit()).as(text).isEqualTo(run.unit());
            if (run.loop() != null) {
                assertThat(run.unit()).as("short: " + text).isLessThanOrEqualTo((int)
                        Math.min(Integer.MAX_VALUE, small.loop + 4L));
            }
            replays(debugger);
        }
    }

    /** Reading a recording checks that its loop closes. */
    private static void replays(Debugger found) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        RecordingWriter.write(Recording.of(found, found.analyses().violation().symptoms(), true, true), saved);
        Recording read = RecordingReader.read(new ByteArrayInputStream(saved.toByteArray()), "saved.tccrun");
        try (Debugger again = Debugger.of(read.setup(), read.schedule(), read.budget())) {
            assertThat(read.replay(again)).isNull();
            assertThat(Runs.moves(again.run())).isEqualTo(Runs.moves(found.run()));
            assertThat(ViolationText.sentence(again.analyses().violation()))
                    .isEqualTo(ViolationText.sentence(found.analyses().violation()));
            assertThat(again.run().loop()).isEqualTo(found.run().loop());
            assertThat(again.analyses()
                            .slice(read.marks(), SliceOptions.DEFAULT.following(true, true))
                            .marking()
                            .notes())
                    .as(found.setup().source().text())
                    .isEmpty();
        }
    }

    @Property(seed = "32", tries = 800)
    void aPlainRunStopsInTheFirstUnitThatShowsAViolation(@ForAll long seed) {
        Machines machine = new Machines(seed);
        String text = "input any a, b, c\nrun skip\nassert " + machine.formula(1 + machine.below(4));
        try (Debugger debugger = Debugger.of(Runs.setup(text), new Schedule.Seeded(seed), Budget.DEFAULT)) {
            debugger.stepper().runTo(8, Integer.MAX_VALUE, false);
            Temporal formula = debugger.model().claims().get(0).formula();
            int expected = IntStream.rangeClosed(1, 8)
                    .filter(unit -> LiteralFormulas.of(debugger.run().upTo(unit, 0), debugger.theory())
                            .fails(formula))
                    .findFirst()
                    .orElse(0);
            assertThat(
                            debugger.analyses().firstViolation() == null
                                    ? 0
                                    : debugger.analyses().firstViolation().unit())
                    .as(text)
                    .isEqualTo(expected);
            assertThat(Runs.model("input any a, b, c\nrun skip\nassert " + Printer.print(formula))
                            .claims()
                            .get(0)
                            .formula())
                    .isEqualTo(formula);
        }
    }

    /** With a fair environment, an open input does what a star does. */
    @Property(seed = "33", tries = 200)
    void aStarEndsButAtNoSetTime(@ForAll long seed) throws IOException {
        Machines random = new Machines(seed);
        String claim = "\nassert " + (random.below(2) == 0 ? "eventually " : "") + random.formula(1 + random.below(3));
        List<String> twins = List.of(
                        List.of(
                                "run * tell(a) || * next tell(b)",
                                "input any p, q\nassume eventually p and eventually q\nrun (whenever p do tell(a)) || whenever q do next tell(b)"),
                        List.of(
                                "def A = * (tell(a) || next B)\ndef B = * (tell(b) || next A)\nrun A",
                                "input any p\nassume eventually p\ndef A = whenever p do (tell(a) || next B)\ndef B = whenever p do (tell(b) || next A)\nrun A"),
                        List.of("input any b\nrun ! * tell(a)", "input any a, b\nassume eventually a\nrun skip"),
                        List.of(
                                "input any b\nrun do * tell(a) watching b",
                                "input any b, p\nassume eventually p\nrun do whenever p do tell(a) watching b"))
                .get(random.below(4));
        try (Debugger star = Runs.debugger(twins.get(0) + claim);
                Debugger open = Runs.debugger(twins.get(1) + claim)) {
            Verdict verdict = star.check(new SearchRequest(SearchRequest.UNBOUNDED, 100_000), progress -> {});
            assertThat(verdict.kind())
                    .as(twins.get(0) + claim)
                    .isEqualTo(open.check(new SearchRequest(SearchRequest.UNBOUNDED, 100_000), progress -> {})
                            .kind());
            if (verdict.kind() == Verdict.Kind.VIOLATED) {
                assertThat(LiteralFormulas.of(star.run(), star.theory())
                                .fails(verdict.violated().formula()))
                        .as(twins.get(0) + claim)
                        .isTrue();
                replays(star);
            }
        }
    }

    /** Models with every form, locals and cells: what the search merges must not make a loop that is not real. */
    @Property(seed = "35", tries = 150)
    void aCounterexampleOfAnyModelReplaysAndViolatesItsFormula(@ForAll long seed) throws IOException {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(3, 2) + (generator.below(2) == 0 ? "input any b\n" : "") + "assert "
                + generator.formula(1)
                + List.of(" -> eventually ", " or next eventually always not ", " until ")
                        .get(generator.below(3)) + generator.formula(0);
        try (Debugger debugger = Debugger.of(Runs.setup(text), Schedule.FIRST, new Budget(2_000, 1))) {
            Verdict verdict = ModelChecker.of(
                            debugger.semantics(),
                            new SearchRequest(SearchRequest.UNBOUNDED, 150).withEffort(1, 300, 10_000))
                    .check();
            debugger.stepper().show(verdict);
            assertThat(verdict.stop()).as(text).isNotEqualTo(new StopReason.SpuriousCounterexample());
            if (verdict.kind() == Verdict.Kind.VIOLATED) {
                assertThat(LiteralFormulas.of(debugger.run(), debugger.theory())
                                .fails(verdict.violated().formula()))
                        .as(text)
                        .isTrue();
                replays(debugger);
            } else if (verdict.kind() == Verdict.Kind.HOLDS) {
                assertThat(ModelChecker.random(debugger.semantics(), 4, 8, seed, progress -> {})
                                .check()
                                .kind())
                        .as(text)
                        .isEqualTo(Verdict.Kind.NOT_FOUND);
            }
        }
    }
}
