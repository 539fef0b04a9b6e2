package tccslicer.ui.controls;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import tccslicer.debugger.Budget;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Draft;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;

/** What the command line has as --set, --input, --max-steps and --effort. */
public record SetupCommands(Workbench workbench, Dialogs dialogs, Worker files) {
    public List<Command> all() {
        Draft draft = workbench.draft;
        ObjectProperty<Budget> budget = workbench.settings.budget;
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
                                        Integer.toString(budget.get().maxSteps()),
                                        SetupCommands::count)
                                .map(SetupCommands::count)
                                .ifPresent(steps -> budget.set(budget.get().withMaxSteps(steps)))),
                new Command(
                        "effort",
                        "Solver effort…",
                        "",
                        () -> dialogs.ask(
                                        "The factor that scales the solver's limits.",
                                        "1",
                                        BigDecimal.valueOf(budget.get().effort())
                                                .stripTrailingZeros()
                                                .toPlainString(),
                                        this::withEffort)
                                .map(this::withEffort)
                                .ifPresent(budget::set)));
    }

    private Budget withEffort(String text) {
        return workbench
                .settings
                .budget
                .get()
                .withEffort(text.matches("\\d{1,4}([.,]\\d{1,3})?") ? Double.parseDouble(text.replace(',', '.')) : 0);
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
                    // Once added, a file with an error would keep the model from running.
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

    static int count(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw Problem.error("Type a number from 1 to 999999999.");
        }
        return Integer.parseInt(text);
    }
}
