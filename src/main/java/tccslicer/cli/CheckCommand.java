package tccslicer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.engine.Semantics;
import tccslicer.language.tree.Item;
import tccslicer.report.VerdictJson;
import tccslicer.report.VerdictText;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.ModelChecker;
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
final class CheckCommand implements Callable<Integer> {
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
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ViewOptions shown = new ViewOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        shown.check();
        search.check(model);
        ModelOptions.atLeast(1, runs, "--runs");
        if (runs != null && (each || search.isUnbounded() || search.isPlain())) {
            throw Problem.error(
                    "--runs tries runs of --units units for all the assertions at once, so it cannot go with "
                            + (each ? "--each" : search.isUnbounded() ? "--all" : "--search plain"));
        }
        try (Debugger debugger = model.load(terminal)) {
            Semantics semantics = debugger.semantics();
            ModelChecker checker = runs == null
                    ? ModelChecker.of(semantics, search.request(model), search::watch)
                    : ModelChecker.random(semantics, runs, model.units(), model.seedOr(1), search::watch);
            Verdict verdict = terminal.withProgress(search::progress, checker::check);
            Map<Item.Assertion, Verdict> inOrder = new LinkedHashMap<>();
            if (each) {
                Verdict ofAll = verdict;
                Map<Item.Assertion, Verdict> found = new LinkedHashMap<>();
                verdict = terminal.withProgress(search::progress, () -> {
                    ModelChecker.checkEach(semantics, ofAll, search.request(model), search::watch, found::put);
                    return Verdict.worst(found.values());
                });
                VerdictText.notesBesides(verdict, found.values()).forEach(terminal::note);
                debugger.model().claims().forEach(claim -> inOrder.put(claim, requireNonNull(found.get(claim))));
            }
            debugger.show(verdict);
            return report(
                    debugger,
                    verdict,
                    each ? VerdictText.ofEach(inOrder, debugger.model()) : VerdictText.headline(verdict),
                    inOrder);
        }
    }

    private int report(Debugger debugger, Verdict verdict, String heading, Map<Item.Assertion, Verdict> each)
            throws IOException {
        Violation violation = verdict.kind() == Verdict.Kind.VIOLATED ? requireNonNull(debugger.violation()) : null;
        View view = new VerdictOutput(model, output, shown, terminal)
                .write(
                        debugger,
                        verdict,
                        heading,
                        violation,
                        VerdictJson.ofCheck(
                                verdict, violation, each, debugger.model().source()));
        if (violation == null) {
            return Cli.DONE;
        }
        Notes.on(violation, debugger.model(), Diagnostic.Severity.ERROR, terminal);
        Notes.onAbsences(violation, debugger, view, output.format(), terminal);
        Notes.on(view, null, terminal);
        VerdictText.problem(verdict)
                .ifPresent(limit ->
                        terminal.note("a shorter counterexample may lie behind this limit: " + limit.render()));
        return Cli.VIOLATED;
    }
}
