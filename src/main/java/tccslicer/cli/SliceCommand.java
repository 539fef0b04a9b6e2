package tccslicer.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.language.Model;
import tccslicer.slice.Criterion;
import tccslicer.slice.SliceOptions;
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
final class SliceCommand implements Callable<Integer> {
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
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final TimelineFlags timeline = new TimelineFlags();

    @Mixin
    private final ValuesOption values = new ValuesOption();

    @Option(names = "--full", description = "Show the full trace, with the slice standing out.")
    private boolean full;

    private final Terminal terminal;

    SliceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        values.check(output.format());
        shown.check();
        try (Debugger debugger = model.load(terminal)) {
            timeline.check(debugger.model(), model, output);
            List<Criterion> typed = criteria(debugger.model());
            List<Criterion> recorded = typed.isEmpty() ? model.recordedMarks() : List.of();
            List<Criterion> given = typed.isEmpty() ? followed(recorded) : typed;
            Problem failure = model.run(debugger, recorded, given.isEmpty(), terminal);
            Violation first = debugger.firstViolation();
            // With --units the run may have gone past the violation at which it was saved.
            Computation saved = first != null && model.hasUnits()
                    ? debugger.run().upTo(first.unit(), first.steps())
                    : debugger.run();
            Violation own = recorded.isEmpty() ? null : debugger.violations().thatMarked(recorded, saved);
            Violation violation = own != null ? own : first;
            boolean ofViolation = own != null || given.isEmpty();
            List<Criterion> criteria = ofViolation && violation != null ? shown.of(violation, model) : given;
            SliceOptions options = shown.options(model, criteria);
            View view = values.of(shown.view(debugger.slice(criteria, options), !full), debugger);
            model.save(
                    debugger,
                    ofViolation && violation != null ? violation.symptoms() : typed.isEmpty() ? recorded : typed,
                    options.absences());
            if (timeline.isWanted()) {
                timeline.write(view, debugger, model, output, terminal);
            } else {
                output.write(view, violation, terminal);
            }
            if (violation != null) {
                Notes.on(
                        violation,
                        debugger.model(),
                        ofViolation ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        terminal);
                if (ofViolation) {
                    Notes.onAbsences(violation, debugger, view, output.format(), terminal);
                }
            } else if (given.isEmpty() && !recorded.isEmpty()) {
                terminal.note("the recording marks only what is missing; --absences explains that");
            } else if (given.isEmpty() && failure == null) {
                terminal.note("no assertion is violated in "
                        + Counts.of(view.run().unit(), "unit") + " of this run; check tries every run");
            }
            Notes.onFormulas(debugger, terminal);
            Notes.on(view, failure, terminal);
            if (failure != null) {
                throw failure;
            }
            return Cli.DONE;
        }
    }

    private List<Criterion> criteria(Model read) {
        List<Criterion> criteria = wrong.read(read);
        CriteriaOptions.add(Criterion.Kind.LINE, lines, read, criteria);
        CriteriaOptions.add(Criterion.Kind.EFFECTS, sources, read, criteria);
        if (criteria.isEmpty()
                && model.recordedMarks().isEmpty()
                && read.claims().isEmpty()) {
            throw Problem.error(
                    "there is nothing to slice on: give a criterion (such as --mark, --entails or --missing), or add an assertion to the model");
        }
        return criteria;
    }

    /** What a recording marks as missing counts only in an explanation. */
    private List<Criterion> followed(List<Criterion> recorded) {
        return recorded.stream()
                .filter(mark -> shown.explains(model) || mark.kind() != Criterion.Kind.MISSING)
                .toList();
    }
}
