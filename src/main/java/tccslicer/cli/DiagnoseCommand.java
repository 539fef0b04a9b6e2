package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Marks;
import tccslicer.diagnose.Diagnoser;
import tccslicer.diagnose.Diagnosis;
import tccslicer.diagnose.Edit;
import tccslicer.diagnose.Suspect;
import tccslicer.export.Format;
import tccslicer.export.Json;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marking;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Search;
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
                ? Search.ALL
                : search.request(model).units();
        Verdict verdict = terminal.withProgress(
                search::progress, () -> debugger.check(search.request(model).withUnits(units), search::watch));
        if (verdict.counterexample() == null) {
            write(verdict.kind().word(), verdict.describe(), null, null);
            verdict.notes().forEach(terminal::note);
            if (verdict.problem() != null) {
                throw verdict.problem();
            }
            return Cli.DONE;
        }
        Violation violation = debugger.violation();
        model.save(debugger, violation == null ? List.of() : violation.symptoms(), true);
        Diagnosis diagnosis = terminal.withProgress(
                () -> progress.get(), () -> Diagnoser.ofCounterexample(debugger, units, this::report));
        write(
                verdict.kind().word(),
                violation != null
                        ? violation
                                .diagnostic(debugger.model().source(), Diagnostic.Severity.ERROR)
                                .headline()
                        : verdict.describe() + ":\n"
                                + requireNonNull(verdict.problem()).render(),
                violation,
                diagnosis);
        return Cli.VIOLATED;
    }

    private int ofCriteria(Debugger debugger, List<Criterion> criteria) throws IOException {
        model.save(debugger, criteria, true);
        Marking marking = debugger.slices().marking(debugger.run(), criteria);
        marking.notes().forEach(terminal::note);
        Diagnosis diagnosis = terminal.withProgress(
                () -> progress.get(), () -> Diagnoser.ofCriteria(debugger, criteria, this::report));
        write(
                diagnosis == null ? "holds" : "violated",
                diagnosis == null
                        ? "nothing is wrong: no atom is marked, and nothing is missing"
                        : "wrong: " + marking.describe(),
                null,
                diagnosis);
        return diagnosis == null ? Cli.DONE : Cli.VIOLATED;
    }

    private void report(Diagnosis soFar) {
        progress = () -> Counts.of(soFar.tried(), "edit") + " tried; suspects so far: "
                + soFar.suspects().stream()
                        .limit(3)
                        .map(suspect -> "line " + suspect.line())
                        .collect(Collectors.joining(", "));
    }

    private void write(String verdict, String heading, @Nullable Violation violation, @Nullable Diagnosis diagnosis)
            throws IOException {
        if (output.format() == Format.TEXT) {
            output.write(
                    out -> out.write((heading + "\n" + (diagnosis == null ? "" : text(diagnosis))).getBytes(UTF_8)),
                    terminal);
            return;
        }
        output.write(
                out -> Json.result(out, json -> {
                    json.writeStringField("verdict", verdict);
                    Json.violation(violation, json);
                    json.writeNumberField("tried", diagnosis == null ? 0 : diagnosis.tried());
                    json.writeBooleanField(
                            "complete", diagnosis == null ? !verdict.equals("unknown") : diagnosis.complete());
                    json.writeArrayFieldStart("suspects");
                    for (Suspect suspect : diagnosis == null ? List.<Suspect>of() : diagnosis.suspects()) {
                        write(suspect, requireNonNull(diagnosis).source(), json);
                    }
                    json.writeEndArray();
                }),
                terminal);
    }

    private static void write(Suspect suspect, Source source, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("line", suspect.line());
        json.writeNumberField("column", source.column(suspect.span()));
        json.writeStringField("text", suspect.text());
        Edit fix = suspect.fix();
        if (fix == null) {
            json.writeNullField("fix");
        } else {
            json.writeObjectFieldStart("fix");
            json.writeStringField("line", fix.line(source));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static String text(Diagnosis diagnosis) {
        Source source = diagnosis.source();
        StringBuilder text = new StringBuilder(diagnosis.describe() + "\n");
        for (int i = 0; i < diagnosis.suspects().size(); i++) {
            Suspect suspect = diagnosis.suspects().get(i);
            Edit fix = suspect.fix();
            text.append(i == 0 || fix != null || diagnosis.suspects().get(i - 1).fix() != null ? "\n" : "")
                    .append(i + 1)
                    .append(". line ")
                    .append(suspect.line())
                    .append(": ")
                    .append(suspect.text())
                    .append('\n');
            if (fix != null) {
                text.append("   - ")
                        .append(source.text(source.lineSpan(suspect.line())).strip())
                        .append("\n   + ")
                        .append(fix.line(source).strip())
                        .append('\n');
            }
        }
        return text.toString();
    }
}
