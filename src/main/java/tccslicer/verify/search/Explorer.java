package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Monitor;

/** Finds the states that follow one in a unit. Each thread has its own, with its own solver. */
final class Explorer {
    /** After a run meets a limit, another may still give a counterexample; but each such run is slow. */
    static final int MOST_LIMITS = 5;

    /** What was found in a unit, besides states. */
    static final class Findings {
        final List<Problem> limits = new ArrayList<>(0);

        /** Says that the unit can go on for ever. */
        @Nullable
        Problem endless;

        final Set<List<Expr>> conflicts = new HashSet<>(0);
        /** Whether a way through the present start of the unit has failed the conditions of {@link Commutation}. */
        private boolean orderMayMatter;

        private int ways;

        /** The way at which the exploration stopped early, if it did. */
        @Nullable
        Script script;

        /** The claim that this way violates. */
        Item.@Nullable Assertion violated;

        /** The error of the model that it meets, or the limit that ends the whole search. */
        @Nullable
        Problem problem;
    }

    /** Hears where a way ends, and says whether to go on. */
    interface Visitor {
        boolean reached(SearchState state, int label);
    }

    final Semantics semantics;
    final StateCodec codec;
    final Coverage coverage;
    private final Scope scope;
    private final ProcessKey.Factory keys = new ProcessKey.Factory();
    private final Idempotence idempotence;
    private final IsolatedChoices isolation;
    private final Commutation commutation;
    private final VisibleSteps visible;
    private final Monitor monitor;
    private final boolean assumes;
    private final boolean hasUnless;
    private int allWays;
    private long allSteps;

    Explorer(Semantics semantics, Scope scope) {
        this.semantics = semantics;
        this.scope = scope;
        Model model = semantics.model();
        PlainTokens plain = new PlainTokens(model);
        idempotence = scope.plain ? Idempotence.ofNothing(model) : Idempotence.inEveryRun(model, plain);
        commutation = new Commutation(semantics, keys, plain, idempotence);
        visible = new VisibleSteps(model, keys, plain);
        monitor = new Monitor(model);
        coverage = new Coverage(model);
        codec = new StateCodec(scope, keys, idempotence, plain, semantics);
        isolation = new IsolatedChoices(model, codec, coverage);
        assumes = !model.assertions(Item.Assertion.Kind.ASSUME).isEmpty();
        hasUnless = model.has(Form::timesOut);
    }

    SearchState initial() {
        return new SearchState(State.initial(semantics.model()), new Monitor(semantics.model()).memory());
    }

    /** What has been taken so far no longer counts against the limit. */
    void forgetSteps() {
        allSteps = 0;
    }

    /** Tries each way through a state's next unit. */
    Findings explore(SearchState from, Visitor visitor) {
        int unit = from.run().nextUnit();
        Findings found = new Findings();
        monitor.recall(from.memory(), unit - 1);
        UnitStarts starts =
                new UnitStarts(from.run(), semantics.environment().inputs().openIn(unit), keys);
        do {
            found.orderMayMatter = scope.plain;
            if (scope.plain || (tryAll(starts, found, visitor) && found.orderMayMatter)) {
                tryAll(starts, found, visitor);
            }
        } while (found.script == null && starts.advance());
        return found;
    }

    /** Returns whether to go on. */
    private boolean tryAll(UnitStarts start, Findings found, Visitor visitor) {
        boolean everyOrder = found.orderMayMatter;
        coverage.startUnit();
        SearchMachine machine = new SearchMachine(
                semantics,
                start.state(),
                start.arrivals(),
                new UnitPoints(semantics.model().calculus(), keys, idempotence, commutation, everyOrder, coverage),
                monitor,
                coverage);
        Ways ways = null;
        do {
            Cancellation.check();
            boolean rests = false;
            boolean goesOn;
            try {
                // Ways that end in known states add none, so they need a limit of their own.
                allSteps += machine.steps;
                machine.steps = 0;
                if (++found.ways > scope.mostWays || allSteps > scope.mostSteps) {
                    found.problem = found.ways > scope.mostWays
                            ? tooManyWays(start.state().nextUnit(), everyOrder)
                            : Problem.limit("the search has taken more steps than its limit");
                    found.script = machine.script(false);
                    return false;
                }
                MemoryGuard.poll(allWays++);
                ways = ways == null ? begin(machine, everyOrder) : ways;
                if (ways == null) {
                    return true;
                }
                Ways.End end = !assumes && machine.breached() != null ? Ways.End.STOPS : ways.run();
                found.orderMayMatter =
                        found.orderMayMatter || !commutation.holds(machine.store(), machine.hasNewConflict());
                found.ways += everyOrder || found.orderMayMatter ? 0 : commutation.costInWays();
                rests = end == Ways.End.RESTS;
                goesOn = rests ? rest(machine, found, visitor) : stop(machine, end == Ways.End.LOOPS, found);
            } catch (Problem problem) {
                rests = false;
                goesOn = fail(machine, problem, found);
                if (ways != null) {
                    ways.assumeNewBranches();
                }
            }
            if (!goesOn) {
                found.script = machine.script(rests);
            }
        } while (found.script == null && ways != null && ways.advance());

        allSteps += machine.steps;
        return found.script == null;
    }

