package tccslicer.ui.controls;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import tccslicer.debugger.Breakpoints;
import tccslicer.engine.Schedule;
import tccslicer.syntax.Model;
import tccslicer.syntax.ModelReader;
import tccslicer.syntax.Problem;
import tccslicer.syntax.Setup;
import tccslicer.syntax.Source;
import tccslicer.syntax.TextFile;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Draft;
import tccslicer.ui.Moment;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;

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
    public final Command stop;
    public final Command rerun;
    public final Command input;
    public final Command check;
    final BooleanProperty working = new SimpleBooleanProperty();
    final Workbench workbench;
    private final Dialogs dialogs;
    private final Worker exports;
    private final BooleanExpression busy;
    private final BooleanExpression noRun;

    public RunCommands(Workbench workbench, Dialogs dialogs, Worker exports) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.exports = exports;
        busy = workbench.busyProperty().or(exports.busyProperty());
        watchForLongWork();
        ReadOnlyObjectProperty<Draft.Read> read = workbench.draft().readProperty();
        BooleanBinding cannotRun = Bindings.createBooleanBinding(
                        () -> read.get().reading().model() == null, read)
                .or(working);
        ObservableValue<Boolean> atStart =
                workbench.momentProperty().map(Moment::isAtStart).orElse(true);
        BooleanBinding cannotGoBack =
                BooleanExpression.booleanExpression(atStart).or(working);
        noRun = workbench.momentProperty().isNull();
        restart = new Command(
                "restart",
                "Restart",
                "Shortcut+Shift+R",
                "Forget the run and start it anew; the marks stay",
                cannotRun,
                workbench::restart);
        unitBack = new Command(
                "unit-back",
                "Back a unit",
                "Shift+F9",
                "Go back to the end of the unit before",
                cannotGoBack,
                workbench::unitBack);
        stepBack = new Command(
                "step-back", "Back a step", "Shift+F8", "Go back one step", cannotGoBack, workbench::stepBack);
        step = new Command("step", "Step", "F8", "Take one step", cannotRun, workbench::step);
        unit = new Command(
                "unit",
                "Finish the unit",
                "F9",
                "Run to the end of this unit, or of the next",
                cannotRun,
                workbench::finishUnit);
        runTo = new Command(
                "run-to",
                "Run to the target unit",
                "F5",
                "Run to the end of the unit in the box",
                cannotRun,
                workbench::runToTarget);
        stop = new Command("stop", "Stop", "Shift+F5", "Stop running, checking or exporting", working.not(), () -> {
            if (exports.cancel()) {
                workbench.messageProperty().set("Stopped; nothing was exported");
            }
            if (workbench.busyProperty().get()) {
                workbench.stop();
            }
        });
        rerun = new Command(
                "rerun",
                "Re-run to the same unit",
                "Shortcut+R",
                "Run the edited model to the same unit, with the same marks",
                cannotRun,
                workbench::rerun);
        input = new Command(
                "input",
                "Input for the coming unit…",
                "Shortcut+I",
                "Have the environment tell something at the start of the next unit",
                cannotRun.or(noRun),
                this::askForInput);
        check = new Command(
                "check",
                "Check assertions",
                "F7",
                "Search every run, up to the unit in the box, for a violated assertion",
                cannotRun,
                workbench::check);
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

    /** A new list each time, since an item can be in one menu only. */
    public List<MenuItem> scheduleItems() {
        return List.of(
                scheduleItem(
                        "first",
                        "First: the leftmost process",
                        Schedule.First.class,
                        () -> Optional.of(Schedule.FIRST)),
                scheduleItem(
                        "random",
                        "Random, with a seed…",
                        Schedule.Seeded.class,
                        () -> dialogs.ask(
                                        "The seed. The same one always gives the same run.",
                                        "a number",
                                        workbench.scheduleProperty().get() instanceof Schedule.Seeded seeded
                                                ? Long.toString(seeded.seed())
                                                : "1",
                                        RunCommands::seed)
                                .map(RunCommands::seed)),
                scheduleItem(
                        "manual",
                        "Manual: I make the choices",
                        Schedule.Manual.class,
                        () -> Optional.of(new Schedule.Manual())));
    }

    private MenuItem scheduleItem(
            String id, String text, Class<? extends Schedule> kind, Supplier<Optional<Schedule>> pick) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId("schedule-" + id);
        Runnable show = () ->
                item.setSelected(kind.isInstance(workbench.scheduleProperty().get()));
        show.run();
        workbench.scheduleProperty().addListener((property, was, now) -> show.run());
        item.setOnAction(event -> {
            pick.get().ifPresent(workbench.scheduleProperty()::set);
            show.run();
        });
        return item;
    }

    private static Schedule seed(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw Problem.error("Type a whole number of up to 18 digits.");
        }
        return new Schedule.Seeded(Long.parseLong(text));
    }

    private void askForInput() {
        Moment moment = requireNonNull(workbench.moment());
        askForConstraint("What does the environment tell at the start of unit "
                        + (moment.run().unit() + 1) + "?")
                .ifPresent(workbench::addInput);
    }

    private Optional<String> askForConstraint(String question) {
        Model model = requireNonNull(workbench.moment()).run().model();
        return dialogs.ask(question, "a constraint", "", text -> Breakpoints.read(model, text));
    }

    public List<Command> breakpointCommands() {
        ObjectProperty<Breakpoints> set = workbench.breakpointsProperty();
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

    /** What the command line has as --set, --input and --max-steps. */
    public List<Command> setupCommands() {
        Draft draft = workbench.draft();
        return List.of(
                new Command(
                        "set",
                        "Set a constant…",
                        "",
                        () -> dialogs.ask(
                                        "Override a constant of the model.",
                                        "N = 5",
                                        "",
                                        text -> ModelReader.read(withConstant(text))
                                                .orThrow())
                                .ifPresent(text -> rerun(withConstant(text)))),
                new Command(
                        "input-file",
                        "Add a file of inputs…",
                        "",
                        () -> dialogs.chooseToOpen("Inputs, a line each, such as '3: c'", "txt", "in")
                                .ifPresent(this::addInputs)),
                new Command(
                        "clear-setup",
                        "Clear set constants and added inputs",
                        "",
                        "",
                        draft.setupProperty()
                                .map(setup -> setup.constants().isEmpty()
                                        && setup.inputs().isEmpty()),
                        () -> rerun(new Setup(draft.setup().source()))),
                new Command(
                        "step-limit",
                        "Step limit…",
                        "",
                        () -> dialogs.ask(
                                        "The most steps that one unit may take.",
                                        "1000000",
                                        Integer.toString(
                                                workbench.maxStepsProperty().get()),
                                        RunCommands::count)
                                .map(RunCommands::count)
                                .ifPresent(workbench.maxStepsProperty()::set)));
    }

    private Setup withConstant(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw Problem.error("Write the name, =, and the value.");
        }
        Setup setup = workbench.draft().setup();
        Map<String, String> constants = new LinkedHashMap<>(setup.constants());
        constants.put(parts[0].strip(), parts[1].strip());
        return new Setup(setup.source(), constants, setup.inputs());
    }

    private void addInputs(Path file) {
        exports.inTurn(
                () -> new Source(file.toString(), TextFile.read(file).text()),
                inputs -> rerun(workbench.draft().setup().withInput(inputs)),
                problem -> dialogs.report("The inputs could not be read", problem));
    }

    private void rerun(Setup setup) {
        workbench.draft().set(setup);
        workbench.rerun();
    }

    private static int count(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw Problem.error("Type a number from 1 to 999999999.");
        }
        return Integer.parseInt(text);
    }
}
