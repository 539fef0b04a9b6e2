package tccslicer.verify.monitor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Item.Assertion.Kind;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.automaton.Alphabet;
import tccslicer.verify.automaton.Obligations;
import tccslicer.verify.automaton.Term;

/** Tests assertions and assumptions at each resting point of a run, and invariants at each point it is shown. */
public final class Monitor {
    /**
     * What the monitor must remember of the units so far, to judge the later ones.
     *
     * @param owed the state of each of the {@link Obligations}
     */
    public record Memory(List<BitSet> past, List<Set<Term>> owed) {
        public static final Memory NONE = new Memory(List.of(), List.of());
    }

    /** An assertion, and the units and steps at which it has failed. */
    private static final class Tested {
        final Item.Assertion assertion;
        final boolean future;

        /** The units at whose resting points it failed. A formula about the future fails once at most. */
        final BitSet units = new BitSet();

        /** For an invariant: each unit in which it failed, with how many steps of the run had been taken then. */
        final NavigableMap<Integer, Integer> steps = new TreeMap<>();

        List<Obligations> obligations = List.of();

        Tested(Item.Assertion assertion) {
            this.assertion = assertion;
            future = assertion.speaksOfFuture();
        }
    }

    private final Model model;
    private final Alphabet alphabet;
    private final PartValues values;
    private final List<Tested> atRest = new ArrayList<>();
    private final List<Tested> invariants = new ArrayList<>();
    private final List<Item.Assertion> ofEnvironment;

    /** What was owed after each unit from {@link #firstKept} on; empty if nothing ever is. */
    private final List<List<Set<Term>>> owed = new ArrayList<>();

    private int firstKept;
    private int units;

    /** Throws a problem if a formula is too large. */
    public Monitor(Model model) {
        this.model = model;
        alphabet = new Alphabet(model);
        values = new PartValues(
                model.assertions().stream().map(Item.Assertion::formula).toList());
        ofEnvironment = EnvironmentAssumptions.of(model);
        List<Set<Term>> initial = new ArrayList<>();
        for (Item.Assertion assertion : model.assertions()) {
            Tested tested = new Tested(assertion);
            (assertion.kind() == Kind.INVARIANT ? invariants : atRest).add(tested);
            try {
                tested.obligations = tested.future ? Obligations.of(assertion.formula(), alphabet) : List.of();
            } catch (Problem problem) {
                throw problem.at(model.source(), assertion.span());
            }
            tested.obligations.forEach(each -> initial.add(each.initial()));
        }
        if (!initial.isEmpty()) {
            owed.add(initial);
        }
    }

    public PartValues values() {
        return values;
    }

    /** How many units have been observed. */
    public int units() {
        return units;
    }

    public boolean hasInvariants() {
        return !invariants.isEmpty();
    }

    /** Whether a finite run may violate a claim. */
    public boolean mayFindPrefix() {
        return hasInvariants()
                || atRest.stream()
                        .anyMatch(each -> each.assertion.isClaim() && (!each.future || !each.obligations.isEmpty()));
    }

    /** Forgets the resting points after this unit. */
    public void rewind(int unit) {
        units = Math.max(0, Math.min(units, unit));
    }

    /** Forgets all that is past the end of a part of the run. */
    public void rewind(Computation kept) {
        rewind(kept.isResting() ? kept.unit() : kept.unit() - 1);
        for (Tested each : invariants) {
            each.steps.tailMap(kept.unit(), false).clear();
            each.steps.computeIfPresent(kept.unit(), (unit, steps) -> steps > kept.steps() ? null : steps);
        }
    }

    /** Takes the store at the next resting point, and returns the first assertion that it violates. */
    public Item.@Nullable Assertion observe(Store store) {
        int unit = units + 1;
        for (int i = 0; i < atRest.size(); i++) {
            Tested each = atRest.get(i);
            each.units.set(unit, !holds(each.assertion, store, unit, true) && !each.future);
        }
        if (!owed.isEmpty()) {
            followObligations(unit);
        }
        units = unit;
        return failed(Kind.ASSERT, unit);
    }

    private void followObligations(int unit) {
        List<Set<Term>> before = owed.get(unit - 1 - firstKept);
        List<Set<Term>> after = new ArrayList<>(before.size());
        BitSet letter = letter(unit);
        for (Tested each : atRest) {
            int first = after.size();
            try {
                each.obligations.forEach(part -> after.add(part.after(before.get(after.size()), letter)));
            } catch (Problem problem) {
                throw problem.at(model.source(), each.assertion.span());
            }
            if (after.subList(first, after.size()).contains(Set.<Term>of())) {
                each.units.set(unit, !before.get(first).isEmpty());
                Collections.fill(after.subList(first, after.size()), Set.of());
            }
        }
        owed.subList(unit - firstKept, owed.size()).clear();
        owed.add(after.equals(before) ? before : after);
    }

    private boolean holds(Item.Assertion assertion, Store store, int unit, boolean resting) {
        try {
            return values.update(assertion.formula(), store, unit, resting);
        } catch (Problem problem) {
            throw problem.at(model.source(), assertion.span());
        }
    }

