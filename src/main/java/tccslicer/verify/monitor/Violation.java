package tccslicer.verify.monitor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.slice.Criterion;
import tccslicer.text.Diagnostic;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Loop;
import tccslicer.whynot.Question;

/**
 * An assertion or an invariant that failed, with its symptoms.
 *
 * @param steps how many of the run had been taken
 * @param loop null if the run shows it without one
 * @param claim of one that is a long conjunction, only a conjunct that is false
 * @param marks the atoms that decided it, in this unit or earlier ones
 * @param missing the false leaves that decided it, as criteria
 * @param absent the same, as questions
 * @param sentence says what failed
 */
public record Violation(
        int unit,
        int steps,
        @Nullable Loop loop,
        Item.Assertion claim,
        int line,
        List<Criterion> marks,
        List<Criterion> missing,
        List<Question> absent,
        String sentence) {
    public Span span() {
        return claim.span();
    }

    /** What an explanation of it starts from: its marks, and the leaves that were absent. */
    public List<Criterion> symptoms() {
        return Stream.concat(marks.stream(), missing.stream()).toList();
    }

    public Diagnostic diagnostic(Source source, Diagnostic.Severity severity) {
        return new Diagnostic(severity, source, span(), sentence);
    }
}
