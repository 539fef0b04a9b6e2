package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.calculi.CalculusGenerator;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Source;
import tccslicer.trace.Computation;

/**
 * Holds every reason of why-not, and every obstacle row of an explanation, against the run that it speaks of. For a
 * longer search, raise {@code -Dseeds}, and move on with {@code -DfirstSeed}.
 */
class ClaimProperties {
    private static final int FURTHER_QUESTIONS = 8;
    private static final int UNITS_AHEAD = 4;
    private static final int LONGEST_LOOP = 8;

    private enum Family {
        TCC,
        TIMED,
        TIMED_TCCP,
        LINEAR,
        SPATIAL,
        LINEAR_SPATIAL,
        EPISTEMIC,
        TCCP
    }

    private final Map<String, Integer> checked = new TreeMap<>();

    /** The shortest example of each way in which a claim was untrue. */
    private final Map<String, String> untrue = new TreeMap<>();

    private int models;
    private int loops;
    private int rows;

    private static Stream<Class<?>> kinds(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(ClaimProperties::kinds)
                : Stream.of(type);
    }

    @Test
    void everyKindOfCauseHasACheck() {
        assertThat(Claims.CHECKS.keySet())
                .containsExactlyInAnyOrderElementsOf(kinds(Cause.class).toList());
    }

    @Test
    void everyReasonAndEveryRowIsTrueOfItsRun() {
        long first = Long.getLong("firstSeed", 0);
        for (long seed = first; seed < first + Integer.getInteger("seeds", 30); seed++) {
            for (Family family : Family.values()) {
                // Neighbouring seeds start Java's generator alike.
                long own = seed * 1_000_003;
                // The small models are cheap, and have the rarest kinds.
                for (int i = 0; i < (family == Family.TIMED ? 4 : 1); i++) {
                    examine(family, own + i * 7_919L, false);
                }
                if (family == Family.TIMED || seed % 4 == 0) {
                    examine(family, own + 1, true);
                }
            }
        }
        System.out.printf(
                "%d models, %d with a loop; %d claims, %d of them rows: %s%n",
                models,
                loops,
                checked.values().stream().mapToInt(count -> count).sum(),
                rows,
                checked);
        untrue.values().forEach(System.out::println);
        assertThat(untrue.keySet()).as("the untrue claims, printed above").isEmpty();
        assertThat(checked.keySet())
                .as("the kinds that were generated")
                .containsAll(kinds(Cause.class).map(Class::getSimpleName).toList());
        assertThat(loops).isPositive();
    }

    /** A looping run is a counterexample if it never brings the first of the constraints wanted. */
    private void examine(Family family, long seed, boolean looping) {
        Generator random = Generator.mixed(seed, true);
        TimedModels timed = new TimedModels(random, family == Family.TIMED_TCCP);
        List<String> wanted = new ArrayList<>();
        String text;
        if (family == Family.TCC) {
            text = random.model(3, 3);
            wanted.addAll(List.of(random.guard(), random.constraint(1), "z(1)"));
        } else if (family == Family.TIMED || family == Family.TIMED_TCCP) {
            text = timed.model();
            wanted.addAll(List.of(
                    timed.atom(), timed.atom() + " and " + timed.atom(), "z(" + random.below(2) + ")", "m[0] = 1"));
        } else {
            CalculusGenerator generator = new CalculusGenerator(CalculusGenerator.Kind.valueOf(family.name()), seed);
            text = generator.model(looping ? 3 : 5, 2);
            wanted.addAll(List.of(generator.leaf(), generator.leaf(), "q(" + random.below(2) + ")"));
            if (text.startsWith("linear")) {
                wanted.add("count(r) = 0");
            }
        }
        if (looping) {
            text += "assert " + List.of("", "a -> ", "b -> ").get(random.below(3)) + "eventually entails("
                    + wanted.get(0) + ")";
        }
        // With a line for each form, a wrong line is noticed.
        text = text.replaceAll(
                "(?<![a-z])(ask\\(|tell\\(|unless |whenever |else |now |\\(do |\\(sum [ilw]|\\(par )", "\n$1");
        int units = 1 + random.below(family.name().endsWith("TCCP") ? 7 : 4);
        try (Debugger debugger = looping
                ? Debugger.of(Runs.setup(text), new Schedule.Seeded(seed), Budget.DEFAULT)
                : random.run(text, units)) {
            Computation run = debugger.run();
            if (looping) {
                if (!runIntoALoop(debugger, units)) {
                    return;
                }
                run = debugger.run();
                loops++;
            } else if (random.below(4) == 0) {
                run = run.upTo(units, run.firstStep(units) + random.below(1 + run.steps() - run.firstStep(units)));
            }
            models++;
            Case example = new Case(family + " " + seed + "\n" + text, debugger, run, seed);
            wanted.addAll(example.nearAtHand(random));
            for (String each : wanted) {
                int unit = random.below(2) == 0 ? run.unit() : 1 + random.below(run.unit());
                example.ask(new Question(ModelReader.constraint(run.model(), new Source("wanted", each)), unit));
                example.explain(List.of(new Criterion(Criterion.Kind.MISSING, each, unit)));
            }
            if (debugger.stepper().isViolated()) {
                example.explain(debugger.analyses().violation().symptoms());
            }
        }
    }

