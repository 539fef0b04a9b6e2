package tccslicer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tccslicer.Generator;
import tccslicer.Thoroughness;
import tccslicer.calculi.CalculusGenerator;
import tccslicer.constraint.store.Store;
import tccslicer.debugger.Debugger;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Timing;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Decision;

/** Holds what each {@link Form} states to what the machine does with it, in every calculus. */
class FormProperties {
    private final Set<Form> seen = EnumSet.noneOf(Form.class);
    private String text;
    private Computation run;
    private StoreQueries stores;

    @Test
    void theMachineDoesWhatEachFormStates() {
        for (long seed = 1; seed <= Thoroughness.tries(450); seed++) {
            Generator plain = Generator.mixed(seed, true);
            check(plain, plain.model(5, 3), 4);
            for (CalculusGenerator.Kind kind : CalculusGenerator.Kind.values()) {
                CalculusGenerator other = new CalculusGenerator(kind, seed);
                check(other.random, other.model(5, 2), kind == CalculusGenerator.Kind.TCCP ? 8 : 3);
            }
        }
        assertThat(EnumSet.complementOf(EnumSet.copyOf(seen)))
                .as("forms that no generated run has")
                .containsExactly(Form.HOLE);
    }

    /** The analyses combine the traits freely, but for these pairs. A form that needs one must extend them first. */
    @Test
    void noFormCombinesTraitsThatTheAnalysesKeepApart() {
        for (Form form : Form.values()) {
            if (form.tells() || form.assigns()) {
                assertThat(List.<Object>of(form.starts(), form.steps(), form.chooses(), form.hasGuard()))
                        .as("%s writes", form)
                        .containsExactly(Form.Starts.NOTHING, Form.Steps.ONCE, Form.Chooses.NOTHING, false);
            }
            if (form.reads() == Form.Reads.VALUE) {
                assertThat(form.assigns()).as("%s reads a value", form).isTrue();
            }
            if (!form.takesStep()) {
                assertThat(form.starts())
                        .as("%s takes no step", form)
                        .isIn(Form.Starts.AT_ONCE, Form.Starts.AFTER_DELAY, Form.Starts.NOTHING);
            }
            if (form.replicates() || form.choosesDelay() || form.isSum() || form.moves() != Form.Moves.NOWHERE) {
                assertThat(form.reads()).as("%s", form).isEqualTo(Form.Reads.NOTHING);
            }
            if (form.starts() == Form.Starts.NEXT_UNIT || form.starts() == Form.Starts.AFTER_DELAY) {
                assertThat(form.steps()).as("%s delays", form).isIn(Form.Steps.ONCE, Form.Steps.NEVER);
                assertThat(form.chooses()).as("%s delays", form).isEqualTo(Form.Chooses.NOTHING);
            }
        }
    }

    private void check(Generator generator, String model, int units) {
        text = model;
        try (Debugger debugger = generator.run(model, units)) {
            run = debugger.run();
            stores = new StoreQueries(debugger.theory());
            List<List<Integer>> steps = new ArrayList<>();
            List<List<Integer>> successors = new ArrayList<>();
            for (int process = 0; process < run.endProcess(run.unit()); process++) {
                steps.add(new ArrayList<>());
                successors.add(new ArrayList<>());
                if (process > 0 && run.lifetimes().delayedAs(process) != 0) {
                    successors.get(run.lifetimes().delayedAs(process)).add(process);
                }
            }
            for (int step = 0; step < run.steps(); step++) {
                steps.get(run.process(step)).add(step);
                readsAndWrites(step);
                chooses(step);
                starts(step);
            }
            for (int process = 1; process < steps.size(); process++) {
                lives(process, steps.get(process), successors.get(process));
            }
        }
    }

    private void readsAndWrites(int step) {
        Closure process = run.stepped(step);
        Form form = process.form();
        String where = text + "step " + step + ", " + form;
        assertThat(run.told(step).findAny().isEmpty() || form.tells()).as(where).isTrue();
        assertThat(run.decision(step) instanceof Decision.Assigned).as(where).isEqualTo(form.assigns());
        Closure taken = Summands.at(process, Move.of(run, step).branch());
        boolean asks = form.asks() || (form.isSum() && taken.form().guardsSummand());
        assertThat(run.consumed(step).findAny().isPresent())
                .as(where)
                .isEqualTo(asks && run.model().calculus().consumes(taken.constraint()));
        assertThat(run.match(step) != null && run.match(step).hasIndices())
                .as(where)
                .isEqualTo(asks && taken.form().reads() == Form.Reads.MATCH);
        assertThat(form.reads() != Form.Reads.TEST || run.model().calculus().stepsTakeTime())
                .as("%s: the trace and why-not know a test only where steps take time", where)
                .isTrue();
        Store store = seenBy(step);
        switch (form.reads()) {
            case NOTHING -> {}
            case GUARD, ABSENCE ->
                assertThat(store.entails(process.constraint())).as(where).isTrue();
            case MATCH ->
                assertThat(store.entails(run.match(step).needed())).as(where).isTrue();
            case VALUE ->
                assertThat(!store.isConsistent() || store.valueOf(process.value()) != null)
                        .as(where)
                        .isTrue();
            case TEST ->
                assertThat(run.branch(step).clamped()).as(where).isEqualTo(store.entails(process.constraint()) ? 1 : 2);
            case PREEMPTION -> fail(where);
        }
    }

    private Store seenBy(int step) {
        int unit = run.unitOfStep(step);
        return stores.seen(run.upTo(unit, step), unit);
    }

