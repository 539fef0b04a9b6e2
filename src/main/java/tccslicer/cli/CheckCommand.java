package tccslicer.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.diagram.View;
import tccslicer.engine.Semantics;
import tccslicer.language.tree.Item;
import tccslicer.report.RunText;
import tccslicer.report.VerdictJson;
import tccslicer.report.VerdictText;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

@Command(
        name = "check",
        description =
                "Search every run, of up to --units units or of any length, for a violated assertion or invariant, and slice the shortest.",
        footer = {
            "",
            "Examples:",
            "  tccslicer check samples/microwave-bug.tcc --units 10 --save race.tccrun",
            "  tccslicer check samples/lift-bug.tcc --all --each",
            "  tccslicer check samples/philosophers-bug.tcc --runs 1000 --units 50"
        })
final class CheckCommand implements Subcommand {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(names = "--each", description = "Give a verdict for each assertion and invariant.")
    private boolean each;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Try only N random runs, with the seeds from --seed on; default seed 1.")
    private @Nullable Integer runs;

    @Mixin
    private final VerdictOutput result = new VerdictOutput();

    @Override
    public int run(Terminal terminal) throws IOException {
        result.check(model, terminal);
        search.check(model);
        ModelOptions.atLeast(1, runs, "--runs");
        if (runs != null && (each || search.isUnbounded() || search.isPlain())) {
            throw Problem.error(
                    "--runs tries runs of --units units for all the assertions at once, so it cannot go with "
                            + (each ? "--each" : search.isUnbounded() ? "--all" : "--search plain"));
        }
        try (Session session = model.open(terminal)) {
            Semantics semantics = session.debugger.semantics();
            SearchRequest request = search.request(session);
            long seed = requireNonNullElse(model.seed, 1L);
            ModelChecker checker = runs == null
                    ? ModelChecker.of(semantics, request, search::watch)
                    : ModelChecker.random(semantics, runs, session.units(), seed, search::watch);
            Verdict ofAll = search.withProgress(terminal, checker::check);
            if (!each) {
                return report(session, ofAll, VerdictText.headline(ofAll), Map.of());
            }
            // The verdicts stay in the order found, so that the run on show is the same as without --each.
            Map<Item.Assertion, Verdict> found = new LinkedHashMap<>();
            Verdict worst = search.withProgress(terminal, () -> {
                ModelChecker.checkEach(semantics, ofAll, request, search::watch, found::put);
                return Verdict.worst(found.values());
            });
            VerdictText.notesBesides(worst, found.values()).forEach(terminal::note);
            return report(session, worst, VerdictText.ofEach(found, semantics.model()), found);
        }
    }

    private int report(Session session, Verdict verdict, String heading, Map<Item.Assertion, Verdict> byClaim)
            throws IOException {
        Debugger debugger = session.debugger;
        debugger.stepper().show(verdict);
        Violation violation = verdict.kind() == Verdict.Kind.VIOLATED
                ? requireNonNull(debugger.analyses().violation())
                : null;
        AtomicFile.Content json = VerdictJson.ofCheck(verdict, violation, byClaim, debugger.model());
        View view = result.write(session, verdict, heading, violation, json);
        if (violation == null) {
            return Cli.DONE;
        }
        session.printSliced(violation, view, result.output.format());
        RunText.notes(view.slice(), false).forEach(session.terminal::note);
        VerdictText.limitBehind(verdict).ifPresent(session.terminal::note);
        return Cli.VIOLATED;
    }
}
