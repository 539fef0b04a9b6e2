package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.report.VerdictText;
import tccslicer.slice.Criterion;
import tccslicer.text.Span;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Verdict;

/** Writes what a search found: its verdict, and the slice of its run. */
record VerdictOutput(ModelOptions model, OutputOptions output, ViewOptions shown, Terminal terminal) {
    /**
     * Throws the problem of a verdict that has no violation.
     *
     * @param debugger at the end of the verdict's run, if it has one
     * @param violation what is to be sliced on
     * @param json the result, if the format is JSON
     * @return the view that was written
     */
    View write(
            Debugger debugger, Verdict verdict, String heading, @Nullable Violation violation, AtomicFile.Content json)
            throws IOException {
        if (verdict.kind() == Verdict.Kind.FAILED) {
            model.save(debugger, List.of());
            terminal.note(heading + (model.saves() ? "" : "; --save records that run"));
            throw VerdictText.problem(verdict).orElseThrow();
        }
        List<Criterion> criteria = violation == null ? List.of() : shown.of(violation, model);
        View view = shown.view(debugger.slice(criteria, shown.options(model, criteria)), true);
        if (violation != null) {
            model.save(debugger, violation.symptoms(), view.slice().options().absences());
        } else if (model.saves()) {
            terminal.note("there is no counterexample, so no recording was saved");
        }
        Format format = output.format();
        if (format == Format.JSON) {
            output.write(json, terminal);
        } else if (format == Format.TEXT || format == Format.SUMMARY) {
            output.write(
                    out -> {
                        out.write((heading + (violation == null ? "\n" : "\n\n")).getBytes(UTF_8));
                        if (violation != null) {
                            format.write(
                                    view,
                                    violation.span().equals(Span.NONE) ? null : violation,
                                    Format.DEFAULT_SCALE,
                                    out);
                        }
                    },
                    terminal);
        } else {
            terminal.note(heading + (violation == null ? "; there is no counterexample to write" : ""));
            if (violation != null) {
                // An empty slice would make an empty picture, so the whole run is drawn, as in the window.
                output.write(
                        view.slice().isEmpty() ? shown.view(view.slice(), false).ofCounterexample() : view,
                        violation,
                        terminal);
            }
        }
        VerdictText.warnings(verdict).forEach(warning -> terminal.err().println(warning.render()));
        VerdictText.notes(verdict).forEach(terminal::note);
        if (violation == null && verdict.stop() != null) {
            throw VerdictText.problem(verdict).orElseThrow();
        }
        return view;
    }
}
