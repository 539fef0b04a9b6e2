package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.IntColumn;

/** The states met so far, numbered in the order met. Any thread may read it while none is adding. */
final class VisitedStates {
    /** Stands for the state before the first unit. */
    static final int INITIAL = -1;

    private final IntColumn parts = new IntColumn();
    private final IntColumn ends = new IntColumn();
    private final IntColumn parents = new IntColumn();

    /** Open addressing. An entry has a state's hash in its high half, and its number plus one in the low. */
    private long[] table = new long[1 << 10];

    int size() {
        return ends.size();
    }

    boolean contains(StateKey key) {
        return table[slot(key)] != 0;
    }

    /** Adds a state unless it is there already. */
    void add(StateKey key, int parent) {
        int slot = slot(key);
        if (table[slot] != 0) {
            return;
        }
        if (parts.size() > Integer.MAX_VALUE - key.parts.length || table.length == 1 << 30) {
            throw MemoryGuard.outOfMemory();
        }
        for (int part : key.parts) {
            parts.add(part);
        }
        ends.add(parts.size());
        parents.add(parent);
        table[slot] = (long) key.hashCode() << Integer.SIZE | size();
        if (size() > table.length / 2) {
            grow();
        }
    }

    int[] partsOf(int state) {
        int start = state == 0 ? 0 : ends.get(state - 1);
        int[] all = new int[ends.get(state) - start];
        for (int i = 0; i < all.length; i++) {
            all[i] = parts.get(start + i);
        }
        return all;
    }

    /** The states through which one was first reached, ending with itself. */
    List<StateKey> pathTo(int state) {
        List<StateKey> path = new ArrayList<>();
        for (int at = state; at != INITIAL; at = parents.get(at)) {
            path.add(new StateKey(partsOf(at)));
        }
        Collections.reverse(path);
        return path;
    }

    /** Where the state is, or the free slot where it belongs. */
    private int slot(StateKey key) {
        int mask = table.length - 1;
        int slot = key.hashCode() & mask;
        while (table[slot] != 0
                && !(hash(table[slot]) == key.hashCode() && key.hasParts(partsOf((int) table[slot] - 1)))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] larger = new long[2 * table.length];
        int mask = larger.length - 1;
        for (long entry : table) {
            if (entry != 0) {
                int slot = hash(entry) & mask;
                while (larger[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                larger[slot] = entry;
            }
        }
        table = larger;
    }

    private static int hash(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }
}
