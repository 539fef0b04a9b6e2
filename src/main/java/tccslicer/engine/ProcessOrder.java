package tccslicer.engine;

import java.util.List;
import java.util.function.Consumer;
import tccslicer.limits.Limits;

/**
 * The paper's Γ: the processes from left to right. Each has a label that grows to the right, so that any two compare
 * at once. Where labels run out, a stretch wide enough to stay sparse is labelled anew.
 */
final class ProcessOrder {
    private static final long END = 1L << 62;

    /** Closes the ring: it stands before the first process and after the last. */
    private final LiveProcess edge;

    private int size;

    ProcessOrder(LiveProcess edge) {
        this.edge = edge;
    }

    int size() {
        return size;
    }

    void append(LiveProcess process) {
        link(edge.left, process);
        link(process, edge);
        process.label = ++size * (END / (Limits.LIVE_PROCESSES + 2));
    }

    /** Puts the processes from an index on in the place of one, or just before it if it stays. */
    void replace(LiveProcess old, List<LiveProcess> processes, int from, boolean stays) {
        int count = processes.size() - from + (stays ? 1 : 0);
        LiveProcess before = old.left;
        LiveProcess after = old.right;
        size += count - 1;
        // A process that is gone may still be queued, where it must not keep the others alive.
        old.left = old;
        old.right = old;
        LiveProcess last = before;
        for (int i = from; i < processes.size(); i++) {
            link(last, processes.get(i));
            last = processes.get(i);
        }
        if (stays) {
            link(last, old);
            last = old;
        }
        link(last, after);
        if (count == 1) {
            last.label = old.label;
        } else if (count > 1) {
            label(before, after, count);
        }
    }

    /**
     * Undoes {@link #replace}: removes the {@code count} processes after {@code before}, and puts the old one there.
     */
    void restore(LiveProcess old, LiveProcess before, int count) {
        LiveProcess after = before.right;
        for (int i = 0; i < count; i++) {
            after = after.right;
        }
        link(before, old);
        link(old, after);
        size += 1 - count;
        // Its neighbours may have been labelled anew meanwhile.
        if (old.label <= low(before) || old.label >= high(after)) {
            label(before, after, 1);
        }
    }

    void remove(LiveProcess process) {
        replace(process, List.of(), 0, false);
    }

    private void label(LiveProcess from, LiveProcess to, int between) {
        LiveProcess before = from;
        LiveProcess after = to;
        long count = between;
        boolean crowded = high(after) - low(before) <= count;
        while (crowded) {
            for (long more = count; more > 0; more--) {
                if (before != edge) {
                    before = before.left;
                    count++;
                }
                if (after != edge) {
                    after = after.right;
                    count++;
                }
            }
            crowded = (before != edge || after != edge) && (high(after) - low(before)) / count < count << 12;
        }
        long gap = (high(after) - low(before)) / (count + 1);
        long label = low(before);
        for (LiveProcess process = before.right; process != after; process = process.right) {
            label += gap;
            process.label = label;
        }
    }

    private long low(LiveProcess before) {
        return before == edge ? 0 : before.label;
    }

    private long high(LiveProcess after) {
        return after == edge ? END : after.label;
    }

    private static void link(LiveProcess left, LiveProcess right) {
        left.right = right;
        right.left = left;
    }

    void forEach(Consumer<LiveProcess> action) {
        for (LiveProcess process = edge.right; process != edge; process = process.right) {
            action.accept(process);
        }
    }
}
