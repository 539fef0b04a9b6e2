package tccslicer.verify.monitor;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.trace.Computation;

/** What there is to say of a formula in one run, besides a violation. */
public sealed interface RunNote {
    Item.Assertion assertion();

    /** The run breaks an assumption in a unit; or, if that is 0, by its loop. */
    record BrokenAssumption(Item.Assertion assertion, int unit) implements RunNote {}

    /** A part of a claim came due in one unit, and is still undecided after a later one. */
    record StillOwed(Item.Assertion assertion, Temporal part, int raisedIn, int after) implements RunNote {}

    /** The assumptions that a run breaks, and what its assertions are still owed at its last resting point. */
    static List<RunNote> of(Monitor monitor, Computation run) {
        int rested = Math.min(monitor.units(), run.isResting() ? run.unit() : run.unit() - 1);
        return run.model().assertions().stream()
                .filter(each -> rested >= 1)
                .map(each -> each.isClaim() ? owed(monitor, each, run, rested) : broken(monitor, each, run, rested))
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable RunNote broken(Monitor monitor, Item.Assertion assumption, Computation run, int rested) {
        int unit = monitor.firstFailure(assumption, rested);
        boolean byLoop = unit == 0 && run.loop() != null && monitor.failsInLoop(assumption, run);
        return unit > 0 || byLoop ? new BrokenAssumption(assumption, unit) : null;
    }

    private static @Nullable RunNote owed(Monitor monitor, Item.Assertion claim, Computation run, int rested) {
        if (!claim.speaksOfFuture() || run.loop() != null || monitor.firstFailure(claim, rested) > 0) {
            return null;
        }
        Valuation values = new Valuation(claim.formula(), monitor.values(), rested, null);
        int unit = values.firstUnit(Valuation.UNKNOWN);
        return unit == 0 ? null : new StillOwed(claim, undecided(claim.formula(), values, unit), unit, rested);
    }

    /** The smallest subformula that alone keeps a formula undecided in a unit. */
    private static Temporal undecided(Temporal part, Valuation values, int unit) {
        List<Temporal> open = part.operands().stream()
                .filter(operand -> values.value(operand, unit) == Valuation.UNKNOWN)
                .toList();
        boolean awaitsConclusion =
                part.is(Connective.IMPLIES) && open.equals(part.operands().subList(1, 2));
        boolean descends = part.is(Connective.AND) || (part.is(Connective.OR) && open.size() == 1) || awaitsConclusion;
        return descends ? undecided(open.get(0), values, unit) : part;
    }
}
