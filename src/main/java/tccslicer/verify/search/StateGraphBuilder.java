package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.MemoryGuard;

/** Builds a {@link StateGraph} breadth first, on one thread. */
final class StateGraphBuilder {
    private final Explorer explorer;
    private final SearchRequest request;
    private final List<SearchState> states = new ArrayList<>();
    private final Map<StateKey, Integer> numbers = new HashMap<>();
    private final Set<StateGraph.Transition> transitions = new LinkedHashSet<>();
    private boolean complete = true;

    StateGraphBuilder(Semantics semantics, SearchRequest request) {
        this.request = request;
        explorer = new Explorer(semantics.claiming(List.of()), Scope.exact(request));
    }

    StateGraph build(SearchProgress progress) {
        SearchState initial = explorer.initial();
        states.add(initial);
        // An assumption about the past can tell the start from any later state, although their keys may be equal.
        if (initial.memory().past().isEmpty()) {
            numbers.put(explorer.codec.encode(initial), 0);
        }
        int next = 0;
        for (; next < states.size() && states.get(next).run().nextUnit() <= request.units(); next++) {
            MemoryGuard.check();
            progress.unit = states.get(next).run().nextUnit();
            progress.visited = states.size();
            expand(next);
        }
        List<State> runs = states.stream().map(SearchState::run).toList();
        return new StateGraph(runs, List.of(0), List.copyOf(transitions), complete && next == states.size());
    }

    private void expand(int from) {
        SearchState source = states.get(from);
        List<StateKey> targets = new ArrayList<>();
        Explorer.Findings found =
                explorer.explore(source, (reached, label) -> targets.add(explorer.codec.encode(reached)));
        if (found.problem != null && !found.problem.isLimit()) {
            throw found.problem;
        }
        complete &= found.problem == null && found.limits.isEmpty();
        for (int i = 0; i < targets.size(); i++) {
            StateKey target = targets.get(i);
            if (!numbers.containsKey(target) && states.size() < request.maxStates()) {
                numbers.put(target, states.size());
                states.add(explorer.codec.decode(target.parts, source.run().nextUnit() + 1));
            }
            Integer to = numbers.get(target);
            if (to == null) {
                complete = false;
            } else {
                transitions.add(new StateGraph.Transition(from, inputs(source, i), to));
            }
        }
    }

    /** Searches the unit again up to the given visit, since the explorer gives the inputs only where it stops. */
    private List<Constraint> inputs(SearchState source, int visit) {
        if (explorer.semantics
                .environment()
                .inputs()
                .openIn(source.run().nextUnit())
                .isEmpty()) {
            return List.of();
        }
        int[] passed = {0};
        explorer.forgetSteps();
        return List.copyOf(requireNonNull(explorer.explore(source, (reached, label) -> passed[0]++ < visit).script)
                .arrivals());
    }
}
