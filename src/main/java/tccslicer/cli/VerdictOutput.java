package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.report.VerdictText;
import tccslicer.text.Span;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Verdict;

/** The options with which {@code check} and {@code find} write a verdict and the slice of its run. */
final class VerdictOutput {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    private final ViewOptions shown = new ViewOptions();

    void check(ModelOptions model, Terminal terminal) throws IOException {
        output.check(model, terminal);
        shown.check();
    }

    /**
     * Returns the view that was written. Throws the limit or the error of a verdict that has no violation.
     *
     * @param session with its debugger at the end of the verdict's run, if that has one
     * @param violation what is to be sliced on
     * @param json the result, for the format JSON
     */
    View write(Session session, Verdict verdict, String heading, @Nullable Violation violation, AtomicFile.Content json)
            throws IOException {
        Terminal terminal = session.terminal;
        boolean saves = session.options.save != null;
        if (verdict.kind() == Verdict.Kind.FAILED) {
            session.save(List.of(), session.absences());
            terminal.note(heading + (saves ? "" : "; --save records that run"));
            throw VerdictText.problem(verdict).orElseThrow();
        }
        View view = shown.view(session, violation == null ? List.of() : shown.of(violation, session), true);
        if (violation != null) {
            session.save(violation.symptoms(), view.slice().options().absences());
        } else if (saves) {
            terminal.note("there is no counterexample, so no recording was saved");
        }
        Format format = output.format();
        boolean textual = format == Format.TEXT || format == Format.SUMMARY;
        if (format == Format.JSON) {
            output.write(json, terminal);
        } else if (violation == null && textual) {
            output.write(heading + "\n", terminal);
        } else if (violation == null) {
            terminal.note(heading + "; there is no counterexample to write");
        } else if (textual) {
            // The formula of find has no line for the summary to name.
            Violation placed = violation.span().equals(Span.NONE) ? null : violation;
            AtomicFile.Content text = out -> {
                out.write((heading + "\n\n").getBytes(UTF_8));
                format.write(view, placed, Format.DEFAULT_SCALE, out);
            };
            output.write(text, terminal);
        } else {
            terminal.note(heading);
            // An empty slice would make an empty picture, so the whole run is drawn, as in the window.
            View drawn =
                    view.slice().isEmpty() ? shown.view(view.slice(), false).ofCounterexample() : view;
            output.write(drawn, violation, terminal);
        }
        VerdictText.warnings(verdict).forEach(terminal::print);
        VerdictText.notes(verdict).forEach(terminal::note);
        if (violation == null && verdict.stop() != null) {
            throw VerdictText.problem(verdict).orElseThrow();
        }
        return view;
    }
}
