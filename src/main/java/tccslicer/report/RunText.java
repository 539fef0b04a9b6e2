package tccslicer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Violations;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.RunNote;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** The notes on one run and its slice. Each is a sentence, to follow "note: ". */
public final class RunText {
    private static final int MOST_NAMED = 5;

    private RunText() {}

    /** Says where the store is inconsistent, what the slice lacks, and whether a failure cut the run short. */
    public static List<String> notes(Slice slice, boolean cutShort) {
        Computation run = slice.run();
        List<String> notes = new ArrayList<>();
        int[] inconsistent = run.inconsistentUnits();
        if (inconsistent.length > 0) {
            notes.add("the store is inconsistent in " + Counts.units(inconsistent)
                    + ", and so entails everything; slice --conflicts true@" + inconsistent[0] + " explains it");
        }
        run.inconsistentSpaces().entrySet().stream().limit(MOST_NAMED).forEach(space -> {
            String conflict = Printer.print(Spaces.in(space.getKey(), Constraint.Truth.FALSE));
            int[] units = space.getValue().stream().toArray();
            notes.add("the space of " + Spaces.name(space.getKey()) + " is inconsistent in " + Counts.units(units)
                    + ", and so entails everything within it; slice --entails '" + conflict + "@" + units[0]
                    + "' explains it");
        });
        notes.addAll(slice.marking().notes());
        notes.addAll(slice.notes());
        if (slice.hasCriteria() && slice.marking().isEmpty() && slice.isEmpty() && slice.hidden() == 0) {
            notes.add("nothing is marked, so the slice is empty");
        }
        if (!slice.isExact()) {
            notes.add(Slice.INEXACT);
        }
        if (cutShort) {
            notes.add("the run was cut short in unit " + run.unit() + "; the result covers the "
                    + Counts.of(run.steps(), "step") + " taken");
        }
        return notes;
    }

    /** The assumptions that a run breaks and what its claims are still owed, each at the place of its formula. */
    public static List<Diagnostic> warnings(Violations violations, Computation run) {
        Source source = run.model().source();
        return violations.notes(run).stream()
                .map(note -> new Diagnostic(
                        Diagnostic.Severity.WARNING, source, note.assertion().span(), text(note)))
                .toList();
    }

    private static String text(RunNote note) {
        if (note instanceof RunNote.StillOwed it) {
            return "still owed after unit " + it.after() + ": " + NoteText.brief(it.part()) + ", raised in unit "
                    + it.raisedIn();
        }
        int unit = ((RunNote.BrokenAssumption) note).unit();
        return "this run breaks the assumption "
                + NoteText.brief(note.assertion().formula()) + (unit == 0 ? " by its loop" : " in unit " + unit)
                + ", so the search leaves it out";
    }

    /** What a violation lacks cannot be sliced, so each absence gets its why-not answer: a note, and lines below it. */
    public static void explainAbsences(
            Violation violation, Debugger debugger, Consumer<String> notes, Consumer<String> lines) {
        for (Question absent : violation.absent().stream().limit(MOST_NAMED).toList()) {
            notes.accept("w" + absent.sentence().substring(1));
            List<Reason> reasons = debugger.analyses().whyNot(absent).reasons();
            reasons.stream().map(Reason::describe).distinct().forEach(reason -> lines.accept("  " + reason));
            reasons.stream()
                    .flatMap(reason -> reason.marks().stream())
                    .filter(mark -> violation.marks().isEmpty())
                    .findFirst()
                    .ifPresent(mark -> notes.accept(
                            "what is absent marks nothing; to slice on what stood in its way, use --mark \""
                                    + mark.text() + "@" + mark.place() + "\""));
        }
        if (!violation.absent().isEmpty()) {
            notes.accept("--absences follows what did not happen, and diagnose looks for the faulty line");
        }
    }
}
