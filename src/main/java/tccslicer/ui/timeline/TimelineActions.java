package tccslicer.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.text.Counts;
import tccslicer.timeline.Cell;
import tccslicer.timeline.Signal;
import tccslicer.timeline.SignalTable;
import tccslicer.ui.Command;
import tccslicer.ui.inputs.InputsViewModel;

/** The tooltip, the click and the context menu at a place in the timeline. Outside the units, the unit is -1. */
record TimelineActions(TimelineViewModel model, InputsViewModel inputs, List<Command> exports) {
    private static final int INPUTS_LISTED = 4;

    String explain(@Nullable Signal signal, int unit, @Nullable Cell cell) {
        SignalTable table = shown();
        if (cell != null && table != null) {
            String action = model.action(cell);
            return cell.describe(table.run()) + "\nClick: go there."
                    + (action == null ? "" : " Double-click: " + action);
        } else if (unit > 0) {
            return "Unit " + Counts.of(unit)
                    + inputs.linesIn(unit).stream()
                            .limit(8)
                            .map(line -> "\ninput " + Printer.shorten(line.constraint(), 80))
                            .collect(Collectors.joining())
                    + "\nDouble-click to add an input.";
        }
        return signal == null
                ? "A right click pins or hides a row, and changes a unit's inputs."
                : signal.name()
                        + (signal.kind() == Signal.Kind.UNREADABLE
                                ? "\n" + signal.key()
                                : signal.opens() ? "\nClick to show or hide its parts." : "");
    }

    void click(@Nullable Signal signal, int unit, @Nullable Cell cell, boolean twice) {
        SignalTable table = shown();
        if (table == null) {
            return;
        } else if (twice && cell != null) {
            model.act(table, cell);
        } else if (twice && unit > 0) {
            inputs.startAdding(unit);
        } else if (!twice && unit > 0 && unit <= table.run().unit()) {
            model.focus(signal);
            model.goTo(table, unit, cell);
        } else if (!twice && signal != null && unit < 0) {
            model.focus(signal);
            model.open(signal);
        }
    }

    /** The table whose cells are on show, which may lag behind the latest. */
    private @Nullable SignalTable shown() {
        TimelineViewModel.VisibleCells visible = model.visible.get();
        return visible == null ? null : visible.table();
    }

    List<Command> commands(@Nullable Signal signal, int unit, @Nullable Cell cell) {
        List<Command> commands = new ArrayList<>();
        SignalTable table = shown();
        String action = cell == null ? null : model.action(cell);
        if (cell != null && table != null && action != null) {
            commands.add(Command.of(action, true, () -> model.act(table, cell)));
        }
        if (signal != null) {
            addForRow(signal, commands);
        }
        if (unit > 0) {
            commands.add(Command.of("Add an input in unit " + unit, true, () -> inputs.startAdding(unit)));
            inputs.linesIn(unit).stream().limit(INPUTS_LISTED).forEach(line -> {
                String text = Printer.shorten(line.text(), 40);
                commands.add(Command.of("Change the input " + text, true, () -> inputs.startChanging(line)));
                commands.add(Command.of("Remove the input " + text, true, () -> inputs.remove(line)));
            });
        }
        commands.addAll(exports);
        return commands;
    }

    private void addForRow(Signal signal, List<Command> commands) {
        if (signal.isOfStore()) {
            boolean pinned = model.settings.options.getValue().pinned().contains(signal.name());
            Runnable toggle = () -> model.settings.change(options -> options.withPinned(signal.name(), !pinned));
            commands.add(Command.of(pinned ? "Unpin this row" : "Pin this row", true, toggle));
        } else if (signal.opens()) {
            commands.add(Command.of("Show or hide its parts", true, () -> model.open(signal)));
        }
        if (signal.isRemovable()) {
            commands.add(Command.of(
                    signal.isWatch() ? "Remove this watch" : "Hide this row", true, () -> model.remove(signal)));
        }
    }
}