    /** Only linear tokens give a choice to a form that states none. */
    private void chooses(int step) {
        Rule rule = Rule.of(run.stepped(step));
        if (rule.form().chooses() == Form.Chooses.NOTHING && !rule.consumes()) {
            assertThat(rule.isChoice()).as(text + rule.form()).isFalse();
            assertThat(rule.enabled(seenBy(step)))
                    .as(text + rule.form())
                    .singleElement()
                    .extracting(Branch::count)
                    .isEqualTo(Num.ONE);
        }
        assertThat(rule.canTake(new Move(0, Num.of(1_000_000)), seenBy(step)))
                .as(text + rule.form())
                .isEqualTo(rule.form().choosesDelay());
    }

    /** A process that the statements lead to: how many units after a step it starts, and in which space. */
    private record Start(Proc node, int delay, List<Expr> space) {}

    /** The processes that a step starts are exactly those that the statements of the forms inside it give. */
    private void starts(int step) {
        Closure process = run.stepped(step);
        Form form = process.form();
        Num branch = Move.of(run, step).branch();
        Closure taken = run.match(step) != null
                ? new Closure(run.match(step).process(), run.match(step).env())
                : Summands.at(process, branch);
        int delay = Timing.of(taken).delay();
        List<Closure> bodies;
        if (form.isSum() && !taken.form().guardsSummand()) {
            bodies = List.of(taken);
            delay = process.env().calculus().stepDelay();
        } else if (process.node().callee() != null) {
            bodies = List.of(run.model().body(process));
        } else if (form.reads() == Form.Reads.TEST) {
            bodies = List.of(process.with(process.node().sides().get(branch.clamped() - 1)));
        } else {
            // The step of a time-out cancels it.
            bodies = form.timesOut() || form.starts() == Form.Starts.NOTHING
                    ? List.of()
                    : process.node().makesVariables() ? parts(process) : List.of(taken.body());
            delay += form.choosesDelay() ? branch.clamped() - 1 : 0;
        }
        List<Start> stated = new ArrayList<>();
        for (Closure body : bodies) {
            unfold(body, delay, stated);
        }
        if (form.replicates()) {
            unfold(process, 1, stated);
        }
        List<Start> made = new ArrayList<>();
        for (int created = run.firstCreated(step); created < run.endCreated(step); created++) {
            unfold(run.closure(created), 0, made);
        }
        assertThat(made).as(text + "step " + step + ", " + form).isEqualTo(stated);
    }

    private static List<Closure> parts(Closure process) {
        return process.parts(set -> KnownSet.of(set).first(1_000), name -> new Expr.Var(name, Named.BOUND));
    }

    /** Goes through the forms that take no step. */
    private void unfold(Closure process, int delay, List<Start> found) {
        seen.add(process.form());
        assertThat(process.form().starts() == Form.Starts.NOTHING)
                .as(text + process.form())
                .isEqualTo(run.model().startedBy(process.node()).isEmpty());
        if (!process.form().takesStep()) {
            parts(process)
                    .forEach(part -> unfold(part, delay + Timing.of(process).delay(), found));
        } else if (!process.form().isSum() || Summands.width(process).signum() > 0) {
            found.add(new Start(process.node(), delay, process.env().space()));
        }
    }

    /** How often a process steps, whether it can be left waiting, and what it leaves for later units. */
    private void lives(int id, List<Integer> steps, List<Integer> successors) {
        Closure process = run.closure(id);
        Form form = process.form();
        int unit = run.unitOfProcess(id);
        String where = text + "process " + id + ", " + form;
        assertThat(steps.size())
                .as(where)
                .isLessThanOrEqualTo(
                        form.steps() == Form.Steps.FOR_EACH_MATCH ? Integer.MAX_VALUE : form.takesStep() ? 1 : 0);
        boolean waits = form.isSum() || form.asks() || form.timesOut() || form.reads() == Form.Reads.VALUE;
        assertThat(!steps.isEmpty() || waits || form.isDelay()).as(where).isTrue();
        if (form.isSum() || !steps.isEmpty() || unit == run.unit()) {
            return;
        }
        Store resting = stores.seen(run, unit);
        boolean entailed =
                (form.reads() == Form.Reads.GUARD || form.timesOut()) && resting.entails(process.constraint());
        assertThat(entailed && form.asks()).as(where).isFalse();
        boolean again = form.steps() == Form.Steps.IN_ANY_UNIT
                || (form.asks() && process.env().calculus().asksKeepWaiting());
        int due = unit + (again ? 1 : Timing.of(process).delay());
        List<Start> stated = new ArrayList<>();
        if (again || (form.outlivesUnit() && !entailed)) {
            unfold(again ? process : process.body(), 0, stated);
        }
        List<Start> made = new ArrayList<>();
        successors.forEach(next -> unfold(run.closure(next), 0, made));
        boolean sleeps = again && process.env().calculus().asksKeepWaiting();
        if (successors.isEmpty() && (sleeps || due > run.unit() || isPreempted(process, unit, due))) {
            return;
        }
        assertThat(made).as(where).isEqualTo(stated);
        assertThat(isPreempted(process, unit, due) && !made.isEmpty()).as(where).isFalse();
        successors.forEach(next ->
                assertThat(sleeps || run.unitOfProcess(next) == due).as(where).isTrue());
    }

    private boolean isPreempted(Closure process, int from, int until) {
        return IntStream.range(from, until)
                .anyMatch(unit -> process.env().watches().stream()
                        .anyMatch(watch -> stores.store(run, unit).entails(watch.guard())));
    }
}
