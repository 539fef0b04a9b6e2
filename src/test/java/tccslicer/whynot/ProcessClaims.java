package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Computation;

/** Checks the causes that say what one process did: that it waited, chose, took or was ended. */
final class ProcessClaims {
    private final Claims.Said said;
    private final Facts facts;
    private final Computation run;

    ProcessClaims(Claims.Said said) {
        this.said = said;
        facts = said.world().facts();
        run = facts.run();
    }

    /** The sentence names the process or one of its summands, and the unit that the reason or the row points to. */
    private void named(Cause.Hindrance hindrance, int unit) {
        assertThat(unit).as("the unit pointed to").isEqualTo(said.unit());
        assertThat(withSummands(run.closure(said.process()).node()))
                .as("the form and the line")
                .anyMatch(node -> node.form() == hindrance.form()
                        && !(node instanceof Proc.Ask ask && ask.ofIf())
                        && run.model().line(node) == hindrance.line());
    }

    private static Stream<Proc> withSummands(Proc process) {
        return process.form().isSum()
                ? Stream.concat(Stream.of(process), process.children().stream().flatMap(ProcessClaims::withSummands))
                : Stream.of(process);
    }

    private void stayed(Cause.Hindrance hindrance, int unit) {
        named(hindrance, unit);
        assertThat(facts.isLive(said.process(), unit)).as("it is still there").isTrue();
    }

    private int stepped(Cause.Hindrance hindrance, int unit) {
        named(hindrance, unit);
        int step = facts.stepOf(said.process(), unit);
        assertThat(step).as("its step").isNotNegative();
        return step;
    }

    private void lacks(Cause cause, List<Constraint> missing, Store store) {
        assertThat(missing).as("what it lacked").isNotEmpty().noneMatch(each -> Facts.holds(each, store));
        String whole = Printer.print(Constraint.and(missing));
        if (whole.length() < 80 && !Facts.hasAny(Constraint.and(missing))) {
            assertThat(cause.text()).contains(whole);
        }
    }

    private static void areOf(Constraint guard, List<Constraint> missing) {
        assertThat(guard.conjuncts()).containsAll(Constraint.and(missing).conjuncts());
    }

    private void isTooLate(boolean said, List<Constraint> missing, int unit) {
        assertThat(said)
                .as("told in that very unit")
                .isEqualTo(run.model().calculus().storePersists()
                        && missing.stream().allMatch(each -> Facts.holds(each, facts.atEnd(unit))));
    }

    private void isFalse(Constraint guard) {
        assertThat(guard).isEqualTo(said.shown().constraint());
        assertThat(guard.conjuncts())
                .as("a conjunct that is false")
                .anyMatch(each -> !run.model().calculus().mentionsLinear(each)
                        && facts.theory().storeOf(List.of()).entails(new Constraint.Not(each)));
    }

    /** The atoms were there, are enough for the guard, and come with the reason. */
    private void entail(List<Constraint> atoms, Constraint guard, int unit, int step) {
        assertThat(facts.seen(unit, step).entails(guard)).as("the guard held").isTrue();
        assertThat(run.store(unit, step)).containsAll(atoms);
        assertThat(said.atoms()).as("the atoms that come with it").containsAll(atoms);
        if (!Observations.areIn(guard)) {
            assertThat(facts.theory().storeOf(atoms).entails(guard))
                    .as("the atoms are enough")
                    .isTrue();
        }
    }

    private void leavesNothing() {
        for (Facts longer : said.world().continuations()) {
            Computation other = longer.run();
            assertThat(IntStream.range(1, other.endProcess(other.unit())))
                    .as("what woke from it")
                    .noneMatch(process -> other.lifetimes().delayedAs(process) == said.process());
        }
    }

    /** Whether the process has a match with the values that a guard gives. */
    private boolean matches(Constraint guard, Store store) {
        return new Matcher(said.shown())
                .matches(store, Integer.MAX_VALUE, new ArrayList<>()).stream()
                        .anyMatch(match -> match.instance().constraint().equals(guard)
                                || (guard instanceof Constraint.Exists open
                                        && match.instance()
                                                .constraint()
                                                .equals(Substitution.BINDINGS.apply(open.body(), match.env()))));
    }

    void waited(WaitCause.Waited cause) {
        stayed(cause.process(), cause.unit());
        lacks(cause, cause.missing(), facts.seenAtEnd(cause.unit()));
        isTooLate(cause.tooLate(), cause.missing(), cause.unit());
        Closure shown = said.shown();
        if (shown.node() instanceof Proc.Assign assign) {
            assertThat(Trees.terms(cause.missing().get(0)))
                    .containsExactly(shown.evaluate(assign.value()), Question.ANY);
        } else if (shown.node() instanceof Proc.Ask || shown.node().form() == Form.WHENEVER) {
            areOf(shown.constraint(), cause.missing());
        }
    }

    void noIndex(WaitCause.NoIndex cause) {
        stayed(cause.process(), cause.unit());
        assertThat(Rule.of(run.closure(said.process())).firstEnabled(facts.seenAtEnd(cause.unit())))
                .as("a branch that can step")
                .isNull();
        assertThat(cause.guard()).isEqualTo(said.shown().constraint()).matches(Facts::hasAny, "has an open index");
    }

