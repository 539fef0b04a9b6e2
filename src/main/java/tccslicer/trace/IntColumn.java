package tccslicer.trace;

import java.util.Arrays;

/** A list of ints in chunks, so that growing never copies it and another thread can read what is already there. */
public final class IntColumn {
    static final int SHIFT = 14;
    static final int CHUNK = 1 << SHIFT;
    static final int MASK = CHUNK - 1;

    private volatile int[][] chunks = {new int[16]};
    private int[] last = chunks[0];
    private int size;

    public void add(int value) {
        int offset = size & MASK;
        if (offset == last.length || (offset == 0 && size > 0)) {
            grow();
        }
        last[offset] = value;
        size++;
    }

    /** The first chunk starts small, because most runs are short. */
    private void grow() {
        int index = size >> SHIFT;
        last = index == 0 ? Arrays.copyOf(last, last.length * 4) : new int[CHUNK];
        int[][] grown = index < chunks.length ? chunks : Arrays.copyOf(chunks, index * 2);
        grown[index] = last;
        chunks = grown;
    }

    public int get(int index) {
        return chunks[index >> SHIFT][index & MASK];
    }

    public int[] copy(int from, int length) {
        int[] copy = new int[length];
        for (int done = 0; done < length; ) {
            int offset = (from + done) & MASK;
            int count = Math.min(length - done, CHUNK - offset);
            System.arraycopy(chunks[(from + done) >> SHIFT], offset, copy, done, count);
            done += count;
        }
        return copy;
    }

    public void set(int index, int value) {
        chunks[index >> SHIFT][index & MASK] = value;
    }

    public int size() {
        return size;
    }

    /** The first index in {@code [from, to)} whose value exceeds the bound, where those that do come last. */
    public int firstAbove(int bound, int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle) > bound) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
