package tccslicer.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.export.Json;
import tccslicer.language.print.Printer;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** A why-not answer as JSON, with the answers to the questions that its reasons raise nested in it. */
public final class WhyNotJson {
    private static final int MOST_QUESTIONS = 200;
    private static final int DEFAULT_DEPTH = 25;
    private static final String REPEATED = "answered above";

    private record Tree(Answer answer, List<Branch> reasons) {}

    private record Branch(Reason reason, List<Tree> because) {}

    private final Function<Question, Answer> whyNot;
    private final Set<Question> asked = new HashSet<>();

    private WhyNotJson(Function<Question, Answer> whyNot) {
        this.whyNot = whyNot;
    }

    /** Answers every question before anything is written, so that a failure leaves no half result. */
    public static AtomicFile.Content of(Question question, @Nullable Integer depth, Function<Question, Answer> whyNot) {
        int levels = Math.min(requireNonNullElse(depth, DEFAULT_DEPTH), MOST_QUESTIONS);
        Tree tree = new WhyNotJson(whyNot).answer(question, levels);
        return out -> Json.result(out, json -> write(tree, json));
    }

    private Tree answer(Question question, int levels) {
        Answer answer = whyNot.apply(question);
        if (!asked.add(question.alone()) && !answer.reasons().isEmpty()) {
            return leaf(question, REPEATED);
        }
        Set<Question> raised = new HashSet<>();
        List<Branch> reasons = new ArrayList<>();
        for (Reason reason : answer.reasons()) {
            List<Tree> because = new ArrayList<>();
            for (Question next : reason.further()) {
                because.add(raised.add(next) ? follow(next, levels) : leaf(next, REPEATED));
            }
            reasons.add(new Branch(reason, because));
        }
        return new Tree(answer, reasons);
    }

    private Tree follow(Question question, int levels) {
        return levels > 0 && asked.size() < MOST_QUESTIONS
                ? answer(question, levels - 1)
                : leaf(question, "cut short here; ask this as a question of its own");
    }

    private static Tree leaf(Question question, String note) {
        return new Tree(new Answer(question, false, List.of(), List.of(note)), List.of());
    }

    private static void write(Tree tree, Json json) {
        Answer answer = tree.answer();
        json.field("constraint", Printer.print(answer.question().constraint()))
                .field("unit", answer.question().unit())
                .field("entailed", answer.entailed())
                .strings("notes", answer.notes().stream())
                .objects("reasons", tree.reasons().stream(), branch -> {
                    Reason reason = branch.reason();
                    json.field("kind", reason.kind().word())
                            .field("line", reason.line())
                            .field("unit", reason.unit())
                            .field("text", reason.text())
                            .strings("marks", reason.marks().stream().map(mark -> mark.text() + "@" + mark.place()))
                            .objects("because", branch.because().stream(), further -> write(further, json));
                });
    }
}
