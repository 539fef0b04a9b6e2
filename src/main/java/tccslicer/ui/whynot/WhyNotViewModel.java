package tccslicer.ui.whynot;

import static tccslicer.ui.Wording.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.trace.Computation;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** Answers why-not questions about the run on show, one level at a time. */
public final class WhyNotViewModel {
    /** A line of the tree: a question, a reason, or a note, which has neither. */
    record Line(
            String text,
            @Nullable Question question,
            @Nullable Reason reason) {
        static Line of(Question question) {
            return new Line(question.sentence(), question, null);
        }

        static Line note(String text) {
            return new Line(text, null, null);
        }

        /** The questions that a reason leads to. */
        List<Line> further() {
            return reason == null
                    ? List.of()
                    : reason.further().stream().map(Line::of).toList();
        }
    }

    private final Workbench workbench;
    /** The question at the root; it is set anew whenever its answer may have changed. */
    final ObjectProperty<@Nullable Question> root = new SimpleObjectProperty<>();

    public WhyNotViewModel(Workbench workbench) {
        this.workbench = workbench;
        workbench.question.addListener((property, was, now) -> root.set(now));
        workbench.snapshotProperty().addListener((property, was, now) -> {
            Question asked = workbench.question.get();
            if (asked != null && was != null && now != null && isAnsweredOtherwise(asked, was.whole(), now.whole())) {
                root.set(null);
                root.set(asked);
            }
        });
    }

    /** Whether a change of the run may change the answer. Moving the cursor does not, so the tree stays open. */
    private static boolean isAnsweredOtherwise(Question asked, Computation before, Computation after) {
        return !before.sharesRecordWith(after)
                || (!Position.endOf(before).equals(Position.endOf(after))
                        && (asked.unit() > before.unit() || !before.rests(asked.unit())));
    }

    void answer(Question question, Consumer<List<Line>> then) {
        workbench.ask(
                debugger -> debugger.analyses().whyNot(question),
                answer -> then.accept(lines(answer)),
                problem -> then.accept(List.of(Line.note(problem.message()))));
    }

    private static List<Line> lines(Answer answer) {
        List<Line> lines = new ArrayList<>();
        answer.reasons().forEach(reason -> lines.add(new Line(sentence(reason.text()), null, reason)));
        answer.notes().forEach(note -> lines.add(Line.note(note)));
        if (answer.entailed()) {
            lines.add(Line.note("The store does entail it. Ask Why holds to see how."));
        }
        return lines;
    }

    void showSource(Reason reason) {
        workbench.selectionProperty().set(Selection.ofSource(reason.place()));
    }

    void goToUnit(Reason reason) {
        workbench.navigation.goTo(new Position(reason.unit(), Integer.MAX_VALUE), Selection.ofSource(reason.place()));
    }

    void mark(Reason reason) {
        workbench.marks.add(reason.marks());
    }
}
