package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.whynot.Question;

/** Explains a violation: follows the false formula down to the leaves that made it false. */
public final class Symptoms {

    /** The most characters of a violated formula that a message shows. */
    public static final int LONGEST_FORMULA = 80;

    /** Where every unit of a stretch helps to decide a formula, only this many of the last are followed. */
    private static final int LONGEST_STRETCH = 100;

    private final Valuation values;
    private final Computation run;

    private final @Nullable Loop loop;
    private final IdentityHashMap<Temporal, BitSet> visited = new IdentityHashMap<>();
    private final DecidingLeaves leaves;

    private Symptoms(Monitor monitor, Item.Assertion assertion, Computation run, StoreQueries stores) {
        this.run = run;

        loop = assertion.speaksOfFuture() && monitor.firstFailure(assertion, run.unit()) == 0 ? run.loop() : null;
        values = new Valuation(assertion.formula(), monitor.values(), run.unit(), loop);
        leaves = new DecidingLeaves(run, stores);
    }

    /** The violation of a claim that fails where a run ends. */
    public static Violation of(Monitor monitor, Item.Assertion claim, Computation run, StoreQueries stores) {
        Symptoms symptoms = new Symptoms(monitor, claim, run, stores);
        return symptoms.violation(claim, symptoms.falsePart(claim.formula(), symptoms.failsIn(claim)));
    }

    /** What made a formula true in a run that reaches it, as the violation of the assertion that denies it. */
    public static Violation ofFind(Item.Assertion denial, Computation run, StoreQueries stores) {
        Monitor monitor = new Monitor(run.model().withAssertions(List.of(denial)));
        IntStream.rangeClosed(1, run.unit()).forEach(unit -> monitor.observe(stores.store(run, unit)));
        return new Symptoms(monitor, denial, run, stores).violation(denial, denial.formula());
    }

    private int failsIn(Item.Assertion claim) {
        return claim.speaksOfFuture() ? values.firstUnit(Valuation.FALSE) : run.unit();
    }

    /** The formula to show: itself, or a false conjunct if it is a long conjunction, as a {@code forall} makes. */
    private Temporal falsePart(Temporal formula, int unit) {
        if (!formula.is(Temporal.Connective.AND) || Printer.print(formula).length() <= LONGEST_FORMULA) {
            return formula;
        }
        Stream<Temporal> failing = formula.operands().stream().filter(operand -> is(operand, false, unit));
        return falsePart(failing.findFirst().orElseThrow(), unit);
    }

    private Violation violation(Item.Assertion claim, Temporal shown) {
        explain(claim.formula(), failsIn(claim));
        List<Criterion> missing = leaves.absent.stream()
                .map(leaf -> new Criterion(Criterion.Kind.MISSING, Printer.whole(leaf.constraint()), leaf.unit()))
                .map(criterion -> criterion.atEndOf(run))
                .toList();
        return new Violation(
                run.unit(),
                run.steps(),
                run.steps() - run.firstStep(run.unit()),
                loop,
                new Item.Assertion(claim.span(), claim.kind(), shown),
                run.model().source().line(claim.span()),
                List.copyOf(leaves.marks),
                missing,
                List.copyOf(leaves.absent),
                Collections.unmodifiableMap(leaves.facts));
    }

    private boolean is(Temporal part, boolean truth, long unit) {
        return values.value(part, unit) == (truth ? Valuation.TRUE : Valuation.FALSE);
    }

    /** Notes the leaves that decide a subformula in a unit, which may lie in any round of the loop. */
    private void explain(Temporal part, long endless) {
        int unit = values.steady().recorded(endless);
        BitSet seen = visited.computeIfAbsent(part, key -> new BitSet());
        if (seen.get(unit)) {
            return;
        }
        seen.set(unit);
        Cancellation.check();
        boolean truth = is(part, true, unit);
        switch (part.form()) {
            case ENTAILS -> leaves.leaf(Trees.constraint(part), truth, recorded(unit));
            case CONSISTENT -> leaves.consistent(Trees.constraint(part), truth, recorded(unit));
            case RESTING -> leaves.resting(truth);
            case PREVIOUS -> {
                if (unit > part.distance(0)) {
                    explain(part.operands().get(0), unit - part.distance(0));
                } else {
                    leaves.note(new Fact.BeforeStart(part));
                }
            }
            case WITHIN -> {
                boolean byOne = ((Temporal.Within) part).every() != truth;
                long now = unit;
                ahead(part.operands().get(0), truth, byOne, now + part.distance(0), now + part.distance(1));
            }
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
            case COMPOUND -> compound((Temporal.Compound) part, truth, unit);
        }
    }