    /** A search would find loops too, but on some models it takes minutes. */
    private static boolean runIntoALoop(Debugger debugger, int leastUnits) {
        for (int unit = leastUnits; unit <= LONGEST_LOOP; unit++) {
            debugger.stepper().runTo(unit, Integer.MAX_VALUE, false);
            if (IntStream.rangeClosed(1, unit).anyMatch(debugger.stepper()::closeLoop)) {
                return true;
            }
        }
        return false;
    }

    /** One run, with the others that its claims are held against. */
    private final class Case {
        private final String text;
        private final Debugger debugger;
        private final Computation run;
        private final StoreQueries stores;
        private final Facts facts;
        private final List<Facts> continuations = new ArrayList<>();
        private final List<Facts> alternatives = new ArrayList<>();

        Case(String text, Debugger debugger, Computation run, long seed) {
            this.text = text;
            this.debugger = debugger;
            this.run = run;
            stores = new StoreQueries(debugger.theory());
            facts = new Facts(run, debugger.theory());
            for (int i = 0; i < 2; i++) {
                Debugger longer = sibling(seed + i);
                longer.stepper().adopt(run.loopingFrom(0));
                longer.stepper().runTo(run.unit() + UNITS_AHEAD, Integer.MAX_VALUE, false);
                continuations.add(new Facts(longer.run(), debugger.theory()));
                Debugger other = sibling(seed + i);
                IntStream.rangeClosed(1, run.unit())
                        .forEach(unit -> other.inputs().setArrivals(unit, run.arrivals(unit)));
                other.stepper().runTo(run.unit(), Integer.MAX_VALUE, false);
                alternatives.add(new Facts(other.run(), debugger.theory()));
            }
        }

        /** It shares the model and the theory, which the first debugger closes. */
        private Debugger sibling(long seed) {
            return Debugger.of(
                    debugger.setup(),
                    debugger.model(),
                    new Schedule.Seeded(seed),
                    debugger.budget(),
                    debugger.theory());
        }

        private Claims.World world(List<String> notes) {
            return new Claims.World(
                    facts,
                    continuations,
                    alternatives,
                    notes.stream().anyMatch(note -> note.contains("not every way")));
        }

        /** Some atoms that other units and other runs have, which get the most telling answers. */
        List<String> nearAtHand(Generator random) {
            List<String> atoms = Stream.concat(continuations.stream(), alternatives.stream())
                    .flatMap(other -> IntStream.range(0, other.run().atoms()).mapToObj(other.run()::atom))
                    .filter(atom -> !Facts.hasLocal(atom))
                    .map(Printer::whole)
                    .distinct()
                    .toList();
            return atoms.isEmpty()
                    ? atoms
                    : Stream.generate(() -> atoms.get(random.below(atoms.size())))
                            .limit(4)
                            .toList();
        }

