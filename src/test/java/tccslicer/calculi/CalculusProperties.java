package tccslicer.calculi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import tccslicer.Runs;
import tccslicer.calculi.CalculusGenerator.Kind;
import tccslicer.calculi.CalculusLiteral.Placed;
import tccslicer.calculi.CalculusLiteral.Step;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.View;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Summands;
import tccslicer.engine.schedule.Schedule;
import tccslicer.export.Format;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Temporal;
import tccslicer.report.VerdictText;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.StoreQueries;
import tccslicer.timeline.Plot;
import tccslicer.timeline.SignalTable;
import tccslicer.timeline.TimelineOptions;
import tccslicer.trace.Computation;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Question;

/** Holds the engine, the slicer and the search against {@link CalculusLiteral}, on generated models. */
class CalculusProperties {
    private static final int UNITS = 5;

    private record Case(String text, CalculusGenerator generator, Debugger debugger, Computation run)
            implements AutoCloseable {
        static Case of(Kind kind, long seed) {
            CalculusGenerator generator = new CalculusGenerator(kind, seed);
            String text = generator.model(5, 2);
            Debugger debugger = generator.random.run(text, kind == Kind.TCCP ? 2 * UNITS : 3);
            return new Case(text, generator, debugger, debugger.run());
        }

        CalculusLiteral start() {
            return new CalculusLiteral(run.model(), debugger.theory());
        }

        List<Criterion> marks() {
            return IntStream.range(0, 2)
                    .mapToObj(i -> Criterion.of(run, generator.random.below(run.atoms())))
                    .toList();
        }

        List<Placed> placed(IntStream atoms) {
            return atoms.mapToObj(run::atom)
                    .flatMap(atom -> start().conjuncts(List.of(), atom).stream())
                    .toList();
        }

        /** The literal step that a recorded one is; it fails if the rules have none. */
        CalculusLiteral take(CalculusLiteral before, int step) {
            Closure process = run.stepped(step);
            List<Placed> consumed = placed(run.consumed(step));
            List<Placed> watches = process.env().watches().stream()
                    .flatMap(watch -> before.conjuncts(List.of(), watch.guard()).stream())
                    .toList();
            List<Step> same = before.steps().stream()
                    .filter(each -> each.process().term().equals(process.process())
                            && each.process().space().equals(process.env().space())
                            && each.process().watches().stream()
                                    .flatMap(watch -> before.conjuncts(watch.space(), watch.constraint()).stream())
                                    .collect(Collectors.toSet())
                                    .equals(Set.copyOf(watches))
                            && each.branch() == Move.of(run, step).branch().clamped()
                            && each.consumed().size() == consumed.size()
                            && each.consumed().containsAll(consumed)
                            && (run.match(step) == null
                                    || !(run.match(step).process() instanceof Proc.Matching)
                                    || each.taken().equals(Move.taken(run, step).process())))
                    .toList();
            assertThat(same)
                    .as(text + "step " + step + ": " + Printer.print(process.located()))
                    .isNotEmpty();
            return before.take(same.get(0));
        }

        @Override
        public void close() {
            debugger.close();
        }
    }

    @Property(seed = "61", tries = 600)
    void everyRunFollowsTheLiteralRulesAndOffersJustTheirSteps(@ForAll Kind kind, @ForAll long seed) {
        try (Case it = Case.of(kind, seed)) {
            CalculusLiteral now = it.start();
            for (int unit = 1; unit <= it.run.unit(); unit++) {
                now = now.nextUnit(true);
                for (int step = it.run.firstStep(unit); step < it.run.endStep(unit); step++) {
                    it.debugger.cursor().goTo(new Position(unit, step));
                    Set<Object> ready = Collections.newSetFromMap(new IdentityHashMap<>());
                    now.steps().forEach(each -> ready.add(each.process()));
                    assertThat(it.debugger.analyses().liveProcesses().ready().count())
                            .as(it.text + "step " + step)
                            .isEqualTo(ready.size());
                    now = it.take(now, step);
                }
                assertThat(now.steps()).as(it.text + "unit " + unit).isEmpty();
                assertThat(it.placed(it.run.store(unit).atoms())).as(it.text).isEqualTo(now.store);
            }
        }
    }

    @Property(seed = "62", tries = 600)
    void theKeptStepsAloneAreLegalAndTellTheMarkedAtoms(@ForAll Kind kind, @ForAll long seed) {
        try (Case it = Case.of(kind, seed)) {
            Slice slice = it.debugger.analyses().slice(it.marks(), true);
            assertThat(slice.marking().notes()).as(it.text).isEmpty();
            if (kind == Kind.TCCP) {
                keptGuardsFollowFromKeptAtoms(it, slice);
                return;
            }
            CalculusLiteral now = it.start();
            for (int unit = 1; unit <= it.run.unit(); unit++) {
                // As for tcc, what timed out is taken from the whole run.
                now = now.nextUnit(false);
                Set<Placed> told = new HashSet<>(now.store);
                for (int step : slice.steps(unit).toArray()) {
                    now = it.take(now, step);
                    told.addAll(now.store);
                }
                assertThat(told)
                        .as(it.text)
                        .containsAll(it.placed(slice.atoms(unit).filter(slice::isMarked)));
            }
        }
    }

