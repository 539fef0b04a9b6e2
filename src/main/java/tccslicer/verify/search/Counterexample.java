package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;

/**
 * A whole run, with its trace, through states that the search met. Those hold no decisions and lack what the search
 * merged away, so each unit is searched again from the run's own state.
 *
 * @param error what the run meets in its last unit, if it is not a violation
 */
record Counterexample(Computation run, @Nullable Problem error) {
    static Counterexample through(List<StateKey> path, Explorer explorer) {
        List<Consumer<Machine>> scripts = new ArrayList<>();
        SearchState[] state = {explorer.initial()};
        for (StateKey wanted : path) {
            SearchState from = state[0];
            Explorer.Findings found = explorer.explore(from, reached -> {
                state[0] = reached;
                return !explorer.codec.encode(reached).equals(wanted);
            });
            scripts.add(requireNonNull(found.script, "the run left the states of the search"));
        }
        Explorer.Findings last = explorer.explore(state[0], reached -> true);
        scripts.add(requireNonNull(last.script, "the run did not fail as in the search"));
        return new Counterexample(record(scripts, explorer.semantics, last.problem != null), last.problem);
    }

    private static Computation record(List<Consumer<Machine>> scripts, Semantics semantics, boolean fails) {
        RecordingMachine machine = new RecordingMachine(semantics, State.initial(semantics.model()));
        try {
            scripts.forEach(script -> script.accept(machine));
            if (fails) {
                // The error is in an assertion. Committing takes the rest back, so that the unit does not count as
                // checked.
                machine.trace().commit();
            }
        } catch (Problem problem) {
            if (!fails) {
                throw problem;
            }
        }
        return machine.trace().whole();
    }
}
