package tccslicer.constraint.solver;

/** The values left to numbered variables: bounds, and for a variable of at most 64 values which of them are left. */
final class Domains {
    private final long[] low;
    private final long[] high;

    /**
     * For each variable, bit i says that {@code low + i} is left. It is 0 for a variable of over 64 values, which has
     * only bounds.
     */
    private final long[] bits;

    Domains(long[] low, long[] high) {
        this(low, high, new long[low.length]);
        for (int variable = 0; variable < low.length; variable++) {
            narrow(variable, low[variable], high[variable]);
        }
    }

    private Domains(long[] low, long[] high, long[] bits) {
        this.low = low;
        this.high = high;
        this.bits = bits;
    }

    Domains copy() {
        return new Domains(low.clone(), high.clone(), bits.clone());
    }

    int variables() {
        return low.length;
    }

    long low(int variable) {
        return low[variable];
    }

    long high(int variable) {
        return high[variable];
    }

    /** Each variable's least value, which for a fixed one is its value. */
    long[] least() {
        return low;
    }

    long bits(int variable) {
        return bits[variable];
    }

    boolean isFixed(int variable) {
        return low[variable] == high[variable];
    }

    long size(int variable) {
        return bits[variable] != 0 ? Long.bitCount(bits[variable]) : Math.max(0, high[variable] - low[variable] + 1);
    }

    /** Keeps the values between two bounds. */
    void narrow(int variable, long from, long to) {
        long least = Math.max(from, low[variable]);
        long most = Math.min(to, high[variable]);
        long left = bits[variable] == 0 ? -1 : bits[variable] >>> (least - low[variable]);
        low[variable] = least;
        high[variable] = most;
        if (most - least < Long.SIZE) {
            keep(variable, least > most ? 0 : left & (-1L >>> (Long.SIZE - 1 - (most - least))));
        }
    }

    /** Removes a value. A variable that has only bounds can lose just its least or its greatest. */
    void remove(int variable, long value) {
        if (bits[variable] != 0 && value >= low[variable] && value <= high[variable]) {
            keep(variable, bits[variable] & ~(1L << (value - low[variable])));
        } else if (value == low[variable]) {
            narrow(variable, value + 1, high[variable]);
        } else if (value == high[variable]) {
            narrow(variable, low[variable], value - 1);
        }
    }

    /** Keeps only the values whose bits are set. */
    void keep(int variable, long left) {
        int skipped = left == 0 ? 0 : Long.numberOfTrailingZeros(left);
        high[variable] = low[variable] + Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
        low[variable] += skipped;
        bits[variable] = left >>> skipped;
    }
}
