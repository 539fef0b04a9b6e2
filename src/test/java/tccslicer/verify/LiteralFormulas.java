package tccslicer.verify;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Temporal;
import tccslicer.trace.Computation;

/**
 * Formulas by their definitions, on a run that ends in a loop or in unknown leaves. False is 0, unknown 1 and true 2.
 */
public final class LiteralFormulas {
    /** No generated formula tells later rounds apart. */
    private static final int ROUNDS = 10;

    private final List<Predicate<Constraint>> stores;
    private final int loopFrom;
    private final int period;
    private final IdentityHashMap<Temporal, Map<Integer, Integer>> known = new IdentityHashMap<>();

    /** @param loopFrom 0 for a run without a loop */
    public LiteralFormulas(List<Predicate<Constraint>> stores, int loopFrom) {
        this.stores = stores;
        this.loopFrom = loopFrom;
        period = loopFrom == 0 ? 1 : stores.size() - loopFrom + 1;
    }

    /** Whether it is false in some unit. */
    public boolean fails(Temporal formula) {
        return IntStream.rangeClosed(1, loopFrom == 0 ? stores.size() : horizon(1))
                .anyMatch(unit -> value(formula, unit) == 0);
    }

    private int horizon(int unit) {
        return Math.max(unit, stores.size() + ROUNDS * period) + period;
    }

    public int value(Temporal formula, int unit) {
        Map<Integer, Integer> values = known.computeIfAbsent(formula, key -> new HashMap<>());
        Integer value = values.get(unit);
        if (value == null) {
            value = evaluate(formula, unit);
            values.put(unit, value);
        }
        return value;
    }

    private int evaluate(Temporal formula, int unit) {
        IntUnaryOperator first = at -> value(formula.operands().get(0), at);
        IntUnaryOperator second = at -> value(formula.operands().get(1), at);
        if (formula instanceof Temporal.Entails leaf) {
            return entailed(leaf.constraint(), unit);
        } else if (formula instanceof Temporal.Consistent leaf) {
            return 2 - entailed(new Constraint.Not(leaf.constraint()), unit);
        } else if (formula instanceof Temporal.Previous) {
            return unit > formula.distance(0) ? first.applyAsInt(unit - formula.distance(0)) : 0;
        } else if (formula instanceof Temporal.Within within) {
            int from = unit + formula.distance(0);
            int to = unit + formula.distance(1);
            return within.every() ? all(from, to, first) : some(from, to, first);
        }
        IntUnaryOperator operand = i -> value(formula.operands().get(i), unit);
        return switch (((Temporal.Compound) formula).connective()) {
            case NOT -> 2 - first.applyAsInt(unit);
            case AND -> all(0, formula.operands().size() - 1, operand);
            case OR -> some(0, formula.operands().size() - 1, operand);
            case IMPLIES -> Math.max(2 - first.applyAsInt(unit), second.applyAsInt(unit));
            case INITIALLY -> first.applyAsInt(1);
            case ONCE -> some(1, unit, first);
            case HISTORICALLY -> all(1, unit, first);
            case SINCE -> some(1, unit, at -> Math.min(second.applyAsInt(at), all(at + 1, unit, first)));
            case EVENTUALLY -> some(unit, horizon(unit), first);
            case ALWAYS -> all(unit, horizon(unit), first);
            case UNTIL -> some(unit, horizon(unit), at -> Math.min(second.applyAsInt(at), all(unit, at - 1, first)));
        };
    }

    private int entailed(Constraint leaf, int unit) {
        if (unit > stores.size()) {
            return loopFrom == 0 ? 1 : entailed(leaf, unit - period);
        }
        return stores.get(unit - 1).test(leaf) ? 2 : 0;
    }

    private static int some(int from, int to, IntUnaryOperator value) {
        int best = 0;
        for (int at = from; at <= to && best < 2; at++) {
            best = Math.max(best, value.applyAsInt(at));
        }
        return best;
    }

    private static int all(int from, int to, IntUnaryOperator value) {
        return 2 - some(from, to, at -> 2 - value.applyAsInt(at));
    }

    public static LiteralFormulas of(Computation run, Theory theory) {
        return new LiteralFormulas(
                IntStream.rangeClosed(1, run.unit())
                        .mapToObj(unit -> theory.storeOf(run.store(unit)))
                        .<Predicate<Constraint>>map(store -> store::entails)
                        .toList(),
                run.loop() == null ? 0 : run.loop().from());
    }
}
