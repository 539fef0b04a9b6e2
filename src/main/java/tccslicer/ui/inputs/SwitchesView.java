package tccslicer.ui.inputs;

import static java.util.Objects.requireNonNull;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.styled;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import tccslicer.language.OpenInput;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.text.Counts;
import tccslicer.ui.Command;

/** A switch for each open input. */
final class SwitchesView {
    private static final int MOST_SWITCHES = 200;

    /** The most values that a menu lists. An input with a longer range gets a text field. */
    private static final int MOST_LISTED = 50;

    private final SwitchesViewModel model;
    private final FlowPane switches = styled(new FlowPane(4, 4), "inset");
    private final List<Runnable> updates = new ArrayList<>();
    final ScrollPane node = named(new ScrollPane(switches), "switches", "Open inputs");

    SwitchesView(SwitchesViewModel model) {
        this.model = model;
        node.setFitToWidth(true);
        node.setMinHeight(0);
        node.prefViewportHeightProperty().bind(switches.heightProperty());
        shownWhen(node, model.open.map(open -> !open.isEmpty()));
        model.open.addListener((property, was, now) -> build());
        model.setOnChange(() -> updates.forEach(Runnable::run));
    }

    private void build() {
        updates.clear();
        SegmentedButton units = new SegmentedButton(unit(true), unit(false));
        switches.getChildren().setAll(units);
        List<OpenInput> open = model.open.get();
        open.stream()
                .limit(MOST_SWITCHES)
                .map(input -> input.range() == null
                        ? token(input)
                        : input.size().clamped() <= MOST_LISTED ? listed(input) : typed(input))
                .forEach(switches.getChildren()::add);
        if (open.size() > MOST_SWITCHES) {
            switches.getChildren()
                    .add(label("and " + Counts.of(open.size() - MOST_SWITCHES) + " more; type them below", "muted"));
        }
        updates.forEach(Runnable::run);
    }

    private ToggleButton unit(boolean current) {
        ToggleButton button = styled(new ToggleButton(), "small");
        named(button, current ? "switches-now" : "switches-next", current ? "This unit" : "The coming unit");
        button.setTooltip(new Tooltip(
                current
                        ? "The open inputs of this unit. A change starts it anew."
                        : "The open inputs of the coming unit"));
        button.setOnAction(event -> {
            model.current.set(current);
            button.setSelected(true);
        });
        updates.add(() -> {
            button.setText((current ? "Unit " : "Next: ") + (model.cursorUnit.get() + (current ? 0 : 1)));
            button.setSelected(model.current.get() == current);
        });
        return button;
    }

    private Node token(OpenInput input) {
        CheckBox box = styled(new CheckBox(input.label()), "switch");
        box.setMnemonicParsing(false);
        box.setOnAction(event -> model.set(input, box.isSelected() ? input.atom(Num.ZERO) : null));
        updates.add(() -> box.setSelected(model.arrival(input) != null));
        return box;
    }

    private Node listed(OpenInput input) {
        MenuButton button = styled(new MenuButton(), "switch", "small");
        button.setMnemonicParsing(false);
        List<Command> values = new ArrayList<>(List.of(Command.of("no value", true, () -> model.set(input, null))));
        IntStream.range(0, input.size().clamped())
                .mapToObj(number -> input.atom(Num.of(number)))
                .forEach(atom -> values.add(Command.of(Printer.print(atom), true, () -> model.set(input, atom))));
        button.getItems().setAll(Command.menuItems(values));
        updates.add(() -> button.setText(
                Optional.ofNullable(model.arrival(input)).map(Printer::print).orElse(input.label() + ": no value")));
        return button;
    }

    private Node typed(OpenInput input) {
        KnownSet range = requireNonNull(input.range());
        TextField field = styled(new TextField(), "switch", "small");
        field.setPrefColumnCount(6);
        field.setPromptText(Printer.shorten(Printer.print(range.written()), 20));
        Label error = label("not in " + field.getPromptText(), "error-text");
        Function<String, @Nullable Constraint> read = text -> {
            Num position =
                    range.positionOf(text.matches("-?\\d+") ? Num.of(new BigInteger(text)) : new Expr.Symbol(text));
            return position == null ? null : input.atom(position);
        };
        field.textProperty().addListener((property, was, now) -> model.set(input, read.apply(now.strip())));
        updates.add(() -> {
            if (!Objects.equals(model.arrival(input), read.apply(field.getText().strip()))) {
                field.setText(
                        model.arrival(input) instanceof Constraint.Comparison value
                                ? Printer.print(value.right())
                                : "");
            }
        });
        return row(
                label(input.label() + " ="),
                field,
                shownWhen(
                        error, field.textProperty().map(text -> !text.isBlank() && read.apply(text.strip()) == null)));
    }
}
