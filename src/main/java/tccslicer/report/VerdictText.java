package tccslicer.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.search.Note;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** The sentences for a verdict, and for a checker's progress towards one. */
public final class VerdictText {
    /** A verdict's line names at most this many of the reasons why it is hollow (vacuous). */
    private static final int NAMED = 3;

    private VerdictText() {}

    /** The line for a verdict on all the claims. */
    public static String headline(Verdict verdict) {
        return verdict.trials() != null
                ? ofTrials(verdict, verdict.trials())
                : line(verdict, word(verdict.kind()), "violates an assertion", "counterexample")
                        + hollowness(verdict.hollow());
    }

    /** The line for a verdict as far as one of its claims is concerned. */
    public static String ofClaim(Verdict verdict, Item.Assertion claim) {
        return line(verdict, word(verdict.kind()), "violates it", "counterexample") + hollowness(verdict.hollow(claim));
    }

    /** Each claim's text, with its verdict below it. */
    public static String ofEach(Map<Item.Assertion, Verdict> verdicts, Model model) {
        return model.claims().stream()
                .map(claim ->
                        "line " + model.source().line(claim.span()) + ": " + Printer.shorten(model.text(claim), 100)
                                + "\n  " + ofClaim(requireNonNull(verdicts.get(claim)), claim))
                .collect(Collectors.joining("\n"));
    }

    /** The line for a verdict on the denial of the formula that was to be found. */
    public static String ofFind(Verdict verdict) {
        Verdict.Kind kind = verdict.kind();
        String word = kind == Verdict.Kind.VIOLATED ? "found" : kind == Verdict.Kind.HOLDS ? "not found" : word(kind);
        return line(verdict, word, "reaches it", "run");
    }

    static String word(Verdict.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String line(Verdict verdict, String word, String fails, String noun) {
        int units = verdict.units();
        String met = verdict.states() == 0 ? "" : " (" + Counts.of(verdict.states(), "state") + ")";
        return switch (verdict.kind()) {
            case HOLDS, NOT_FOUND ->
                word + ": no run of " + (verdict.complete() ? "any length " : "up to " + Counts.of(units, "unit") + " ")
                        + fails + met;
            case VIOLATED -> {
                Computation run = requireNonNull(verdict.counterexample());
                String which = verdict.stop() == null ? ": the shortest " : ": a limit was met in other runs, but a ";
                yield run.loop() != null
                        ? word + ": a " + noun + " ends in a loop: "
                                + run.loop().describe() + met
                        : word + which + noun + " has " + Counts.of(run.unit(), "unit") + met;
            }
            case UNKNOWN ->
                word + ": the search could not finish unit " + Counts.of(units + 1)
                        + (units == 0 ? "" : "; no shorter run " + fails) + met;
            case FAILED -> "a run meets this error in unit " + (units + 1);
        };
    }

    private static String ofTrials(Verdict verdict, Verdict.Trials trials) {
        String tried = Counts.of(trials.runs(), "random run") + " of " + Counts.of(verdict.units(), "unit");
        String none = "none of " + tried + " violates an assertion";
        return switch (verdict.kind()) {
            case VIOLATED ->
                "violated: " + Counts.of(trials.violating()) + " of " + tried + " ("
                        + String.format(Locale.ROOT, "%.1f", 100.0 * trials.violating() / trials.runs())
                        + "%); the shortest has "
                        + Counts.of(requireNonNull(verdict.counterexample()).unit(), "unit") + ", with seed "
                        + trials.seed();
            case HOLDS, NOT_FOUND -> "not-found: " + none + ", which is no proof";
            case UNKNOWN -> "unknown: the run with seed " + trials.seed() + " met a limit, and " + none;
            case FAILED -> "the run with seed " + trials.seed() + " meets this error in unit " + (verdict.units() + 1);
        };
    }

    static Stream<String> reasons(List<Note.Vacuity> hollow) {
        return hollow.stream().map(NoteText::reason).distinct();
    }

    private static String hollowness(List<Note.Vacuity> hollow) {
        long more = reasons(hollow).count() - NAMED;
        return hollow.isEmpty()
                ? ""
                : ", but that is hollow: " + reasons(hollow).limit(NAMED).collect(Collectors.joining("; "))
                        + (more > 0 ? "; and " + Counts.of(more, "more reason") : "");
    }

    public static List<String> notes(Verdict verdict) {
        return verdict.notes().stream().flatMap(NoteText::sentences).toList();
    }

    /** What adds to the headline: the advice on a hollow verdict, and the notes that the headline does not state. */
    public static List<String> otherNotes(Verdict verdict) {
        List<String> notes = new ArrayList<>(notes(verdict));
        for (Note.Vacuity reason : verdict.hollow()) {
            notes.removeAll(NoteText.sentences(reason).toList());
            if (reason instanceof Note.Inconsistency inconsistency) {
                notes.add(0, NoteText.advice(inconsistency));
            }
        }
        return notes;
    }

    /** The notes and limits of the verdicts on single claims that the worst of them does not have. */
    public static List<String> notesBesides(Verdict worst, Collection<Verdict> verdicts) {
        List<String> notes = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            notes.addAll(notes(verdict));
            if (worst.stop() == null) {
                problem(verdict).ifPresent(problem -> notes.add(problem.render()));
            }
        }
        notes.removeAll(notes(worst));
        return notes.stream().distinct().toList();
    }

    /** The warnings about the source that only the search could give. */
    public static Stream<Diagnostic> warnings(Verdict verdict) {
        return verdict.hollow().stream()
                .flatMap(reason ->
                        Stream.ofNullable(reason instanceof Note.UndeclaredRead read ? read.warning() : null));
    }

    /** The limit or the error that the checker met. */
    public static Optional<Problem> problem(Verdict verdict) {
        return Optional.ofNullable(verdict.stop()).map(NoteText::problem);
    }

    /** The note on a violation that was found although other runs met a limit. */
    public static Optional<String> limitBehind(Verdict verdict) {
        return problem(verdict).map(limit -> "a shorter counterexample may lie behind this limit: " + limit.render());
    }

    /** The run or the unit that a checker is at, with its states, their rate and the memory in use. */
    public static String progress(SearchProgress progress, int bound) {
        if (progress.runs() > 0) {
            return "run " + Counts.of(progress.runsBegun()) + " of " + Counts.of(progress.runs());
        }
        String of = bound == SearchRequest.UNBOUNDED ? "" : " of " + Counts.of(bound);
        String states = (progress.seeksLoops() ? "looking for loops in " : "") + Counts.of(progress.states(), "state");
        String rate = Counts.of(progress.statesPerSecond()) + " a second";
        String memory = Counts.of(MemoryGuard.bytesInUse() >> 20) + " MB";
        return String.join(", ", "unit " + Counts.of(progress.unit()) + of, states, rate, memory);
    }
}
