package tccslicer.verify.search;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;

/**
 * What the search found.
 *
 * @param units the bound; for {@code UNKNOWN}, how many units were searched in full
 * @param states how many distinct ones were met
 * @param counterexample for {@code VIOLATED}: a run that ends at the violation
 * @param limit the limit that was met, if any
 */
public record Verdict(
        Kind kind,
        int units,
        int states,
        @Nullable Computation counterexample,
        @Nullable Problem limit) {
    public enum Kind {
        HOLDS,
        VIOLATED,
        UNKNOWN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String describe() {
        String met = " (" + Counts.of(states, "state") + ")";
        if (counterexample != null) {
            return "violated: "
                    + (limit == null
                            ? "the shortest counterexample has "
                            : "a limit was met in other runs, but a counterexample has ")
                    + Counts.of(counterexample.unit(), "unit") + met;
        }
        return kind == Kind.HOLDS
                ? "holds: no run of up to " + Counts.of(units, "unit") + " violates an assertion" + met
                : "unknown: the search could not finish unit " + (units + 1)
                        + (units == 0 ? "" : "; no shorter run violates an assertion") + met;
    }
}
