package tccslicer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.report.VerdictJson;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.RandomRuns;
import tccslicer.verify.search.Search;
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
            if (runs != null) {
                return tryRuns(debugger, runs);
            }
            Verdict verdict =
                    terminal.withProgress(search::progress, () -> debugger.check(search.request(model), search::watch));
            return each ? checkEach(debugger, verdict) : report(debugger, verdict, verdict.describe(), null, Map.of());
        }
    }

    private int tryRuns(Debugger debugger, int count) throws IOException {
        RandomRuns random = new RandomRuns(debugger.semantics(), count, model.units(), model.seedOr(1));
        RandomRuns.Result result = terminal.withProgress(
                () -> "run " + Counts.of(random.begun()) + " of " + Counts.of(count), random::check);
        debugger.show(result.verdict());
        return report(debugger, result.verdict(), result.describe(), result, Map.of());
    }

    /** The run on show is the first that was found, as without the option. */
    private int checkEach(Debugger debugger, Verdict ofAll) throws IOException {
        Map<Item.Assertion, Verdict> verdicts = terminal.withProgress(search::progress, () -> {
            Map<Item.Assertion, Verdict> found = new LinkedHashMap<>();
            Search.checkEach(debugger.semantics(), ofAll, search.request(model), search::watch, found::put);
            return found;
        });
        Verdict worst = Verdict.worst(verdicts.values());
        debugger.show(worst);
        Source source = debugger.model().source();
        List<Item.Assertion> claims = debugger.model().claims();
        verdicts.values().stream()
                .filter(verdict -> !verdict.equals(worst))
                .flatMap(verdict -> Stream.concat(
                        verdict.notes().stream(),
                        Stream.ofNullable(verdict.problem())
                                .filter(problem -> worst.problem() == null)
                                .map(Problem::render)))
                .filter(note -> !worst.notes().contains(note))
                .distinct()
                .forEach(terminal::note);
        Map<Item.Assertion, Verdict> ordered = new LinkedHashMap<>();
        claims.forEach(claim -> ordered.put(claim, requireNonNull(verdicts.get(claim))));
        return report(
                debugger,
                worst,
                claims.stream()
                        .map(claim -> "line " + source.line(claim.span()) + ": "
                                + Printer.shorten(debugger.model().text(claim), 100) + "\n  "
                                + requireNonNull(verdicts.get(claim)).describeAlone(claim))
                        .collect(Collectors.joining("\n")),
                null,
                ordered);
    }

    private int report(
            Debugger debugger,
            Verdict verdict,
            String heading,
            RandomRuns.@Nullable Result trials,
            Map<Item.Assertion, Verdict> each)
            throws IOException {
        Violation violation = verdict.kind() == Verdict.Kind.VIOLATED ? requireNonNull(debugger.violation()) : null;
        View view = new VerdictOutput(model, output, shown, terminal)
                .write(
                        debugger,
                        verdict,
                        heading,
                        violation,
                        VerdictJson.ofCheck(
                                verdict,
                                trials,
                                violation,
                                each,
                                debugger.model().source()));
        if (violation == null) {
            return Cli.DONE;
        }
        Notes.on(violation, debugger.model(), Diagnostic.Severity.ERROR, terminal);
        Notes.onAbsences(violation, debugger, view, output.format(), terminal);
        Notes.on(view, null, terminal);
        Optional.ofNullable(verdict.problem())
                .ifPresent(limit ->
                        terminal.note("a shorter counterexample may lie behind this limit: " + limit.render()));
        return Cli.VIOLATED;
    }
}
