package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.export.Json;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.Verdict;

@Command(
        name = "check",
        description = "Search every run of up to --units units for a violated assertion, and slice the shortest.",
        footer = {"", "Example:", "  tccslicer check samples/microwave-bug.tcc --units 10 --save race.tccrun"})
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "The most distinct states to search; default 2,000,000.")
    private int maxStates = Search.DEFAULT_MAX_STATES;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ViewOptions shown = new ViewOptions();

    private final Terminal terminal;
    private volatile SearchProgress progress = new SearchProgress();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        shown.check();
        ModelOptions.atLeast(1, maxStates, "--max-states");
        try (Debugger debugger = model.load(terminal)) {
            Verdict verdict = terminal.withProgress(
                    () -> "unit " + Counts.of(progress.unit()) + ", " + progress.describe(),
                    () -> debugger.check(model.units(), maxStates, now -> progress = now));
            if (verdict.kind() == Verdict.Kind.FAILED) {
                model.save(debugger, List.of());
                terminal.note(verdict.describe() + (model.saves() ? "" : "; --save records that run"));
                throw requireNonNull(verdict.problem());
            }
            Violation violation = debugger.violation();
            List<Criterion> criteria = violation == null ? List.of() : shown.of(violation);
            View view = shown.view(debugger.slice(criteria, shown.options(model, criteria)), true);
            if (violation != null) {
                model.save(debugger, criteria, view.slice().options().absences());
            } else if (model.saves()) {
                terminal.note("there is no counterexample, so no recording was saved");
            }
            write(verdict, violation, view);
            Optional.ofNullable(verdict.caveat()).ifPresent(terminal::note);
            if (violation != null) {
                Notes.on(violation, debugger.model(), Diagnostic.Severity.ERROR, terminal);
                Notes.onAbsences(violation, debugger, view, output.format(), terminal);
                Notes.on(view, null, terminal);
                Optional.ofNullable(verdict.problem())
                        .ifPresent(limit ->
                                terminal.note("a shorter counterexample may lie behind this limit: " + limit.render()));
                return Cli.VIOLATED;
            } else if (verdict.problem() != null) {
                throw verdict.problem();
            }
            return Cli.DONE;
        }
    }

    private void write(Verdict verdict, @Nullable Violation violation, View view) throws IOException {
        Format format = output.format();
        if (format == Format.JSON) {
            output.write(
                    out -> Json.result(out, json -> {
                        json.writeStringField("verdict", verdict.kind().word());
                        json.writeNumberField("bound", verdict.units());
                        json.writeNumberField("states", verdict.states());
                        json.writeNumberField("inconsistentIn", verdict.inconsistentIn());
                        Json.violation(violation, json);
                    }),
                    terminal);
        } else if (format == Format.TEXT || format == Format.SUMMARY) {
            output.write(
                    out -> {
                        out.write((verdict.describe() + (violation == null ? "\n" : "\n\n")).getBytes(UTF_8));
                        if (violation != null) {
                            format.write(view, violation, Format.DEFAULT_SCALE, out);
                        }
                    },
                    terminal);
        } else {
            terminal.note(verdict.describe() + (violation == null ? "; there is no counterexample to write" : ""));
            if (violation != null) {
                // An empty slice would make an empty picture, so the whole run is drawn, as in the window.
                output.write(
                        view.slice().isEmpty() ? shown.view(view.slice(), false).ofCounterexample() : view,
                        violation,
                        terminal);
            }
        }
    }
}
