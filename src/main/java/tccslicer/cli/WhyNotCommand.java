package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import tccslicer.export.Json;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Digest;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

@Command(
        name = "why-not",
        description = "Explain why the store does not entail a constraint, as text or JSON.",
        footer = {"", "Example:", "  tccslicer why-not samples/rhythm-bug.tcc stop --units 13"})
final class WhyNotCommand implements Callable<Integer> {
    private static final int MOST_QUESTIONS = 200;
    private static final int JSON_DEPTH = 25;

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
    private final Set<Question> asked = new HashSet<>();

    /** An answer, with the answers to the questions that its reasons raise. */
    private record Tree(Answer answer, Map<Question, Tree> further) {}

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
                Tree tree = answer(debugger, question, Math.min(depth == null ? JSON_DEPTH : depth, MOST_QUESTIONS));
                output.write(out -> Json.result(out, json -> write(tree, json)), terminal);
            } else {
                String text = String.join("\n", Digest.of(question, depth, debugger::whyNot)) + "\n";
                output.write(out -> out.write(text.getBytes(UTF_8)), terminal);
            }
            Notes.on(new View(debugger.slice(List.of(), true), false), null, terminal);
            return Cli.DONE;
        }
    }

    private Tree answer(Debugger debugger, Question question, int levels) {
        Answer answer = debugger.whyNot(question);
        if (!asked.add(question.alone()) && !answer.reasons().isEmpty()) {
            return leaf(question, "answered above");
        }
        Map<Question, Tree> further = new HashMap<>();
        for (Reason reason : answer.reasons()) {
            for (Question next : reason.further()) {
                further.computeIfAbsent(
                        next,
                        key -> levels > 0 && asked.size() < MOST_QUESTIONS
                                ? answer(debugger, next, levels - 1)
                                : leaf(next, "cut short here; ask this as a question of its own"));
            }
        }
        return new Tree(answer, further);
    }

    private static Tree leaf(Question question, String note) {
        return new Tree(new Answer(question, false, List.of(), List.of(note)), Map.of());
    }

    private static void write(Tree tree, JsonGenerator json) throws IOException {
        Answer answer = tree.answer();
        json.writeStringField("constraint", Printer.print(answer.question().constraint()));
        json.writeNumberField("unit", answer.question().unit());
        json.writeBooleanField("entailed", answer.entailed());
        Json.strings("notes", answer.notes().stream(), json);
        json.writeArrayFieldStart("reasons");
        Set<Question> shown = new HashSet<>();
        for (Reason reason : answer.reasons()) {
            json.writeStartObject();
            json.writeStringField("kind", reason.kind().word());
            json.writeNumberField("line", reason.line());
            json.writeNumberField("unit", reason.unit());
            json.writeStringField("text", reason.text());
            Json.strings("marks", reason.marks().stream().map(mark -> mark.text() + "@" + mark.place()), json);
            json.writeArrayFieldStart("because");
            for (Question next : reason.further()) {
                json.writeStartObject();
                write(shown.add(next) ? requireNonNull(tree.further().get(next)) : leaf(next, "answered above"), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
