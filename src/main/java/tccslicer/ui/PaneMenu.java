package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/** A pane's context menu, and the text that Copy takes from it. */
public final class PaneMenu {
    private record Copyable(Supplier<String> selectedText) {}

    private PaneMenu() {}

    /** Gives a pane a context menu of Copy and some commands. It builds those first, since that may select a row. */
    public static void install(
            Node pane, Supplier<String> selectedText, Function<ContextMenuEvent, List<Command>> commands) {
        pane.getProperties().put(PaneMenu.class, new Copyable(selectedText));
        ContextMenu menu = new ContextMenu();
        pane.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            selectCellAt(event);
            pane.requestFocus();
            List<Command> own = commands.apply(event);
            Command copy = Command.of("Copy", !selectedText.get().isEmpty(), () -> copy(selectedText.get()));
            menu.getItems().setAll(List.of(copy.menuItem()));
            own.forEach(command -> {
                MenuItem item = command.menuItem();
                // A second item with the shortcut would take it from the menu bar.
                item.setAccelerator(null);
                menu.getItems().add(item);
            });
            // The menu belongs to the window: if it belonged to the pane, a click on the pane would not close it.
            menu.show(pane.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    /** Gives a list a context menu: Copy, Copy all, the commands for its selected item, and any others. */
    public static <T> void install(
            ListView<T> list, Function<T, String> text, Function<T, List<Command>> onItem, Command... others) {
        Supplier<Optional<T>> selected =
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem());
        Runnable copyAll = () -> copy(list.getItems().stream().map(text).collect(Collectors.joining("\n")));
        install(list, () -> selected.get().map(text).orElse(""), event -> {
            List<Command> commands = new ArrayList<>(
                    List.of(Command.of("Copy all", !list.getItems().isEmpty(), copyAll)));
            selected.get().map(onItem).ifPresent(commands::addAll);
            commands.addAll(List.of(others));
            return commands;
        });
    }

    private static void selectCellAt(ContextMenuEvent event) {
        for (Node node = (Node) event.getTarget(); node != null; node = node.getParent()) {
            if (node instanceof ListCell<?> cell && !cell.isEmpty()) {
                cell.getListView().getSelectionModel().select(cell.getIndex());
            } else if (node instanceof TreeCell<?> cell && !cell.isEmpty()) {
                cell.getTreeView().getSelectionModel().select(cell.getIndex());
            }
        }
    }

    /** What is selected in the pane that holds a node; empty if nothing is. */
    public static String selectedText(@Nullable Node inside) {
        for (Node node = inside; node != null; node = node.getParent()) {
            if (node.getProperties().get(PaneMenu.class) instanceof Copyable pane) {
                return pane.selectedText().get();
            }
        }
        return "";
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
