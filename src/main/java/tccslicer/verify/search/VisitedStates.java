package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntBinaryOperator;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.IntColumn;

/** The states met so far, numbered in that order. One thread adds; others may read, and miss the latest. */
final class VisitedStates {
    /** Stands for the state before the first unit. */
    static final int INITIAL = -1;

    static final int UNKNOWN = -2;

    /** For each state, its number, how many parts it has, and then those. */
    private final IntColumn parts = new IntColumn();

    private final IntColumn starts = new IntColumn();
    private final IntColumn parents = new IntColumn();

    /** Open addressing. An entry has a state's hash in its high half, and its start plus one in the low. */
    private volatile AtomicLongArray table = new AtomicLongArray(1 << 10);

    int size() {
        return starts.size();
    }

    /** The number of a state, or {@link #UNKNOWN}. */
    int find(StateKey key) {
        int slot = freeSlot(key, table);
        return slot < 0 ? -1 - slot : UNKNOWN;
    }

    /** Adds a state unless it is there already, and returns its number. */
    int add(StateKey key, int parent) {
        int slot = freeSlot(key, table);
        if (slot < 0) {
            return -1 - slot;
        } else if (parts.size() >= Integer.MAX_VALUE - 2 - key.parts.length || table.length() == 1 << 30) {
            throw MemoryGuard.outOfMemory();
        }
        int start = parts.size();
        parts.add(size());
        parts.add(key.parts.length);
        for (int part : key.parts) {
            parts.add(part);
        }
        starts.add(start);
        parents.add(parent);
        // Last, so that a reader that sees the entry sees the parts too.
        table.setRelease(slot, (long) key.hashCode() << Integer.SIZE | (start + 1));
        if (size() > table.length() / 2) {
            grow();
        }
        return size() - 1;
    }

    int[] partsOf(int state) {
        return partsAt(starts.get(state));
    }

    private int[] partsAt(int start) {
        return parts.copy(start + 2, parts.get(start + 1));
    }

    /** The path by which a state was first reached, ending with the state itself. */
    List<Successor> pathTo(int state, IntBinaryOperator label) {
        List<Successor> path = new ArrayList<>();
        for (int at = state; at != INITIAL; at = parents.get(at)) {
            path.add(new Successor(new StateKey(partsOf(at)), label.applyAsInt(parents.get(at), at)));
        }
        Collections.reverse(path);
        return path;
    }

    /** The free slot for a state; or, if it is there already, -1 minus its number. */
    private int freeSlot(StateKey key, AtomicLongArray entries) {
        int mask = entries.length() - 1;
        for (int slot = key.hashCode() & mask; ; slot = (slot + 1) & mask) {
            long entry = entries.getAcquire(slot);
            if (entry == 0) {
                return slot;
            } else if (hash(entry) == key.hashCode() && key.hasParts(partsAt((int) entry - 1))) {
                return -1 - parts.get((int) entry - 1);
            }
        }
    }

    private void grow() {
        AtomicLongArray old = table;
        AtomicLongArray larger = new AtomicLongArray(2 * old.length());
        int mask = larger.length() - 1;
        for (int i = 0; i < old.length(); i++) {
            long entry = old.getPlain(i);
            if (entry != 0) {
                int slot = hash(entry) & mask;
                while (larger.getPlain(slot) != 0) {
                    slot = (slot + 1) & mask;
                }
                larger.setPlain(slot, entry);
            }
        }
        table = larger;
    }

    private static int hash(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }
}
