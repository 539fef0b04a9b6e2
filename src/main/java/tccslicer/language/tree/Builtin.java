package tccslicer.language.tree;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Limits;

/** The functions of the language. */
public enum Builtin {
    MIN,
    MAX,
    ABS,
    POWER,
    SIZE;

    private static final Map<String, Builtin> CALLED = Map.of("min", MIN, "max", MAX, "abs", ABS, "size", SIZE);

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The function that is called by this name, if one is. */
    public static @Nullable Builtin named(String name) {
        return CALLED.get(name);
    }

    public String word() {
        return word;
    }

    /** The result if the arguments are known and it has one within the limit of digits; else the term as written. */
    public Expr apply(List<Expr> arguments) {
        List<Expr> entries = this == SIZE ? Compound.elements(arguments.get(0)) : null;
        if (entries != null) {
            return Num.of(entries.size());
        }
        Num result = arguments.stream().allMatch(Num.class::isInstance)
                ? of(arguments.stream().map(Num.class::cast).toList())
                : null;
        return result == null ? new Expr.Applied(this, arguments) : result;
    }

    private @Nullable Num of(List<Num> numbers) {
        Num first = numbers.get(0);
        return switch (this) {
            case MIN -> Collections.min(numbers);
            case MAX -> Collections.max(numbers);
            case ABS -> first.signum() < 0 ? first.negate() : first;
            case SIZE -> null;
            case POWER -> power(first.toBigInteger(), numbers.get(1));
        };
    }

    private static @Nullable Num power(BigInteger base, Num exponent) {
        int bits = base.abs().bitLength() - 1;
        if (exponent.signum() < 0 || (long) bits * exponent.clamped() > 4L * Limits.DIGITS) {
            return null;
        }
        // For 0, 1 and -1 it matters only whether the exponent is zero, odd or even.
        int times = bits > 0 || exponent.signum() == 0
                ? exponent.clamped()
                : 2 + exponent.mod(Num.of(2)).clamped();
        Num result = Num.of(base.pow(times));
        return result.hasTooManyDigits() ? null : result;
    }
}
