package tccslicer.ui.inputs;

import static java.util.Objects.requireNonNull;
import static tccslicer.ui.Observables.onChange;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tccslicer.language.InputLine;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.timeline.Signals;
import tccslicer.ui.Draft;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;

/** Lists all inputs, whether in the model, in a file or typed, and holds the fields that add or change one. */
public final class InputsViewModel {
    final Workbench workbench;
    final SwitchesViewModel switches;
    /** All inputs, sorted by their first units. */
    final ObservableList<InputLine> lines = FXCollections.observableArrayList();

    final StringProperty units = new SimpleStringProperty("1");
    final StringProperty constraint = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");
    /** The line that the fields change; null if they add one. */
    final ObjectProperty<@Nullable InputLine> changing = new SimpleObjectProperty<>();

    private final Draft draft;
    /** The text of the line that was just added or changed, until the cursor moves on. */
    private String latest = "";

    private Runnable onEdit = () -> {};

    public InputsViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        draft = workbench.draft;
        Worker worker = workers.create("input lines");
        draft.readProperty()
                .addListener((property, was, now) -> worker.latest(
                        () -> InputLine.of(now.setup(), now.reading()).stream()
                                .sorted(Comparator.comparingInt(InputLine::firstUnit))
                                .toList(),
                        lines::setAll));
        workbench.snapshotProperty().map(snapshot -> comingUnit()).addListener((property, was, now) -> {
            latest = "";
            if (constraint.get().isEmpty() && changing.get() == null) {
                units.set(Integer.toString(comingUnit()));
            }
        });
        draft.loadsProperty().addListener((property, was, now) -> cancel());
        onChange(() -> error.set(""), units, constraint);
        switches = new SwitchesViewModel(workbench);
    }

    /** Sets the action that brings the fields into view and gives them the focus. */
    void setOnEdit(Runnable action) {
        onEdit = action;
    }

    /** The first unit that has not begun, as seen from the cursor. */
    int comingUnit() {
        RunSnapshot shown = workbench.snapshot();
        return shown == null || (shown.isAtStart() && !shown.run().isResting())
                ? 1
                : shown.run().unit() + 1;
    }

    public List<InputLine> linesIn(int unit) {
        return lines.stream().filter(line -> line.isIn(unit)).toList();
    }

    public void startAdding(int unit) {
        fill(null, Integer.toString(unit), "");
        onEdit.run();
    }

    public void startChanging(InputLine line) {
        fill(line, line.units(), Source.oneLine(line.constraint()));
        onEdit.run();
    }

    void cancel() {
        fill(null, Integer.toString(comingUnit()), "");
    }

    private void fill(@Nullable InputLine line, String unitsText, String constraintText) {
        changing.set(line);
        units.set(unitsText);
        constraint.set(constraintText);
        error.set("");
    }

    /** Adds or changes the input in the fields, or sets {@link #error}. The text may start with its own units. */
    void submit() {
        Matcher withUnits = Pattern.compile("(?:input\\s+)?([^:]+):(.*)")
                .matcher(constraint.get().strip());
        String when = (withUnits.matches() ? withUnits.group(1) : units.get()).strip();
        String what = (withUnits.matches() ? withUnits.group(2) : constraint.get()).strip();
        InputLine old = changing.get();
        try {
            if (old != null && !old.isOf(draft.setup())) {
                changing.set(null);
                throw Problem.error("that input has been edited since; pick it again, or press Enter to add this one");
            }
            Setup before = draft.setup();
            Setup with = (old == null ? before : old.removedFrom(before)).withInput(InputLine.typed(when, what));
            Reading reading = read(with, when, what);
            Model model = reading.orThrow();
            Item.Input added = model.inputs().get(model.inputs().size() - 1);
            if (KnownSet.of(added.units()).size().signum() == 0) {
                throw Problem.error("there is no unit in " + when);
            }
            String doubt = doubtAbout(added.constraint());
            InputLine replaced = old != null
                    ? old
                    : InputLine.of(with, reading).stream()
                            .limit(model.inputs().size() - 1L)
                            .filter(line -> !model.calculus().consumes(added.constraint())
                                    && givesWayTo(requireNonNull(line.read()), added))
                            .findFirst()
                            .orElse(null);
            String where = (when.matches("\\d+") ? " in unit " : " in units ") + when;
            workbench.execution.changeInputs(
                    replaced == null ? with : replaced.changedIn(before, when, what),
                    replaced == null || replaced.constraint().equals(what)
                            ? what + " is an input" + where
                            : what + " replaces " + Printer.shorten(replaced.constraint(), 60) + where);
            cancel();
            latest = when + ": " + what;
            error.set(doubt);
        } catch (Problem problem) {
            error.set(problem.message());
        }
    }

    /** A warning if the model has none of an input's names. Such an input is allowed, but is probably misspelt. */
    private String doubtAbout(Constraint input) {
        Model model = ModelReader.read(
                        new Setup(draft.setup().source(), draft.setup().constants(), List.of()))
                .model();
        try {
            if (model != null) {
                Trees.forEachName(input, model::checkName);
            }
            return "";
        } catch (Problem unknown) {
            return "Added, but " + unknown.message();
        }
    }

    /** The index to scroll to: the line that was just typed, or else the last one before the coming unit. */
    int lineToShow() {
        int typed = lines.stream().map(InputLine::text).toList().indexOf(latest);
        long before =
                lines.stream().filter(line -> line.firstUnit() < comingUnit()).count();
        return typed >= 0 ? typed : (int) Math.max(0, before - 1);
    }

    /** Reads the setup with a typed input. Throws a problem if that is not one constraint, or the model has errors. */
    private Reading read(Setup with, String when, String what) {
        Model model = ModelReader.read(draft.setup()).model();
        if (when.isEmpty() || what.isEmpty()) {
            throw Problem.error(when.isEmpty() ? "type a unit, such as 3, 2..5 or {1, 4}" : "type a constraint");
        } else if (model != null) {
            ModelReader.constraint(model, new Source("input", what));
        }
        Reading reading = ModelReader.read(with);
        if (model == null && reading.model() == null) {
            throw Problem.error("mend the errors under Problems first");
        }
        return reading;
    }

    /** Whether a new input corrects an earlier one. Two values for a variable in one unit would be inconsistent. */
    private static boolean givesWayTo(Item.Input earlier, Item.Input later) {
        return earlier.units().equals(later.units())
                && (earlier.constraint().equals(later.constraint())
                        || (Signals.value(earlier.constraint()) != null
                                && Signals.value(later.constraint()) != null
                                && Signals.of(earlier.constraint()).equals(Signals.of(later.constraint()))));
    }

    public void remove(InputLine line) {
        if (line.isOf(draft.setup())) {
            workbench.execution.changeInputs(
                    line.removedFrom(draft.setup()), "Removed the input " + Printer.shorten(line.text(), 60));
            if (changing.get() != null) {
                cancel();
            }
        }
    }

    ObservableValue<Boolean> canWrite() {
        return draft.readProperty()
                .map(read ->
                        read.reading().model() != null && !read.setup().inputs().isEmpty());
    }

    void writeIntoModel() {
        if (ModelReader.read(draft.setup()).model() != null) {
            Setup written = InputLine.writtenIntoModel(draft.setup());
            draft.expectUndoOf(written);
            workbench.execution.changeInputs(written, "The inputs are now lines at the end of the model");
            // Focus the field. The button is about to be hidden, and would pass the focus to some other control.
            onEdit.run();
        }
    }
}
