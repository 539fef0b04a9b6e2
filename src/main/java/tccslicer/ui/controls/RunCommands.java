package tccslicer.ui.controls;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import tccslicer.debugger.Breakpoints;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.text.Source;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Draft;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.TypedNumbers;
import tccslicer.ui.Verification;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.verify.search.Find;

/** The commands that move a run, each disabled when it cannot act. */
public final class RunCommands {
    /** Work that takes less time than this does not disable the buttons, so that they do not flicker. */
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
    public final Command checkToTarget;
    public final Command tryRuns;
    public final Command find;
    public final Command breakOn;
    public final Command clearBreakpoints;
    public final ScheduleCommands schedules;

    final BooleanProperty working = new SimpleBooleanProperty();
    final Workbench workbench;
    private final Dialogs dialogs;
    private final Worker exports;
    private final BooleanExpression busy;

    public RunCommands(Workbench workbench, Dialogs dialogs, Worker exports) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.exports = exports;
        busy = workbench.busy.or(exports.busyProperty());
        watchForLongWork();
        Verification verification = workbench.verification;
        ReadOnlyObjectProperty<Draft.Read> read = workbench.draft.readProperty();
        BooleanBinding cannotRun = Bindings.createBooleanBinding(
                        () -> read.get().reading().model() == null, read)
                .or(working);
        ObservableValue<Boolean> atStart = workbench.ofSnapshot(RunSnapshot::isAtStart, true);
        BooleanBinding cannotGoBack =
                BooleanExpression.booleanExpression(atStart).or(working);
        schedules = new ScheduleCommands(workbench.settings.schedule, dialogs);
        restart = new Command("restart", "Restart", "Shortcut+Shift+R", workbench.execution::restart)
                .withHelp("Forget the run and start it anew; the marks stay")
                .disabledWhen(cannotRun);
        unitBack = new Command("unit-back", "Back a unit", "Shift+F9", workbench.navigation::unitBack)
                .withHelp("Go back to the end of the unit before")
                .disabledWhen(cannotGoBack);
        stepBack = new Command("step-back", "Back a step", "Shift+F8", workbench.navigation::stepBack)
                .withHelp("Go back one step")
                .disabledWhen(cannotGoBack);
        step = new Command("step", "Step", "F8", workbench.execution::step)
                .withHelp("Take one step")
                .disabledWhen(cannotRun);
        unit = new Command("unit", "Finish the unit", "F9", workbench.execution::finishUnit)
                .withHelp("Run to the end of this unit, or of the next")
                .disabledWhen(cannotRun);
        runTo = new Command("run-to", "Run to the target unit", "F5", workbench.execution::runToTarget)
                .withHelp("Run to the end of the unit in the box")
                .disabledWhen(cannotRun);
        previousKept = keptStep("previous-kept", "Previous kept step", "Shift+F6", false);
        nextKept = keptStep("next-kept", "Next kept step", "F6", true);
        stop = new Command("stop", "Stop", "Shift+F5", this::stopAll)
                .withHelp("Stop running, checking or exporting")
                .disabledWhen(working.or(verification.verdicts.busyProperty()).not());
        rerun = new Command("rerun", "Re-run to the same unit", "Shortcut+R", workbench.execution::rerun)
                .withHelp("Run the edited model to the same unit, with the same marks")
                .disabledWhen(cannotRun);
        check = new Command("check", "Check assertions", "F7", verification::check)
                .withHelp("Search the runs of every length for a violated assertion or invariant")
                .disabledWhen(cannotRun);
        checkToTarget = new Command(
                        "check-to", "Check up to the target unit", "Shortcut+F7", verification::checkToTarget)
                .disabledWhen(cannotRun);
        tryRuns = new Command("random-runs", "Try random runs…", "", this::askForRuns).disabledWhen(cannotRun);
        find = new Command("find-run", "Find a run…", "Shortcut+Shift+F7", this::askForFormula).disabledWhen(cannotRun);
        breakOn = new Command(
                        "break-on", "Break when a constraint is entailed…", "Shortcut+Shift+B", this::askForBreakpoint)
                .disabledWhen(workbench.snapshotProperty().isNull());
        ObjectProperty<Breakpoints> breakpoints = workbench.settings.breakpoints;
        clearBreakpoints = new Command(
                        "clear-breakpoints", "Clear all breakpoints", "", () -> breakpoints.set(Breakpoints.NONE))
                .disabledWhen(breakpoints.isEqualTo(Breakpoints.NONE));
        diagnose = new Command("diagnose", "Diagnose", "Shift+F7", verification::diagnose)
                .withHelp(
                        "Find the lines that may be at fault, and edits that mend the model. With marks of your own, they say what is wrong")
                .disabledWhen(cannotRun);
    }

    private Command keptStep(String id, String text, String shortcut, boolean forwards) {
        return new Command(id, text, shortcut, () -> workbench.navigation.goToKeptStep(forwards))
                .withHelp("Go to the " + (forwards ? "next" : "previous") + " step of the slice")
                .disabledWhen(workbench.ofSnapshot(shown -> shown.keptStep(shown.run(), forwards) < 0, true));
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

    private void stopAll() {
        workbench.verification.verdicts.stop();
        if (exports.cancel()) {
            workbench.message.set("Stopped; nothing was exported");
        }
        if (workbench.busy.get()) {
            workbench.stop();
        }
    }

    private void askForRuns() {
        String question =
                "How many random runs? Each goes to the target unit, " + workbench.settings.targetUnit.get() + ".";
        dialogs.askFor(question, "1000", "1000", TypedNumbers::count).ifPresent(workbench.verification::tryRuns);
    }

    private void askForFormula() {
        Consumer<String> check =
                text -> Find.read(ModelReader.read(workbench.draft.setup()).orThrow(), new Source("formula", text));
        dialogs.ask("Find the shortest run that reaches this formula:", "as in an assertion", "", check)
                .ifPresent(workbench.verification::find);
    }

    private void askForBreakpoint() {
        Model model = requireNonNull(workbench.snapshot()).run().model();
        Consumer<String> check = text -> Breakpoints.read(model, text);
        dialogs.ask("Stop a run where this becomes entailed:", "a constraint", "", check)
                .ifPresent(workbench.settings::addBreakpoint);
    }
}
