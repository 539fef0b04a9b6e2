package tccslicer.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.report.RunText;
import tccslicer.report.VerdictJson;
import tccslicer.report.VerdictText;
import tccslicer.report.ViolationText;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Find;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

@Command(
        name = "find",
        description = {
            "Search for the shortest run that reaches a formula, whatever the assertions say, and slice it on that.",
            "Exit status: 0 if there is one, 1 if not."
        },
        footer = {"", "Example:", "  tccslicer find samples/lift.tcc 'open and at = 2' --all"})
final class FindCommand implements Subcommand {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Parameters(index = "1", paramLabel = "FORMULA", description = "Written as in an assertion.")
    private String formula = "";

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final VerdictOutput result = new VerdictOutput();

    @Override
    public int run(Terminal terminal) throws IOException {
        result.check(model, terminal);
        search.check(model);
        try (Session session = model.open(terminal)) {
            Debugger debugger = session.debugger;
            Find find = Find.read(debugger.model(), new Source("FORMULA", formula));
            find.unknownName(debugger.model()).ifPresent(terminal::note);
            SearchRequest request = search.request(session);
            Verdict verdict =
                    search.withProgress(terminal, () -> find.search(debugger.semantics(), request, search::watch));
            debugger.stepper().show(verdict);
            Violation reached =
                    verdict.kind() == Verdict.Kind.VIOLATED ? find.symptoms(debugger.run(), debugger.theory()) : null;
            View view = result.write(
                    session, verdict, VerdictText.ofFind(verdict), reached, VerdictJson.ofFind(verdict, reached));
            if (reached == null) {
                return Cli.VIOLATED;
            }
            terminal.note(ViolationText.reached(reached));
            RunText.notes(view.slice(), false).forEach(terminal::note);
            return Cli.DONE;
        }
    }
}
