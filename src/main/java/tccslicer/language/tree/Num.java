package tccslicer.language.tree;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Limits;

/** An integer of any size. Those that fit a long, as nearly all do, never touch {@link BigInteger}. */
public final class Num implements Expr, Comparable<Num> {
    private static final Num[] SMALL = new Num[1025];

    static {
        for (int i = 0; i < SMALL.length; i++) {
            SMALL[i] = new Num(i, null);
        }
    }

    public static final Num ZERO = of(0);
    public static final Num ONE = of(1);

    private final long small;
    private final @Nullable BigInteger big;

    private Num(long small, @Nullable BigInteger big) {
        this.small = small;
        this.big = big;
    }

    public static Num of(long value) {
        return value >= 0 && value < SMALL.length ? SMALL[(int) value] : new Num(value, null);
    }

    public static Num of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Num(0, value);
    }

    public BigInteger toBigInteger() {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    /** The nearest int. */
    public int clamped() {
        long value = big == null ? small : big.signum() * Long.MAX_VALUE;
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    public int signum() {
        return big == null ? Long.signum(small) : big.signum();
    }

    public boolean hasTooManyDigits() {
        return big != null && big.bitLength() > 3 * Limits.DIGITS && big.abs().compareTo(Ceiling.VALUE) >= 0;
    }

    public Num plus(Num other) {
        long sum = small + other.small;
        boolean fits = big == null && other.big == null && ((small ^ sum) & (other.small ^ sum)) >= 0;
        return fits ? of(sum) : of(toBigInteger().add(other.toBigInteger()));
    }

    public Num minus(Num other) {
        long rest = small - other.small;
        boolean fits = big == null && other.big == null && ((small ^ other.small) & (small ^ rest)) >= 0;
        return fits ? of(rest) : of(toBigInteger().subtract(other.toBigInteger()));
    }

    public Num negate() {
        return ZERO.minus(this);
    }

    public Num times(Num other) {
        long low = small * other.small;
        boolean fits = big == null && other.big == null && Math.multiplyHigh(small, other.small) == low >> 63;
        return fits ? of(low) : of(toBigInteger().multiply(other.toBigInteger()));
    }

    /** The Euclidean quotient: rounds down for a positive divisor, up for a negative one. */
    public Num div(Num divisor) {
        return big == null && divisor.small > 0
                ? of(Math.floorDiv(small, divisor.small))
                : of(minus(mod(divisor)).toBigInteger().divide(divisor.toBigInteger()));
    }

    /** The Euclidean remainder, which is never negative. */
    public Num mod(Num divisor) {
        return big == null && divisor.small > 0
                ? of(Math.floorMod(small, divisor.small))
                : of(toBigInteger().mod(divisor.toBigInteger().abs()));
    }

    @Override
    public int compareTo(Num other) {
        return big == null && other.big == null
                ? Long.compare(small, other.small)
                : toBigInteger().compareTo(other.toBigInteger());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Num num && small == num.small && Objects.equals(big, num.big);
    }

    @Override
    public int hashCode() {
        return big == null ? Long.hashCode(small) : big.hashCode();
    }

    @Override
    public String toString() {
        return big == null ? Long.toString(small) : big.toString();
    }

    private static final class Ceiling {
        static final BigInteger VALUE = BigInteger.TEN.pow(Limits.DIGITS);
    }

    @Override
    public Form form() {
        return Form.NUM;
    }
}
