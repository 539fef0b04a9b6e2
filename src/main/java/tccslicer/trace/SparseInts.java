package tccslicer.trace;

import org.jspecify.annotations.Nullable;

/** An array of ints, all 0 at first, that takes memory only where it is written. */
public final class SparseInts {
    private static final int SHIFT = 10;
    private static final int MASK = (1 << SHIFT) - 1;

    private final int[] @Nullable [] pages;

    public SparseInts(int length) {
        pages = new int[(length >> SHIFT) + 1][];
    }

    public int get(int index) {
        int[] page = pages[index >> SHIFT];
        return page == null ? 0 : page[index & MASK];
    }

    public void set(int index, int value) {
        int[] page = pages[index >> SHIFT];
        if (page == null) {
            page = new int[MASK + 1];
            pages[index >> SHIFT] = page;
        }
        page[index & MASK] = value;
    }
}