    private int recorded(int unit) {
        return loop == null ? Math.min(unit, run.unit()) : loop.recorded(unit);
    }

    private void compound(Temporal.Compound part, boolean truth, int unit) {
        Temporal first = part.operands().get(0);
        switch (part.connective()) {
            case NOT -> explain(first, unit);
            case AND, OR -> part.operands().forEach(operand -> explainIf(operand, truth, unit));
            case IMPLIES -> {
                explainIf(first, !truth, unit);
                explainIf(part.operands().get(1), truth, unit);
            }
            case INITIALLY -> explain(first, 1);
            case ONCE -> explainLatest(first, true, unit);
            case HISTORICALLY -> explainLatest(first, false, unit);
            case SINCE -> since(first, part.operands().get(1), truth, unit);
            case EVENTUALLY, ALWAYS ->
                ahead(first, truth, part.is(Temporal.Connective.EVENTUALLY) == truth, unit, Long.MAX_VALUE);
            case UNTIL -> until(first, part.operands().get(1), truth, unit);
        }
    }

    private void explainIf(Temporal operand, boolean deciding, long unit) {
        if (is(operand, deciding, unit)) {
            explain(operand, unit);
        }
    }

    /**
     * Explains a stretch of future units: by the first in which the operand has a value, or else by all of them. For an
     * endless stretch, one round of the loop stands for all.
     */
    private void ahead(Temporal operand, boolean truth, boolean byOne, long from, long to) {
        if (byOne) {
            explain(operand, earliest(operand, truth, from));
        } else if (to == Long.MAX_VALUE) {
            explainAll(operand, truth, values.steady().from(), values.steady().to());
        } else {
            explainAll(operand, truth, from, to);
        }
    }

    private void explainAll(Temporal operand, boolean truth, long from, long to) {
        for (long unit = Math.max(from, to - LONGEST_STRETCH + 1); unit <= to; unit++) {
            explainIf(operand, truth, unit);
        }
    }

    private void until(Temporal kept, Temporal goal, boolean truth, int unit) {
        long end = truth ? earliest(goal, true, unit) : earliest(kept, false, unit);
        if (end == Long.MAX_VALUE) {
            ahead(goal, false, false, unit, end);
            return;
        }
        explain(truth ? goal : kept, end);
        explainAll(truth ? kept : goal, truth, unit, truth ? end - 1 : end);
    }

    /** The first unit, from a given one on, in which a subformula has a value; the greatest long if none. */
    private long earliest(Temporal part, boolean truth, long from) {
        Loop steady = values.steady();
        return LongStream.rangeClosed(from, Math.max(from, steady.from()) + steady.length())
                .filter(unit -> is(part, truth, unit))
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private void explainLatest(Temporal operand, boolean deciding, int unit) {
        int latest = latest(operand, deciding, unit);
        if (latest >= 1) {
            explain(operand, latest);
            return;
        }
        leaves.note(new Fact.Unchanged(operand, !deciding));
        if (deciding && operand instanceof Temporal.Entails leaf) {
            leaves.absent.add(new Question(leaf.constraint(), recorded(unit)));
        }
    }

    private void since(Temporal kept, Temporal start, boolean truth, int unit) {
        int started = latest(start, true, unit);
        if (truth) {
            explain(start, started);
            for (int later = started + 1; later <= unit; later++) {
                explain(kept, later);
            }
            return;
        }
        if (latest(kept, false, unit) >= 1) {
            explainLatest(kept, false, unit);
        }
        if (started < 1) {
            explainLatest(start, true, unit);
        }
    }

    private int latest(Temporal part, boolean truth, int unit) {
        int latest = unit;
        while (latest >= 1 && !is(part, truth, latest)) {
            latest--;
        }
        return latest;
    }
}
