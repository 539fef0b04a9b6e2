package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;

/**
 * What the search found.
 *
 * @param units the bound; for {@code UNKNOWN} and {@code FAILED}, how many units were searched in full
 * @param states how many distinct ones were met
 * @param counterexample a run that ends at the violation, or just before the error
 * @param problem the limit that was met, if any; for {@code FAILED}, the error
 * @param inconsistentIn the first unit in which some run's store is inconsistent, or 0
 */
public record Verdict(
        Kind kind,
        int units,
        int states,
        @Nullable Computation counterexample,
        @Nullable Problem problem,
        int inconsistentIn) {
    public enum Kind {
        HOLDS,
        VIOLATED,
        UNKNOWN,
        /** Some run meets an error of the model, such as a division by zero. */
        FAILED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String describe() {
        String met = states == 0 ? "" : " (" + Counts.of(states, "state") + ")";
        return switch (kind) {
            case HOLDS -> "holds: no run of up to " + Counts.of(units, "unit") + " violates an assertion" + met;
            case VIOLATED ->
                "violated: "
                        + (problem == null
                                ? "the shortest counterexample has "
                                : "a limit was met in other runs, but a counterexample has ")
                        + Counts.of(requireNonNull(counterexample).unit(), "unit") + met;
            case UNKNOWN ->
                "unknown: the search could not finish unit " + (units + 1)
                        + (units == 0 ? "" : "; no shorter run violates an assertion") + met;
            case FAILED -> "a run meets this error in unit " + (units + 1);
        };
    }

    /** Why no violation may have been found although something is wrong. */
    public @Nullable String caveat() {
        return inconsistentIn == 0 || counterexample != null
                ? null
                : "a run has an inconsistent store in unit " + inconsistentIn
                        + ", which entails every constraint that is asserted; to find it, add 'assert consistent(true)'";
    }
}
