package tccslicer.verify.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.UndeclaredElements;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Diagnostic;

/** Something that a checker adds to its verdict: why it may have found no violation although the model is wrong. */
public sealed interface Note {
    /** A reason why {@code holds} may be vacuous, or "hollow": true, but not for the reason that was meant. */
    sealed interface Vacuity extends Note {
        /** The claim that this is about; null if it bears on all of them. */
        default Item.@Nullable Assertion claim() {
            return null;
        }
    }

    /** Some run's store is inconsistent in a unit; if the space is not empty, only that space is. */
    record Inconsistency(int unit, List<Expr> space) implements Vacuity {
        /** The whole store comes before any space, and the name breaks a tie so that the order of threads does not. */
        private static final Comparator<Inconsistency> ORDER = Comparator.comparing(
                        (Inconsistency it) -> !it.space.isEmpty())
                .thenComparingInt(Inconsistency::unit)
                .thenComparing(it -> it.space.isEmpty() ? "" : Spaces.name(it.space));

        /** Of this and one that was seen earlier, the one to report. */
        Inconsistency or(@Nullable Inconsistency seen) {
            return seen == null || ORDER.compare(this, seen) < 0 ? this : seen;
        }
    }

    /** A claim follows from the assumptions on some lines, whatever the model does. */
    record RepeatsAssumptions(Item.Assertion claim, int line, int assumptions, BitSet assumptionLines)
            implements Vacuity {}

    /** An element is read that no cell declares. The warning is null if reading the model gave it already. */
    record UndeclaredRead(
            Item.@Nullable Assertion claim,
            int line,
            UndeclaredElements.Read read,
            @Nullable Diagnostic warning) implements Vacuity {}

    /** The left side of an implication in a claim was true in no run. */
    record UnheldPremise(Item.Assertion claim, int line, Temporal premise) implements Vacuity {}

    /** All such premises, with each instance of a {@code forall} on its own. */
    record UnheldPremises(List<UnheldPremise> premises) implements Note {}

    /** No tell, call or assignment on these lines stepped in any run. */
    record IdleLines(BitSet lines) implements Note {}

    /** A run that is longer than the bound violates the claim on a line. */
    record LongerViolation(int units, int line) implements Note {}

    /** A run fails in a unit, but no way was found to continue it into a loop that meets the assumptions. */
    record UnconfirmedViolation(int unit) implements Note {}

    /** Some of the random runs broke an assumption. */
    record RunsLeftOut(int runs) implements Note {}

    /** Some of the random runs met an error or a limit. */
    record RunsCutShort(int runs) implements Note {}

    /** What the method or the bound kept the checker from seeing. */
    enum Caveat implements Note {
        NO_ASSUMED_LOOP_WITHIN_BOUND,
        ONLY_LOOPS_WITHIN_BOUND,
        RANDOM_RUNS_IGNORE_FUTURE_ASSUMPTIONS,
        RANDOM_RUNS_FIND_NO_LOOPS
    }
}
