package tccslicer.ui.inputs;

import static tccslicer.ui.Widgets.errorLine;
import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.iconButton;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.onChoose;
import static tccslicer.ui.Widgets.onEscape;
import static tccslicer.ui.Widgets.onKey;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import tccslicer.language.InputLine;
import tccslicer.language.print.Printer;
import tccslicer.ui.Command;
import tccslicer.ui.CompletingField;
import tccslicer.ui.PaneMenu;

/** The list of inputs, over the fields that add or change one. */
public final class InputsView {
    public final Node node;
    public final Command add;
    public final Command writeIntoModel;

    private final InputsViewModel model;
    private final ListView<InputLine> list = list("inputs", "Inputs", this::cell, InputLine::text);

    /** @param bringToFront shows the pane's tab */
    public InputsView(InputsViewModel model, Runnable bringToFront) {
        this.model = model;
        TextField units = rigid(named(new TextField(), "input-units", "The units of the input"));
        units.setPrefColumnCount(4);
        units.setTooltip(new Tooltip("A unit, or several: 2..5 or {1, 4}"));
        units.textProperty().bindBidirectional(model.units);
        CompletingField constraint =
                new CompletingField("input-text", "What the environment tells", model.workbench.draft);
        constraint.field.textProperty().bindBidirectional(model.constraint);
        constraint.field.promptTextProperty().set("a constraint, then Enter");
        for (TextField field : List.of(units, constraint.field)) {
            field.setOnAction(event -> model.submit());
            onEscape(field, model::cancel);
        }
        model.setOnEdit(() -> {
            bringToFront.run();
            constraint.field.requestFocus();
            constraint.field.end();
        });
        add = new Command("input", "Add an input", "Shortcut+I", () -> model.startAdding(model.comingUnit()))
                .withHelp("See and change what the environment tells in each unit");
        writeIntoModel = new Command("write-inputs", "Write the inputs into the model", "", model::writeIntoModel)
                .withHelp("Make input lines of the typed inputs and of those from files")
                .disabledWhen(model.canWrite().map(can -> !can));
        bindList();

        Label action = rigid(label(model.changing.map(line -> "Change").orElse("Unit")));
        Node write = shownWhen(styled(writeIntoModel.button("Write into model", null), "chip"), model.canWrite());
        VBox fields = new VBox(
                row(action, units, constraint.field),
                errorLine("input-error", "What is wrong with the input", model.error),
                shownWhen(row(constraint.suggestions, write), model.error.isEmpty()));
        node = pane(new SwitchesView(model.switches).node, list, styled(fields, "bar"));
    }

    private void bindList() {
        list.setItems(model.lines);
        list.setMinHeight(0);
        list.setPrefHeight(0);
        list.setPlaceholder(label("No input is fixed yet", "muted"));
        onChoose(list, model::startChanging);
        onKey(list, KeyCode.DELETE, model::remove);
        PaneMenu.install(
                list,
                InputLine::text,
                line -> List.of(
                        Command.of("Change", true, () -> model.startChanging(line)),
                        Command.of("Remove", true, () -> model.remove(line))),
                add,
                writeIntoModel);
        Runnable show = () -> list.scrollTo(model.lineToShow());
        model.lines.subscribe(show);
        model.workbench
                .snapshotProperty()
                .map(snapshot -> snapshot.run().unit())
                .addListener((property, was, now) -> show.run());
    }

    private Node cell(InputLine line) {
        Label text = label(Printer.shorten(line.text().replaceAll("\\s+", " "), 300), "line-text");
        explainOnHover(text, text.getText() + "\nClick to change it.");
        Button remove = iconButton(Feather.X, "remove-input", "Remove this input", () -> model.remove(line));
        remove.setFocusTraversable(false);
        return row(text, spacer(), rigid(label(Printer.shorten(line.place(), 14), "muted")), remove);
    }
}
