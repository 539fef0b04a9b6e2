package tccslicer.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import tccslicer.ui.Command;

/** The menu is outside the scene, as on macOS, and gets each key as JavaFX 21's GlassView3D.m passes it on. */
class MacMenuBarTest extends ApplicationTest {
    private final AtomicInteger zooms = new AtomicInteger();
    private CodeArea editor;
    private Menu menu;

    @Override
    public void start(Stage unused) {
        editor = new CodeArea();
        for (String letter : List.of("a", "b", "c")) {
            editor.appendText(letter);
            editor.getUndoManager().preventMerge();
        }
        menu = new Menu(
                "Edit",
                null,
                new Command("undo", "Undo", "Shortcut+Z", editor::undo).menuItem(),
                new Command("zoom-in", "Zoom in", "Shortcut+Equals", zooms::incrementAndGet).menuItem());
        Scene scene = new Scene(new VBox(editor));
        Shortcuts.install(scene);
        MacMenuBar.moveKeysToScene(List.of(menu), scene);
    }

    private void command(Node focused, KeyCode code, String typed) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        KeyEvent event = new KeyEvent(KeyEvent.KEY_PRESSED, "", typed, code, false, !mac, false, mac);
        interact(() -> {
            Event.fireEvent(focused, event);
            menu.getItems().stream()
                    .filter(item -> !typed.equals("=")
                            && item.getAccelerator() != null
                            && item.getAccelerator().match(event))
                    .forEach(item -> item.fire());
        });
    }

    @Test
    void undoActsOnceWhereverTheFocusIs() {
        command(editor, KeyCode.Z, "z");
        assertThat(editor.getText()).isEqualTo("ab");
        command(editor.getParent(), KeyCode.Z, "z");
        assertThat(editor.getText()).isEqualTo("a");
    }

    @Test
    void theEqualsSignZoomsOnceOnAnyKeyboard() {
        command(editor, KeyCode.EQUALS, "=");
        command(editor, KeyCode.PLUS, "+");
        assertThat(zooms).hasValue(2);
    }
}
