package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.export.StoresExport;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Violation;

@Command(
        name = "run",
        description = "Run a model and print each unit's store.",
        footer = {
            "",
            "Examples:",
            "  tccslicer run samples/rhythm.tcc --units 13",
            "  tccslicer run samples/robot.tcc --units 8 --seed 1 --format csv",
            "  tccslicer run samples/p53.tcc --units 20 --view timeline -o signals.pdf"
        })
final class RunCommand implements Callable<Integer> {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final TimelineFlags timeline = new TimelineFlags();

    @Mixin
    private final ValuesOption values = new ValuesOption();

    @Option(names = "--full", description = "As text, print every step instead of the stores.")
    private boolean full;

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        values.check(output.format());
        try (Debugger debugger = model.load(terminal)) {
            timeline.check(debugger.model(), model, output);
            Problem failure = model.run(debugger, List.of(), true, terminal);
            Violation violation = debugger.firstViolation();
            View view = values.of(new View(debugger.slice(List.of(), true), false), debugger);
            model.save(
                    debugger,
                    violation == null || !model.recordedMarks().isEmpty() ? model.recordedMarks() : violation.marks());
            if (timeline.isWanted()) {
                timeline.write(view, debugger, model, output, terminal);
            } else if (output.format() == Format.TEXT && !full) {
                output.write(
                        out -> {
                            Writer text = new OutputStreamWriter(out, UTF_8);
                            StoresExport.write(view, new StoreQueries(debugger.theory()), text);
                            text.flush();
                        },
                        terminal);
            } else {
                output.write(view, violation, terminal);
            }
            Notes.onFormulas(debugger, terminal);
            Notes.on(view, failure, terminal);
            if (failure != null) {
                throw failure;
            } else if (violation == null) {
                return Cli.DONE;
            }
            Notes.on(violation, debugger.model(), Diagnostic.Severity.ERROR, terminal);
            return Cli.VIOLATED;
        }
    }
}
