package tccslicer.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.debugger.files.ResultFile;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;
import tccslicer.timeline.TimelineOptions;

/** The file that a command works on, and the options that say how it is run. */
final class ModelOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A model, a recording (.tccrun), or - for standard input.")
    private String file = "";

    @Option(names = "--units", paramLabel = "N", description = "Units to run; default 1, or a recording's position.")
    private @Nullable Integer units;

    @Option(names = "--steps", paramLabel = "N", description = "Stop after N steps in all, even inside a unit.")
    private @Nullable Integer steps;

    @Option(names = "--seed", paramLabel = "N", description = "Use the random schedule.")
    private @Nullable Long seed;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Override a constant.")
    private Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--input", paramLabel = "FILE", description = "More inputs, a line each, such as '3: c'.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--max-steps", paramLabel = "N", description = "The limit of steps in a unit; default 1,000,000.")
    private @Nullable Integer maxSteps;

    @Option(names = "--effort", paramLabel = "X", description = "Scale the solver's limits by X; default 1.")
    private @Nullable Double effort;

    @Option(names = "--no-causality", description = "Do not follow the guards of asks: Algorithm 1 as first given.")
    private boolean noCausality;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the recording.")
    private @Nullable String save;

    private @Nullable Recording recording;
    private TimelineOptions timeline = TimelineOptions.NONE;
    private boolean toTheEnd;

    /** Reads the model, and prints its warnings. Nothing has run yet. */
    Debugger load(Terminal terminal) throws IOException {
        atLeast(1, units, "--units");
        atLeast(0, steps, "--steps");
        atLeast(1, maxSteps, "--max-steps");
        Setup read = read(terminal);
        checkSave();
        Map<String, String> values = new LinkedHashMap<>(read.constants());
        values.putAll(constants);
        List<Source> told = new ArrayList<>(read.inputs());
        for (String input : inputs) {
            told.add(readInput(input, terminal));
        }
        Setup setup = new Setup(read.source(), values, told);
        Reading reading = ModelReader.read(setup);
        Model model = reading.orThrow();
        reading.diagnostics().forEach(warning -> terminal.err().println(warning.render()));
        Schedule schedule = seed != null
                ? new Schedule.Seeded(seed)
                : recording != null && recording.schedule() instanceof Schedule.Seeded
                        ? recording.schedule()
                        : Schedule.FIRST;
        Budget usual = recording == null ? Budget.DEFAULT : recording.budget();
        Budget budget = usual.withMaxSteps(requireNonNullElse(maxSteps, usual.maxSteps()))
                .withEffort(requireNonNullElse(effort, usual.effort()));
        return new Debugger(setup, model, schedule, budget);
    }

    static void atLeast(int least, @Nullable Integer given, String option) {
        if (given != null && given < least) {
            throw Problem.error(option + " must be at least " + least + ", but is " + given);
        }
    }

    private Setup read(Terminal terminal) throws IOException {
        String name = nameOf(file);
        try (BufferedInputStream in = new BufferedInputStream(open(file, terminal))) {
            if (RecordingReader.isRecording(in, name)) {
                recording = RecordingReader.read(in, name);
                timeline = recording.timeline();
                return recording.setup();
            }
            return new Setup(source(name, TextFile.read(in, name), terminal));
        } catch (IOException e) {
            throw Problem.error("cannot read " + name + ": " + TextFile.reason(e));
        }
    }

    private static Source readInput(String input, Terminal terminal) {
        try (InputStream in = open(input, terminal)) {
            return source(input, TextFile.read(in, nameOf(input)), terminal);
        } catch (IOException e) {
            throw Problem.error("cannot read " + nameOf(input) + ": " + TextFile.reason(e));
        }
    }

    private static String nameOf(String file) {
        return file.equals("-") ? "<stdin>" : file;
    }

    private static InputStream open(String file, Terminal terminal) throws IOException {
        if (file.equals("-")) {
            return terminal.in();
        } else if (Files.isDirectory(LocaleText.path(file))) {
            throw Problem.error(file + " is a folder, not a file");
        }
        return Files.newInputStream(LocaleText.path(file));
    }

    private static Source source(String name, TextFile text, Terminal terminal) {
        if (text.guessed()) {
            terminal.note(name + " is not UTF-8, so it was read as Windows-1252");
        }
        return new Source(name, text.text());
    }

    /**
     * Runs as far as the options say. If a limit or an error stops it, the run so far is kept and that is returned.
     *
     * @param criteria those to slice on, which may lie ahead of a recording's position
     */
    @Nullable
    Problem run(Debugger debugger, List<Criterion> criteria, boolean heedAssertions, Terminal terminal) {
        boolean replays = recording != null && seed == null && constants.isEmpty() && inputs.isEmpty();
        if (recording != null && replays) {
            String parted = recording.replay(debugger);
            Optional.ofNullable(parted).ifPresent(terminal::note);
            if (units == null && steps == null) {
                if (toTheEnd) {
                    debugger.goTo(Position.endOf(debugger.whole()));
                }
                debugger.goPast(criteria);
                return null;
            }
            debugger.goTo(new Position(1, 0));
        } else if (recording != null && seed == null) {
            recording.arrivalsIn(debugger.model()).forEach(debugger::setArrivals);
        }
        if (recording != null && !replays && !recording.choices().isEmpty()) {
            terminal.note("--seed, --set and --input make a new run, so the recording's choices are not repeated");
        }
        try {
            terminal.withProgress(
                    () -> "unit " + Counts.of(debugger.unitReached()) + " of " + Counts.of(units()),
                    () -> debugger.runTo(units(), requireNonNullElse(steps, Integer.MAX_VALUE), heedAssertions));
        } catch (Problem problem) {
            if (debugger.run().unit() == 0) {
                throw problem;
            }
            return problem;
        }
        if (steps != null && units == null && debugger.run().steps() < steps) {
            terminal.note("unit " + units() + " came to rest after "
                    + Counts.of(debugger.run().steps(), "step") + " in all; --units lets the run go on");
        }
        return null;
    }

    boolean recordsLoop() {
        return recording != null && recording.loopFrom() > 0;
    }

    boolean hasUnits() {
        return units != null;
    }

    long seedOr(long usual) {
        return requireNonNullElse(seed, usual);
    }

    int units() {
        return requireNonNullElse(
                units, recording == null ? 1 : Math.max(1, recording.position().unit()));
    }

    List<Criterion> recordedMarks() {
        return recording == null ? List.of() : recording.marks();
    }

    /** The rows that the recording chose, or that were set since. They are saved with the run. */
    TimelineOptions timeline() {
        return timeline;
    }

    /** As in the window, a recording's timeline is that of its whole run. */
    void showTimeline(TimelineOptions rows) {
        timeline = rows;
        toTheEnd = true;
    }

    boolean causality() {
        return !noCausality && (recording == null || recording.causality());
    }

    /** Refuses an output that cannot be written, or would replace a model, a file that is read, or the recording. */
    void protect(@Nullable String output) throws IOException {
        if (output != null && !output.equals("-")) {
            protect(output, file);
            protectInputs(output);
            if (save != null && resultFile(output).replaces(resultFile(save))) {
                throw Problem.error("--save and -o both name " + output + "; give each a file of its own");
            }
            resultFile(output).check();
        }
    }

    static ResultFile resultFile(String name) {
        return new ResultFile(LocaleText.path(name), name);
    }

    /** Only a recording may be saved over itself. */
    private void checkSave() throws IOException {
        if ("-".equals(save)) {
            throw Problem.error("--save needs the name of a file");
        } else if (save != null) {
            protectInputs(save);
            if (recording == null) {
                protect(save, file);
            }
            resultFile(save).check();
        }
    }

    private void protectInputs(String output) throws IOException {
        for (String input : inputs) {
            protect(output, input);
        }
    }

    private static void protect(String output, String read) throws IOException {
        if (Files.isRegularFile(LocaleText.path(output))
                && Files.exists(LocaleText.path(read))
                && Files.isSameFile(LocaleText.path(output), LocaleText.path(read))) {
            throw Problem.error("writing to " + output + " would replace the file that is read; give another name");
        }
    }

    boolean saves() {
        return save != null;
    }

    boolean absences() {
        return recording != null && recording.absences();
    }

    void save(Debugger debugger, List<Criterion> marks) throws IOException {
        save(debugger, marks, absences());
    }

    void save(Debugger debugger, List<Criterion> marks, boolean absences) throws IOException {
        if (save != null) {
            Recording saved =
                    Recording.of(debugger, marks, causality(), absences).with(timeline);
            resultFile(save).write(out -> RecordingWriter.write(saved, out));
        }
    }
}
