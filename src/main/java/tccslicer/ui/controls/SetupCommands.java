package tccslicer.ui.controls;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import tccslicer.debugger.Budget;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.TypedNumbers;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;

/** The commands that do what --set, --input, --max-steps and --effort do on the command line. */
public record SetupCommands(Workbench workbench, Dialogs dialogs, Worker files) {
    public List<Command> all() {
        ObservableValue<Boolean> nothingSet = workbench
                .draft
                .setupProperty()
                .map(setup -> setup.constants().isEmpty() && setup.inputs().isEmpty());
        return List.of(
                new Command("set", "Set a constant…", "", this::askForConstant),
                new Command("input-file", "Add a file of inputs…", "", this::askForInputs),
                new Command("clear-setup", "Clear set constants and added inputs", "", this::clear)
                        .disabledWhen(nothingSet),
                new Command("step-limit", "Step limit…", "", this::askForStepLimit),
                new Command("effort", "Solver effort…", "", this::askForEffort));
    }

    private void askForConstant() {
        Consumer<String> check = text -> ModelReader.read(withConstant(text)).orThrow();
        dialogs.ask("Override a constant of the model.", "N = 5", "", check)
                .ifPresent(text -> rerun(withConstant(text)));
    }

    private void askForInputs() {
        dialogs.chooseToOpen("Inputs, a line each, such as '3: c'", "txt", "in").ifPresent(this::addInputs);
    }

    private void clear() {
        rerun(new Setup(workbench.draft.setup().source()));
    }

    private void askForStepLimit() {
        ObjectProperty<Budget> budget = workbench.settings.budget;
        String limit = Integer.toString(budget.get().maxSteps());
        dialogs.askFor("The most steps that one unit may take.", "1000000", limit, TypedNumbers::count)
                .ifPresent(steps -> budget.set(budget.get().withMaxSteps(steps)));
    }

    private void askForEffort() {
        ObjectProperty<Budget> budget = workbench.settings.budget;
        String effort =
                BigDecimal.valueOf(budget.get().effort()).stripTrailingZeros().toPlainString();
        Function<String, Budget> read = text -> budget.get().withEffort(TypedNumbers.decimal(text, 4));
        dialogs.askFor("The factor that scales the solver's limits.", "1", effort, read)
                .ifPresent(budget::set);
    }

    private Setup withConstant(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw Problem.error("Write the name, =, and the value.");
        }
        Setup setup = workbench.draft.setup();
        Map<String, String> constants = new LinkedHashMap<>(setup.constants());
        constants.put(parts[0].strip(), parts[1].strip());
        return new Setup(setup.source(), constants, setup.inputs());
    }

    private void addInputs(Path file) {
        Setup setup = workbench.draft.setup();
        files.inTurn(
                () -> {
                    Source inputs =
                            new Source(file.toString(), TextFile.read(file).text());
                    // Check the file first: once it is added, an error in it would keep the model from running.
                    ModelReader.read(setup.withInput(inputs)).orThrow();
                    return inputs;
                },
                workbench.draft.whileOpen(
                        inputs -> rerun(workbench.draft.setup().withInput(inputs))),
                problem -> dialogs.report("The inputs were not added", problem));
    }

    private void rerun(Setup setup) {
        workbench.draft.set(setup);
        workbench.execution.rerun();
    }
}
