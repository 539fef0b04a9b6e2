package tccslicer.ui.editor;

import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.onEscape;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.searchLine;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.styled;

import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import tccslicer.text.Counts;
import tccslicer.text.Span;
import tccslicer.ui.Command;

/** Find and replace, under the editor. */
final class FindBar {
    final Node node;
    private final CodeArea area;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final TextField wanted = growing(named(new TextField(), "find-text", "Find"));
    private final TextField replacement = growing(named(new TextField(), "replace-text", "Replace with"));
    private final Label outcome = label("", "muted");

    FindBar(CodeArea area) {
        this.area = area;
        wanted.setPromptText("Find");
        replacement.setPromptText("Replace with");
        wanted.textProperty()
                .addListener((property, was, now) -> find(area.getSelection().getStart(), true));

        replacement.setOnAction(event -> replace());
        Node replacing = row(
                replacement,
                new Command("replace", "Replace this match", "", this::replace).button("Replace", null),
                new Command("replace-all", "Replace every match", "", this::replaceAll).button("All", null));
        Node finding = searchLine("find", wanted, outcome, this::findAnother, this::close);
        node = shownWhen(styled(new VBox(finding, replacing), "bar"), shown);
        onEscape(node, this::close);
    }

    void open() {
        shown.set(true);
        if (!area.getSelectedText().isEmpty() && !area.getSelectedText().contains("\n")) {
            wanted.setText(area.getSelectedText());
        }
        wanted.requestFocus();
        wanted.selectAll();
    }

    private void close() {
        shown.set(false);
        area.requestFocus();
    }

    private void findAnother(boolean forwards) {
        find(forwards ? area.getSelection().getEnd() : area.getSelection().getStart(), forwards);
    }

    private void find(int from, boolean forwards) {
        Optional<Span> found = Edits.find(area.getText(), wanted.getText(), from, forwards);
        found.ifPresent(span -> {
            area.selectRange(span.start(), span.end());
            area.requestFollowCaret();
        });
        outcome.setText(
                wanted.getText().isEmpty() ? "" : found.isEmpty() ? "No match" : Counts.of(matches()) + " found");
    }

    private long matches() {
        return Pattern.compile(wanted.getText(), Pattern.LITERAL)
                .matcher(area.getText())
                .results()
                .count();
    }

    private void replace() {
        if (!wanted.getText().isEmpty() && area.getSelectedText().equals(wanted.getText())) {
            area.replaceSelection(replacement.getText());
        }
        findAnother(true);
    }

    private void replaceAll() {
        if (!wanted.getText().isEmpty()) {
            outcome.setText(Counts.of(matches()) + " replaced");
            area.getUndoManager().preventMerge();
            area.replaceText(area.getText().replace(wanted.getText(), replacement.getText()));
        }
    }
}
