package tccslicer.ui.window;

import java.nio.file.Path;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Failures;
import tccslicer.debugger.files.FaultLog;
import tccslicer.text.Problem;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Settings;
import tccslicer.ui.Workbench;
import tccslicer.ui.Workers;
import tccslicer.ui.controls.RunCommands;
import tccslicer.ui.controls.SetupCommands;
import tccslicer.ui.controls.StatusViewModel;
import tccslicer.ui.diagnose.SuspectsViewModel;
import tccslicer.ui.document.Document;
import tccslicer.ui.editor.EditorViewModel;
import tccslicer.ui.inputs.InputsViewModel;
import tccslicer.ui.problems.ProblemsViewModel;
import tccslicer.ui.processes.ProcessesViewModel;
import tccslicer.ui.sharing.Sharing;
import tccslicer.ui.store.StoreViewModel;
import tccslicer.ui.timeline.TimelineViewModel;
import tccslicer.ui.trace.TraceViewModel;
import tccslicer.ui.whynot.WhyNotViewModel;

/** The whole window except its views: the workbench, the document, the commands, and a view model for each pane. */
public final class ViewModels {
    public final Workers workers = new Workers();
    public final Workbench workbench = new Workbench(workers);
    public final Settings settings;
    public final Document document;
    public final TraceViewModel trace = new TraceViewModel(workbench, workers);
    public final SuspectsViewModel suspects = new SuspectsViewModel(workbench);
    public final EditorViewModel editor = new EditorViewModel(workbench, workers);
    public final StoreViewModel store = new StoreViewModel(workbench, workers);
    public final InputsViewModel inputs = new InputsViewModel(workbench, workers);
    public final TimelineViewModel timeline = new TimelineViewModel(workbench, workers);
    public final ProblemsViewModel problems = new ProblemsViewModel(workbench);
    public final WhyNotViewModel whyNot = new WhyNotViewModel(workbench);
    public final ProcessesViewModel processes;
    public final Sharing sharing;
    public final RunCommands run;
    public final SetupCommands setup;
    public final StatusViewModel status;
    private final Thread.@Nullable UncaughtExceptionHandler outerHandler = Thread.getDefaultUncaughtExceptionHandler();

    public ViewModels(Settings settings, Dialogs dialogs) {
        this.settings = settings;
        FaultLog.keepIn(settings.folder);
        document = new Document(workbench, settings, dialogs, workers);
        processes = new ProcessesViewModel(workbench, dialogs);
        sharing = new Sharing(workbench, trace::view, dialogs, workers);
        run = new RunCommands(workbench, dialogs, sharing.worker);
        setup = new SetupCommands(workbench, dialogs, workers.create("inputs"));
        status = new StatusViewModel(run);
    }

    /** Opens the given file, or else the last one. From now on, a fault on any thread is listed as a problem. */
    public void start(@Nullable Path file) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> showUncaught(Failures.explain(failure)));
        document.openAtStart(file);
    }

    /** Lists a fault as a problem. One that is already listed is skipped, in case listing it is what fails. */
    private void showUncaught(Problem problem) {
        Platform.runLater(() -> {
            Problem shown = workbench.failure.get();
            if (shown == null || !shown.message().equals(problem.message())) {
                workbench.failure.set(problem);
            }
        });
    }

    /** Saves the settings and ends all background work, without asking about edits. */
    public void close() {
        settings.save();
        document.close();
        workers.close();
        Thread.setDefaultUncaughtExceptionHandler(outerHandler);
    }
}
