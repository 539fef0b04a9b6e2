package tccslicer.verify.search;

import java.util.stream.IntStream;
import tccslicer.trace.IntColumn;

/** The transitions of the states that have been expanded, which are the first so many. */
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

    /** Those added since the last call are the next state's. */
    void endState() {
        ends.add(targets.size());
    }

    int firstTransition(int state) {
        return state == VisitedStates.INITIAL ? 0 : endTransition(state - 1);
    }

    int endTransition(int state) {
        return ends.size() == 0 ? 0 : ends.get(Math.min(state + 1, ends.size() - 1));
    }

    /** How many states it can lead to. */
    int states() {
        return states;
    }

    int target(int transition) {
        return targets.get(transition);
    }

    int label(int transition) {
        return labels.get(transition);
    }

    /** That of the first transition from one state to another; 0 if the graph has none. */
    int label(int from, int to) {
        return IntStream.range(firstTransition(from), endTransition(from))
                .filter(each -> target(each) == to)
                .map(this::label)
                .findFirst()
                .orElse(0);
    }
}
