package tccslicer.verify.search;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.clock.Inputs;
import tccslicer.language.Model;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;

/** Tries every run up to a number of units, shortest first, for one that violates an assertion. */
public final class Search {
    public static final int DEFAULT_MAX_STATES = 2_000_000;
    /** After a run meets a limit, another may still give a counterexample; but each such run is slow. */
    private static final int MOST_FAILURES = 5;

    /** Hears how far the search is. */
    public interface Progress {
        void at(int unit, int states);
    }

    /** The decisions of a unit, after those of the units before. */
    private record Path(@Nullable Path before, List<Num> script) {}

    private record State(
            tccslicer.engine.State residue,
            List<BitSet> memory,
            @Nullable Path path) {}

    private final Model model;
    private final Theory theory;
    private final Inputs inputs;
    private final int units;
    private final int maxSteps;
    private final int maxStates;
    private final Progress progress;
    private final Monitor monitor;
    private final StateKeys keys;
    private final Set<IntBuffer> met = new HashSet<>();
    private List<State> frontier = new ArrayList<>();

    private int failures;
    private @Nullable Problem limit;
    private int complete;
    private int inconsistentIn;
    private @Nullable Problem error;

    /** @param maxStates how many distinct states it may hold */
    public Search(Model model, Theory theory, int units, int maxSteps, int maxStates, Progress progress) {
        this.model = model;
        this.theory = theory;
        this.units = units;
        this.maxSteps = maxSteps;
        this.maxStates = maxStates;
        this.progress = progress;
        inputs = new Inputs(model);
        monitor = new Monitor(model);
        keys = new StateKeys(inputs, units);
    }

    public Verdict check() {
        if (model.assertions().isEmpty()) {
            throw Problem.error(model.source().name()
                    + " has no assertions, so there is nothing to check; add a line such as 'assert stop -> not beat'");
        }
        try {
            Path violating = search();
            if (violating != null) {
                return error == null
                        ? new Verdict(
                                Verdict.Kind.VIOLATED, units, met.size(), replay(violating), limit, inconsistentIn)
                        : new Verdict(
                                Verdict.Kind.FAILED,
                                length(violating) - 1,
                                met.size(),
                                replay(violating),
                                error,
                                inconsistentIn);
            }
        } catch (OutOfMemoryError e) {
            frontier = new ArrayList<>();
            limit = MemoryGuard.outOfMemory();
        } catch (Problem problem) {
            if (!problem.isLimit()) {
                throw problem;
            }
            limit = problem;
        }
        return limit == null
                ? new Verdict(Verdict.Kind.HOLDS, units, met.size(), null, null, inconsistentIn)
                : new Verdict(Verdict.Kind.UNKNOWN, complete, met.size(), null, limit, inconsistentIn);
    }

    private @Nullable Path search() {
        // Not merged with any other: only here has 'historically' had no chance to fail.
        frontier.add(new State(tccslicer.engine.State.initial(model), monitor.memory(), null));
        for (int unit = 1; unit <= units && !frontier.isEmpty(); unit++) {
            List<State> states = frontier;
            frontier = new ArrayList<>();
            for (State state : states) {
                progress.at(unit, met.size());
                Path violating = expand(state, unit);
                if (violating != null) {
                    return violating;
                }
            }
            complete = limit == null ? unit : complete;
        }
        return null;
    }

    private @Nullable Path expand(State state, int unit) {
        Interleavings ways = new Interleavings(units - unit + 1);
        int tried = 0;
        do {
            count(++tried, unit);
            State reached = null;
            try {
                RecordingMachine machine =
                        new RecordingMachine(new Semantics(model, theory, maxSteps), state.residue());
                machine.nextUnit();
                if (ways.run(machine)) {
                    Path path = new Path(state.path(), ways.script());
                    monitor.recall(state.memory(), unit - 1);
                    if (monitor.observe(machine.store()) != null) {
                        return path;
                    }
                    if (inconsistentIn == 0 && !machine.store().isConsistent()) {
                        inconsistentIn = unit;
                    }
                    reached = new State(machine.state(), monitor.memory(), path);
                }
            } catch (Problem problem) {
                if (!problem.isLimit()) {
                    error = problem;
                    return new Path(state.path(), ways.script());
                } else if (++failures == MOST_FAILURES) {
                    throw problem;
                }
                limit = problem;
                ways.assumeNewBranches();
            }
            if (reached != null) {
                reach(reached);
            }
        } while (ways.advance());
        Proc loop = ways.loop();
        if (loop != null && limit == null) {
            limit = Problem.limit(
                            "unit " + unit + " can go on for ever, coming back to this choice with nothing changed; "
                                    + "such a run has no resting point at which to test the assertions")
                    .at(model.source(), loop.span());
        }
        return null;
    }

    /** Ways that end in known states add none, so they need a limit of their own. */
    private void count(int ways, int unit) {
        Cancellation.check();
        MemoryGuard.poll(ways + met.size());
        int most = Math.max(maxStates, DEFAULT_MAX_STATES);
        if (ways > most) {
            throw Problem.limit("the choices of unit " + unit + " can go more ways than the limit of " + Counts.of(most)
                    + "; make fewer in one unit, or raise it with --max-states");
        }
    }

    /** A state met in an earlier unit had more units left, so all that this one could show has been looked for. */
    private void reach(State state) {
        IntBuffer key = keys.of(state.residue(), state.memory());
        if (met.size() == maxStates && !met.contains(key)) {
            throw Problem.limit("there are more states than the limit of " + Counts.of(maxStates)
                    + "; check fewer units, or raise it with --max-states");
        } else if (met.add(key)) {
            frontier.add(state);
        }
    }

    private Computation replay(Path last) {
        Deque<List<Num>> scripts = new ArrayDeque<>();
        for (Path path = last; path != null; path = path.before()) {
            scripts.push(path.script());
        }
        RecordingMachine machine = new RecordingMachine(model, theory, maxSteps);
        try {
            for (List<Num> script : scripts) {
                machine.nextUnit();
                Interleavings.follow(machine, script);
            }
            if (error != null) {
                // The error is in an assertion, so the unit must not count as checked.
                machine.trace().commit();
            }
        } catch (Problem again) {
            if (error == null) {
                throw again;
            }
        }
        return machine.trace().whole();
    }

    private static int length(Path last) {
        int length = 0;
        for (Path path = last; path != null; path = path.before()) {
            length++;
        }
        return length;
    }
}
