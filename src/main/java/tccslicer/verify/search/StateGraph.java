package tccslicer.verify.search;

import java.util.List;
import tccslicer.engine.State;
import tccslicer.engine.clock.Cells;
import tccslicer.language.tree.Constraint;

/**
 * Where a model can go, whatever its claims say. A state is what a unit starts from, and is known by its position. A
 * unit that breaks an assumption has no transition; but an assumption that only an endless run can break is not heeded.
 *
 * @param initial the states before unit 1
 * @param transitions in the order of their sources
 * @param complete false if the bound or a limit left some state's transitions out
 */
public record StateGraph(List<State> states, List<Integer> initial, List<Transition> transitions, boolean complete) {
    /** One unit, in which just these open inputs arrive. */
    public record Transition(int from, List<Constraint> inputs, int to) {}

    /** The cells' values in a state, as equations; where the store persists, the atoms that are kept of it. */
    public List<Constraint> cells(int state) {
        return states.get(state).cells().stream().map(Cells.Held::atom).toList();
    }
}
