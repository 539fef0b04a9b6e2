package tccslicer.verify.search;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.trace.Computation;

/**
 * What a {@link ModelChecker} found.
 *
 * @param units the bound; without one, and for {@code UNKNOWN} and {@code FAILED}, how many units were searched in full
 * @param complete whether the claims hold for runs of every length
 * @param states how many distinct states were met; 0 if none were counted
 * @param counterexample a run that ends at the violation, or just before the error
 * @param violated the claim that the counterexample violates
 * @param stop the limit that was met, if any; for {@code FAILED}, the error
 * @param inconsistency the first inconsistent store or space that was seen
 * @param hollow why a verdict of {@code HOLDS} is vacuous; empty if it is not
 * @param trials null unless the verdict is that of random runs
 */
public record Verdict(
        Kind kind,
        int units,
        boolean complete,
        int states,
        @Nullable Computation counterexample,
        Item.@Nullable Assertion violated,
        @Nullable StopReason stop,
        Note.@Nullable Inconsistency inconsistency,
        List<Note> notes,
        List<Note.Vacuity> hollow,
        @Nullable Trials trials) {
    /** From the worst to the best. */
    public enum Kind {
        VIOLATED,
        /** Some run meets an error of the model, such as a division by zero. */
        FAILED,
        UNKNOWN,
        /** No random run violates a claim. */
        NOT_FOUND,
        HOLDS
    }

    /** How many random runs were tried, how many of them violate a claim, and the seed of the run to report. */
    public record Trials(int runs, int violating, long seed) {}

    /** The first unit in which some run's whole store is inconsistent, or 0. */
    public int inconsistentIn() {
        return inconsistency != null && inconsistency.space().isEmpty() ? inconsistency.unit() : 0;
    }

    /** The reasons for vacuity that bear on one claim. */
    public List<Note.Vacuity> hollow(Item.Assertion claim) {
        return hollow.stream()
                .filter(reason -> reason.claim() == null || claim.equals(reason.claim()))
                .toList();
    }

    /** The verdict that speaks for all: the first violation, or else what keeps the claims from holding. */
    public static Verdict worst(Collection<Verdict> verdicts) {
        return Collections.min(verdicts, Comparator.comparing(Verdict::kind).thenComparing(Verdict::complete));
    }
}
