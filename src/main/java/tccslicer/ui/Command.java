package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Something that the user can ask for, from a menu, a button or a shortcut alike.
 *
 * @param shortcut such as {@code Shortcut+S}, or empty
 */
public record Command(
        String id, String text, String shortcut, String help, ObservableValue<Boolean> disabled, Runnable action) {
    private static final ObservableValue<Boolean> NEVER = new SimpleBooleanProperty(false);

    public Command(String id, String text, String shortcut, Runnable action) {
        this(id, text, shortcut, text, NEVER, action);
    }

    /** A command for a context menu. That is rebuilt each time it opens, so it need not follow changes. */
    public static Command of(String text, boolean enabled, Runnable action) {
        return new Command("context", text, "", text, new SimpleBooleanProperty(!enabled), action);
    }

    /** The same command, with a longer text for its button's tooltip. */
    public Command withHelp(String tooltip) {
        return new Command(id, text, shortcut, tooltip, disabled, action);
    }

    public Command disabledWhen(ObservableValue<Boolean> condition) {
        return new Command(id, text, shortcut, help, condition, action);
    }

    /** Makes menu items of groups of commands and ready-made items, with a separator between the groups. */
    public static List<MenuItem> menuItems(List<?>... groups) {
        List<MenuItem> items = new ArrayList<>();
        for (List<?> group : groups) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(entry -> items.add(entry instanceof Command command ? command.menuItem() : (MenuItem) entry));
        }
        return items;
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(text);
        item.setId("menu-" + id);
        item.setMnemonicParsing(false);
        item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.keyCombination(shortcut));
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> action.run());
        return item;
    }

    public Button button(String label, @Nullable Feather icon) {
        Button button = new Button(label, icon == null ? null : new FontIcon(icon));
        button.setId(id);
        button.setAccessibleText(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setTooltip(new Tooltip(help
                + (shortcut.isEmpty()
                        ? ""
                        : "  (" + KeyCombination.keyCombination(shortcut).getDisplayText() + ")")));
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> action.run());
        return button;
    }
}
