package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Num;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;

/**
 * Makes a whole run, with its trace, along states that the search met. A state does not say which choices led to it,
 * and lacks what the search merged away, so each unit is searched again from the run's own state.
 */
final class Counterexample {
    /** Thrown if no real run follows the states, as when the copies of a star were not counted exactly. */
    static final class Spurious extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Explorer explorer;
    private final List<Script> scripts = new ArrayList<>();
    private SearchState state;
    private Explorer.@Nullable Findings failure;

    Counterexample(Explorer explorer) {
        this.explorer = explorer;
        state = explorer.initial();
    }

    Counterexample through(List<Successor> path) {
        for (Successor wanted : path) {
            SearchState[] found = {null};
            Explorer.Visitor arrives = (reached, label) -> {
                boolean arrived = label == wanted.label()
                        && explorer.codec.encode(reached).equals(wanted.state());
                found[0] = arrived ? reached : null;
                return !arrived;
            };
            Script script = explore(arrives).script;
            if (script == null || found[0] == null) {
                throw new Spurious();
            }
            scripts.add(script);
            state = found[0];
        }
        return this;
    }

    /** Searches the next unit. A limit is thrown as itself, since it does not show that the run is spurious. */
    private Explorer.Findings explore(Explorer.Visitor visitor) {
        // The search has taken these steps once already, and they counted then.
        explorer.forgetSteps();
        Explorer.Findings found = explorer.explore(state, visitor);
        if (found.problem != null && found.problem.isLimit()) {
            throw found.problem;
        } else if (found.limits.size() >= Explorer.MOST_LIMITS) {
            throw found.limits.get(0);
        }
        return found;
    }

    /** Goes on into the unit that violates a claim or meets an error. */
    Explorer.Findings fail() {
        Explorer.Findings last = explore((reached, label) -> true);
        if (last.script == null || (last.violated == null && last.problem == null)) {
            throw new Spurious();
        }
        scripts.add(last.script);
        failure = last;
        return last;
    }

    /**
     * Records the run. If it violates an invariant, it ends at the first one that is false in its last unit. It ends
     * just before an error, which then replaces the failure that {@link #fail} returned.
     */
    Computation record(Item.@Nullable Assertion violated) {
        boolean endsAtInvariant = violated != null && violated.kind() == Item.Assertion.Kind.INVARIANT;
        Semantics semantics = explorer.semantics;
        RecordingMachine machine = new RecordingMachine(semantics, State.initial(semantics.model()));
        Monitor monitor = new Monitor(semantics.model());
        IdentityHashMap<Move, Integer> due = unitsOfStars();
        try {
            for (Script script : scripts) {
                machine.nextUnit(script.arrivals());
                for (Move move : script.moves()) {
                    MemoryGuard.poll(machine.stepsInUnit());
                    if (endsAtInvariant
                            && machine.unit() == scripts.size()
                            && monitor.falseInvariant(machine.store(), machine.unit(), false) != null) {
                        return machine.trace().whole();
                    }
                    int process = move.process() - 1 + machine.firstId();
                    if (move.branch().equals(OpenDelay.BRANCH)) {
                        int delay = due.getOrDefault(move, machine.unit() + 1) - machine.unit();
                        machine.take(new Move(process, Num.of(delay + 1)));
                    } else {
                        machine.take(new Move(process, move.branch(), move.match()));
                    }
                }
                if (script.rests()) {
                    // Finding that nothing can step is what records the resting point.
                    machine.countEnabled();
                }
            }
        } catch (Problem problem) {
            if (failure == null || (failure.problem == null && problem.isLimit())) {
                throw problem;
            } else if (!problem.isLimit()) {
                // A step out of turn looks at every process, and may meet an error that the search had passed by.
                failure.problem = problem;
                failure.violated = null;
            }
        }
        return machine.trace().whole();
    }

    /** For each star with an open delay: the unit in which it ended, or else the one after it was last seen. */
    private IdentityHashMap<Move, Integer> unitsOfStars() {
        IdentityHashMap<Move, Integer> due = new IdentityHashMap<>();
        for (Script script : scripts) {
            int unit = script.start().nextUnit();
            for (State.Delayed delayed : script.start().processes()) {
                if (delayed.rule() instanceof OpenDelay star) {
                    due.put(requireNonNull(star.origin()), delayed.wakeUnit() == unit ? unit : unit + 1);
                }
            }
        }
        return due;
    }
}
