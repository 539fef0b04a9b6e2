package tccslicer.verify.search;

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
final class StateGraphBuilder implements Explorer.Visitor {
    private final Explorer explorer;
    private final SearchRequest request;
    private final List<SearchState> states = new ArrayList<>();
    private final Map<StateKey, Integer> numbers = new HashMap<>();
    private final Set<StateGraph.Transition> transitions = new LinkedHashSet<>();
    private boolean complete = true;

    /** The state that is being expanded. */
    private int from;

    private List<Constraint> inputs = List.of();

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

        for (; from < states.size() && states.get(from).run().nextUnit() <= request.units(); from++) {
            MemoryGuard.check();
            progress.unit = states.get(from).run().nextUnit();
            progress.visited = states.size();
            Explorer.Findings found = explorer.explore(states.get(from), this);
            if (found.problem != null && !found.problem.isLimit()) {
                throw found.problem;
            }
            complete &= found.problem == null && found.limits.isEmpty();
        }
        List<State> runs = states.stream().map(SearchState::run).toList();
        return new StateGraph(runs, List.of(0), List.copyOf(transitions), complete && from == states.size());
    }

    @Override
    public void starts(List<Constraint> arrivals) {
        inputs = List.copyOf(arrivals);
    }

    @Override
    public boolean reached(SearchState state, int label) {
        StateKey target = explorer.codec.encode(state);
        if (!numbers.containsKey(target) && states.size() < request.maxStates()) {
            numbers.put(target, states.size());
            states.add(explorer.codec.decode(target.parts, state.run().nextUnit()));
        }
        Integer to = numbers.get(target);
        if (to == null) {
            complete = false;
        } else {
            transitions.add(new StateGraph.Transition(from, inputs, to));
        }
        return true;
    }
}