    void noMatch(WaitCause.NoMatch cause) {
        stayed(cause.process(), cause.unit());
        assertThat(matches(cause.guard(), facts.seenAtEnd(cause.unit())))
                .as("it has a match")
                .isFalse();
    }

    void falseGuard(WaitCause.FalseGuard cause) {
        stayed(cause.process(), cause.unit());
        isFalse(cause.guard());
    }

    void notYet(StartCause.NotYet cause) {
        stayed(cause.process(), cause.unit());
        assertThat(run.rests(cause.unit())).isFalse();
        Closure own = run.closure(said.process());
        Stream<Integer> firings = IntStream.range(0, run.steps())
                .filter(step -> run.process(step) == said.process())
                .boxed();
        assertThat(Rule.of(own).after(firings.map(run::match)).firstEnabled(facts.seenAtEnd(cause.unit())))
                .as("a branch that can step")
                .isNotNull();
    }

    void otherBranch(ChoiceCause.OtherBranch cause) {
        int step = stepped(cause.choice(), cause.unit());
        assertThat(run.branch(step)).isEqualTo(cause.taken());
        if (cause.delay() != null) {
            assertThat(Move.taken(run, step).delay()).isEqualTo(cause.delay());
        }
        Constraint guard = Summands.guard(said.shown());
        Store then = facts.seen(cause.unit(), step);
        switch (cause.standing()) {
            case ENABLED -> assertThat(then.entails(guard)).as("enabled").isTrue();
            case OTHER_INDEX -> assertThat(guard).matches(Facts::hasAny, "has an open index");
            case FALSE_GUARD -> isFalse(cause.lacked().get(0));
            case LACKED, LACKED_UNTIL_LATER -> {
                lacks(cause, cause.lacked(), then);
                areOf(guard, cause.lacked());
            }
        }
        if (cause.standing() == ChoiceCause.Standing.LACKED_UNTIL_LATER) {
            assertThat(cause.lacked()).as("came later").allMatch(each -> Facts.holds(each, facts.atEnd(cause.unit())));
        }
    }

    void otherMatch(ChoiceCause.OtherMatch cause) {
        int step = stepped(cause.choice(), cause.unit());
        assertThat(cause.other()).isEqualTo(Summands.guard(Move.taken(run, step)));
        assertThat(matches(cause.guard(), facts.seen(cause.unit(), step)))
                .as("matched then")
                .isEqualTo(cause.inTime());
    }

    void otherSide(ChoiceCause.OtherSide cause) {
        int step = stepped(cause.now(), cause.unit());
        assertThat(run.branch(step)).isEqualTo(Num.of(cause.tookElse() ? 2 : 1));
        assertThat(cause.guard()).isEqualTo(run.stepped(step).constraint());
        if (cause.tookElse()) {
            lacks(cause, cause.constraints(), facts.seen(cause.unit(), step));
            areOf(cause.guard(), cause.constraints());
            isTooLate(cause.tooLate(), cause.constraints(), cause.unit());
        } else {
            entail(cause.constraints(), cause.guard(), cause.unit(), step);
        }
    }

    void otherDelay(ChoiceCause.OtherDelay cause) {
        assertThat(run.branch(stepped(cause.star(), cause.unit())))
                .isEqualTo(cause.delay().plus(Num.ONE));
    }

    void cancelled(PreclusionCause.Cancelled cause) {
        named(cause.unless(), cause.unit());
        assertThat(cause.guard()).isEqualTo(run.closure(said.process()).constraint());
        int step = facts.stepOf(said.process(), cause.unit());
        assertThat(step >= 0 || run.rests(cause.unit())).isTrue();
        entail(cause.atoms(), cause.guard(), cause.unit(), step >= 0 ? step : run.endStep(cause.unit()));
        assertThat(cause.text().contains("always holds"))
                .isEqualTo(cause.atoms().isEmpty() && !Observations.areIn(cause.guard()));
        leavesNothing();
    }

    void preempted(PreclusionCause.Preempted cause) {
        assertThat(cause.unit()).isEqualTo(said.unit()).matches(run::rests);
        assertThat(facts.isLive(said.process(), cause.unit()))
                .as("it was there")
                .isTrue();
        assertThat(run.closure(said.process()).env().watches())
                .anyMatch(watch -> watch.guard().equals(cause.guard())
                        && run.model().line(watch) == cause.watching().line());
        entail(cause.atoms(), cause.guard(), cause.unit(), run.endStep(cause.unit()));
        leavesNothing();
    }

    void consumed(PreclusionCause.Consumed cause) {
        named(cause.ask(), cause.unit());
        assertThat(run.process(cause.step())).isEqualTo(said.process());
        assertThat(run.firstStep(cause.unit()) + cause.number() - 1).isEqualTo(cause.step());
        assertThat(run.consumed(cause.step()).mapToObj(run::atom)).containsSubsequence(cause.atoms());
    }

    void assignmentLost(PreclusionCause.AssignmentLost cause) {
        assertThat(cause.unit()).isEqualTo(said.unit());
        assertThat(run.stepped(facts.stepOf(said.process(), cause.unit())).node())
                .isSameAs(cause.place());
        assertThat(facts.atEnd(cause.unit()).isConsistent()).isFalse();
    }
}
