package tccslicer.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import tccslicer.debugger.Sample;
import tccslicer.ui.Command;
import tccslicer.ui.Settings;
import tccslicer.ui.Workbench;
import tccslicer.ui.controls.ControlsView;
import tccslicer.ui.controls.RunCommands;
import tccslicer.ui.document.Document;
import tccslicer.ui.help.Help;
import tccslicer.ui.trace.TraceViewModel.Mode;

/** The menu bar. */
record Menus(ViewModels models, Panes panes, ControlsView controls, Help help, Runnable quit) {
    MenuBar bar() {
        MenuBar bar = new MenuBar(
                file(),
                menu("_Edit", panes.editor.history(), new ClipboardCommands(panes.node).all(), panes.editor.commands()),
                running(),
                slice(),
                view(),
                samples());
        List<Command> topics = List.of(
                new Command("language", "The language", "F1", help::language),
                new Command("shortcuts", "Shortcuts", "Shift+F1", () -> help.shortcuts(bar.getMenus())),
                new Command("about", "About", "", help::about));
        bar.getMenus().add(menu("_Help", topics));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Document document = models.document;
        ObservableList<Path> files = models.settings.recent;
        Menu recent = new Menu("Open recent");
        Function<Path, Command> opening = path -> new Command("recent", path.toString(), "", () -> document.open(path));
        Runnable list = () -> {
            recent.getItems()
                    .setAll(Command.menuItems(files.stream().map(opening).toList()));
            recent.setDisable(recent.getItems().isEmpty());
        };
        files.subscribe(list);
        list.run();
        return menu(
                "_File",
                List.of(document.create, document.open, recent),
                List.of(
                        document.save,
                        document.saveAs,
                        models.sharing.saveRecording,
                        menu("Export", models.sharing.menuItems())),
                List.of(new Command("quit", "Quit", "Shortcut+Q", quit)));
    }

    private Menu running() {
        RunCommands run = models.run;
        return menu(
                "_Run",
                List.of(
                        run.step,
                        run.unit,
                        run.runTo,
                        new Command("target", "Set the target unit", "Shortcut+G", controls::focusTarget),
                        run.stop),
                List.of(run.stepBack, run.unitBack, run.restart, run.rerun),
                List.of(run.nextKept, run.previousKept, panes.trace.goToCause),
                List.of(
                        menu("Schedule", run.schedules.menuItems()),
                        panes.inputs.add,
                        panes.inputs.writeIntoModel,
                        menu("Set-up", models.setup.all())),
                List.of(
                        run.check,
                        run.checkToTarget,
                        run.tryRuns,
                        run.find,
                        toggle("plain-search", "Use the plain search", "", models.workbench.verification.plainSearch),
                        run.diagnose),
                List.of(panes.editor.toggleBreakpoint(), run.breakOn, run.clearBreakpoints));
    }

    private Menu slice() {
        Workbench workbench = models.workbench;
        ObservableValue<Boolean> unmarked =
                workbench.ofSnapshot(snapshot -> snapshot.criteria().isEmpty(), true);
        ObjectProperty<Mode> mode = models.trace.mode;
        return menu(
                "_Slice",
                List.of(
                        new Command("why-holds", "Mark why something holds", "Shortcut+M", panes.store::askWhyHolds),
                        new Command("watch", "Watch something", "Shortcut+Shift+W", panes.timeline::askForWatch),
                        new Command("why-not", "Ask why not", "Shortcut+Shift+M", panes.store::askWhyNot),
                        new Command("clear", "Clear all marks", "Shortcut+K", workbench.marks::clear)
                                .disabledWhen(unmarked),
                        toggle("follow-causality", "Follow causality", "Shortcut+L", workbench.slicing.causality),
                        toggle("follow-absences", "Follow absences", "Shortcut+Shift+L", workbench.slicing.absences),
                        panes.editor.markLine()),
                List.of(
                        new Command("sliced", "Sliced view", "F2", () -> mode.set(Mode.SLICED)),
                        new Command("full", "Full view", "F3", () -> mode.set(Mode.FULL)),
                        new Command("paper", "Paper view", "F4", () -> mode.set(Mode.PAPER))),
                List.of(
                        new Command("unfold", "Unfold all", "", () -> models.trace.setAllUnfolded(true)),
                        new Command("fold", "Fold all", "", () -> models.trace.setAllUnfolded(false)),
                        new Command("search", "Search in the trace", "Shortcut+Shift+F", panes.trace::search)));
    }

    private Menu view() {
        Settings settings = models.settings;
        return menu(
                "_View",
                List.of(
                        toggle("dark", "Dark theme", "Shortcut+Shift+D", settings.dark),
                        new Command("zoom-in", "Zoom in", "Shortcut+Equals", () -> Appearance.zoom(settings, 0.1)),
                        new Command("zoom-out", "Zoom out", "Shortcut+Minus", () -> Appearance.zoom(settings, -0.1)),
                        new Command("zoom-reset", "Actual size", "Shortcut+0", () -> settings.zoom.set(1)),
                        new Command("layout", "Reset the layout", "", panes::resetLayout)),
                List.of(
                        new Command("to-editor", "Go to the editor", "Shortcut+1", panes.editor::focus),
                                new Command("to-trace", "Go to the trace", "Shortcut+2", panes.trace::focus),
                        new Command("to-store", "Go to the store", "Shortcut+3", panes.store::focus),
                                new Command("to-processes", "Go to the processes", "Shortcut+4", panes::focusProcesses),
                        new Command("to-timeline", "Go to the timeline", "Shortcut+5", panes.timeline::focus),
                                new Command(
                                        "to-problems",
                                        "Go to problems, why not, suspects and verdicts",
                                        "Shortcut+6",
                                        panes::focusFindings)));
    }

    private Menu samples() {
        Function<Sample, Command> opening =
                sample -> new Command(sample.name(), sample.title(), "", () -> models.document.open(sample));
        return menu(
                "Sa_mples",
                Sample.SUBJECTS.stream()
                        .map(subject -> menu(
                                subject.title(),
                                subject.samples().stream().map(opening).toList()))
                        .toList());
    }

    private static MenuItem toggle(String id, String text, String shortcut, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId("menu-" + id);
        item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.keyCombination(shortcut));
        item.selectedProperty().bindBidirectional(on);
        return item;
    }

    private static Menu menu(String title, List<?>... groups) {
        return new Menu(title, null, Command.menuItems(groups).toArray(MenuItem[]::new));
    }
}
