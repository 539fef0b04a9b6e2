package tccslicer.ui.diagnose;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.paragraph;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.styled;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import tccslicer.diagnose.Edit;
import tccslicer.diagnose.Suspect;
import tccslicer.ui.Command;

/** In the editor: the chosen suspect's fix as a difference, and the button that applies it. */
public final class FixBar {
    public final Node node;

    public FixBar(SuspectsViewModel model, Consumer<Edit> editor) {
        ObservableValue<Edit> fix = model.chosen.map(Suspect::fix);
        Label before = line(
                fix.map(edit -> "− "
                        + model.source()
                                .text(model.source().lineSpan(model.source().line(edit.span())))
                                .strip()),
                "removed");
        Label after = line(fix.map(edit -> "+ " + edit.line(model.source()).strip()), "added");
        Button apply = styled(
                new Command(
                                "apply-fix",
                                "Make this edit, which can be undone, and check again",
                                "",
                                () -> model.apply(editor))
                        .button("Apply", null),
                "accent");
        node = shownWhen(
                named(styled(row(growing(new VBox(before, after)), apply), "bar"), "fix", "The suggested edit"),
                fix.map(edit -> true).orElse(false));
    }

    private static Label line(ObservableValue<String> text, String style) {
        Label line = paragraph(label(text, "code", style));
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
