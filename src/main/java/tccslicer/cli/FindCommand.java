package tccslicer.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.report.VerdictJson;
import tccslicer.report.VerdictText;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Find;
import tccslicer.verify.search.Verdict;

@Command(
        name = "find",
        description = {
            "Search for the shortest run that reaches a formula, whatever the assertions say, and slice it on that.",
            "Exit status: 0 if there is one, 1 if not."
        },
        footer = {"", "Example:", "  tccslicer find samples/lift.tcc 'open and at = 2' --all"})
final class FindCommand implements Callable<Integer> {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Parameters(index = "1", paramLabel = "FORMULA", description = "Written as in an assertion.")
    private String formula = "";

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ViewOptions shown = new ViewOptions();

    private final Terminal terminal;

    FindCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        shown.check();
        search.check(model);
        try (Debugger debugger = model.load(terminal)) {
            Find find = Find.read(debugger.model(), new Source("FORMULA", formula));
            find.unknownName(debugger.model()).ifPresent(terminal::note);
            Verdict verdict = terminal.withProgress(
                    search::progress, () -> find.search(debugger.semantics(), search.request(model), search::watch));
            debugger.show(verdict);
            Violation reached =
                    verdict.kind() == Verdict.Kind.VIOLATED ? find.symptoms(debugger.run(), debugger.theory()) : null;
            View view = new VerdictOutput(model, output, shown, terminal)
                    .write(
                            debugger,
                            verdict,
                            VerdictText.ofFind(verdict),
                            reached,
                            VerdictJson.ofFind(verdict, reached));
            if (reached == null) {
                return Cli.VIOLATED;
            }
            terminal.note(reached.sentence());
            Notes.on(view, null, terminal);
            return Cli.DONE;
        }
    }
}
