package tccslicer.verify.monitor;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Temporal;
import tccslicer.limits.Cancellation;
import tccslicer.trace.Loop;
import tccslicer.verify.automaton.Tableau;

/**
 * The value of each part of a formula in each unit of an endless run: one that ends in a loop, or one of which only the
 * first units are known, and in which every later leaf is unknown. The logic is Kleene's.
 */
public final class Valuation {
    public static final int FALSE = 0;
    public static final int UNKNOWN = 1;
    public static final int TRUE = 2;
    private static final int MOST_UNROLLED = 10_000_000;

    private final Temporal formula;
    private final PartValues leaves;
    private final int known;
    private final @Nullable Loop loop;

    /**
     * The units after which every subformula repeats. They may come some rounds after the run's own loop, since a past
     * operator can tell the first rounds apart.
     */
    private final Loop steady;

    private final IdentityHashMap<Temporal, byte[]> values = new IdentityHashMap<>();

    /** @param known how many units the leaves have been evaluated in */
    public Valuation(Temporal formula, PartValues leaves, int known, @Nullable Loop loop) {
        this.formula = formula;
        this.leaves = leaves;
        this.known = known;
        this.loop = loop;
        int period = loop == null ? 1 : loop.length();
        long rounds = loop == null && !formula.speaksOf(Temporal.Tense.FUTURE) ? 0 : rounds(formula, period);
        if (rounds * period > MOST_UNROLLED) {
            throw Tableau.tooLarge("it looks back more units", MOST_UNROLLED);
        }
        int last = known + (int) (rounds * period) + (loop == null ? 1 : 0);
        steady = new Loop(last - period + 1, last);
    }

    private static long rounds(Temporal part, int period) {
        long own = part instanceof Temporal.Previous
                ? ((long) part.distance(0) + period - 1) / period
                : part.tense() == Temporal.Tense.PAST ? 1 : 0;
        LongStream ofOperands = part.operands().stream().mapToLong(operand -> rounds(operand, period));
        return own + ofOperands.max().orElse(0);
    }

    /** The units whose values every later unit repeats. */
    public Loop steady() {
        return steady;
    }

    /** The value of a subformula in any unit from 1 on. */
    public int value(Temporal part, long unit) {
        return values(part)[steady.recorded(unit)];
    }

    /** The first unit in which the whole formula has a value, or 0. Without a loop, only the known units count. */
    public int firstUnit(int value) {
        return IntStream.rangeClosed(1, loop == null ? known : steady.to())
                .filter(unit -> value(formula, unit) == value)
                .findFirst()
                .orElse(0);
    }

    private byte[] values(Temporal part) {
        byte[] found = values.get(part);
        if (found == null) {
            Cancellation.check();
            found = evaluate(part);
            values.put(part, found);
        }
        return found;
    }

    private byte[] evaluate(Temporal part) {
        return switch (part.form()) {
            case ENTAILS, CONSISTENT, RESTING ->
                each(unit -> loop == null && unit > known
                        ? UNKNOWN
                        : leaves.held(part, loop == null ? unit : loop.recorded(unit)) ? TRUE : FALSE);
            case PREVIOUS ->
                each(unit -> unit > part.distance(0) ? value(part.operands().get(0), unit - part.distance(0)) : FALSE);
            case WITHIN -> within((Temporal.Within) part);
            case COMPOUND -> compound((Temporal.Compound) part);
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
        };
    }

    private byte[] compound(Temporal.Compound part) {
        List<byte[]> operands = part.operands().stream().map(this::values).toList();
        byte[] first = operands.get(0);
        byte[] last = operands.get(operands.size() - 1);
        return switch (part.connective()) {
            case NOT -> not(first);
            case AND -> combine(operands, Math::min);
            case OR -> combine(operands, Math::max);
            case IMPLIES -> each(unit -> Math.max(TRUE - first[unit], last[unit]));
            case INITIALLY -> each(unit -> first[1]);
            case ONCE -> since(each(unit -> TRUE), first);
            case HISTORICALLY -> not(since(each(unit -> TRUE), not(first)));
            case SINCE -> since(first, last);
            case EVENTUALLY -> until(each(unit -> TRUE), first);
            case ALWAYS -> not(until(each(unit -> TRUE), not(first)));
            case UNTIL -> until(first, last);
        };
    }

    private byte[] each(IntUnaryOperator value) {
        byte[] all = new byte[steady.to() + 1];
        for (int unit = 1; unit < all.length; unit++) {
            all[unit] = (byte) value.applyAsInt(unit);
        }
        return all;
    }

    private byte[] combine(List<byte[]> operands, IntBinaryOperator both) {
        BinaryOperator<byte[]> unitByUnit = (one, other) -> each(unit -> both.applyAsInt(one[unit], other[unit]));
        return operands.stream().reduce(unitByUnit).orElseThrow();
    }

    private byte[] not(byte[] operand) {
        return each(unit -> TRUE - operand[unit]);
    }

    private byte[] since(byte[] kept, byte[] start) {
        byte[] all = new byte[start.length];
        for (int unit = 1; unit < all.length; unit++) {
            all[unit] = (byte) Math.max(start[unit], Math.min(kept[unit], all[unit - 1]));
        }
        return all;
    }

    /** Goes backwards twice: the first pass gets the loop's first unit right, and its last unit needs that. */
    private byte[] until(byte[] kept, byte[] goal) {
        byte[] all = new byte[goal.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int unit = steady.to(); unit >= 1; unit--) {
                all[unit] = (byte) Math.max(goal[unit], Math.min(kept[unit], all[steady.recorded(unit + 1L)]));
            }
        }
        return all;
    }

    private byte[] within(Temporal.Within part) {
        byte[] operand = part.every() ? not(values(part.operand())) : values(part.operand());
        long[] toTrue = distances(operand, TRUE);
        long[] toUnknown = distances(operand, UNKNOWN);
        int width = part.distance(1) - part.distance(0);
        byte[] some = each(unit -> {
            int first = steady.recorded((long) unit + part.distance(0));
            return toTrue[first] <= width ? TRUE : toUnknown[first] <= width ? UNKNOWN : FALSE;
        });
        return part.every() ? not(some) : some;
    }

    /** For each unit, how far ahead the operand first has at least a value; more than any window if it never has. */
    private long[] distances(byte[] operand, int least) {
        long[] all = new long[operand.length];
        Arrays.fill(all, Integer.MAX_VALUE);
        for (int pass = 0; pass < 2; pass++) {
            for (int unit = steady.to(); unit >= 1; unit--) {
                all[unit] = operand[unit] >= least ? 0 : all[steady.recorded(unit + 1L)] + 1;
            }
        }
        return all;
    }
}
