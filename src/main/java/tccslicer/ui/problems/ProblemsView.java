package tccslicer.ui.problems;

import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.onChoose;
import static tccslicer.ui.Widgets.wrapping;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tccslicer.text.Span;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.problems.ProblemsViewModel.Entry;

/** The list of problems; picking one leads to it. */
public final class ProblemsView {
    public final ListView<Entry> list =
            list("problems", "Problems", this::cell, entry -> entry.level() + " " + entry.place() + " " + entry.text());

    public ProblemsView(ProblemsViewModel model, Consumer<Span> show) {
        list.setItems(model.entries);
        list.setPlaceholder(label("No problems", "muted"));
        Consumer<Entry> follow = entry -> model.follow(entry, show);
        // After a click the list keeps the focus, so that the message can be copied; Enter and a double click go on to
        // the editor.
        onChoose(list, follow);
        list.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 1) {
                Platform.runLater(list::requestFocus);
            }
        });
        PaneMenu.install(
                list,
                Entry::describe,
                entry -> List.of(Command.of(
                        entry.question() != null ? "Answer it" : "Show in the editor",
                        entry.question() != null || entry.span() != null,
                        () -> follow.accept(entry))));
    }

    public ObservableValue<String> title() {
        ObservableList<Entry> entries = list.getItems();
        return Bindings.createStringBinding(
                () -> "Problems" + (entries.isEmpty() ? "" : " (" + entries.size() + ")"), entries);
    }

    /** Has an action run when a new error comes up. */
    public void onError(Runnable action) {
        list.getItems().addListener((ListChangeListener<Entry>) change -> {
            while (change.next()) {
                if (change.getAddedSubList().stream()
                        .anyMatch(entry -> entry.level() == ProblemsViewModel.Level.ERROR
                                && !change.getRemoved().contains(entry))) {
                    action.run();
                }
            }
        });
    }

    private Node cell(Entry entry) {
        Feather icon = switch (entry.level()) {
            case ERROR -> Feather.X_CIRCLE;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case NOTE -> entry.question() == null ? Feather.INFO : Feather.HELP_CIRCLE;
        };
        Label text = label(entry.describe(), "problem-" + entry.level().name().toLowerCase(Locale.ROOT));
        text.setGraphic(new FontIcon(icon));
        if (entry.question() != null) {
            text.getStyleClass().add("leads-on");
        }
        return wrapping(text, list.widthProperty().subtract(36));
    }
}
