package tccslicer.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.styled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCombination;
import tccslicer.report.Version;
import tccslicer.ui.Dialogs;

/** Shows the summary of the language, the shortcuts and the About text. */
public record Help(Dialogs dialogs) {
    private static final String PANES = """

            In the store
              Space                Tick or untick the atom
              Enter                Go back to where it was told

            In the trace
              Left, Right          Follow an arrow or a rail up, or an arrow down
              Enter                Go to that point of the run
              Space                Unfold, mark what the row added, or ask why not

            In the timeline
              Arrows               Go to another unit or row
              Space                Mark the cell, or ask why it is empty
              Delete               Hide the row, or remove the watch

            In the inputs
              Enter                Change the input
              Delete               Remove it
              Tab                  Complete the name that is being typed
            """;

    public void language() {
        show("The language", resource("language.txt"));
    }

    public void about() {
        show("About", Version.TEXT + "\n\n" + resource("about.txt"));
    }

    /** Shows the shortcuts. They are read from the menus, so the list cannot fall behind them. */
    public void shortcuts(List<Menu> menus) {
        StringBuilder text = new StringBuilder();
        for (Menu menu : menus) {
            List<MenuItem> items = menu.getItems().stream()
                    .filter(item -> !keysOf(item).isEmpty())
                    .toList();
            if (!items.isEmpty()) {
                text.append('\n').append(menu.getText().replace("_", "")).append('\n');
                items.forEach(
                        item -> text.append(String.format(Locale.ROOT, "  %-20s %s\n", keysOf(item), item.getText())));
            }
        }
        show("Shortcuts", text.substring(1) + PANES);
    }

    /** On macOS a few items keep their keys as a property, where the system's menu bar does not see them. */
    private static String keysOf(MenuItem item) {
        Object keys = item.getProperties().getOrDefault(KeyCombination.class, item.getAccelerator());
        return keys instanceof KeyCombination combination ? combination.getDisplayText() : "";
    }

    private void show(String title, String text) {
        TextArea area = styled(named(new TextArea(text), "help-text", title), "code");
        area.setEditable(false);
        dialogs.show(title, area);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Help.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
