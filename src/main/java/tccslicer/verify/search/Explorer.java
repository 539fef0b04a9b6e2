package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Monitor;

/** Finds the states that follow one in a unit. Each thread has its own, with its own solver. */
final class Explorer {
    /**
     * The search gives up once this many runs have met a limit. Another run may still give a counterexample, but each
     * such run is slow.
     */
    static final int MOST_LIMITS = 5;

    /** What was found in a unit, besides states. */
    static final class Findings {
        final List<Problem> limits = new ArrayList<>(0);

        /** Set if the unit can go on for ever. */
        @Nullable
        Problem endless;

        final Set<List<Expr>> conflicts = new HashSet<>(0);
        /** Whether an interleaving from the unit's present start has failed the conditions of {@link Commutation}. */
        private boolean orderMayMatter;

        private int tried;

        /** The interleaving at which the exploration stopped early, if it did. */
        @Nullable
        Script script;

        /** The claim that this interleaving violates. */
        Item.@Nullable Assertion violated;

        /** The error of the model that this interleaving meets, or the limit that ends the whole search. */
        @Nullable
        Problem problem;
    }

    /** Hears of each state that the unit can end in, and says whether to go on. */
    interface Visitor {
        boolean reached(SearchState state, int label);

        /** Hears which open inputs arrive in the interleavings that are tried next. */
        default void starts(List<Constraint> arrivals) {}
    }

    final Semantics semantics;
    final Scope scope;
    final StateCodec codec;
    final Coverage coverage;
    final boolean assumes;

    private final Reductions reductions;
    private final Monitor monitor;

    private final boolean hasUnless;
    private int allTried;
    private long allSteps;

    Explorer(Semantics semantics, Scope scope) {
        this.semantics = semantics;
        this.scope = scope;
        Model model = semantics.model();
        monitor = new Monitor(model);
        coverage = new Coverage(model);
        reductions = new Reductions(semantics, scope, coverage);
        codec = reductions.codec;
        assumes = reductions.assumes;
        hasUnless = model.has(Form::timesOut);
    }

    /** An explorer of the same search for another thread. The caller closes its theory. */
    Explorer copy() {
        return new Explorer(semantics.with(semantics.theory().copy()), scope);
    }

    SearchState initial() {
        return new SearchState(State.initial(semantics.model()), new Monitor(semantics.model()).memory());
    }

    /** Stops the steps taken so far from counting against the limit. */
    void forgetSteps() {
        allSteps = 0;
    }

    /** Tries each start and each interleaving of a state's next unit. */
    Findings explore(SearchState from, Visitor visitor) {
        int unit = from.run().nextUnit();
        Findings found = new Findings();
        monitor.recall(from.memory(), unit - 1);
        UnitStarts starts =
                new UnitStarts(from.run(), semantics.environment().inputs().openIn(unit), reductions.keys);
        do {
            found.orderMayMatter = scope.request.plain();
            if (scope.request.plain() || (tryAll(starts, found, visitor) && found.orderMayMatter)) {
                tryAll(starts, found, visitor);
            }
        } while (found.script == null && starts.advance());
        return found;
    }

    /** Tries the interleavings from one start of the unit, and returns whether to go on. */
    private boolean tryAll(UnitStarts start, Findings found, Visitor visitor) {
        boolean everyOrder = found.orderMayMatter;
        coverage.startUnit();
        List<Constraint> arrivals = start.arrivals();
        visitor.starts(arrivals);
        UnitPoints points = new UnitPoints(reductions, everyOrder);
        SearchMachine machine = new SearchMachine(semantics, start.state(), arrivals, points, monitor);
        Interleavings interleavings = null;
        do {
            Cancellation.check();
            boolean rests = false;
            boolean goesOn;
            try {
                // Interleavings that end in known states add no state, so they need a limit of their own.
                allSteps += machine.steps;
                machine.steps = 0;
                boolean tooMany = ++found.tried > scope.request.maxInterleavings();
                if (tooMany || allSteps > scope.request.maxSteps()) {
                    int unit = start.state().nextUnit();
                    found.problem = tooMany
                            ? UnitLimits.tooManyInterleavings(semantics.model(), scope.request, unit, everyOrder)
                            : Problem.limit("the search has taken more steps than its limit");
                    found.script = machine.script(false);
                    return false;
                }
                MemoryGuard.poll(allTried++);
                interleavings = interleavings == null ? begin(machine, everyOrder) : interleavings;
                if (interleavings == null) {
                    return true;
                }
                Interleavings.End end =
                        !assumes && machine.breached() != null ? Interleavings.End.STOPS : interleavings.run();
                found.orderMayMatter = found.orderMayMatter
                        || !reductions.commutation.holds(machine.store(), machine.hasNewConflict());
                found.tried += everyOrder || found.orderMayMatter ? 0 : reductions.commutation.costInInterleavings();
                rests = end == Interleavings.End.RESTS;
                goesOn = rests ? rest(machine, found, visitor) : stop(machine, end == Interleavings.End.LOOPS, found);
            } catch (Problem problem) {
                rests = false;
                goesOn = fail(machine, problem, found);
                if (interleavings != null) {
                    interleavings.assumeNewBranches();
                }
            }
            if (!goesOn) {
                found.script = machine.script(rests);
            }
        } while (found.script == null && interleavings != null && interleavings.advance());

        allSteps += machine.steps;
        return found.script == null;
    }

    /** Starts the unit; null if an assumption leaves it out at once. */
    private @Nullable Interleavings begin(SearchMachine machine, boolean everyOrder) {
        machine.startUnit();
        monitor.rewind(machine.unit() - 1);
        if (!monitor.admits(machine.store())) {
            return null;
        }
        machine.testInvariants(monitor.hasInvariants() && machine.leftmost() == null);
        return reductions.interleavings(machine, everyOrder);
    }

    // Each of these handles one kind of end of an interleaving, and returns whether to go on.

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
        Label label = new Label(monitor.letter(unit), state.hasOverdueStar(), violated);
        State next = label.starWaits() ? state : state.withStarsOverdue();
        return visitor.reached(new SearchState(next, monitor.memory()), scope.parts.number(label, label));
    }

    /**
     * For an interleaving that does not rest. Assumptions are tested at rest, so its violation counts only if there are
     * none, or if it can never rest.
     */
    private boolean stop(SearchMachine machine, boolean loops, Findings found) {
        coverage.keep();
        if (loops) {

            found.endless = UnitLimits.endless(semantics.model(), machine);
            found.conflicts.addAll(machine.store().conflicts());
        }
        found.violated = loops || !assumes ? machine.breached() : null;
        return found.violated == null;
    }

    private boolean fail(SearchMachine machine, Problem problem, Findings found) {
        try {
            machine.testInvariants(false);
        } catch (Problem undecided) {
            // The first problem is the one to report.
        }
        if (machine.breached() != null && (problem.isLimit() || !assumes)) {
            found.violated = machine.breached();
            return false;
        } else if (!problem.isLimit()) {
            found.problem = problem;
            return false;
        }
        boolean atStepLimit = machine.stepsInUnit() >= semantics.maxSteps();
        found.limits.add(atStepLimit ? UnitLimits.explained(semantics, problem, machine.script(false)) : problem);
        return found.limits.size() < MOST_LIMITS;
    }
}
