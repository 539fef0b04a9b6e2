package tccslicer.ui.whynot;

import static java.util.Objects.requireNonNullElse;
import static tccslicer.ui.Widgets.hint;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.link;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.wrapping;
import static tccslicer.ui.Wording.sentence;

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
import tccslicer.whynot.Answer;
import tccslicer.whynot.Question;
import tccslicer.whynot.Reason;

/** A tree of questions and reasons. A question is answered when it is opened. */
public final class WhyNotView {
    private static final double INDENT = 14;

    public final Node node;
    private final WhyNotViewModel model;
    private final TreeView<Object> tree = named(new TreeView<>(), "why-not", "Why not");

    public WhyNotView(WhyNotViewModel model) {
        this.model = model;
        tree.setCellFactory(view -> new TreeCell<>() {
            @Override
            protected void updateItem(@Nullable Object item, boolean empty) {
                boolean same = !empty && item != null && item.equals(getItem()) && getGraphic() != null;
                super.updateItem(item, empty);
                setPrefWidth(0);
                if (!same) {
                    setGraphic(empty || item == null ? null : content(item, tree.getTreeItemLevel(getTreeItem())));
                    setAccessibleText(empty || item == null ? null : text(item));
                }
            }
        });
        model.root.addListener((property, was, now) -> {
            tree.setRoot(now == null ? null : question(now));
            if (now != null) {
                tree.getRoot().setExpanded(true);
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (now != null && now.getValue() instanceof Reason reason) {
                model.showSource(reason);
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

    /** An item with all that is open below it. */
    private static String outline(TreeItem<Object> item, String indent) {
        return indent
                + text(item.getValue())
                + item.getChildren().stream()
                        .filter(child -> item.isExpanded())
                        .map(child -> "\n" + outline(child, indent + "  "))
                        .collect(Collectors.joining());
    }

    private List<Command> commands() {
        List<Command> commands = new ArrayList<>(List.of(
                Command.of("Copy all", true, () -> PaneMenu.copy(outline(tree.getRoot(), "")))));
        TreeItem<Object> item = tree.getSelectionModel().getSelectedItem();
        if (item != null && item.getValue() instanceof Reason reason) {
            commands.add(Command.of("Go to unit " + reason.unit(), true, () -> model.goToUnit(reason)));
            commands.add(Command.of("Mark its atoms", !reason.marks().isEmpty(), () -> model.mark(reason)));
        }
        return commands;
    }

    private TreeItem<Object> question(Question question) {
        TreeItem<Object> item = new TreeItem<>(question);
        item.getChildren().add(new TreeItem<>("Looking…"));
        item.expandedProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> property, Boolean was, Boolean now) {
                property.removeListener(this);
                model.answer(question, answer -> item.getChildren().setAll(children(answer)));
            }
        });
        return item;
    }

    private List<TreeItem<Object>> children(Answer answer) {
        List<TreeItem<Object>> children = new ArrayList<>();
        for (Reason reason : answer.reasons()) {
            TreeItem<Object> item = new TreeItem<>(reason);
            reason.further().forEach(next -> item.getChildren().add(question(next)));
            item.setExpanded(true);
            children.add(item);
        }
        answer.notes().forEach(note -> children.add(new TreeItem<>(note)));
        if (answer.entailed()) {
            children.add(new TreeItem<>("The store does entail it. Ask Why holds to see how."));
        }
        return children;
    }

    private static String text(Object item) {
        if (item instanceof Question question) {
            return question.sentence();
        }
        return item instanceof Reason reason ? sentence(reason.text()) : item.toString();
    }

    private Node content(Object item, int level) {
        Node text = wrapping(
                label(text(item), item instanceof Question ? "question" : "answer"),
                Bindings.max(140, tree.widthProperty().subtract(52 + level * INDENT)));
        if (!(item instanceof Reason reason)) {
            return text;
        }
        HBox links = row(label(reason.kind().word(), "badge"));
        if (reason.place() != null) {
            links.getChildren().add(link("line " + reason.line(), () -> model.showSource(reason)));
        }
        links.getChildren().add(link("go to unit " + reason.unit(), () -> model.goToUnit(reason)));
        if (!reason.marks().isEmpty()) {
            links.getChildren()
                    .add(link(
                            "mark "
                                    + (reason.marks().size() == 1
                                            ? Printer.shorten(
                                                    reason.marks().get(0).text(), 16)
                                            : reason.marks().size() + " atoms"),
                            () -> model.mark(reason)));
        }
        return new VBox(2, links, text);
    }
}
