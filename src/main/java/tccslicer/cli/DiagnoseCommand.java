package tccslicer.cli;

import java.io.IOException;
import java.util.List;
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
final class DiagnoseCommand implements Subcommand {
    @Mixin
    private final CriteriaOptions wrong = new CriteriaOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    private volatile String progress = "";

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(model, terminal);
        output.requireTextOrJson("diagnose");
        search.check(model);
        try (Session session = model.open(terminal)) {
            List<Criterion> criteria = criteria(session);
            return criteria.isEmpty() ? ofClaims(session) : ofCriteria(session, criteria);
        }
    }

    /** The criteria that were typed, or else recorded. If there are any, it runs the model to where they apply. */
    private List<Criterion> criteria(Session session) {
        List<Criterion> typed = wrong.read(session.debugger.model());
        if (typed.isEmpty() && session.recordedMarks().isEmpty()) {
            return typed;
        }
        Problem failure = session.run(typed.isEmpty() ? session.recordedMarks() : List.of(), false);
        if (failure != null) {
            throw failure;
        }
        Marks recorded = new Marks();
        recorded.restore(session.recordedMarks(), session.debugger.analyses().violations(), session.debugger.run());
        return typed.isEmpty() ? recorded.toDiagnose() : typed;
    }

    private int ofClaims(Session session) throws IOException {
        Debugger debugger = session.debugger;
        Terminal terminal = session.terminal;
        if (debugger.model().claims().isEmpty()) {
            throw Problem.error(
                    "there is nothing to diagnose: add an assertion to the model, or say what is wrong with --mark or --missing");
        }
        SearchRequest asked = search.request(session);
        int units = session.recordsLoop() && model.units == null ? SearchRequest.UNBOUNDED : asked.units();
        Verdict verdict = search.withProgress(terminal, () -> debugger.check(asked.withUnits(units), search::watch));
        if (verdict.counterexample() == null) {
            write(DiagnosisReport.ofClaims(verdict, null, null), terminal);
            VerdictText.notes(verdict).forEach(terminal::note);
            if (verdict.stop() != null) {
                throw VerdictText.problem(verdict).orElseThrow();
            }
            return Cli.DONE;
        }
        Violation violation = debugger.analyses().violation();
        session.save(violation == null ? List.of() : violation.symptoms(), true);
        Diagnosis diagnosis =
                terminal.withProgress(() -> progress, () -> Diagnoser.ofCounterexample(debugger, units, this::watch));
        write(DiagnosisReport.ofClaims(verdict, violation, diagnosis), terminal);
        return Cli.VIOLATED;
    }

    private int ofCriteria(Session session, List<Criterion> criteria) throws IOException {
        Debugger debugger = session.debugger;
        session.save(criteria, true);
        Marking marking = debugger.analyses().marking(debugger.run(), criteria);
        marking.notes().forEach(session.terminal::note);
        Diagnosis diagnosis = session.terminal.withProgress(
                () -> progress, () -> Diagnoser.ofCriteria(debugger, criteria, this::watch));
        write(DiagnosisReport.ofMarks(marking, diagnosis), session.terminal);
        return diagnosis == null ? Cli.DONE : Cli.VIOLATED;
    }

    private void watch(Diagnosis soFar) {
        progress = DiagnosisReport.progress(soFar);
    }

    private void write(DiagnosisReport report, Terminal terminal) throws IOException {
        output.write(output.format() == Format.TEXT ? report::writeText : report::writeJson, terminal);
    }
}
