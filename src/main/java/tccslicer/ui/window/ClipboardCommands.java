package tccslicer.ui.window;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;

/** Cut, Copy, Paste and Select all, for whatever has the focus. */
final class ClipboardCommands {
    private final ObservableValue<@Nullable Node> focus;

    ClipboardCommands(Node inWindow) {
        focus = inWindow.sceneProperty().flatMap(Scene::focusOwnerProperty);
    }

    List<Command> all() {
        ObservableValue<Boolean> readOnly = focus.map(node ->
                        !(node instanceof TextInputControl || (node instanceof CodeArea area && area.isEditable())))
                .orElse(true);
        ObservableValue<Boolean> noText = focus.map(
                        node -> !(node instanceof TextInputControl || node instanceof CodeArea))
                .orElse(true);
        Runnable cut = () -> onText(TextInputControl::cut, CodeArea::cut);
        Runnable paste = () -> onText(TextInputControl::paste, CodeArea::paste);
        Runnable selectAll = () -> onText(TextInputControl::selectAll, CodeArea::selectAll);
        return List.of(
                new Command("cut", "Cut", "Shortcut+X", cut).disabledWhen(readOnly),
                new Command("copy", "Copy", "Shortcut+C", this::copy),
                new Command("paste", "Paste", "Shortcut+V", paste).disabledWhen(readOnly),
                new Command("select-all", "Select all", "Shortcut+A", selectAll).disabledWhen(noText));
    }

    private void copy() {
        String text = focus.getValue() instanceof TextInputControl field
                ? field.getSelectedText()
                : PaneMenu.selectedText(focus.getValue());
        if (!text.isEmpty()) {
            PaneMenu.copy(text);
        }
    }

    private void onText(Consumer<TextInputControl> onField, Consumer<CodeArea> onArea) {
        if (focus.getValue() instanceof TextInputControl field) {
            onField.accept(field);
        } else if (focus.getValue() instanceof CodeArea area) {
            onArea.accept(area);
        }
    }
}
