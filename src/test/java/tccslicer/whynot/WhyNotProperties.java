package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Literal;
import tccslicer.Runs;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.whynot.Reason.Kind;

/** Holds why-not's answers against what running the model further, or with other choices, shows. */
class WhyNotProperties {
    private static final int UNIT = 2;
    private static final int LAST_UNIT = 5;

    /** A model, and a token that its first run lacks at the end. */
    private record Case(String text, Debugger debugger, Constraint wanted, Answer answer) implements AutoCloseable {
        static Case of(long seed) {
            Generator generator = Generator.mixed(seed, true);
            String text = generator.model(3, 3);
            Debugger debugger = Runs.run(text, UNIT);
            for (String token : List.of("a", "b", "c", "p(0)", "p(1)").subList(generator.below(3), 5)) {
                Constraint wanted = ModelReader.constraint(debugger.model(), new Source("c", token));
                Answer answer = debugger.analyses().whyNot(new Question(wanted, UNIT));
                if (!answer.entailed()) {
                    return new Case(text + "why not " + token + "\n" + answer.reasons(), debugger, wanted, answer);
                }
            }
            debugger.close();
            throw new org.opentest4j.TestAbortedException();
        }

        List<Reason> reasonsAt(Span place) {
            return answer.reasons().stream()
                    .filter(reason -> place.equals(reason.place()))
                    .toList();
        }

        /** A longer run that is this one up to a unit, and goes on at random. */
        Computation other(int sameUnits, long seed) {
            try (Debugger other = Debugger.of(debugger.setup(), Schedule.FIRST, new Budget(100_000, 1))) {
                if (sameUnits > 0) {
                    other.stepper().runTo(sameUnits, Integer.MAX_VALUE, false);
                }
                other.stepper().setSchedule(new Schedule.Seeded(seed));
                other.stepper().runTo(LAST_UNIT, Integer.MAX_VALUE, false);
                return other.run();
            }
        }

        IntStream tellers(Computation run) {
            return IntStream.range(0, run.steps())
                    .filter(step -> run.stepped(step).node() instanceof Proc.Tell
                            && run.stepped(step).constraint().conjuncts().contains(wanted));
        }

        @Override
        public void close() {
            debugger.close();
        }
    }

    @Property(seed = "16", tries = 200)
    void whateverIsMissingGetsAReasonAndSoDoItsFurtherQuestions(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(4, 3);
        try (Debugger debugger = generator.run(text, 3)) {
            Answer answer = debugger.analyses()
                    .whyNot(new Question(
                            ModelReader.constraint(debugger.model(), new Source("c", generator.constraint(0))),
                            1 + generator.below(3)));
            assertThat(answer.reasons().isEmpty()).as(text).isEqualTo(answer.entailed());
            answer.reasons().stream()
                    .flatMap(reason -> reason.further().stream())
                    .map(debugger.analyses()::whyNot)
                    .forEach(further -> {
                        assertThat(further.entailed())
                                .as(text + further.question().describe())
                                .isFalse();
                        assertThat(Trees.names(further.question().constraint()))
                                .as(text)
                                .isNotEmpty();
                        assertThat(further.reasons().size() + further.notes().size())
                                .isPositive();
                    });
        }
    }

    @Property(seed = "19", tries = 200)
    void aPlaceThatOtherChoicesReachInThatUnitHasAnObstacle(@ForAll long seed) {
        try (Case it = Case.of(seed)) {
            for (int other = 0; other < 4; other++) {
                Computation run = it.other(0, seed + other);
                it.tellers(run).forEach(step -> {
                    List<Reason> reasons = it.reasonsAt(run.stepped(step).node().span());
                    assertThat(reasons).as(it.text).isNotEmpty();
                    // An inconsistent store lets a recursion past the guard that ends it.
                    if (run.unitOfStep(step) == UNIT
                            && IntStream.rangeClosed(1, UNIT).allMatch(run::isConsistent)) {
                        assertThat(reasons)
                                .as(it.text)
                                .extracting(Reason::kind)
                                .containsAnyOf(Kind.BLOCKED, Kind.PRECLUDED, Kind.NOT_CHOSEN);
                    }
                });
            }
        }
    }

