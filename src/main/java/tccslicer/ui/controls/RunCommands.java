package tccslicer.ui.controls;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import tccslicer.debugger.Breakpoints;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.text.Source;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Draft;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.verify.search.Find;

/** The commands that move a run, each disabled when it cannot act. */
public final class RunCommands {
    /** Work shorter than this is not shown as work, so that buttons do not flicker. */
    private static final javafx.util.Duration NOTICEABLE = javafx.util.Duration.millis(150);

    public final Command restart;
    public final Command unitBack;
    public final Command stepBack;
    public final Command step;
    public final Command unit;
    public final Command runTo;
    public final Command previousKept;
    public final Command nextKept;
    public final Command stop;
    public final Command rerun;

    public final Command check;
    public final Command diagnose;

    /** The other ways to search. */
    public final List<Command> searches;

    final BooleanProperty working = new SimpleBooleanProperty();
    final Workbench workbench;
    private final Dialogs dialogs;
    private final BooleanExpression busy;
    private final BooleanExpression noRun;

    public RunCommands(Workbench workbench, Dialogs dialogs, Worker exports) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        busy = workbench.busy.or(exports.busyProperty());
        watchForLongWork();
        ReadOnlyObjectProperty<Draft.Read> read = workbench.draft.readProperty();
        BooleanBinding cannotRun = Bindings.createBooleanBinding(
                        () -> read.get().reading().model() == null, read)
                .or(working);
        ObservableValue<Boolean> atStart =
                workbench.snapshotProperty().map(RunSnapshot::isAtStart).orElse(true);
        BooleanBinding cannotGoBack =
                BooleanExpression.booleanExpression(atStart).or(working);
        noRun = workbench.snapshotProperty().isNull();
        restart = new Command(
                "restart",
                "Restart",
                "Shortcut+Shift+R",
                "Forget the run and start it anew; the marks stay",
                cannotRun,
                workbench.execution::restart);
        unitBack = new Command(
                "unit-back",
                "Back a unit",
                "Shift+F9",
                "Go back to the end of the unit before",
                cannotGoBack,
                workbench.navigation::unitBack);
        stepBack = new Command(
                "step-back",
                "Back a step",
                "Shift+F8",
                "Go back one step",
                cannotGoBack,
                workbench.navigation::stepBack);
        step = new Command("step", "Step", "F8", "Take one step", cannotRun, workbench.execution::step);
        unit = new Command(
                "unit",
                "Finish the unit",
                "F9",
                "Run to the end of this unit, or of the next",
                cannotRun,
                workbench.execution::finishUnit);
        runTo = new Command(
                "run-to",
                "Run to the target unit",
                "F5",
                "Run to the end of the unit in the box",
                cannotRun,
                workbench.execution::runToTarget);
        previousKept = keptStep("previous-kept", "Previous kept step", "Shift+F6", false);
        nextKept = keptStep("next-kept", "Next kept step", "F6", true);
        stop = new Command(
                "stop",
                "Stop",
                "Shift+F5",
                "Stop running, checking or exporting",
                working.or(workbench.verification.verdicts.busyProperty()).not(),
                () -> {
                    workbench.verification.verdicts.stop();
                    if (exports.cancel()) {
                        workbench.message.set("Stopped; nothing was exported");
                    }
                    if (workbench.busy.get()) {
                        workbench.stop();
                    }
                });
        rerun = new Command(
                "rerun",
                "Re-run to the same unit",
                "Shortcut+R",
                "Run the edited model to the same unit, with the same marks",
                cannotRun,
                workbench.execution::rerun);
        check = new Command(
                "check",
                "Check assertions",
                "F7",
                "Search the runs of every length for a violated assertion or invariant",
                cannotRun,
                workbench.verification::check);
        searches = List.of(
                new Command(
                        "check-to",
                        "Check up to the target unit",
                        "Shortcut+F7",
                        "",
                        cannotRun,
                        workbench.verification::checkToTarget),
                new Command(
                        "random-runs",
                        "Try random runs…",
                        "",
                        "",
                        cannotRun,
                        () -> dialogs.ask(
                                        "How many random runs? Each goes to the target unit, "
                                                + workbench.settings.targetUnit.get() + ".",
                                        "1000",
                                        "1000",
                                        SetupCommands::count)
                                .map(SetupCommands::count)
                                .ifPresent(workbench.verification::tryRuns)),
                new Command(
                        "find-run",
                        "Find a run…",
                        "Shortcut+Shift+F7",
                        "",
                        cannotRun,
                        () -> dialogs.ask(
                                        "Find the shortest run that reaches this formula:",
                                        "as in an assertion",
                                        "",
                                        text -> Find.read(
                                                ModelReader.read(workbench.draft.setup())
                                                        .orThrow(),
                                                new Source("formula", text)))
                                .ifPresent(workbench.verification::find)));
        diagnose = new Command(
                "diagnose",
                "Diagnose",
                "Shift+F7",
                "Find the lines that may be at fault, and edits that mend the model. With marks of your own, they say what is wrong",
                cannotRun,
                workbench.verification::diagnose);
    }

    private Command keptStep(String id, String text, String shortcut, boolean forwards) {
        return new Command(
                id,
                text,
                shortcut,
                "Go to the " + (forwards ? "next" : "previous") + " step of the slice",
                workbench
                        .snapshotProperty()
                        .map(shown -> shown.keptStep(shown.run(), forwards) < 0)
                        .orElse(true),
                () -> workbench.navigation.goToKeptStep(forwards));
    }

    private void watchForLongWork() {
        PauseTransition delay = new PauseTransition(NOTICEABLE);
        delay.setOnFinished(event -> working.set(busy.get()));
        busy.addListener((property, was, now) -> {
            working.set(false);
            if (now) {
                delay.playFromStart();
            }
        });
    }

    public BooleanProperty plainSearch() {
        return workbench.verification.plainSearch;
    }

    public List<MenuItem> scheduleItems() {
        return new ScheduleItems(workbench, dialogs).create();
    }

    private Optional<String> askForConstraint(String question) {
        Model model = requireNonNull(workbench.snapshot()).run().model();
        return dialogs.ask(question, "a constraint", "", text -> Breakpoints.read(model, text));
    }

    public List<Command> breakpointCommands() {
        ObjectProperty<Breakpoints> set = workbench.settings.breakpoints;
        return List.of(
                new Command(
                        "break-on",
                        "Break when a constraint is entailed…",
                        "Shortcut+Shift+B",
                        "",
                        noRun,
                        () -> askForConstraint("Stop a run where this becomes entailed:")
                                .ifPresent(text -> set.set(new Breakpoints(
                                        set.get().lines(),
                                        Stream.concat(set.get().constraints().stream(), Stream.of(text))
                                                .distinct()
                                                .toList())))),
                new Command(
                        "clear-breakpoints",
                        "Clear all breakpoints",
                        "",
                        "",
                        set.isEqualTo(Breakpoints.NONE),
                        () -> set.set(Breakpoints.NONE)));
    }
}
