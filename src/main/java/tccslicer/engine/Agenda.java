package tccslicer.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The processes that may be able to step. Blocked ones leave it until the store wakes them. */
final class Agenda {
    private final List<Agent> arrivals = new ArrayList<>();

    /** Leftmost on top. What a leftmost process creates is leftmost in turn, so most processes never reach the heap. */
    private final Deque<Agent> front = new ArrayDeque<>();

    private final PriorityQueue<Agent> rest = new PriorityQueue<>();

    void offer(Agent agent) {
        agent.state = Agent.State.OFFERED;
        arrivals.add(agent);
    }

    /** The leftmost; it stays until {@link #dropLeftmost}. */
    @Nullable
    Agent leftmost() {
        for (int i = arrivals.size() - 1; i >= 0; i--) {
            Agent agent = arrivals.remove(i);
            if (front.isEmpty() || agent.label < front.getFirst().label) {
                front.push(agent);
            } else {
                rest.add(agent);
            }
        }
        return isInFront() ? front.peek() : rest.peek();
    }

    void dropLeftmost() {
        (isInFront() ? front : rest).remove();
    }

    private boolean isInFront() {
        return rest.isEmpty() || (!front.isEmpty() && front.getFirst().label < rest.element().label);
    }

    /** Hands over everything, in no order. */
    void drainTo(Collection<Agent> target) {
        target.addAll(arrivals);
        arrivals.clear();
        if (!front.isEmpty() || !rest.isEmpty()) {
            target.addAll(front);
            target.addAll(rest);
            front.clear();
            rest.clear();
        }
    }
}
