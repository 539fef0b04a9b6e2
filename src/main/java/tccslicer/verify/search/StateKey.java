package tccslicer.verify.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state as the numbers of its {@link Parts}. They are kept in the run's order, but compared as a multiset. */
final class StateKey {
    final int[] parts;
    private final int hash;

    StateKey(int[] parts) {
        this.parts = parts;
        long sum = 0;
        for (int part : parts) {
            sum += mix(part + 1L);
        }
        hash = (int) (sum >>> Integer.SIZE);
    }

    /** Spreads the bits of a number, since plain sums of small numbers would collide. */
    static long mix(long number) {
        long mixed = number * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    /** Whether these are the same parts, in any order. */
    boolean hasParts(int[] others) {
        if (Arrays.equals(parts, others)) {
            return true;
        }
        int[] mine = parts.clone();
        int[] theirs = others.clone();
        Arrays.sort(mine);
        Arrays.sort(theirs);
        return Arrays.equals(mine, theirs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateKey that && hash == that.hash && hasParts(that.parts);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
