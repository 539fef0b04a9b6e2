package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.language.tree.Proc;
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
        Problem loop;

        boolean inconsistent;
        private boolean raced;

        /** The way at which the exploration stopped early, if it did. */
        @Nullable
        Consumer<Machine> script;

        /** Whether that way violates an assertion. */
        boolean violated;

        /** The error of the model that it meets, or the limit that ends the whole search. */
        @Nullable
        Problem problem;
    }

    final Semantics semantics;
    final StateCodec codec;
    private final ProcessKey.Factory keys = new ProcessKey.Factory();
    private final Idempotence idempotence;
    private final IsolatedChoices isolation;
    private final MatchRaces races;
    private final Monitor monitor;
    private final int lastUnit;
    private final int mostWays;
    private int allWays;

    Explorer(Semantics semantics, Parts parts, int lastUnit, int mostWays) {
        this.semantics = semantics;
        this.lastUnit = lastUnit;
        this.mostWays = mostWays;
        idempotence = new Idempotence(semantics.model());
        races = new MatchRaces(semantics.model());
        monitor = new Monitor(semantics.model());
        codec = new StateCodec(parts, keys, idempotence, semantics.environment().inputs(), lastUnit);
        isolation = new IsolatedChoices(semantics.model(), codec);
    }

    /** Not merged with any other state: only here has 'historically' had no chance to fail. */
    SearchState initial() {
        return new SearchState(State.initial(semantics.model()), new Monitor(semantics.model()).memory());
    }

    /** Tries each way through a state's next unit, and hands over where it ends, until the visitor returns false. */
    Findings explore(SearchState from, Predicate<SearchState> visitor) {
        int unit = from.run().nextUnit();
        Findings found = new Findings();
        int longestDelay = lastUnit - unit + 1;
        monitor.recall(from.memory(), unit - 1);
        races.startUnit();
        tryAll(
                new Interleavings(semantics, from.run(), longestDelay, keys, idempotence, isolation, races),
                from,
                found,
                visitor);
        if (found.raced && found.script == null && found.loop == null) {
            tryAll(new EveryOrder(semantics, from.run(), longestDelay, keys, idempotence, races), from, found, visitor);
        }
        return found;
    }

    private void tryAll(Ways ways, SearchState from, Findings found, Predicate<SearchState> visitor) {
        int unit = from.run().nextUnit();
        int tried = 0;
        do {
            Cancellation.check();
            // Ways that end in known states add none, so they need a limit of their own.
            found.problem = ++tried > mostWays ? tooManyWays(unit) : null;
            if (found.problem != null || !tryWay(ways, from, found, visitor)) {
                found.script = ways.script();
                return;
            }
        } while (ways.advance());
        found.loop = endless(ways.loop(), unit);
    }

    /** Returns whether to go on. */
    private boolean tryWay(Ways ways, SearchState from, Findings found, Predicate<SearchState> visitor) {
        Machine machine = ways.machine();
        try {
            MemoryGuard.poll(allWays++);
            if (!ways.run()) {
                return true;
            }
            monitor.rewind(machine.unit() - 1);
            found.violated = monitor.observe(machine.store()) != null;
            found.raced |= races.mayHaveHappened(machine.store());
            found.inconsistent |= !machine.store().isConsistent();
            return !found.violated && visitor.test(new SearchState(machine.state(), monitor.memory()));
        } catch (Problem problem) {
            if (!problem.isLimit()) {
                found.problem = problem;
                return false;
            }
            found.limits.add(
                    machine.stepsInUnit() < semantics.maxSteps() ? problem : explained(problem, from, ways.script()));
            ways.assumeNewBranches();
            return found.limits.size() < MOST_LIMITS;
        }
    }

    /** The cause of a unit that does not rest is read from its trace, which the search does not keep. */
    private Problem explained(Problem stepLimit, SearchState from, Consumer<Machine> script) {
        try {
            script.accept(new RecordingMachine(semantics, from.run()));
            return stepLimit;
        } catch (Problem withCause) {
            return withCause;
        }
    }

    private Problem tooManyWays(int unit) {
        return Problem.limit("the choices of unit " + unit + " can go more ways than the limit of "
                + Counts.of(mostWays) + "; make fewer in one unit, or raise it with --max-states");
    }

    private @Nullable Problem endless(@Nullable Proc choice, int unit) {
        return choice == null
                ? null
                : Problem.limit("unit " + unit
                                + " can go on for ever, coming back to this choice with nothing changed; "
                                + "such a run has no resting point at which to test the assertions")
                        .at(semantics.model().source(), choice.span());
    }
}
