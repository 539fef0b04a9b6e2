package tccslicer.trace;

import java.util.Arrays;

/** As {@link IntColumn}, for references. */
final class Column<T> {
    private volatile Object[][] chunks = {new Object[16]};
    private Object[] last = chunks[0];
    private int size;

    void add(T value) {
        int offset = size & IntColumn.MASK;
        if (offset == last.length || (offset == 0 && size > 0)) {
            int index = size >> IntColumn.SHIFT;
            last = index == 0 ? Arrays.copyOf(last, last.length * 4) : new Object[IntColumn.CHUNK];
            Object[][] grown = index < chunks.length ? chunks : Arrays.copyOf(chunks, index * 2);
            grown[index] = last;
            chunks = grown;
        }
        last[offset] = value;
        size++;
    }

    @SuppressWarnings("unchecked") // only add fills the chunks
    T get(int index) {
        return (T) chunks[index >> IntColumn.SHIFT][index & IntColumn.MASK];
    }

    int size() {
        return size;
    }
}
