package tccslicer.engine;

import java.util.Arrays;
import java.util.BitSet;

/** A set of small numbers that finds its k-th member in logarithmic time (a Fenwick tree). */
final class RankedSet {
    private final BitSet members = new BitSet();
    private int[] tree = new int[17];
    private int size;

    int size() {
        return size;
    }

    void set(int member, boolean present) {
        if (members.get(member) == present) {
            return;
        }
        while (member >= tree.length - 1) {
            // The new half is empty, so only its last entry, which counts everything, is not zero.
            tree = Arrays.copyOf(tree, 2 * tree.length - 1);
            tree[tree.length - 1] = size;
        }
        members.set(member, present);
        size += present ? 1 : -1;
        for (int i = member + 1; i < tree.length; i += i & -i) {
            tree[i] += present ? 1 : -1;
        }
    }

    /** The member with this many below it. */
    int get(int rank) {
        int at = 0;
        int below = rank;
        for (int stride = (tree.length - 1) / 2; stride > 0; stride /= 2) {
            if (tree[at + stride] <= below) {
                at += stride;
                below -= tree[at];
            }
        }
        return at;
    }
}