        void ask(Question first) {
            Deque<Question> open = new ArrayDeque<>(List.of(first));
            Set<Question> asked = new HashSet<>();
            while (!open.isEmpty() && asked.size() < FURTHER_QUESTIONS) {
                Question question = open.remove();
                if (!asked.add(question.alone())) {
                    continue;
                }
                Answer answer = WhyNot.answer(run, question, debugger.theory(), stores);
                holds("answer", question.sentence(), () -> {
                    assertThat(answer.entailed())
                            .isEqualTo(Facts.holds(question.constraint(), facts.atEnd(question.unit())));
                    assertThat(answer.reasons().isEmpty() && answer.notes().isEmpty())
                            .as("no reason")
                            .isEqualTo(answer.entailed());
                });
                for (Reason reason : answer.reasons()) {
                    check(
                            reason.cause(),
                            question.sentence() + " " + reason.describe(),
                            () -> checkReason(reason, answer));
                    open.addAll(reason.further());
                }
            }
        }

        private void checkReason(Reason reason, Answer answer) {
            Reason.Site site = reason.site();
            Claims.check(
                    reason.cause(),
                    new Claims.Said(
                            world(answer.notes()),
                            answer.question().unit(),
                            reason.unit(),
                            reason.place(),
                            site == null ? 0 : site.process(),
                            site == null ? null : site.shown(),
                            reason.marks().stream()
                                    .flatMap(mark -> Marker.mark(run, List.of(mark), stores).atoms().stream()
                                            .boxed())
                                    .map(run::atom)
                                    .toList()));
            assertThat(reason.line())
                    .isEqualTo(reason.place() == null ? 0 : run.model().source().line(reason.place()));
            for (Question further : reason.further()) {
                assertThat(Facts.holds(further.constraint(), facts.atEnd(further.unit())))
                        .as(further.sentence() + " is missing")
                        .isFalse();
                // A cycle is read off the parents, so each must be the one conjunct that waits.
                assertThat(further.parent().constraint().conjuncts().stream()
                                                .distinct()
                                                .count()
                                        == 1
                                || run.model()
                                        .calculus()
                                        .consumes(further.parent().constraint()))
                        .as("one conjunct raised it")
                        .isTrue();
            }
        }

        void explain(List<Criterion> criteria) {
            Slice slice = debugger.analyses().slice(run, criteria, SliceOptions.DEFAULT.following(true, true));
            slice.obstacles().mapToObj(slice::obstacle).forEach(row -> {
                rows++;
                check(
                        (Cause) row.claim(),
                        criteria + " row in unit " + row.unit() + ": " + row.text(),
                        () -> checkRow(row, slice));
            });
        }

        private void checkRow(Obstacle row, Slice slice) {
            assertThat(row.causes())
                    .allMatch(slice::isRelevant, "kept")
                    .allMatch(run.store(row.unit()).told()::has, "of its unit");
            Claims.check(
                    (Cause) row.claim(),
                    new Claims.Said(
                            world(slice.notes()),
                            0,
                            row.unit(),
                            row.place(),
                            row.process(),
                            row.shown(),
                            row.causes().stream().map(run::atom).toList()));
        }

        private void check(Cause cause, String sentence, Runnable check) {
            checked.merge(cause.getClass().getSimpleName(), 1, Integer::sum);
            holds(cause.getClass().getSimpleName(), sentence, check);
        }

        /** Goes on after a failure, so that one search shows every kind. */
        private void holds(String kind, String sentence, Runnable check) {
            try {
                check.run();
            } catch (AssertionError | RuntimeException failure) {
                String where = Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("tccslicer.whynot"))
                        .findFirst()
                        .map(frame -> kind + " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse(kind);
                String report = where + " in " + text + "\nrun to unit " + run.unit()
                        + (run.isResting() ? "" : ", step " + run.steps()) + "\n" + sentence + "\n"
                        + Printer.shorten(failure.toString(), 500);
                untrue.merge(where, report, (one, other) -> one.length() <= other.length() ? one : other);
            }
        }
    }
}
