package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.slice.Criterion;
import tccslicer.text.Span;
import tccslicer.trace.Loop;
import tccslicer.whynot.Question;

/**
 * An assertion or an invariant that failed, with its symptoms.
 *
 * @param steps how many steps of the whole run had been taken
 * @param stepsInUnit how many of those were in its last unit
 * @param loop null if the run shows the violation without a loop
 * @param claim the claim that failed; of a long conjunction, only a conjunct that is false
 * @param marks the atoms that decided it, in this unit or earlier ones
 * @param missing the false leaves that decided it, as criteria
 * @param absent the same leaves, as why-not questions
 * @param facts what decided it, each with the units in which it held; none for a fact about the whole run
 */
public record Violation(
        int unit,
        int steps,
        int stepsInUnit,
        @Nullable Loop loop,
        Item.Assertion claim,
        int line,
        List<Criterion> marks,
        List<Criterion> missing,
        List<Question> absent,
        Map<Fact, BitSet> facts) {
    public Span span() {
        return claim.span();
    }

    /** What an explanation of it starts from: its marks, and the leaves that were absent. */
    public List<Criterion> symptoms() {
        return Stream.concat(marks.stream(), missing.stream()).toList();
    }
}
