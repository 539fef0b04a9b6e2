package tccslicer.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.language.Model;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

@Command(
        name = "slice",
        description = {
            "Print or draw the part of the trace that caused the marked atoms.",
            "Criteria combine by union, and each may end in @UNIT. Without any, it slices on a recording's marks, or on the first violated assertion."
        },
        footer = {
            "",
            "Examples:",
            "  tccslicer slice samples/rhythm-bug.tcc --units 15 --mark beat --mark stop",
            "  tccslicer slice samples/traffic-light-bug.tcc --units 12 --absences --brief",
            "  tccslicer slice samples/collecting.tcc --entails 'z > 0' -o slice.pdf"
        })
final class SliceCommand implements Subcommand {
    @Mixin
    private final CriteriaOptions wrong = new CriteriaOptions();

    @Option(
            names = "--line",
            paramLabel = "N",
            description = "Mark the steps taken at a line of the source, in the whole run.")
    private List<String> lines = new ArrayList<>();

    @Option(
            names = "--effects",
            paramLabel = "ATOM",
            description = "Slice forwards: what the atom caused. With other criteria, that part of their slice.")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private final ViewOptions shown = new ViewOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final TraceOutput trace = new TraceOutput();

    @Option(names = "--full", description = "Show the full trace, with the slice standing out.")
    private boolean full;

    @Override
    public int run(Terminal terminal) throws IOException {
        trace.check(model, terminal);
        shown.check();
        try (Session session = model.open(terminal)) {
            Debugger debugger = session.debugger;
            trace.chooseRows(session);
            List<Criterion> typed = criteria(session);
            List<Criterion> recorded = typed.isEmpty() ? session.recordedMarks() : List.of();
            List<Criterion> given = typed.isEmpty() ? followed(recorded, session) : typed;
            Problem failure = session.run(recorded, given.isEmpty());
            Violation first = debugger.analyses().firstViolation();
            // With --units the run may have gone past the violation at which it was saved.
            Computation saved = first != null && model.units != null
                    ? debugger.run().upTo(first.unit(), first.steps())
                    : debugger.run();
            Violation own =
                    recorded.isEmpty() ? null : debugger.analyses().violations().thatMarked(recorded, saved);
            Violation violation = own != null ? own : first;
            Violation sliced = own != null || given.isEmpty() ? violation : null;
            View view = shown.view(session, sliced != null ? shown.of(sliced, session) : given, !full);
            List<Criterion> marks = sliced != null ? sliced.symptoms() : typed.isEmpty() ? recorded : typed;
            session.save(marks, view.slice().options().absences());
            trace.write(session, view, violation, false);
            if (sliced != null) {
                session.printSliced(sliced, view, trace.output.format());
            } else if (violation != null) {
                session.print(violation, Diagnostic.Severity.WARNING);
            } else if (given.isEmpty() && !recorded.isEmpty()) {
                terminal.note("the recording marks only what is missing; --absences explains that");
            } else if (given.isEmpty() && failure == null) {
                terminal.note("no assertion is violated in "
                        + Counts.of(view.run().unit(), "unit") + " of this run; check tries every run");
            }
            trace.finish(session, view, failure);
            return Cli.DONE;
        }
    }

    private List<Criterion> criteria(Session session) {
        Model read = session.debugger.model();
        List<Criterion> criteria = wrong.read(read);
        CriteriaOptions.add(Criterion.Kind.LINE, lines, read, criteria);
        CriteriaOptions.add(Criterion.Kind.EFFECTS, sources, read, criteria);
        if (criteria.isEmpty()
                && session.recordedMarks().isEmpty()
                && read.claims().isEmpty()) {
            throw Problem.error(
                    "there is nothing to slice on: give a criterion (such as --mark, --entails or --missing), or add an assertion to the model");
        }
        return criteria;
    }

    /** The recorded marks to slice on. Those of missing constraints count only if absences are followed. */
    private List<Criterion> followed(List<Criterion> recorded, Session session) {
        return recorded.stream()
                .filter(mark -> shown.explains(session) || mark.kind() != Criterion.Kind.MISSING)
                .toList();
    }
}
