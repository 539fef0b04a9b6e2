package tccslicer.verify.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;

/**
 * Records the units in which each subformula was true. Subformulas about the future are left false, since the units so
 * far do not decide them. An update costs the same however long the run is.
 */
public final class PartValues {
    /** A part of an assertion, and the units in which it was true. Symptoms are read from here. */
    private record Part(Temporal formula, List<Part> operands, BitSet history, int number, boolean future) {}

    /** A part's history, and how many of its latest entries a later unit can read. */
    private record Window(BitSet history, int depth) {}

    private final IdentityHashMap<Temporal, Part> parts = new IdentityHashMap<>();
    private final List<Part> inOrder = new ArrayList<>();
    private final List<Window> remembered = new ArrayList<>();

    public PartValues(List<Temporal> formulas) {
        formulas.forEach(this::part);
    }

    private Part part(Temporal formula) {
        List<Part> operands = formula.operands().stream().map(this::part).toList();
        boolean future =
                formula.tense() == Temporal.Tense.FUTURE || operands.stream().anyMatch(Part::future);
        Part part = new Part(formula, operands, new BitSet(), inOrder.size(), future);
        inOrder.add(part);
        parts.put(formula, part);
        // Nothing has failed before the first unit.
        part.history().set(0, formula.is(Connective.HISTORICALLY));
        if (part.future()) {
            return part;
        } else if (formula instanceof Temporal.Previous previous) {
            remembered.add(new Window(part.operands().get(0).history(), previous.distance(0)));
        } else if (formula.tense() == Temporal.Tense.PAST) {
            remembered.add(new Window(part.history(), 1));
        }
        return part;
    }

    /** Evaluates one of the formulas in a unit. If it looks back, it must have been evaluated in those before. */
    public boolean update(Temporal formula, Store store, int unit, boolean resting) {
        return update(requireNonNull(parts.get(formula)), store, unit, resting);
    }

    private static boolean update(Part part, Store store, int unit, boolean resting) {
        for (int i = 0; i < part.operands().size(); i++) {
            update(part.operands().get(i), store, unit, resting);
        }
        boolean truth = !part.future() && evaluate(part, store, unit, resting);
        part.history().set(unit, truth);
        return truth;
    }

    private static boolean evaluate(Part part, Store store, int unit, boolean resting) {
        Temporal formula = part.formula();
        return switch (formula.form()) {
            case ENTAILS -> store.entails(((Temporal.Entails) formula).constraint());
            case CONSISTENT -> !store.entails(new Constraint.Not(((Temporal.Consistent) formula).constraint()));
            case PREVIOUS -> {
                int then = unit - formula.distance(0);
                yield then >= 1 && operand(part, 0, then);
            }
            case RESTING -> resting;
            case WITHIN, QUANTIFIED -> throw new IllegalArgumentException("no unit decides " + formula.form());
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
            case INITIALLY -> unit == 1 ? first : part.history().get(unit - 1);
            case EVENTUALLY, ALWAYS, UNTIL -> throw new IllegalArgumentException("no unit decides " + connective);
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

    /** Whether a part of an assertion was true in a unit that has been observed. */
    public boolean held(Temporal part, int unit) {
        return requireNonNull(parts.get(part)).history().get(unit);
    }

    /**
     * The values that each subformula i has taken: true at bit 2i, and false at 2i + 1. Every monitor of the same
     * assertions numbers them alike.
     */
    public BitSet valuesSeen(int units) {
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
            if (part.formula().is(Connective.IMPLIES)) {
                premises.set(2 * part.operands().get(0).number());
            } else if (part.formula().is(Connective.NOT)
                    && part.operands().get(0).formula().is(Connective.AND)) {
                part.operands().get(0).operands().forEach(side -> premises.set(2 * side.number()));
            }
        }
        return premises;
    }

    /** All that later units can depend on: of each part, how many units ago it was true, as far back as matters. */
    public List<BitSet> memory(int units) {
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

    /** Goes on from a memory that was taken at the end of a unit. */
    void recall(List<BitSet> memory, int unit) {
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