    @Property(seed = "20", tries = 300)
    void aPlaceThatActsLaterWithoutAnyGuardOrChoiceIsOtherUnitFirst(@ForAll long seed) {
        try (Case it = Case.of(seed);
                Theory theory = new Theory(it.debugger.model())) {
            List<Literal> last = Literal.trace(it.debugger.run(), theory).get(UNIT - 1);
            Literal now = last.get(last.size() - 1);
            now.agents.removeIf(agent -> !agent.watches().isEmpty());
            while (now.unit < LAST_UNIT) {
                now = now.nextUnit();
                for (Literal.Agent agent = unconditional(now); agent != null; agent = unconditional(now)) {
                    if (agent.term() instanceof Proc.Tell tell
                            && tell.constraint().conjuncts().contains(it.wanted)) {
                        assertThat(it.reasonsAt(tell.span()))
                                .as(it.text)
                                .first()
                                .extracting(Reason::kind)
                                .isEqualTo(Kind.OTHER_UNIT);
                    }
                    now = now.take(new Move(agent.id(), Num.ONE));
                }
                now.agents.removeIf(agent ->
                        !(agent.term() instanceof Proc.Next) || !agent.watches().isEmpty());
            }
        }
    }

    private static Literal.Agent unconditional(Literal now) {
        return now.agents.stream()
                .filter(agent -> agent.watches().isEmpty()
                        && Set.of(Form.TELL, Form.CALL, Form.LOCAL, Form.BANG)
                                .contains(agent.term().form()))
                .findFirst()
                .orElse(null);
    }

    @Property(seed = "21", tries = 200)
    void eachReasonNamesAUnitThatShowsIt(@ForAll long seed) {
        try (Case it = Case.of(seed)) {
            Computation run = it.debugger.run();
            List<Computation> further = List.of(it.other(UNIT, seed), it.other(UNIT, seed + 1));
            for (Reason reason : it.answer.reasons()) {
                Matcher due = Pattern.compile("is (not due before|due in) unit (\\d+)")
                        .matcher(reason.text());
                List<Proc> stepped = IntStream.range(run.firstStep(reason.unit()), run.endStep(reason.unit()))
                        .mapToObj(step -> run.stepped(step).node())
                        .toList();
                if (due.find()) {
                    int unit = Integer.parseInt(due.group(2));
                    assertThat(unit).as(it.text).isGreaterThan(UNIT);
                    for (Computation longer : due.group(1).startsWith("not") ? further : List.<Computation>of()) {
                        assertThat(it.tellers(longer)
                                        .filter(step -> longer.stepped(step)
                                                .node()
                                                .span()
                                                .equals(reason.place()))
                                        .map(longer::unitOfStep)
                                        .filter(when -> when > UNIT))
                                .as(it.text)
                                .allMatch(when -> when >= unit);
                    }
                } else if (reason.kind() == Kind.BLOCKED) {
                    assertThat(run.upTo(reason.unit(), Integer.MAX_VALUE)
                                    .lifetimes()
                                    .live())
                            .as(it.text)
                            .anyMatch(process -> !(run.closure(process).node() instanceof Proc.Next));
                } else if (reason.kind() == Kind.PRECLUDED && run.isConsistent(reason.unit())) {
                    assertThat(
                                    reason.cause() instanceof PreclusionCause.Preempted
                                            ? run.timeouts()
                                                    .preemptions()
                                                    .anyMatch(each -> each.unit() == reason.unit())
                                            : stepped.stream().anyMatch(node -> node.form() == Form.UNLESS))
                            .as(it.text)
                            .isTrue();
                } else if (reason.kind() == Kind.NOT_CHOSEN) {
                    assertThat(stepped)
                            .as(it.text)
                            .anyMatch(node ->
                                    node.form().isSum() || node.form() == Form.MATCH || node.form() == Form.STAR);
                } else if (reason.kind() == Kind.NEVER_TOLD) {
                    assertThat(it.tellers(it.other(0, seed))).as(it.text).isEmpty();
                }
            }
        }
    }

    @Property(seed = "22", tries = 200)
    void whatAnotherUnitEntailsIsNotCalledNeverTold(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        String axiom = generator.constraint(0) + " -> " + generator.constraint(0);
        String told =
                generator.below(2) == 0 ? generator.constraint(0) : "not " + axiom.substring(axiom.indexOf(" -> ") + 4);
        String text = "var d in {up, down, flat}\naxiom " + axiom + "\nrun next tell(" + told + ")";
        try (Debugger debugger = Runs.run(text, 2)) {
            for (String asked :
                    List.of("not (" + axiom.substring(0, axiom.indexOf(" -> ")) + ")", generator.constraint(0))) {
                Constraint wanted = ModelReader.constraint(debugger.model(), new Source("c", asked));
                if (debugger.run().isConsistent(2)
                        && debugger.analyses().whyNot(new Question(wanted, 2)).entailed()) {
                    assertThat(debugger.analyses()
                                    .whyNot(new Question(wanted, 1))
                                    .reasons())
                            .as(text + "\nwhy not " + asked)
                            .allMatch(reason -> reason.kind() == Kind.OTHER_UNIT);
                }
            }
        }
    }
}
