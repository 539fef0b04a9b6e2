package tccslicer.verify.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.clock.Retention;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.trace.Recorder;
import tccslicer.verify.monitor.Monitor;

/** The places at which a recorded run comes back to a state that it was in. */
public final class Loops {
    /** The most units to evaluate in all, to find a loop that closes earlier than the one that is known. */
    private static final long EFFORT = 2_000_000;

    private final Computation run;
    private final Monitor monitor;

    /** The run's state before the first unit, and after each. */
    private final List<StateKey> states = new ArrayList<>();

    /** Replays the steps of a run that rests, under the model of the semantics, which may not be the run's own. */
    Loops(Semantics semantics, Computation run) {
        this.run = run;
        Model model = semantics.model();
        monitor = new Monitor(model);
        Scope scope = Scope.exact(new SearchRequest(run.unit(), 0));
        Idempotence idempotence = Idempotence.inOneRun(model);
        StateCodec codec =
                new StateCodec(scope, new ProcessKey.Factory(), idempotence, new PlainTokens(model), semantics);
        State state = State.initial(model);
        states.add(codec.encode(new SearchState(state, Monitor.Memory.NONE)));
        for (int unit = 1; unit <= run.unit(); unit++) {
            MemoryGuard.poll(unit);
            // A machine for each unit, as in the search, so that the states are the same as there.
            Machine machine = new Machine(semantics, state, new Recorder() {}, new Trail());
            machine.nextUnit(run.arrivals(unit));
            for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
                MemoryGuard.poll(step);
                Move move = Move.of(run, step);
                machine.take(new Move(move.process() + 1 - run.firstProcess(unit), move.branch(), move.match()));
            }
            machine.countEnabled();
            monitor.observe(machine.store());
            state = machine.state();
            states.add(codec.encode(new SearchState(state, Monitor.Memory.NONE)));
        }
    }

    /**
     * Whether a run that rests ends in the state that it had just before a unit. What a state keeps of a tccp store may
     * take a unit to settle, so each way of keeping it is tried; all of them are exact.
     */
    public static boolean closes(Semantics semantics, Computation run, int from) {
        boolean persists = semantics.model().calculus().storePersists();
        Stream<Retention> ways = persists ? Stream.of(Retention.values()) : Stream.of(Retention.READABLE);
        return ways.anyMatch(retention -> new Loops(semantics.retaining(retention), run).closes(from));
    }

    private boolean closes(int from) {
        return from >= 1 && from <= run.unit() && states.get(from - 1).equals(states.get(run.unit()));
    }

    /**
     * The shortest part of the run that ends in a loop which violates a claim and meets the assumptions, or null. The
     * search's own loop may close later than it need, since its states hold what the formulas remember.
     *
     * @param round the first of the rounds with which the run ends
     */
    @Nullable
    Computation shortest(Item.Assertion claim, Loop round) {
        Map<StateKey, Deque<Integer>> starts = new HashMap<>();
        long work = 0;
        for (int to = 0; to <= run.unit(); to++) {
            Deque<Integer> same = starts.computeIfAbsent(states.get(to), state -> new ArrayDeque<>());
            if (work < EFFORT || (to >= round.to() && round.recorded(to) == round.to())) {
                for (int from : same) {
                    if (work < EFFORT || (from >= round.from() && round.recorded(from) == round.from())) {
                        work += to;
                        Computation looping = run.upTo(to, Integer.MAX_VALUE).loopingFrom(from);
                        if (monitor.failsInLoop(claim, looping)
                                && run.model().assertions(Item.Assertion.Kind.ASSUME).stream()
                                        .noneMatch(assumption -> monitor.failsInLoop(assumption, looping))) {
                            return looping;
                        }
                    }
                }
            }
            same.push(to + 1);
        }
        return null;
    }
}
