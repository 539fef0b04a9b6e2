package tccslicer.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The small parts that every pane is made of. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Gives a control its identifier, and its name for a screen reader. */
    public static <T extends Node> T named(T node, String id, String name) {
        node.setId(id);
        node.setAccessibleText(name);
        return node;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    public static Label label(ObservableValue<String> text, String... classes) {
        Label label = label("", classes);
        label.textProperty().bind(text);
        return label;
    }

    /** Has a label wrap, and take the height that all its lines need. */
    public static Label paragraph(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Says how to fill a pane that is empty. */
    public static Label hint(String text) {
        Label hint = label(text, "muted", "inset");
        hint.setWrapText(true);
        return hint;
    }

    /** Says what is wrong with the text of a field, and takes no room while nothing is. */
    public static Label errorLine(String id, String name, StringProperty error) {
        return shownWhen(paragraph(named(label(error, "error-text"), id, name)), error.isNotEmpty());
    }

    public static CheckBox checkBox(String id, String text, String name, String help, BooleanProperty on) {
        CheckBox box = rigid(named(new CheckBox(text), id, name));
        box.setTooltip(new Tooltip(help));
        box.selectedProperty().bindBidirectional(on);
        return box;
    }

    /** A box in a list's cell that shows a mark. The list takes the keys, so the box is skipped by Tab. */
    public static CheckBox markBox(String text, boolean marked, Consumer<Boolean> setMarked) {
        CheckBox box = styled(new CheckBox(text), "code");
        box.setMnemonicParsing(false);
        box.setSelected(marked);
        box.setFocusTraversable(false);
        box.setOnAction(event -> setMarked.accept(box.isSelected()));
        return box;
    }

    public static void onEscape(Node node, Runnable action) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                action.run();
            }
        });
    }

    public static <T extends Region> T rigid(T node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static HBox header(Node... children) {
        return styled(row(children), "pane-header");
    }

    public static VBox pane(Node... children) {
        VBox pane = styled(new VBox(children), "pane");
        pane.setMinSize(120, 34);
        return pane;
    }

    /** A node that takes no room while it is hidden. */
    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
        return node;
    }

    /** A field for the one filter of the store and the timeline. */
    public static TextField filter(String id, StringProperty text) {
        TextField field = named(TextFields.createClearableTextField(), id, "Filter the store and the timeline");
        field.setPromptText("Filter");
        field.setTooltip(new Tooltip("Filters the store and the timeline; a|b finds either"));
        field.textProperty().bindBidirectional(text);
        return field;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** Adds a tooltip when the mouse first enters. Cells are rebuilt at each step, and a tooltip is costly to make. */
    public static void explainOnHover(Control control, String text) {
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip(text));
            }
        });
    }

    public static Button iconButton(Feather icon, String id, String name, Runnable action) {
        return styled(new Command(id, name, "", action).button("", icon), "flat", "icon");
    }

    /** A line with a search field, its outcome, and buttons to find backwards, find forwards and close. */
    public static HBox searchLine(String id, TextField field, Label outcome, Consumer<Boolean> find, Runnable close) {
        field.setOnAction(event -> find.accept(true));
        return row(
                field,
                rigid(outcome),
                iconButton(Feather.CHEVRON_UP, id + "-previous", "Previous match", () -> find.accept(false)),
                iconButton(Feather.CHEVRON_DOWN, id + "-next", "Next match", () -> find.accept(true)),
                iconButton(Feather.X, id + "-close", "Close", close));
    }

    /** A line across a pane, with a message and what can be done about it. */
    public static HBox banner(Label text, Node... actions) {
        paragraph(text).setMaxWidth(Double.MAX_VALUE);
        HBox banner = styled(row(growing(text)), "banner");
        banner.getChildren().addAll(actions);
        return banner;
    }

    /** A list whose cells are as wide as it is, and are built anew for each item. */
    public static <T> ListView<T> list(String id, String name, Function<T, Node> content, Function<T, String> spoken) {
        ListView<T> list = growing(named(new ListView<T>(), id, name));
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    boolean same = !empty && item != null && item.equals(getItem()) && getGraphic() != null;
                    super.updateItem(item, empty);
                    // A control that is replaced between press and release would miss its click.
                    if (!same) {
                        setGraphic(empty || item == null ? null : content.apply(item));
                        setAccessibleText(empty || item == null ? null : spoken.apply(item));
                    }
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        return list;
    }

    /** Has a key act on a list's selected item. */
    public static <T> void onKey(ListView<T> list, KeyCode key, Consumer<T> action) {
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            T item = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == key && item != null) {
                action.accept(item);
                event.consume();
            }
        });
    }

    /** Has a click or Enter act on a list's item. */
    public static <T> void onChoose(ListView<T> list, Consumer<T> action) {
        onKey(list, KeyCode.ENTER, action);
        list.setOnMouseClicked(event -> {
            for (Node node = (Node) event.getTarget();
                    node != null && !(node instanceof ButtonBase);
                    node = node.getParent()) {
                if (node instanceof ListCell<?> cell && !cell.isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    action.accept(list.getItems().get(cell.getIndex()));
                }
            }
        });
    }

    /** Under some window managers JavaFX 21 opens a window at its minimum size, whatever was asked (JDK-8316423). */
    public static void holdSizeWhileOpening(Stage stage, double leastWidth, double leastHeight) {
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        PauseTransition opened = new PauseTransition(javafx.util.Duration.seconds(1.5));
        opened.setOnFinished(event -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opened.play());
    }

    /** Wraps a label in a list's cell at a given width, since a cell asks for its height before it knows its width. */
    public static Node wrapping(Label label, NumberBinding width) {
        label.setWrapText(true);
        label.prefWidthProperty().bind(width);
        // Without the box, the label would be asked for its height at the width of the whole cell.
        return new HBox(label);
    }
}
