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
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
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
            "  tccslicer slice samples/collecting.tcc --entails 'z > 0' -o slice.pdf"
        })
final class SliceCommand implements Callable<Integer> {
    @Option(names = "--mark", paramLabel = "ATOM", description = "Mark an atom.")
    private List<String> atoms = new ArrayList<>();

    @Option(names = "--vars", paramLabel = "x,y", description = "Mark the atoms in which one of the variables occurs.")
    private List<String> variables = new ArrayList<>();

    @Option(names = "--entails", paramLabel = "C", description = "Mark all minimal subsets that entail C.")
    private List<String> entailed = new ArrayList<>();

    @Option(
            names = "--conflicts",
            paramLabel = "C",
            description = "Mark all minimal subsets that contradict C; true explains an inconsistent store.")
    private List<String> contradicted = new ArrayList<>();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Option(names = "--full", description = "Show the full trace, with the slice standing out.")
    private boolean full;

    private final Terminal terminal;

    SliceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        try (Debugger debugger = model.load(terminal)) {
            List<Criterion> given = criteria(debugger.model());
            Problem failure = model.run(debugger, given.isEmpty(), terminal);
            Violation violation = debugger.firstViolation();
            List<Criterion> criteria = given.isEmpty() && violation != null ? violation.marks() : given;
            Slice slice = debugger.slice(criteria, model.causality());
            View view = full ? new View(slice, false) : View.ofSlice(slice);
            model.save(debugger, criteria);
            output.write(view, violation, terminal);
            if (violation != null) {
                Notes.on(
                        violation,
                        debugger.model(),
                        given.isEmpty() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        terminal);
                if (given.isEmpty()) {
                    Notes.onAbsences(violation, debugger, view, output.format(), terminal);
                }
            } else if (given.isEmpty() && failure == null) {
                terminal.note("no assertion is violated in "
                        + Counts.of(view.run().unit(), "unit") + " of this run; check tries every run");
            }
            Notes.on(view, failure, terminal);
            if (failure != null) {
                throw failure;
            }
            return Cli.DONE;
        }
    }

    private List<Criterion> criteria(Model read) {
        List<Criterion> criteria = new ArrayList<>();
        atoms.forEach(text -> criteria.add(Criterion.parse(Criterion.Kind.MARK, text)));
        variables.forEach(text -> criteria.add(Criterion.parse(Criterion.Kind.VARS, text)));
        entailed.forEach(text -> criteria.add(Criterion.parse(Criterion.Kind.ENTAILS, text)));
        contradicted.forEach(text -> criteria.add(Criterion.parse(Criterion.Kind.CONFLICTS, text)));
        criteria.forEach(criterion -> criterion.check(read));
        if (criteria.isEmpty()
                && model.recordedMarks().isEmpty()
                && read.assertions().isEmpty()) {
            throw Problem.error(
                    "there is nothing to slice on: give a criterion (--mark, --vars, --entails or --conflicts), or add an assertion to the model");
        }
        return criteria.isEmpty() ? model.recordedMarks() : criteria;
    }
}
