package tccslicer.report;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.export.Json;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Verdict;

/** The results of {@code check} and {@code find} as JSON. */
public final class VerdictJson {
    private VerdictJson() {}

    /** The map has the verdict on each claim, or is empty if those were not asked for. */
    public static AtomicFile.Content ofCheck(
            Verdict verdict, @Nullable Violation violation, Map<Item.Assertion, Verdict> each, Model model) {

        return out -> Json.result(out, json -> {
            json.field("verdict", VerdictText.word(verdict.kind()))
                    .field("complete", verdict.complete())
                    .field("bound", verdict.units())
                    .field("states", verdict.states())
                    .field("inconsistentIn", verdict.inconsistentIn())
                    .violation(violation)
                    .strings("notes", VerdictText.notes(verdict).stream())
                    .strings("hollow", VerdictText.reasons(verdict.hollow()));
            Verdict.Trials trials = verdict.trials();
            if (trials != null) {
                json.field("runs", trials.runs())
                        .field("violating", trials.violating())
                        .field("seed", verdict.kind() == Verdict.Kind.NOT_FOUND ? null : Long.toString(trials.seed()));
            }
            if (!each.isEmpty()) {
                Consumer<Item.Assertion> fields = it -> claim(it, requireNonNull(each.get(it)), model.source(), json);
                json.objects("each", model.claims().stream(), fields);
            }
        });
    }

    private static void claim(Item.Assertion claim, Verdict verdict, Source source, Json json) {
        Computation run = verdict.counterexample();
        json.field("line", source.line(claim.span()))
                .field("kind", claim.kind().keyword())
                .field("verdict", VerdictText.word(verdict.kind()))
                .field("complete", verdict.complete())
                .strings("hollow", VerdictText.reasons(verdict.hollow(claim)))
                .field("unit", run == null ? null : run.unit())
                .loop(run == null ? null : run.loop());
    }

    /** The violation says where the formula became true, and is null if no run was found. */
    public static AtomicFile.Content ofFind(Verdict verdict, @Nullable Violation reached) {
        Consumer<Json> fields = json -> json.field("found", reached != null)
                .field("unit", reached == null ? null : reached.unit())
                .field("complete", verdict.complete())
                .field("states", verdict.states())
                .loop(reached == null ? null : reached.loop())
                .strings("notes", VerdictText.notes(verdict).stream());
        return out -> Json.result(out, fields);
    }
}
