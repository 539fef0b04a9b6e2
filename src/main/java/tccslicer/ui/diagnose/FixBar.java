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
import tccslicer.ui.Command;

/** The bar in the editor that shows the chosen suspect's line before and after its fix, and applies the fix. */
public final class FixBar {
    public final Node node;

    public FixBar(SuspectsViewModel model, Consumer<Edit> editor) {
        String help = "Make this edit, which can be undone, and check again";
        Button apply =
                styled(new Command("apply-fix", help, "", () -> model.apply(editor)).button("Apply", null), "accent");
        VBox lines = new VBox(line(model.lineBefore(), "removed"), line(model.lineAfter(), "added"));
        node = shownWhen(
                named(styled(row(growing(lines), apply), "bar"), "fix", "The suggested edit"),
                model.lineAfter().map(line -> true).orElse(false));
    }

    private static Label line(ObservableValue<String> text, String style) {
        Label line = paragraph(label(text, "code", style));
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
