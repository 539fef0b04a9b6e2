package tccslicer.verify.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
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
    /** A part of an assertion, and the units in which it was true. Symptoms are read from here. */
    private record Part(Temporal formula, List<Part> operands, BitSet history, int number) {}

    /** The units that later ones can depend on: so many of the latest. */
    private record Window(BitSet history, int depth) {}

    private final Model model;
    private final List<Part> assertions = new ArrayList<>();
    private final IdentityHashMap<Temporal, Part> parts = new IdentityHashMap<>();
    private final List<Part> inOrder = new ArrayList<>();
    private final List<Window> remembered = new ArrayList<>();
    private int units;

    public Monitor(Model model) {
        this.model = model;
        model.assertions().forEach(assertion -> assertions.add(part(assertion.formula())));
    }

    private Part part(Temporal formula) {
        List<Part> operands = formula.operands().stream().map(this::part).toList();
        Part part = new Part(formula, operands, new BitSet(), inOrder.size());
        inOrder.add(part);
        parts.put(formula, part);
        // Nothing has failed before the first unit.
        part.history().set(0, is(formula, Connective.HISTORICALLY));
        if (formula instanceof Temporal.Previous previous) {
            remembered.add(new Window(part.operands().get(0).history(), distance(previous)));
        } else if (is(formula, Connective.ONCE)
                || is(formula, Connective.HISTORICALLY)
                || is(formula, Connective.SINCE)) {
            remembered.add(new Window(part.history(), 1));
        }
        return part;
    }

    /** How many units have been observed. */
    public int units() {
        return units;
    }

    /** Forgets the units after this one; for a unit before the first, all of them. */
    public void rewind(int unit) {
        units = Math.max(0, Math.min(units, unit));
    }

    /** Has the next observation be of the unit after this one. An assertion that looks back must have seen those before. */
    public void continueAfter(int unit) {
        units = unit;
    }

    /** Takes the store at the next resting point, and returns the first assertion that it violates. */
    public Item.@Nullable Assertion observe(Store store) {
        int unit = units + 1;
        for (int i = 0; i < assertions.size(); i++) {
            try {
                update(assertions.get(i), store, unit);
            } catch (Problem problem) {
                throw problem.at(model.source(), model.assertions().get(i).span());
            }
        }
        units = unit;
        return violated(unit);
    }

    /** The first assertion that fails in a unit; null if none does, or the unit has not come to rest. */
    public Item.@Nullable Assertion violated(int unit) {
        for (int i = 0; unit >= 1 && unit <= units && i < assertions.size(); i++) {
            if (!assertions.get(i).history().get(unit)) {
                return model.assertions().get(i);
            }
        }
        return null;
    }

    private static void update(Part part, Store store, int unit) {
        for (int i = 0; i < part.operands().size(); i++) {
            update(part.operands().get(i), store, unit);
        }
        part.history().set(unit, evaluate(part, store, unit));
    }

    private static boolean evaluate(Part part, Store store, int unit) {
        Temporal formula = part.formula();
        return switch (formula.form()) {
            case ENTAILS -> store.entails(((Temporal.Entails) formula).constraint());
            case CONSISTENT -> !store.entails(new Constraint.Not(((Temporal.Consistent) formula).constraint()));
            case PREVIOUS -> {
                int then = unit - distance((Temporal.Previous) formula);
                yield then >= 1 && operand(part, 0, then);
            }
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
            case COMPOUND -> connect(((Temporal.Compound) formula).connective(), part, unit);
        };
    }

    private static boolean connect(Connective connective, Part part, int unit) {
        boolean first = operand(part, 0, unit);
        return switch (connective) {
            case NOT -> !first;
            case AND -> !someOperandIs(false, part, unit);
            case OR -> someOperandIs(true, part, unit);
            case IMPLIES -> !first || operand(part, 1, unit);
            case ONCE -> first || part.history().get(unit - 1);
            case HISTORICALLY -> first && part.history().get(unit - 1);
            case SINCE -> operand(part, 1, unit) || (first && part.history().get(unit - 1));
        };
    }

    private static boolean someOperandIs(boolean truth, Part part, int unit) {
        for (int i = 0; i < part.operands().size(); i++) {
            if (operand(part, i, unit) == truth) {
                return true;
            }
        }
        return false;
    }

    private static boolean operand(Part part, int index, int unit) {
        return part.operands().get(index).history().get(unit);
    }

    static int distance(Temporal.Previous previous) {
        return RunTimeChecks.delay(previous.distance()).clamped();
    }

    private static boolean is(Temporal part, Connective connective) {
        return part instanceof Temporal.Compound compound && compound.connective() == connective;
    }

    /** Whether a part of an assertion was true in a unit that has been observed. */
    public boolean held(Temporal part, int unit) {
        return history(part).get(unit);
    }

    BitSet history(Temporal part) {
        return requireNonNull(parts.get(part)).history();
    }

    /** Which parts of the assertions have been true, at bit 2i, and which false, at 2i + 1. They are numbered alike in every monitor of these assertions. */
    public BitSet valuesSeen() {
        BitSet seen = new BitSet();
        for (int i = 0; i < inOrder.size(); i++) {
            BitSet history = inOrder.get(i).history().get(1, units + 1);
            seen.set(2 * i, !history.isEmpty());
            seen.set(2 * i + 1, history.cardinality() < units);
        }
        return seen;
    }

    /**
     * The bits of {@link #valuesSeen} that say that a premise has been true. In {@code not (a and b)} each side is one,
     * since it implies that the other is false.
     */
    public BitSet premises() {
        BitSet premises = new BitSet();
        for (Part part : inOrder) {
            if (is(part.formula(), Connective.IMPLIES)) {
                premises.set(2 * part.operands().get(0).number());
            } else if (is(part.formula(), Connective.NOT)
                    && is(part.operands().get(0).formula(), Connective.AND)) {
                part.operands().get(0).operands().forEach(side -> premises.set(2 * side.number()));
            }
        }
        return premises;
    }

    /** All that later units can depend on: of each part, how many units ago it was true, as far back as matters. */
    public List<BitSet> memory() {
        if (remembered.isEmpty()) {
            return List.of();
        }
        List<BitSet> memory = new ArrayList<>(remembered.size());
        for (Window window : remembered) {
            BitSet truth = window.history();
            BitSet ages = new BitSet();
            for (int unit = truth.previousSetBit(units);
                    unit >= 1 && units - unit < window.depth();
                    unit = truth.previousSetBit(unit - 1)) {
                ages.set(units - unit);
            }
            memory.add(ages);
        }
        return memory;
    }

    /** Goes on from a memory taken after so many units. */
    public void recall(List<BitSet> memory, int unit) {
        units = unit;
        // Two windows may look at one history, so all are cleared first.
        remembered.forEach(window -> window.history().clear(Math.max(1, unit - window.depth() + 1), unit + 1));
        for (int i = 0; i < memory.size(); i++) {
            BitSet ages = memory.get(i);
            for (int age = ages.nextSetBit(0); age >= 0; age = ages.nextSetBit(age + 1)) {
                remembered.get(i).history().set(unit - age);
            }
        }
    }
}
