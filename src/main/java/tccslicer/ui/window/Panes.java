package tccslicer.ui.window;

import static tccslicer.ui.Widgets.styled;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import tccslicer.debugger.Halt;
import tccslicer.ui.Settings;
import tccslicer.ui.Workbench;
import tccslicer.ui.diagnose.SuspectsView;
import tccslicer.ui.editor.EditorView;
import tccslicer.ui.inputs.InputsView;
import tccslicer.ui.problems.ProblemsView;
import tccslicer.ui.problems.VerdictsView;
import tccslicer.ui.processes.ProcessesView;
import tccslicer.ui.store.StoreView;
import tccslicer.ui.timeline.TimelineView;
import tccslicer.ui.trace.TraceView;
import tccslicer.ui.whynot.WhyNotView;

/** The panes, and how they share the window. */
final class Panes {
    final EditorView editor;
    final TraceView trace;
    final StoreView store;
    final InputsView inputs;
    final TimelineView timeline;
    final Node node;
    private final ProcessesView processes;
    private final TabPane control = tabs();
    private final TabPane findings = tabs();
    private final Settings settings;
    private final List<ProportionalSplit> splits = new ArrayList<>();

    Panes(ViewModels models) {
        Workbench workbench = models.workbench;
        settings = models.settings;
        editor = new EditorView(models.editor, models.document, models.run.rerun, models.suspects);
        trace = new TraceView(models.trace, models.run, settings);
        store = new StoreView(models.store);
        processes = new ProcessesView(models.processes);
        inputs = new InputsView(models.inputs, () -> control.getSelectionModel().selectLast());
        control.getTabs().addAll(List.of(new Tab("Processes", processes.list), new Tab("Inputs", inputs.node)));
        workbench.message.addListener((property, was, now) -> {
            if (now.startsWith(Halt.CHOICE.message())) {
                control.getSelectionModel().selectFirst();
            }
        });
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (was == null && now != null && !now.run().model().openInputs().isEmpty()) {
                control.getSelectionModel().selectLast();
            }
        });
        timeline = new TimelineView(models.timeline, models.inputs, models.sharing.timelineCommands(), settings);
        Node source = split("editor", Orientation.VERTICAL, 0.68, editor.node, findings);
        Node inspectors = split("store", Orientation.VERTICAL, 0.57, store.node, control);
        Node upper = split("trace", Orientation.HORIZONTAL, 0.66, trace.node, inspectors);
        Node run = split("timeline", Orientation.VERTICAL, 0.72, upper, timeline.node);
        node = split("source", Orientation.HORIZONTAL, 0.335, source, run);
        addFindings(models);
    }

    private void addFindings(ViewModels models) {
        Workbench workbench = models.workbench;
        ProblemsView problems = new ProblemsView(models.problems, editor::show);
        Tab problemsTab = new Tab("", problems.list);
        problemsTab.textProperty().bind(problems.title());
        Tab whyNotTab = new Tab("Why not", new WhyNotView(models.whyNot).node);
        Tab suspectsTab = new Tab("Suspects", new SuspectsView(models.suspects, editor::make).node);
        findings.setId("findings");
        VerdictsView verdicts = new VerdictsView(workbench.verification, editor::show);
        Tab verdictsTab = new Tab("", verdicts.node);
        verdictsTab.textProperty().bind(verdicts.title());
        findings.getTabs().addAll(List.of(problemsTab, whyNotTab, suspectsTab, verdictsTab));
        Bindings.size(workbench.verification.verdicts.entries).addListener((property, was, now) -> {
            if (now.intValue() == 0 && verdictsTab.isSelected()) {
                findings.getSelectionModel().select(problemsTab);
            }
        });
        workbench.verification.diagnosisProperty().addListener((property, was, now) -> {
            if (was == null) {
                findings.getSelectionModel().select(suspectsTab);
            } else if (now == null && suspectsTab.isSelected()) {
                findings.getSelectionModel().select(problemsTab);
            }
        });

        // Opening a verdict's counterexample lists a new error, which must not take the user off the verdicts.
        problems.onError(() -> {
            if (!verdictsTab.isSelected()) {
                findings.getSelectionModel().select(problemsTab);
            }
        });
        workbench.question.addListener((property, was, now) -> {
            findings.getSelectionModel().select(now == null ? problemsTab : whyNotTab);
        });
    }

    private Node split(String name, Orientation orientation, double share, Node first, Node second) {
        ProportionalSplit split = new ProportionalSplit(name, orientation, share, first, second);
        split.setId("split-" + name);
        splits.add(split);
        return split;
    }

    private static TabPane tabs() {
        TabPane tabs = styled(new TabPane(), "tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(34);
        return tabs;
    }

    void focusProcesses() {
        control.getSelectionModel().selectFirst();
        processes.list.requestFocus();
    }

    void focusFindings() {
        findings.requestFocus();
    }

    void restoreLayout() {
        splits.forEach(split -> split.setShare(settings.number("divider." + split.name, split.usualShare, 0, 1)));
    }

    void resetLayout() {
        splits.forEach(split -> split.setShare(split.usualShare));
    }

    void rememberLayout() {
        splits.forEach(split -> settings.put("divider." + split.name, split.share()));
    }
}
