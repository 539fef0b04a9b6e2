package tccslicer.whynot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.slice.Criterion;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * Why one place did not tell what is missing.
 *
 * @param place the tell, assignment or input; null if it is not in the source
 * @param line the line of the place, or 0
 * @param unit where to look: the unit in which things went another way
 * @param marks atoms that stood in the way, ready to mark
 * @param further what was missing in turn
 */
public record Reason(
        Cause cause,
        @Nullable Span place,
        int line,
        int unit,
        List<Criterion> marks,
        List<Question> further,
        @Nullable Site site) {
    /**
     * What stood in the way.
     *
     * @param process its identifier, or 0 if it never started
     * @param shown the process, or its branch that was not taken
     */
    public record Site(int process, Closure shown) {}

    public enum Kind {
        BLOCKED,
        PRECLUDED,
        CONSUMED,
        NOT_CHOSEN,
        OTHER_UNIT,
        OTHER_SPACE,
        NEVER_STARTED,
        TOO_WEAK,
        NEVER_TOLD;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Reason at(Computation run, @Nullable Span place, int unit, Cause cause) {
        int line = place == null ? 0 : run.model().source().line(place);
        return new Reason(cause, place, line, unit, List.of(), List.of(), null);
    }

    /** A reason at the tell of an atom, which is ready to mark. */
    static Reason ofAtom(Computation run, int atom, Cause cause) {
        int step = run.origin(atom).teller();
        Site site = step < 0 ? null : new Site(run.process(step), run.stepped(step));
        Span place = site == null ? null : site.shown().node().span();
        return at(run, place, run.unitOfAtom(atom), cause).marking(run, atom).by(site);
    }

    public Kind kind() {
        return cause.kind();
    }

    public String text() {
        return cause.text();
    }

    /** This reason with other atoms for the user to mark. */
    Reason marking(Computation run, int... atoms) {
        List<Criterion> criteria =
                Arrays.stream(atoms).mapToObj(atom -> Criterion.of(run, atom)).toList();
        return leadingTo(criteria, further);
    }

    Reason asking(List<Question> questions) {
        return leadingTo(marks, questions);
    }

    Reason leadingTo(List<Criterion> atoms, List<Question> questions) {
        return new Reason(cause, place, line, unit, atoms, questions, site);
    }

    Reason by(@Nullable Site obstacle) {
        return new Reason(cause, place, line, unit, marks, further, obstacle);
    }

    /** Drops the reasons that repeat an earlier one for another copy of the same process. */
    static List<Reason> distinct(List<Reason> reasons) {
        Set<Reason> seen = new HashSet<>();
        return reasons.stream().filter(reason -> seen.add(reason.by(null))).toList();
    }

    /** The kind, the line and the text. */
    public String describe() {
        return kind().word() + (line == 0 ? "" : ", line " + line) + ": " + text();
    }
}