    private static void keptGuardsFollowFromKeptAtoms(Case it, Slice slice) {
        for (int step :
                slice.steps().filter(each -> it.run.branch(each) != null).toArray()) {
            List<Placed> before = it.placed(slice.atoms()
                    .filter(atom -> it.run.origin(atom).teller() < it.run.firstStep(it.run.unitOfStep(step))
                            && it.run.unitOfAtom(atom) <= it.run.unitOfStep(step)));
            Closure taken = Move.taken(it.run, step);
            Constraint guard = it.run.stepped(step).form() == Form.NOW ? taken.constraint() : Summands.guard(taken);
            int timeout = it.run.timeouts().ofStep(step);
            assertThat(it.start().entails(before, it.start().conjuncts(List.of(), guard)))
                    .as(it.text + "step " + step)
                    .isEqualTo(timeout < 0);
            assertThat(timeout < 0 || slice.keepsTimeout(timeout)).as(it.text).isTrue();
        }
    }

    /** The first unit in which some order of the steps makes the claim false. */
    private static int firstFailure(CalculusLiteral start, int units) {
        Item.Assertion claim = start.model.assertions().get(0);
        Set<Object> seen = new HashSet<>();
        Deque<CalculusLiteral> open = new ArrayDeque<>(List.of(start.nextUnit(true)));
        while (!open.isEmpty()) {
            CalculusLiteral now = open.remove();
            if (seen.add(now.key())) {
                Assume.that(seen.size() < 1_500);
                List<Step> steps = now.steps();
                if ((steps.isEmpty() || claim.kind() == Item.Assertion.Kind.INVARIANT) && !now.holds(claim.formula())) {
                    return now.unit;
                }
                // The steps of a unit of tccp are all at once, so one order is enough.
                steps.stream()
                        .filter(step -> !now.model.calculus().storePersists()
                                || step.process().equals(steps.get(0).process()))
                        .forEach(step -> open.push(now.take(step)));
                if (steps.isEmpty() && now.unit < units) {
                    open.add(now.nextUnit(true));
                }
            }
        }
        return 0;
    }

