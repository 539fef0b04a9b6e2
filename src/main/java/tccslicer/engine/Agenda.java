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
    private final List<LiveProcess> arrivals = new ArrayList<>();

    /** Leftmost on top. What a leftmost process creates is leftmost in turn, so most processes never reach the heap. */
    private final Deque<LiveProcess> front = new ArrayDeque<>();

    private final PriorityQueue<LiveProcess> rest = new PriorityQueue<>();

    void offer(LiveProcess process) {

        arrivals.add(process);
    }

    /** The leftmost; it stays until {@link #dropLeftmost}. */
    @Nullable
    LiveProcess leftmost() {
        for (int i = arrivals.size() - 1; i >= 0; i--) {
            LiveProcess process = arrivals.remove(i);
            if (front.isEmpty() || process.label < front.getFirst().label) {
                front.push(process);
            } else {
                rest.add(process);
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

    boolean isEmpty() {
        return arrivals.isEmpty() && front.isEmpty() && rest.isEmpty();
    }

    void clear() {
        arrivals.clear();
        front.clear();
        rest.clear();
    }

    /** Hands over everything, in no order. */
    void drainTo(Collection<LiveProcess> target) {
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
