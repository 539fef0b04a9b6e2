package tccslicer.ui.diagnose;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tccslicer.diagnose.Diagnosis;
import tccslicer.diagnose.Edit;
import tccslicer.diagnose.Suspect;
import tccslicer.text.Counts;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.ui.Selection;
import tccslicer.ui.Verification;
import tccslicer.ui.Workbench;

/** The suspects of the latest diagnosis, and the one that is chosen. */
public final class SuspectsViewModel {
    final Workbench workbench;
    final ObservableList<Suspect> suspects = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Suspect> chosen = new SimpleObjectProperty<>();

    private final Verification verification;

    /** Whether the user has picked a suspect. Until then, the chosen one is whichever ranks first. */
    private boolean picked;

    public SuspectsViewModel(Workbench workbench) {
        this.workbench = workbench;
        verification = workbench.verification;
        verification
                .diagnosisProperty()
                .addListener((property, was, now) -> show(now == null ? List.of() : now.suspects()));
        chosen.addListener((property, was, now) -> {
            if (now != null) {
                workbench.selectionProperty().set(Selection.ofSource(place(now)));
            }
        });
    }

    private void show(List<Suspect> found) {
        picked &= !found.isEmpty();
        Suspect before = chosen.get();
        if (!found.equals(suspects)) {
            suspects.setAll(found);
        }
        chosen.set(found.stream()
                .filter(suspect -> !picked || (before != null && suspect.line() == before.line()))
                .findFirst()
                .orElse(null));
    }

    /** An insertion has no text of its own to point at, so its line stands for it. */
    private Span place(Suspect suspect) {
        return suspect.span().start() < suspect.span().end() ? suspect.span() : source().lineSpan(suspect.line());
    }

    void pick(Suspect suspect) {
        picked = true;
        chosen.set(suspect);
    }

    static String text(Suspect suspect) {
        return "Line " + suspect.line() + ": " + suspect.text();
    }

    /** The line of the chosen fix as it is; null if there is no fix. */
    ObservableValue<String> lineBefore() {
        return chosen.map(Suspect::fix)
                .map(fix -> "− "
                        + source().text(source().lineSpan(source().line(fix.span())))
                                .strip());
    }

    ObservableValue<String> lineAfter() {
        return chosen.map(Suspect::fix).map(fix -> "+ " + fix.line(source()).strip());
    }

    private Source source() {
        return workbench.draft.setup().source();
    }

    /** The rank of a line among the suspects, from 1; 0 if it is not a suspect. */
    public ObservableValue<Integer> rankOf(int line) {
        return verification
                .diagnosisProperty()
                .map(diagnosis ->
                        diagnosis.suspects().stream().map(Suspect::line).toList())
                .map(lines -> lines.indexOf(line) + 1)
                .orElse(0);
    }

    ObservableValue<String> heading() {
        return Bindings.createStringBinding(
                this::describe, verification.diagnosisProperty(), verification.finishedProperty(), workbench.busy);
    }

    private String describe() {
        Diagnosis diagnosis = verification.diagnosisProperty().get();
        if (diagnosis == null) {
            return "";
        }
        String soFar =
                (workbench.busy.get() ? "So far, after " : "Stopped after ") + Counts.of(diagnosis.tried(), "edit");
        return verification.finishedProperty().get() ? diagnosis.describe() : soFar;
    }

    /** Has the editor make the chosen fix, and checks the result. */
    void apply(Consumer<Edit> editor) {
        Suspect suspect = chosen.get();
        Edit fix = suspect == null ? null : suspect.fix();
        if (fix != null) {
            if (workbench.busy.get()) {
                workbench.stop();
            }
            editor.accept(fix);
            verification.checkAgain();
        }
    }
}