    /** Which atoms of the {@link Alphabet} held in a unit. */
    public BitSet letter(int unit) {
        BitSet letter = new BitSet();
        for (int i = 0; i < alphabet.atoms().size(); i++) {
            letter.set(i, values.held(alphabet.atoms().get(i), unit));
        }
        return letter;
    }

    /** The first formula of a kind that fails at a unit's resting point; null also if that is not observed yet. */
    public Item.@Nullable Assertion failed(Kind kind, int unit) {
        for (int i = 0; unit <= units && i < atRest.size(); i++) {
            if (atRest.get(i).assertion.kind() == kind && atRest.get(i).units.get(unit)) {
                return atRest.get(i).assertion;
            }
        }
        return null;
    }

    public boolean assumesOfEnvironment() {
        return !ofEnvironment.isEmpty();
    }

    /** Whether the store at the start of the next unit meets the assumptions about the environment. */
    public boolean admits(Store store) {
        return ofEnvironment.isEmpty() || ofEnvironment.stream().allMatch(each -> holds(each, store, units + 1, false));
    }

    /** The first invariant that is false of a store. Unlike {@link #observePoint}, it records no failure. */
    public Item.@Nullable Assertion falseInvariant(Store store, int unit, boolean resting) {
        for (Tested each : invariants) {
            if (!holds(each.assertion, store, unit, resting)) {
                return each.assertion;
            }
        }
        return null;
    }

    /** Tests the invariants on the store after the run's first {@code steps}. Each fails at most once in a unit. */
    public void observePoint(Store store, int unit, int steps, boolean resting) {
        for (Tested each : invariants) {
            if (!each.steps.containsKey(unit) && !holds(each.assertion, store, unit, resting)) {
                each.steps.put(unit, steps);
            }
        }
    }

    /** The first step count, from a given one on, at which a claim fails in a unit; -1 if there is none. */
    public int nextViolation(Computation run, int unit, int fromSteps) {
        int end = run.endStep(unit);
        boolean failsAtRest = fromSteps <= end
                && run.rests(unit)
                && (failed(Kind.ASSERT, unit) != null
                        || (unit == run.unit() && !violatedByLoop(run).isEmpty()));
        int first = failsAtRest ? end : -1;
        for (Tested each : invariants) {
            int steps = each.steps.getOrDefault(unit, -1);
            first = steps >= fromSteps && steps <= end && (first < 0 || steps < first) ? steps : first;
        }
        return first;
    }

    /** The claims that fail just where a run ends: invariants, then assertions, then those that its loop violates. */
    public List<Item.Assertion> violatedAt(Computation run) {
        int unit = run.unit();
        Stream<Tested> atPoint = invariants.stream().filter(each -> each.steps.getOrDefault(unit, -1) == run.steps());
        Stream<Tested> atEnd = atRest.stream()
                .filter(each -> run.isResting() && unit <= units && each.assertion.isClaim() && each.units.get(unit));
        return Stream.concat(Stream.concat(atPoint, atEnd).map(each -> each.assertion), violatedByLoop(run).stream())
                .toList();
    }

    private List<Item.Assertion> violatedByLoop(Computation run) {
        return atRest.stream()
                .filter(each -> run.loop() != null && each.future && each.assertion.isClaim())
                .map(each -> each.assertion)
                .filter(claim -> firstFailure(claim, run.unit()) == 0 && failsInLoop(claim, run))
                .toList();
    }

    /** The first unit, up to the given one, at whose resting point an assertion or assumption fails; or 0. */
    int firstFailure(Item.Assertion assertion, int unit) {
        return atRest.stream()
                .filter(each -> each.assertion.equals(assertion))
                .mapToInt(each -> each.units.nextSetBit(1))
                .filter(first -> first >= 1 && first <= unit)
                .findFirst()
                .orElse(0);
    }

    /** Whether a formula is false of the endless run that repeats the loop of an observed run. */
    public boolean failsInLoop(Item.Assertion assertion, Computation run) {
        return new Valuation(assertion.formula(), values, run.unit(), run.loop()).firstUnit(Valuation.FALSE) > 0;
    }

    public Memory memory() {
        List<BitSet> past = values.memory(units);
        return past.isEmpty() && owed.isEmpty()
                ? Memory.NONE
                : new Memory(past, owed.isEmpty() ? List.of() : owed.get(units - firstKept));
    }

    /** Goes on from a memory that was taken at the end of a unit. */
    public void recall(Memory memory, int unit) {
        units = unit;
        values.recall(memory.past(), unit);
        if (!owed.isEmpty()) {
            firstKept = unit;
            owed.clear();
            owed.add(memory.owed());
        }
    }

    /** The formula that an entry of {@link Memory#owed} belongs to. */
    public Item.Assertion owner(int obligation) {
        return atRest.stream()
                .flatMap(each -> each.obligations.stream().map(part -> each.assertion))
                .skip(obligation)
                .findFirst()
                .orElseThrow();
    }
}
