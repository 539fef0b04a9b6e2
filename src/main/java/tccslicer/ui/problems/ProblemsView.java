package tccslicer.ui.problems;

import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.onChoose;
import static tccslicer.ui.Widgets.wrapping;

import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tccslicer.text.Span;
import tccslicer.ui.problems.ProblemsViewModel.Entry;

/** The list of problems; picking one leads to it. */
public final class ProblemsView {
    private final ListView<Entry> list =
            list("problems", "Problems", this::cell, entry -> entry.level() + " " + entry.place() + " " + entry.text());

    public ProblemsView(ProblemsViewModel model, Consumer<Span> show) {
        list.setItems(model.entries);
        list.setPlaceholder(label("No problems", "muted"));
        onChoose(list, entry -> {
            if (entry.question() != null) {
                model.workbench.askWhyNot(entry.question());
            } else if (entry.span() != null) {
                show.accept(entry.span());
            }
        });
    }

    public Node node() {
        return list;
    }

    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> "Problems"
                        + (list.getItems().isEmpty()
                                ? ""
                                : " (" + list.getItems().size() + ")"),
                list.getItems());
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
        Label text = label(
                (entry.place().isEmpty() ? "" : entry.place() + "  ") + entry.text(),
                "problem-" + entry.level().name().toLowerCase(Locale.ROOT));
        text.setGraphic(new FontIcon(icon));
        if (entry.question() != null) {
            text.getStyleClass().add("leads-on");
        }
        return wrapping(text, list.widthProperty().subtract(36));
    }
}
