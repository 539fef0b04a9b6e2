package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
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
final class WhyNotCommand implements Callable<Integer> {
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

    private final Terminal terminal;

    WhyNotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        output.check(model, terminal);
        ModelOptions.atLeast(0, depth, "--depth");
        output.requireTextOrJson("why-not");
        try (Debugger debugger = model.load(terminal)) {
            Criterion written = Criterion.parse(Criterion.Kind.ENTAILS, new Source("why-not", constraint));
            Constraint wanted = ModelReader.constraint(debugger.model(), new Source("why-not", written.text()));
            Problem failure = model.run(debugger, List.of(), false, terminal);
            model.save(debugger, model.recordedMarks());
            if (failure != null) {
                throw failure;
            }
            if (written.steps() != Criterion.AT_END) {
                debugger.goTo(Position.endOf(written.within(debugger.run())));
            }
            Question question =
                    new Question(wanted, written.inUnit(debugger.run().unit()).unit());
            if (output.format() == Format.JSON) {
                output.write(WhyNotJson.of(question, depth, debugger::whyNot), terminal);
            } else {
                String text = String.join("\n", Digest.of(question, depth, debugger::whyNot)) + "\n";
                output.write(out -> out.write(text.getBytes(UTF_8)), terminal);
            }
            Notes.on(new View(debugger.slice(List.of(), true), false), null, terminal);
            return Cli.DONE;
        }
    }
}
