package tccslicer.ui.window;

import java.util.List;
import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/**
 * On macOS the menus are the system's, and their shortcuts are not the scene's. JavaFX 21 gives a key to the focused
 * control and then to the system's menus, even if the control has acted on it; and Cmd+= it never gives to the menus.
 */
final class MacMenuBar {
    /** Text controls handle these keys themselves. Copy and Select all are left out, since twice does no harm. */
    private static final Set<String> WOULD_ACT_TWICE = Set.of("menu-undo", "menu-redo", "menu-cut", "menu-paste");

    private static final KeyCombination NEVER_ARRIVES = KeyCombination.keyCombination("Shortcut+Equals");

    private MacMenuBar() {}

    /** Moves those keys to the scene, which acts on a key only if no control has. */
    static void moveKeysToScene(List<Menu> menus, Scene scene) {
        for (MenuItem item :
                menus.stream().flatMap(menu -> menu.getItems().stream()).toList()) {
            KeyCombination keys = item.getAccelerator();
            if (keys == null) {
                continue;
            }
            boolean twice = WOULD_ACT_TWICE.contains(item.getId());
            if (twice) {
                item.setAccelerator(null);
                // The list of shortcuts in Help still shows it.
                item.getProperties().put(KeyCombination.class, keys);
            }
            if (twice || keys.equals(NEVER_ARRIVES)) {
                scene.getAccelerators().put(keys, () -> {
                    if (!item.isDisable()) {
                        item.fire();
                    }
                });
            }
        }
    }
}
