package tccslicer.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Analyses;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.export.Format;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.report.RunText;
import tccslicer.report.WhyNotJson;
import tccslicer.slice.Criterion;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.whynot.Digest;
import tccslicer.whynot.Question;

@Command(
        name = "why-not",
        description = "Explain why the store does not entail a constraint, as text or JSON.",
        footer = {"", "Example:", "  tccslicer why-not samples/rhythm-bug.tcc stop --units 13"})
final class WhyNotCommand implements Subcommand {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Parameters(index = "1", paramLabel = "CONSTRAINT", description = "What is missing; it may end in @UNIT.")
    private String constraint = "";

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "How many levels of further questions to answer. Default: what fits a screen; 25 in JSON.")
    private @Nullable Integer depth;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(model, terminal);
        ModelOptions.atLeast(0, depth, "--depth");
        output.requireTextOrJson("why-not");
        try (Session session = model.open(terminal)) {
            Debugger debugger = session.debugger;
            Criterion written = Criterion.parse(Criterion.Kind.ENTAILS, new Source("why-not", constraint));
            Constraint wanted = ModelReader.constraint(debugger.model(), new Source("why-not", written.text()));
            Problem failure = session.run(List.of(), false);
            session.save(session.recordedMarks(), session.absences());
            if (failure != null) {
                throw failure;
            }
            if (written.steps() != Criterion.AT_END) {
                debugger.cursor().goTo(Position.endOf(written.within(debugger.run())));
            }
            Question question =
                    new Question(wanted, written.inUnit(debugger.run().unit()).unit());
            Analyses analyses = debugger.analyses();
            if (output.format() == Format.JSON) {
                output.write(WhyNotJson.of(question, depth, analyses::whyNot), terminal);
            } else {
                output.write(String.join("\n", Digest.of(question, depth, analyses::whyNot)) + "\n", terminal);
            }
            RunText.notes(analyses.slice(List.of(), true), false).forEach(terminal::note);
            return Cli.DONE;
        }
    }
}
