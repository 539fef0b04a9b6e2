package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Marks;
import tccslicer.diagnose.Diagnoser;
import tccslicer.diagnose.Diagnosis;
import tccslicer.export.Format;
import tccslicer.report.DiagnosisReport;
import tccslicer.report.VerdictText;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marking;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

@Command(
        name = "diagnose",
        description = {
            "Search for a counterexample, rank the lines that may be at fault, and offer edits under which the assertions hold.",
            "Given criteria, or a recording with marks, it takes the run as slice does: the marked atoms should not all be there, and the missing ones should."
        },
        footer = {
            "",
            "Examples:",
            "  tccslicer diagnose samples/microwave-bug.tcc --units 10",
            "  tccslicer diagnose samples/rhythm-bug.tcc --units 15 --mark beat --mark stop"
        })
final class DiagnoseCommand implements Callable<Integer> {
    @Mixin
    private final CriteriaOptions wrong = new CriteriaOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    private final Terminal terminal;
    private volatile Supplier<String> progress = () -> "";

    DiagnoseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        output.requireTextOrJson("diagnose");
        search.check(model);
        try (Debugger debugger = model.load(terminal)) {
            List<Criterion> given = wrong.read(debugger.model());
            if (given.isEmpty() && model.recordedMarks().isEmpty()) {
                return ofAssertions(debugger);
            }
            Problem failure = model.run(debugger, given.isEmpty() ? model.recordedMarks() : List.of(), false, terminal);
            if (failure != null) {
                throw failure;
            }
            Marks recorded = new Marks();
            recorded.restore(model.recordedMarks(), debugger.violations(), debugger.run());
            List<Criterion> criteria = given.isEmpty() ? recorded.toDiagnose() : given;
            return criteria.isEmpty() ? ofAssertions(debugger) : ofCriteria(debugger, criteria);
        }
    }

    private int ofAssertions(Debugger debugger) throws IOException {
        if (debugger.model().claims().isEmpty()) {
            throw Problem.error(
                    "there is nothing to diagnose: add an assertion to the model, or say what is wrong with --mark or --missing");
        }
        int units = model.recordsLoop() && !model.hasUnits()
                ? SearchRequest.UNBOUNDED
                : search.request(model).units();
        Verdict verdict = terminal.withProgress(
                search::progress, () -> debugger.check(search.request(model).withUnits(units), search::watch));
        if (verdict.counterexample() == null) {
            write(DiagnosisReport.ofClaims(verdict, null, null));
            VerdictText.notes(verdict).forEach(terminal::note);
            if (verdict.stop() != null) {
                throw VerdictText.problem(verdict).orElseThrow();
            }
            return Cli.DONE;
        }
        Violation violation = debugger.violation();
        model.save(debugger, violation == null ? List.of() : violation.symptoms(), true);
        Diagnosis diagnosis = terminal.withProgress(
                () -> progress.get(), () -> Diagnoser.ofCounterexample(debugger, units, this::report));
        write(DiagnosisReport.ofClaims(verdict, violation, diagnosis));
        return Cli.VIOLATED;
    }

    private int ofCriteria(Debugger debugger, List<Criterion> criteria) throws IOException {
        model.save(debugger, criteria, true);
        Marking marking = debugger.slices().marking(debugger.run(), criteria);
        marking.notes().forEach(terminal::note);
        Diagnosis diagnosis = terminal.withProgress(
                () -> progress.get(), () -> Diagnoser.ofCriteria(debugger, criteria, this::report));
        write(DiagnosisReport.ofMarks(marking, diagnosis));
        return diagnosis == null ? Cli.DONE : Cli.VIOLATED;
    }

    private void report(Diagnosis soFar) {
        progress = () -> DiagnosisReport.progress(soFar);
    }

    private void write(DiagnosisReport report) throws IOException {
        output.write(
                output.format() == Format.TEXT ? out -> out.write(report.text().getBytes(UTF_8)) : report::writeJson,
                terminal);
    }
}
