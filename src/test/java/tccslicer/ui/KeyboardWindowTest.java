package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.util.Objects;
import javafx.event.Event;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** The key events are those that GTK sends under other layouts: the code of the unshifted key, and what it typed. */
class KeyboardWindowTest extends WindowFixture {
    private void shortcut(KeyCode code, boolean shift, boolean alt, String typed) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        act(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", typed, code, shift, !mac, alt, mac)));
    }

    @Test
    void italianAndGermanKeysCommentAndZoom() {
        open("run skip");
        shortcut(KeyCode.DIGIT7, true, false, "/");
        assertThat(source()).isEqualTo("// run skip");
        shortcut(KeyCode.PLUS, false, false, "+");
        shortcut(KeyCode.DIGIT0, true, false, "=");
        assertThat(settings.zoom.get()).isEqualTo(1.2);
    }

    @Test
    void frenchDigitsNeedShiftAndTheSameKeyWithoutItZoomsOut() {
        shortcut(KeyCode.MINUS, false, false, "-");
        shortcut(KeyCode.MINUS, true, false, "6");
        assertThat(settings.zoom.get()).isEqualTo(0.9);
        assertThat(fx(() -> node("#findings").isFocused())).isTrue();
        shortcut(KeyCode.AMPERSAND, true, false, "1");
        assertThat(fx(() -> editor().isFocused())).isTrue();
        shortcut(KeyCode.UNDEFINED, true, false, "0");
        assertThat(settings.zoom.get()).isEqualTo(1);
    }

    @Test
    void noShortcutHasAltSinceWithCtrlThatIsAltGr() {
        open("run skip");
        shortcut(KeyCode.Q, false, true, "/");
        assertThat(source()).isEqualTo("run skip");
        assertThat(fx(() -> items(((MenuBar) node(".menu-bar")).getMenus())
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull)
                        .toList()))
                .allMatch(keys -> keys.getAlt() == KeyCombination.ModifierValue.UP);
    }
}
