package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.awaitIdle;
import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import tccslicer.debugger.Sample;
import tccslicer.ui.controls.ControlsDriver;
import tccslicer.ui.controls.RunCommands;
import tccslicer.ui.diagnose.SuspectsDriver;
import tccslicer.ui.editor.EditorDriver;
import tccslicer.ui.inputs.InputsDriver;
import tccslicer.ui.problems.ProblemsDriver;
import tccslicer.ui.processes.ProcessesDriver;
import tccslicer.ui.store.StoreDriver;
import tccslicer.ui.timeline.TimelineDriver;
import tccslicer.ui.trace.TraceDriver;
import tccslicer.ui.whynot.WhyNotDriver;
import tccslicer.ui.window.ViewModels;

/** The window's own {@link ViewModels}, with a driver in the place of each view: no stage, scene or style sheet. */
public abstract class ViewModelFixture extends FlowFixture {
    protected final ScriptedDialogs dialogs = new ScriptedDialogs(this);
    protected final ControlsDriver controls = new ControlsDriver(this);
    protected final EditorDriver editor = new EditorDriver(this);
    protected final StoreDriver store = new StoreDriver(this);
    protected final TraceDriver trace = new TraceDriver(this);
    protected final TimelineDriver timeline = new TimelineDriver(this);
    protected final InputsDriver inputs = new InputsDriver(this);
    protected final ProcessesDriver processes = new ProcessesDriver(this);
    protected final ProblemsDriver problems = new ProblemsDriver(this);
    protected final WhyNotDriver whyNot = new WhyNotDriver(this);
    protected final SuspectsDriver suspects = new SuspectsDriver(this);

    @Override
    protected ViewModels launch(Settings settings) {
        ViewModels launched = new ViewModels(settings, dialogs);
        launched.start(null);
        return launched;
    }

    @Override
    protected void close() {
        dialogs.cancelAll();
        models.close();
    }

    @Override
    protected void settle() {
        awaitIdle(models.workers);
    }

    @Override
    protected void command(String id) {
        assertThat(isDisabled(id)).as(id + " is disabled").isFalse();
        act(commandWith(id).action());
    }

    @Override
    protected void answer(String text) {
        dialogs.type(text);
    }

    @Override
    protected void openSample(String name) {
        act(() -> models.document.open(sample(name)));
    }

    protected static Sample sample(String name) {
        return Sample.all().stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    protected boolean isDisabled(String id) {
        return fx(() -> commandWith(id).disabled().getValue());
    }

    protected Command commandWith(String id) {
        return fx(() -> commandsOf(models)
                .filter(command -> command.id().equals(id))
                .findFirst()
                .orElseThrow());
    }

    /** The commands that need no view. */
    static Stream<Command> commandsOf(ViewModels models) {
        RunCommands run = models.run;
        return Stream.of(
                        List.of(
                                run.restart,
                                run.unitBack,
                                run.stepBack,
                                run.step,
                                run.unit,
                                run.runTo,
                                run.stop,
                                run.rerun),
                        List.of(run.previousKept, run.nextKept, run.breakOn, run.clearBreakpoints),
                        List.of(run.check, run.checkToTarget, run.tryRuns, run.find, run.diagnose),
                        run.schedules.all(),
                        models.setup.all(),
                        List.of(
                                models.document.create,
                                models.document.open,
                                models.document.save,
                                models.document.saveAs),
                        List.of(models.sharing.saveRecording),
                        models.sharing.traceCommands(),
                        models.sharing.copyCommands(),
                        models.sharing.timelineCommands())
                .flatMap(List::stream);
    }

    protected void setTarget(int unit) {
        act(() -> workbench().settings.targetUnit.set(unit));
    }

    protected void runTo(int unit) {
        setTarget(unit);
        command("run-to");
    }

    protected void clearMarks() {
        act(workbench().marks::clear);
    }

    protected void toggle(BooleanProperty setting) {
        act(() -> setting.set(!setting.get()));
    }

    protected boolean isStale() {
        return fx(workbench().execution.stale::get);
    }

    protected String title() {
        return fx(() -> models.document.title().getValue());
    }
}