    /** Starts the unit; null if an assumption leaves it out at once. */
    private @Nullable Ways begin(SearchMachine machine, boolean everyOrder) {
        machine.startUnit();
        monitor.rewind(machine.unit() - 1);
        if (!monitor.admits(machine.store())) {
            return null;
        }
        machine.testInvariants(monitor.hasInvariants() && machine.leftmost() == null);
        if (scope.plain) {
            return new EveryOrder(machine, step -> true, !assumes);
        }
        Predicate<Rule> ordered = visible.in(machine);
        if (everyOrder) {
            return new EveryOrder(
                    machine, ordered == null ? commutation::takesPart : ordered.or(commutation::takesPart), !assumes);
        } else if (ordered == null && !semantics.model().calculus().asksConsume()) {
            return new Interleavings(machine, machine.unit() == scope.horizon, isolation);
        }
        // A step that only adds can still go first, but a choice may take a linear token that another needs.
        return new EveryOrder(machine, ordered == null ? Rule::isChoice : ordered, !assumes);
    }

    // Each of these takes the end of a way, and returns whether to go on.

    private boolean rest(SearchMachine machine, Findings found, Visitor visitor) {
        int unit = machine.unit();
        machine.testInvariants(true);
        monitor.rewind(unit - 1);
        Item.Assertion failed = monitor.observe(machine.store());
        Item.Assertion violated = machine.breached() != null ? machine.breached() : failed;

        if (assumes && monitor.failed(Item.Assertion.Kind.ASSUME, unit) != null) {
            return true;
        }
        found.conflicts.addAll(machine.store().conflicts());
        if (violated != null && !scope.confirms) {
            found.violated = violated;
            return false;
        }
        State state = machine.state();
        for (int i = 0; hasUnless && i < state.processes().size(); i++) {
            Rule left = state.processes().get(i).rule();
            if (left.form().timesOut()) {
                coverage.started(left.closure().body().node(), machine.trail);
            }
        }
        coverage.keep();
        coverage.notePremises(monitor, unit, false);
        if (!scope.keepsGraph) {
            return visitor.reached(new SearchState(state, monitor.memory()), 0);
        }
        Label label = new Label(monitor.letter(unit), hasOverdueStar(state), violated);
        return visitor.reached(
                new SearchState(label.starWaits() ? state : withStarsOverdue(state), monitor.memory()),
                scope.parts.number(label, label));
    }

    /** An assumption is tested at rest, so only a way that never gets there can do without it. */
    private boolean stop(SearchMachine machine, boolean loops, Findings found) {
        coverage.keep();
        if (loops) {

            found.endless = endless(machine);
            found.conflicts.addAll(machine.store().conflicts());
        }
        found.violated = loops || !assumes ? machine.breached() : null;
        return found.violated == null;
    }

    private boolean fail(SearchMachine machine, Problem problem, Findings found) {
        try {
            machine.testInvariants(false);
        } catch (Problem undecided) {
            // The problem in hand is the one to report.
        }
        if (machine.breached() != null && (problem.isLimit() || !assumes)) {
            found.violated = machine.breached();
            return false;
        } else if (!problem.isLimit()) {
            found.problem = problem;
            return false;
        }
        found.limits.add(
                machine.stepsInUnit() < semantics.maxSteps() ? problem : explained(problem, machine.script(false)));
        return found.limits.size() < MOST_LIMITS;
    }

    private static boolean hasOverdueStar(State state) {
        for (int i = 0; i < state.processes().size(); i++) {
            if (state.processes().get(i).rule() instanceof OpenDelay star && star.isOverdue()) {
                return true;
            }
        }
        return false;
    }

    /** Once the overdue stars have ended, all that wait become overdue. Every star of a run ends if that happens again and again. */
    private static State withStarsOverdue(State state) {
        return state.processes().stream().noneMatch(each -> each.rule() instanceof OpenDelay)
                ? state
                : state.with(state.processes().stream()
                        .map(each -> each.rule() instanceof OpenDelay star
                                ? new State.Delayed(star.asOverdue(), each.wakeUnit())
                                : each)
                        .toList());
    }

    /** The cause of a unit that does not rest is read from its trace, which the search does not keep. */
    private Problem explained(Problem stepLimit, Script script) {
        try {
            Machine machine = new RecordingMachine(semantics, script.start());
            machine.nextUnit(script.arrivals());
            script.moves().forEach(machine::take);
            return stepLimit;
        } catch (Problem withCause) {
            return withCause;
        }
    }

    private Problem tooManyWays(int unit, boolean everyOrder) {
        if (everyOrder) {
            return Problem.limit(
                    "the steps of unit " + unit + " have more orders than the limit of " + Counts.of(scope.mostWays)
                            + (scope.plain
                                    ? "; use the default search"
                                    : ", and the order can matter: a match may take a variable or its value, or a step may make the store inconsistent or a divisor zero; fix such variables by cells or inputs")
                            + ", or raise it with --max-states");
        }
        return Problem.limit("the choices " + (semantics.model().openInputs().isEmpty() ? "" : "and open inputs ")
                + "of unit " + unit + " can go more ways than the limit of " + Counts.of(scope.mostWays)
                + "; make fewer in one unit, or raise it with --max-states");
    }

    private Problem endless(Machine machine) {
        List<Rule> enabled = machine.enabledRules();
        Rule again = enabled.stream()
                .filter(rule -> semantics.model().anyReached(rule.node(), part -> part.callee() != null))
                .findFirst()
                .orElse(enabled.get(0));
        return Problem.limit("unit " + machine.unit() + " can go on for ever, coming back to this "
                        + (again.isChoice() ? "choice" : "process")
                        + " with nothing changed; such a run has no resting point at which to test the assertions")
                .at(semantics.model().source(), again.node().span());
    }
}
