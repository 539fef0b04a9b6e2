package tccslicer.ui.window;

import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Runs the menus' shortcuts that JavaFX would miss: function keys, and signs on other keyboard layouts. */
final class Shortcuts {
    private Shortcuts() {}

    static void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            KeyCombination meant = meantBy(event);
            Runnable command = scene.getAccelerators().entrySet().stream()
                    // A focused list would take F2, and a combo box F4.
                    .filter(shortcut -> event.getCode().isFunctionKey()
                            ? shortcut.getKey().match(event)
                            : shortcut.getKey().equals(meant))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
            if (command != null) {
                event.consume();
                command.run();
            }
        });
    }

    /**
     * The shortcut that a key press means. Signs and digits go by the character typed: the Italian / is Shift+7, and
     * JavaFX knows that key only as 7. A press with Alt is left alone, since it may be AltGr typing a character.
     */
    private static @Nullable KeyCombination meantBy(KeyEvent event) {
        KeyCode key = event.isShortcutDown() && !event.isAltDown() ? usKeyOf(event.getText()) : null;
        return key == null ? null : new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN);
    }

    private static @Nullable KeyCode usKeyOf(String typed) {
        return switch (typed) {
            case "/" -> KeyCode.SLASH;
            case "+", "=" -> KeyCode.EQUALS;
            case "-" -> KeyCode.MINUS;
            default -> typed.matches("[0-9]") ? KeyCode.valueOf("DIGIT" + typed) : null;
        };
    }
}
