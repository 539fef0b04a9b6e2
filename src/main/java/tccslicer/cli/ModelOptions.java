package tccslicer.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.recording.Recording;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** The file that a command works on, and the options that say how it is run. */
final class ModelOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A model, a recording (.tccrun), or - for standard input.")
    private String file = "";

    @Option(names = "--units", paramLabel = "N", description = "Units to run; default 1, or a recording's position.")
    @Nullable
    Integer units;

    @Option(names = "--steps", paramLabel = "N", description = "Stop after N steps in all, even inside a unit.")
    @Nullable
    Integer steps;

    @Option(names = "--seed", paramLabel = "N", description = "Use the random schedule.")
    @Nullable
    Long seed;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Override a constant.")
    private Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--input", paramLabel = "FILE", description = "More inputs, a line each, such as '3: c'.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--max-steps", paramLabel = "N", description = "The limit of steps in a unit; default 1,000,000.")
    private @Nullable Integer maxSteps;

    @Option(names = "--effort", paramLabel = "X", description = "Scale the solver's limits by X; default 1.")
    private @Nullable Double effort;

    @Option(names = "--no-causality", description = "Do not follow the guards of asks: Algorithm 1 as first given.")
    boolean noCausality;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the recording.")
    @Nullable
    String save;

    /** Reads the model or the recording, and prints its warnings. Nothing has run yet. */
    Session open(Terminal terminal) throws IOException {
        atLeast(1, units, "--units");
        atLeast(0, steps, "--steps");
        atLeast(1, maxSteps, "--max-steps");
        NamedFile.Contents read = new NamedFile(file).readModel(terminal);
        Recording recording = read.recording();
        checkSave(recording != null);
        Map<String, String> values = new LinkedHashMap<>(read.setup().constants());
        values.putAll(constants);
        List<Source> told = new ArrayList<>(read.setup().inputs());
        inputs.forEach(input -> told.add(new NamedFile(input).readText(terminal)));
        Setup setup = new Setup(read.setup().source(), values, told);
        Reading reading = ModelReader.read(setup);
        Model model = reading.orThrow();
        reading.diagnostics().forEach(terminal::print);
        Schedule recorded =
                recording != null && recording.schedule() instanceof Schedule.Seeded it ? it : Schedule.FIRST;
        Schedule schedule = seed == null ? recorded : new Schedule.Seeded(seed);
        Budget usual = recording == null ? Budget.DEFAULT : recording.budget();
        Budget budget = usual.withMaxSteps(requireNonNullElse(maxSteps, usual.maxSteps()))
                .withEffort(requireNonNullElse(effort, usual.effort()));
        return new Session(Debugger.of(setup, model, schedule, budget), recording, this, terminal);
    }

    static void atLeast(int least, @Nullable Integer given, String option) {
        if (given != null && given < least) {
            throw Problem.error(option + " must be at least " + least + ", but is " + given);
        }
    }

    /** Whether the options ask for another run than the one that a recording holds. */
    boolean changeTheRun() {
        return seed != null || !constants.isEmpty() || !inputs.isEmpty();
    }

    /** Refuses an output that cannot be written, or would replace a model, a file that is read, or the recording. */
    void checkOutput(NamedFile output) throws IOException {
        output.refuseToReplace(List.of(file));
        output.refuseToReplace(inputs);
        if (save != null && output.result().replaces(new NamedFile(save).result())) {
            throw Problem.error("--save and -o both name " + output.name() + "; give each a file of its own");
        }
        output.result().check();
    }

    /** Only a recording may be saved over itself. */
    private void checkSave(boolean readsRecording) throws IOException {
        if ("-".equals(save)) {
            throw Problem.error("--save needs the name of a file");
        } else if (save != null) {
            NamedFile saved = new NamedFile(save);
            saved.refuseToReplace(inputs);
            saved.refuseToReplace(readsRecording ? List.of() : List.of(file));
            saved.result().check();
        }
    }
}
