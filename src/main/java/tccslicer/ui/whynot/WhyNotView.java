package tccslicer.ui.whynot;

import static java.util.Objects.requireNonNullElse;
import static tccslicer.ui.Widgets.hint;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.link;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.wrapping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.whynot.WhyNotViewModel.Line;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** A tree of questions and reasons. A question is answered when it is opened. */
public final class WhyNotView {
    private static final double INDENT = 14;

    public final Node node;
    private final WhyNotViewModel model;
    private final TreeView<Line> tree = named(new TreeView<>(), "why-not", "Why not");

    public WhyNotView(WhyNotViewModel model) {
        this.model = model;
        tree.setCellFactory(view -> new TreeCell<>() {
            @Override
            protected void updateItem(@Nullable Line item, boolean empty) {
                boolean same = !empty && item != null && item.equals(getItem()) && getGraphic() != null;
                super.updateItem(item, empty);
                setPrefWidth(0);
                if (!same) {
                    setGraphic(empty || item == null ? null : content(item, tree.getTreeItemLevel(getTreeItem())));
                    setAccessibleText(empty || item == null ? null : item.text());
                }
            }
        });
        model.root.addListener((property, was, now) -> {
            tree.setRoot(now == null ? null : item(Line.of(now)));
            if (now != null) {
                tree.getRoot().setExpanded(true);
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (now != null && now.getValue().reason() != null) {
                model.showSource(now.getValue().reason());
            }
        });
        PaneMenu.install(
                tree,
                () -> outline(requireNonNullElse(tree.getSelectionModel().getSelectedItem(), tree.getRoot()), ""),
                event -> commands());
        Label hint = hint(
                "Ask Why not under the store, or click what a waiting process needs, a time-out, or an empty cell of the timeline.");
        node = new StackPane(shownWhen(tree, model.root.isNotNull()), shownWhen(hint, model.root.isNull()));
    }

    /** The text of an item and of all that is open below it, for the clipboard. */
    private static String outline(TreeItem<Line> item, String indent) {
        return indent
                + item.getValue().text()
                + item.getChildren().stream()
                        .filter(child -> item.isExpanded())
                        .map(child -> "\n" + outline(child, indent + "  "))
                        .collect(Collectors.joining());
    }

    private List<Command> commands() {
        List<Command> commands = new ArrayList<>(List.of(
                Command.of("Copy all", true, () -> PaneMenu.copy(outline(tree.getRoot(), "")))));
        TreeItem<Line> item = tree.getSelectionModel().getSelectedItem();
        Reason reason = item == null ? null : item.getValue().reason();
        if (reason != null) {
            commands.add(Command.of("Go to unit " + reason.unit(), true, () -> model.goToUnit(reason)));
            commands.add(Command.of("Mark its atoms", !reason.marks().isEmpty(), () -> model.mark(reason)));
        }
        return commands;
    }

    private TreeItem<Line> item(Line line) {
        TreeItem<Line> item = new TreeItem<>(line);
        Question question = line.question();
        if (question == null) {
            item.getChildren().setAll(items(line.further()));
            item.setExpanded(true);
        } else {
            item.getChildren().add(item(Line.note("Looking…")));
            item.expandedProperty().addListener(new ChangeListener<>() {
                @Override
                public void changed(ObservableValue<? extends Boolean> property, Boolean was, Boolean now) {
                    property.removeListener(this);
                    model.answer(question, lines -> item.getChildren().setAll(items(lines)));
                }
            });
        }
        return item;
    }

    private List<TreeItem<Line>> items(List<Line> lines) {
        return lines.stream().map(this::item).toList();
    }

    private Node content(Line item, int level) {
        Node text = wrapping(
                label(item.text(), item.question() != null ? "question" : "answer"),
                Bindings.max(140, tree.widthProperty().subtract(52 + level * INDENT)));
        Reason reason = item.reason();
        if (reason == null) {
            return text;
        }
        HBox links = row(label(reason.kind().word(), "badge"));
        if (reason.place() != null) {
            links.getChildren().add(link("line " + reason.line(), () -> model.showSource(reason)));
        }
        links.getChildren().add(link("go to unit " + reason.unit(), () -> model.goToUnit(reason)));
        if (!reason.marks().isEmpty()) {
            String atoms = reason.marks().size() == 1
                    ? Printer.shorten(reason.marks().get(0).text(), 16)
                    : reason.marks().size() + " atoms";
            links.getChildren().add(link("mark " + atoms, () -> model.mark(reason)));
        }
        return new VBox(2, links, text);
    }
}
