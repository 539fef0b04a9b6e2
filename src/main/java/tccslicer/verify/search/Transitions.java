package tccslicer.verify.search;

import java.util.stream.IntStream;
import tccslicer.trace.IntColumn;

/** The transitions of the states that have been expanded, in the order of the states' numbers. */
final class Transitions {
    /** For each state from the initial one, where its transitions end. */
    private final IntColumn ends = new IntColumn();

    private final IntColumn targets = new IntColumn();
    private final IntColumn labels = new IntColumn();
    private int states;

    void add(int target, int label) {
        states = Math.max(states, target + 1);
        targets.add(target);
        labels.add(label);
    }

    /** Assigns the transitions added since the last call to the next state. */
    void endState() {
        ends.add(targets.size());
    }

    int firstTransition(int state) {
        return state == VisitedStates.INITIAL ? 0 : endTransition(state - 1);
    }

    int endTransition(int state) {
        return ends.size() == 0 ? 0 : ends.get(Math.min(state + 1, ends.size() - 1));
    }

    /** One more than the greatest target. */
    int states() {
        return states;
    }

    int target(int transition) {
        return targets.get(transition);
    }

    int label(int transition) {
        return labels.get(transition);
    }

    /** The label of the first transition from one state to another; 0 if there is none. */
    int label(int from, int to) {
        return IntStream.range(firstTransition(from), endTransition(from))
                .filter(each -> target(each) == to)
                .map(this::label)
                .findFirst()
                .orElse(0);
    }
}
