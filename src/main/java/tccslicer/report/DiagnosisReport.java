package tccslicer.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagnose.Diagnosis;
import tccslicer.diagnose.Edit;
import tccslicer.diagnose.Suspect;
import tccslicer.export.Json;
import tccslicer.slice.Marking;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Verdict;

/**
 * The result of the diagnose command, as text or JSON.
 *
 * @param heading says what is wrong, or that nothing is
 * @param diagnosis null if there was nothing to diagnose
 */
public record DiagnosisReport(
        Verdict.Kind verdict,
        String heading,
        @Nullable Violation violation,
        @Nullable Diagnosis diagnosis) {
    public static DiagnosisReport ofClaims(
            Verdict verdict, @Nullable Violation violation, @Nullable Diagnosis diagnosis) {
        String heading = VerdictText.headline(verdict);
        if (diagnosis != null && violation != null) {
            Diagnostic error = ViolationText.diagnostic(violation, diagnosis.source(), Diagnostic.Severity.ERROR);
            heading = error.headline();
        } else if (diagnosis != null) {
            heading += ":\n" + VerdictText.problem(verdict).orElseThrow().render();
        }
        return new DiagnosisReport(verdict.kind(), heading, violation, diagnosis);
    }

    public static DiagnosisReport ofMarks(Marking marking, @Nullable Diagnosis diagnosis) {
        return diagnosis == null
                ? new DiagnosisReport(
                        Verdict.Kind.HOLDS, "nothing is wrong: no atom is marked, and nothing is missing", null, null)
                : new DiagnosisReport(Verdict.Kind.VIOLATED, "wrong: " + marking.describe(), null, diagnosis);
    }

    public static String progress(Diagnosis soFar) {
        Stream<String> lines = soFar.suspects().stream().limit(3).map(suspect -> "line " + suspect.line());
        return Counts.of(soFar.tried(), "edit") + " tried; suspects so far: " + String.join(", ", lines.toList());
    }

    public void writeText(OutputStream out) throws IOException {
        out.write(text().getBytes(UTF_8));
    }

    private String text() {
        if (diagnosis == null) {
            return heading + "\n";
        }
        StringBuilder text = new StringBuilder(heading + "\n" + diagnosis.describe() + "\n");
        Source source = diagnosis.source();
        int rank = 0;
        // A blank line comes before the first suspect, and on both sides of one with a fix.
        boolean blank = true;
        for (Suspect suspect : diagnosis.suspects()) {
            Edit fix = suspect.fix();
            rank++;
            text.append((blank || fix != null ? "\n" : "") + rank + ". line " + suspect.line() + ": " + suspect.text()
                    + "\n");
            if (fix != null) {
                String line = source.text(source.lineSpan(suspect.line()));
                text.append(
                        "   - " + line.strip() + "\n   + " + fix.line(source).strip() + "\n");
            }
            blank = fix != null;
        }
        return text.toString();
    }

    public void writeJson(OutputStream out) throws IOException {
        Json.result(out, this::fields);
    }

    private void fields(Json json) {
        json.field("verdict", VerdictText.word(verdict))
                .violation(violation)
                .field("tried", diagnosis == null ? 0 : diagnosis.tried())
                .field("complete", diagnosis == null ? verdict != Verdict.Kind.UNKNOWN : diagnosis.complete());
        List<Suspect> suspects = diagnosis == null ? List.of() : diagnosis.suspects();
        json.objects("suspects", suspects.stream(), suspect -> {
            Source source = requireNonNull(diagnosis).source();
            json.field("line", suspect.line())
                    .field("column", source.column(suspect.span()))
                    .field("text", suspect.text())
                    .object("fix", suspect.fix(), fix -> json.field("line", fix.line(source)));
        });
    }
}
