package tccslicer.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** What standard error says about a run. */
final class Notes {
    private Notes() {}

    static void on(View view, @Nullable Problem failure, Terminal terminal) {
        Computation run = view.run();
        int[] inconsistent = run.inconsistentUnits();
        if (inconsistent.length > 0) {
            terminal.note("the store is inconsistent in " + Counts.units(inconsistent)
                    + ", and so entails everything; slice --conflicts true@" + inconsistent[0] + " explains it");
        }
        run.inconsistentSpaces().entrySet().stream()
                .limit(5)
                .forEach(space -> terminal.note("the space of " + Spaces.name(space.getKey()) + " is inconsistent in "
                        + Counts.units(space.getValue().stream().toArray())
                        + ", and so entails everything within it; slice --entails '"
                        + Printer.print(Spaces.in(space.getKey(), Constraint.Truth.FALSE)) + "@"
                        + space.getValue().nextSetBit(0) + "' explains it"));
        Slice slice = view.slice();
        slice.marking().notes().forEach(terminal::note);
        slice.notes().forEach(terminal::note);
        if (slice.hasCriteria() && slice.marking().isEmpty() && slice.isEmpty() && slice.hidden() == 0) {
            terminal.note("nothing is marked, so the slice is empty");
        }
        if (!slice.isExact()) {
            terminal.note(Slice.INEXACT);
        }
        if (failure != null) {
            terminal.note("the run was cut short in unit " + run.unit() + "; the result covers the "
                    + Counts.of(run.steps(), "step") + " taken");
        }
    }

    /** For a plain run. */
    static void onFormulas(Debugger debugger, Terminal terminal) {
        debugger.violations()
                .notesOn(debugger.run())
                .forEach(note -> terminal.note("line " + note.line() + ": " + note.message()));
    }

    static void on(Violation violation, Model model, Diagnostic.Severity severity, Terminal terminal) {
        terminal.err().println(violation.diagnostic(model.source(), severity).render());
    }

    /** What is missing cannot be sliced, so it gets its why-not answer. */
    static void onAbsences(Violation violation, Debugger debugger, View view, Format format, Terminal terminal) {
        if (view.slice().options().absences()) {
            return;
        }
        // Text has it in its heading, on the same screen.
        if (violation.marks().isEmpty() && format != Format.TEXT) {
            terminal.note("nothing is marked; " + view.lastStore());
        }
        for (Question absent : violation.absent().stream().limit(5).toList()) {
            terminal.note("w" + absent.sentence().substring(1));
            List<Reason> reasons = debugger.whyNot(absent).reasons();
            reasons.stream()
                    .map(Reason::describe)
                    .distinct()
                    .forEach(reason -> terminal.err().println("  " + reason));
            reasons.stream()
                    .flatMap(reason -> reason.marks().stream())
                    .filter(mark -> violation.marks().isEmpty())
                    .findFirst()
                    .ifPresent(mark -> terminal.note(
                            "what is absent marks nothing; to slice on what stood in its way, use --mark \""
                                    + mark.text() + "@" + mark.place() + "\""));
        }
        if (!violation.absent().isEmpty()) {
            terminal.note("--absences follows what did not happen, and diagnose looks for the faulty line");
        }
    }
}
