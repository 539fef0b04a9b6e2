package tccslicer.verify.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Diagnostic;
import tccslicer.trace.Computation;

/** What a plain run leaves to say of its formulas, besides a violation. */
public final class RunNotes {
    private RunNotes() {}

    /** The assumptions that it breaks, and what its assertions are still owed at its last resting point. */
    public static List<Diagnostic> of(Monitor monitor, Computation run) {
        int rested = Math.min(monitor.units(), run.isResting() ? run.unit() : run.unit() - 1);
        List<Diagnostic> notes = new ArrayList<>();
        for (Item.Assertion each :
                rested < 1 ? List.<Item.Assertion>of() : run.model().assertions()) {
            String text = each.isClaim() ? owed(monitor, each, run, rested) : broken(monitor, each, run, rested);
            if (text != null) {
                notes.add(
                        new Diagnostic(Diagnostic.Severity.WARNING, run.model().source(), each.span(), text));
            }
        }
        return notes;
    }

    private static @Nullable String broken(Monitor monitor, Item.Assertion assumption, Computation run, int rested) {
        int unit = monitor.firstFailure(assumption, rested);
        boolean byLoop = unit == 0
                && run.loop() != null
                && monitor.valuation(assumption, run).firstUnit(Valuation.FALSE) > 0;
        return unit == 0 && !byLoop
                ? null
                : "this run breaks the assumption " + Symptoms.brief(assumption.formula())
                        + (byLoop ? " by its loop" : " in unit " + unit) + ", so the search leaves it out";
    }

    private static @Nullable String owed(Monitor monitor, Item.Assertion claim, Computation run, int rested) {
        if (!claim.speaksOfFuture() || run.loop() != null || monitor.firstFailure(claim, rested) > 0) {
            return null;
        }
        Valuation values = new Valuation(claim.formula(), monitor.values(), rested, null);
        int unit = values.firstUnit(Valuation.UNKNOWN);
        return unit == 0
                ? null
                : "still owed after unit " + rested + ": " + Symptoms.brief(undecided(claim.formula(), values, unit))
                        + ", raised in unit " + unit;
    }

    /** The smallest part that all the doubt in a unit is in. */
    private static Temporal undecided(Temporal part, Valuation values, int unit) {
        List<Temporal> open = part.operands().stream()
                .filter(operand -> values.value(operand, unit) == Valuation.UNKNOWN)
                .toList();
        boolean descends = part.is(Temporal.Connective.AND)
                || (open.size() == 1
                        && (part.is(Temporal.Connective.OR)
                                || (part.is(Temporal.Connective.IMPLIES)
                                        && open.get(0).equals(part.operands().get(1)))));
        return descends ? undecided(open.get(0), values, unit) : part;
    }
}
