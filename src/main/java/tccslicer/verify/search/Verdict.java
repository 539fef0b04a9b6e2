package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;

/**
 * What the search found.
 *
 * @param units the bound; without one, and for {@code UNKNOWN} and {@code FAILED}, how many units were searched in full
 * @param complete whether it holds for runs of every length
 * @param states how many distinct ones were met
 * @param counterexample a run that ends at the violation, or just before the error
 * @param violated the claim that it violates
 * @param problem the limit that was met, if any; for {@code FAILED}, the error
 * @param inconsistentIn the first unit in which some run's store is inconsistent, or 0
 * @param notes why no violation may have been found although something is wrong
 * @param doubts those of the reasons that make {@code HOLDS} hollow
 */
public record Verdict(
        Kind kind,
        int units,
        boolean complete,
        int states,
        @Nullable Computation counterexample,
        Item.@Nullable Assertion violated,
        @Nullable Problem problem,
        int inconsistentIn,
        List<String> notes,
        List<Doubt> doubts) {
    /** A verdict's line names so many of its doubts. */
    private static final int NAMED = 3;

    public enum Kind {
        HOLDS,
        VIOLATED,
        UNKNOWN,
        /** Some run meets an error of the model, such as a division by zero. */
        FAILED,
        /** No random run violates a claim. */
        NOT_FOUND;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public String describe() {
        return describe(kind.word(), "violates an assertion", "counterexample") + hollowness(hollow());
    }

    /** For a verdict on one claim. */
    public String describeAlone(Item.Assertion claim) {
        return describe(kind.word(), "violates it", "counterexample") + hollowness(hollow(claim));
    }

    /** Why it is hollow; none if it is not. */
    public List<String> hollow() {
        return doubts.stream().map(Doubt::reason).distinct().toList();
    }

    /** The same, as far as one of its claims is concerned. */
    public List<String> hollow(Item.Assertion claim) {
        return doubts.stream()
                .filter(doubt -> doubt.claim() == null || doubt.claim().equals(claim))
                .map(Doubt::reason)
                .distinct()
                .toList();
    }

    /** What adds to its line: the advice of its doubts, and the notes that are about no doubt. */
    public List<String> otherNotes() {
        return Stream.concat(
                        doubts.stream().map(Doubt::advice).filter(Objects::nonNull),
                        notes.stream()
                                .filter(note -> doubts.stream()
                                        .noneMatch(doubt -> doubt.note().equals(note))))
                .toList();
    }

    private static String hollowness(List<String> reasons) {
        return reasons.isEmpty()
                ? ""
                : ", but that is hollow: " + String.join("; ", reasons.subList(0, Math.min(NAMED, reasons.size())))
                        + (reasons.size() > NAMED ? "; and " + Counts.of(reasons.size() - NAMED, "more reason") : "");
    }

    /** For a verdict on the denial of what is to be found. */
    public String describeFind() {
        return describe(
                kind == Kind.VIOLATED ? "found" : kind == Kind.HOLDS ? "not found" : kind.word(), "reaches it", "run");
    }

    private String describe(String word, String fails, String noun) {
        String met = states == 0 ? "" : " (" + Counts.of(states, "state") + ")";
        return switch (kind) {
            case HOLDS, NOT_FOUND ->
                word + ": no run of " + (complete ? "any length " : "up to " + Counts.of(units, "unit") + " ") + fails
                        + met;
            case VIOLATED -> {
                Computation run = requireNonNull(counterexample);
                Loop loop = run.loop();
                yield word + ": "
                        + (loop != null
                                ? "a " + noun + " ends in a loop: " + loop.describe()
                                : (problem == null ? "the shortest " : "a limit was met in other runs, but a ") + noun
                                        + " has " + Counts.of(run.unit(), "unit"))
                        + met;
            }
            case UNKNOWN ->
                word + ": the search could not finish unit " + Counts.of(units + 1)
                        + (units == 0 ? "" : "; no shorter run " + fails) + met;
            case FAILED -> "a run meets this error in unit " + (units + 1);
        };
    }

    /** The one that speaks for them all: the first violation, or else what keeps them from holding. */
    public static Verdict worst(Collection<Verdict> verdicts) {
        List<Kind> order = List.of(Kind.VIOLATED, Kind.FAILED, Kind.UNKNOWN, Kind.NOT_FOUND, Kind.HOLDS);
        return Collections.min(
                verdicts,
                Comparator.comparingInt((Verdict verdict) -> order.indexOf(verdict.kind()))
                        .thenComparing(Verdict::complete));
    }
}
