package tccslicer.verify.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.text.Problem;

/** Evaluates a model's assertions at each resting point, at a cost that does not grow with the run. */
public final class Monitor {
    private final Model model;
    /** Every part of every assertion, operands first. */
    private final List<Temporal> parts = new ArrayList<>();
    /** The units in which each part was true. Symptoms are read from here. */
    private final IdentityHashMap<Temporal, BitSet> history = new IdentityHashMap<>();

    private int units;

    public Monitor(Model model) {
        this.model = model;
        model.assertions().forEach(assertion -> add(assertion.formula()));
    }

    private void add(Temporal part) {
        part.operands().forEach(this::add);
        parts.add(part);
        history.put(part, new BitSet());
        // Nothing has failed before the first unit.
        history(part).set(0, is(part, Connective.HISTORICALLY));
    }

    /** How many units have been observed. */
    public int units() {
        return units;
    }

    /** Forgets the units after this one; for a unit before the first, all of them. */
    public void rewind(int unit) {
        units = Math.max(0, Math.min(units, unit));
    }

    /** Takes the store at the next resting point, and returns the first assertion that it violates. */
    public Item.@Nullable Assertion observe(Store store) {
        int unit = units + 1;
        for (int i = 0; i < model.assertions().size(); i++) {
            Item.Assertion assertion = model.assertions().get(i);
            try {
                update(assertion.formula(), store, unit);
            } catch (Problem problem) {
                throw problem.at(model.source(), assertion.span());
            }
        }
        units = unit;
        return violated(unit);
    }

    /** The first assertion that fails in a unit; null if none does, or the unit has not come to rest. */
    public Item.@Nullable Assertion violated(int unit) {
        for (int i = 0; unit >= 1 && unit <= units && i < model.assertions().size(); i++) {
            if (!held(model.assertions().get(i).formula(), unit)) {
                return model.assertions().get(i);
            }
        }
        return null;
    }

    private void update(Temporal part, Store store, int unit) {
        part.operands().forEach(operand -> update(operand, store, unit));
        history(part).set(unit, evaluate(part, store, unit));
    }

    private boolean evaluate(Temporal part, Store store, int unit) {
        List<Temporal> operands = part.operands();
        if (part instanceof Temporal.Entails leaf) {
            return store.entails(RunTimeChecks.check(leaf.constraint()));
        } else if (part instanceof Temporal.Consistent leaf) {
            return !store.entails(new Constraint.Not(RunTimeChecks.check(leaf.constraint())));
        } else if (part instanceof Temporal.Previous previous) {
            return unit > distance(previous) && held(previous.operand(), unit - distance(previous));
        }
        boolean first = held(operands.get(0), unit);
        return switch (((Temporal.Compound) part).connective()) {
            case NOT -> !first;
            case AND -> operands.stream().allMatch(operand -> held(operand, unit));
            case OR -> operands.stream().anyMatch(operand -> held(operand, unit));
            case IMPLIES -> !first || held(operands.get(1), unit);
            case ONCE -> first || held(part, unit - 1);
            case HISTORICALLY -> first && held(part, unit - 1);
            case SINCE -> held(operands.get(1), unit) || (first && held(part, unit - 1));
        };
    }

    static int distance(Temporal.Previous previous) {
        return RunTimeChecks.delay(previous.distance()).clamped();
    }

    private static boolean is(Temporal part, Connective connective) {
        return part instanceof Temporal.Compound compound && compound.connective() == connective;
    }

    private static boolean accumulates(Temporal part) {
        return is(part, Connective.ONCE) || is(part, Connective.HISTORICALLY) || is(part, Connective.SINCE);
    }

    boolean held(Temporal part, int unit) {
        return history(part).get(unit);
    }

    BitSet history(Temporal part) {
        return requireNonNull(history.get(part));
    }

    /** All that later units can depend on: of each part, how many units ago it was true, as far back as matters. */
    public List<BitSet> memory() {
        List<BitSet> memory = new ArrayList<>();
        forEachRemembered((truth, depth) -> {
            BitSet ages = new BitSet();
            for (int unit = truth.previousSetBit(units);
                    unit >= 1 && units - unit < depth;
                    unit = truth.previousSetBit(unit - 1)) {
                ages.set(units - unit);
            }
            memory.add(ages);
        });
        return memory;
    }

    /** Goes on from a memory taken after so many units. */
    public void recall(List<BitSet> memory, int unit) {
        units = unit;
        forEachRemembered((truth, depth) -> truth.clear(Math.max(1, unit - depth + 1), unit + 1));
        Iterator<BitSet> ages = memory.iterator();
        forEachRemembered((truth, depth) -> ages.next().stream().forEach(age -> truth.set(unit - age)));
    }

    private void forEachRemembered(ObjIntConsumer<BitSet> action) {
        for (Temporal part : parts) {
            if (part instanceof Temporal.Previous previous) {
                action.accept(history(previous.operand()), distance(previous));
            } else if (accumulates(part)) {
                action.accept(history(part), 1);
            }
        }
    }
}
