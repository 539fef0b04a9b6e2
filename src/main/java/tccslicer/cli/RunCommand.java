package tccslicer.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.diagram.View;
import tccslicer.slice.Criterion;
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
final class RunCommand implements Subcommand {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final TraceOutput trace = new TraceOutput();

    @Option(names = "--full", description = "As text, print every step instead of the stores.")
    private boolean full;

    @Override
    public int run(Terminal terminal) throws IOException {
        trace.check(model, terminal);
        try (Session session = model.open(terminal)) {
            trace.chooseRows(session);
            Problem failure = session.run(List.of(), true);
            Violation violation = session.debugger.analyses().firstViolation();
            View view = new View(session.debugger.analyses().slice(List.of(), true), false);
            List<Criterion> recorded = session.recordedMarks();
            session.save(violation == null || !recorded.isEmpty() ? recorded : violation.marks(), session.absences());
            trace.write(session, view, violation, !full);
            trace.finish(session, view, failure);
            if (violation == null) {
                return Cli.DONE;
            }
            session.print(violation, Diagnostic.Severity.ERROR);
            return Cli.VIOLATED;
        }
    }
}