    @Property(seed = "63", tries = 900)
    void theSearchAgreesWithTryingEveryOrder(@ForAll Kind kind, @ForAll long seed, @ForAll boolean invariant) {
        CalculusGenerator generator = new CalculusGenerator(kind, seed);
        String text = generator.model(3, 1 + generator.random.below(2))
                + (invariant && kind != Kind.TCCP ? "invariant " : "assert ")
                + generator.formula();
        int units = kind == Kind.TCCP ? 2 * UNITS : 2;
        try (Debugger debugger = Runs.debugger(text)) {
            int expected = firstFailure(new CalculusLiteral(debugger.model(), debugger.theory()), units);
            Verdict verdict = debugger.check(new SearchRequest(units, 100_000), progress -> {});
            assertThat(verdict.kind()).as(text).isEqualTo(expected > 0 ? Verdict.Kind.VIOLATED : Verdict.Kind.HOLDS);
            assertThat(expected == 0 ? 0 : debugger.analyses().violation().unit())
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @Property(seed = "64", tries = 100)
    void aLoopOfTccpCanBeTakenRoundAgain(@ForAll long seed) {
        CalculusGenerator generator = new CalculusGenerator(Kind.TCCP, seed);
        String text = generator.model(2, 1) + "assert eventually entails(" + generator.leaf() + ")";
        try (Debugger debugger = Runs.debugger(text)) {
            Verdict verdict = debugger.check(new SearchRequest(SearchRequest.UNBOUNDED, 300), progress -> {});
            assertThat(VerdictText.problem(verdict).stream()
                            .allMatch(limit -> limit.message().contains("--max-states")))
                    .as(text + VerdictText.headline(verdict))
                    .isTrue();
            if (verdict.kind() == Verdict.Kind.VIOLATED) {
                assertThat(debugger.analyses().violation().loop()).as(text).isNotNull();
                Temporal leaf = debugger.model()
                        .assertions()
                        .get(0)
                        .formula()
                        .operands()
                        .get(0);
                Case it = new Case(text, generator, debugger, debugger.run());
                CalculusLiteral now = it.start();
                for (int unit = 1; unit <= it.run.unit(); unit++) {
                    now = now.nextUnit(true);
                    for (int step = it.run.firstStep(unit); step < it.run.endStep(unit); step++) {
                        now = it.take(now, step);
                    }
                    assertThat(it.run.loop().contains(unit) && now.holds(leaf))
                            .as(text)
                            .isFalse();
                }
            }
        }
    }

    @Property(seed = "65", tries = 60)
    void aConfluentProgramLeavesOneStoreUnderEverySeed(
            @ForAll long seed, @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 2, max = 40) Integer> numbers) {
        String told = numbers.stream().map(number -> "tell(n(" + number + "))").collect(Collectors.joining(" || "));
        Map<String, List<Integer>> programs = Map.of(
                "ask(n(i) and n(j), tell(n(i + j)))", List.of(numbers.stream().reduce(0, Integer::sum)),
                "ask(n(i) and n(j) and i <= j, tell(n(i)) || if i < j then tell(n(j - i)))",
                        List.of(numbers.stream()
                                .map(BigInteger::valueOf)
                                .reduce(BigInteger.ZERO, BigInteger::gcd)
                                .intValue()),
                "ask(n(i) and n(j) and j mod i = 0, tell(n(i)))",
                        numbers.stream()
                                .distinct()
                                .filter(number ->
                                        numbers.stream().noneMatch(other -> other < number && number % other == 0))
                                .toList());
        programs.forEach((rule, left) -> {
            try (Debugger debugger = Debugger.of(
                    Runs.setup("linear n\nrun " + told + " || par i, j: " + rule),
                    new Schedule.Seeded(seed),
                    Budget.DEFAULT)) {
                debugger.stepper().runTo(1, Integer.MAX_VALUE, false);
                assertThat(Runs.store(debugger.run()))
                        .as(rule)
                        .containsExactlyInAnyOrderElementsOf(
                                left.stream().map(number -> "n(" + number + ")").toList());
            }
        });
    }

    @Property(seed = "66", tries = 250)
    void whatIsAbsentHasAReasonAndEveryViewCanBeWritten(@ForAll Kind kind, @ForAll long seed, @ForAll boolean sliced)
            throws IOException {
        try (Case it = Case.of(kind, seed)) {
            Criterion missing = new Criterion(
                    Criterion.Kind.MISSING, it.generator.leaf(), 1 + it.generator.random.below(it.run.unit()));
            Constraint wanted = missing.constraint(it.run.model());
            Answer answer = it.debugger.analyses().whyNot(new Question(wanted, missing.unit()));
            assertThat(answer.entailed())
                    .as(it.text + missing)
                    .isEqualTo(it.start()
                            .entails(
                                    it.placed(it.run.store(missing.unit()).atoms()),
                                    it.start().conjuncts(List.of(), wanted)))
                    .isEqualTo(answer.reasons().isEmpty());
            List<Criterion> criteria = new ArrayList<>(it.marks());
            criteria.add(
                    answer.entailed()
                            ? new Criterion(Criterion.Kind.ENTAILS, missing.text(), missing.unit())
                            : missing);
            View view = new View(
                    it.debugger.analyses().slice(criteria, SliceOptions.DEFAULT.following(true, true)), sliced);
            Diagram diagram = Diagram.of(view, key -> true);
            IntStream.range(0, diagram.rows().size())
                    .forEach(row -> assertThat(Arrays.stream(diagram.arrows().sourcesOf(row)))
                            .as(it.text + criteria)
                            .allMatch(source -> source < row));
            assertThat(Plot.of(
                                    new SignalTable.Builder().build(view.slice(), List.of(), TimelineOptions.NONE),
                                    "",
                                    new StoreQueries(it.debugger.theory()))
                            .layOut(800)
                            .pages())
                    .isNotEmpty();
            for (Format format : EnumSet.complementOf(EnumSet.of(Format.PNG, Format.PDF))) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                format.write(view, null, 1, out);
                assertThat(out.size()).as(it.text).isPositive();
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            RecordingWriter.write(Recording.of(it.debugger, criteria, true, true), file);
            Recording read = RecordingReader.read(new ByteArrayInputStream(file.toByteArray()), "test.tccrun");
            try (Debugger opened = Debugger.of(read.setup(), read.schedule(), read.budget())) {
                assertThat(read.replay(opened)).isNull();
                assertThat(Runs.moves(opened.run())).as(it.text).isEqualTo(Runs.moves(it.run));
                assertThat(read.marks()).isEqualTo(criteria);
            }
        }
    }

    @Property(seed = "67", tries = 200)
    void aPrintedProcessParsesBackToOneThatPrintsTheSame(@ForAll Kind kind, @ForAll long seed) {
        String text = new CalculusGenerator(kind, seed).model(3, 3);
        String printed = Printer.print(Runs.model(text).run());
        assertThat(Printer.print(Runs.model(text.substring(0, text.indexOf("run ")) + "run " + printed)
                        .run()))
                .as(text)
                .isEqualTo(kind == Kind.TCCP ? printed.replace("next(", "ask(true, ") : printed);
    }
}
