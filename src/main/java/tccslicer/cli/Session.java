package tccslicer.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingWriter;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.report.RunText;
import tccslicer.report.ViolationText;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.timeline.TimelineOptions;
import tccslicer.verify.monitor.Violation;

/** The model or recording that a command has opened. It runs and saves it as the options and the recording say. */
final class Session implements AutoCloseable {
    final Debugger debugger;
    final ModelOptions options;
    final Terminal terminal;
    private final @Nullable Recording recording;

    /** The rows that the options chose for the timeline; null unless the timeline was asked for. */
    @Nullable
    TimelineOptions chosenRows;

    Session(Debugger debugger, @Nullable Recording recording, ModelOptions options, Terminal terminal) {
        this.debugger = debugger;
        this.recording = recording;
        this.options = options;
        this.terminal = terminal;
    }

    /**
     * Runs as far as the options say. If a limit or an error stops it, the run so far is kept and that is returned.
     *
     * @param criteria those to slice on, which may lie ahead of a recording's position
     */
    @Nullable
    Problem run(List<Criterion> criteria, boolean heedAssertions) {
        if (recording != null && !options.changeTheRun()) {
            Optional.ofNullable(recording.replay(debugger)).ifPresent(terminal::note);
            if (options.units == null && options.steps == null) {
                if (chosenRows != null) {
                    // As in the window, a recording's timeline is that of its whole run.
                    debugger.cursor().goTo(Position.endOf(debugger.whole()));
                }
                debugger.analyses().goPast(criteria);
                return null;
            }
            debugger.cursor().goTo(new Position(1, 0));
        } else if (recording != null) {
            if (options.seed == null) {
                recording.arrivalsIn(debugger.model()).forEach(debugger.inputs()::setArrivals);
            }
            if (!recording.choices().isEmpty()) {
                terminal.note("--seed, --set and --input make a new run, so the recording's choices are not repeated");
            }
        }
        int steps = requireNonNullElse(options.steps, Integer.MAX_VALUE);
        try {
            terminal.withProgress(
                    () -> "unit " + Counts.of(debugger.stepper().unitReached()) + " of " + Counts.of(units()),
                    () -> debugger.stepper().runTo(units(), steps, heedAssertions));
        } catch (Problem problem) {
            if (debugger.run().unit() == 0) {
                throw problem;
            }
            return problem;
        }
        int taken = debugger.run().steps();
        if (options.steps != null && options.units == null && taken < steps) {
            terminal.note("unit " + units() + " came to rest after " + Counts.of(taken, "step")
                    + " in all; --units lets the run go on");
        }
        return null;
    }

    int units() {
        int recorded = recording == null ? 1 : recording.position().unit();
        return requireNonNullElse(options.units, Math.max(1, recorded));
    }

    boolean recordsLoop() {
        return recording != null && recording.loopFrom() > 0;
    }

    List<Criterion> recordedMarks() {
        return recording == null ? List.of() : recording.marks();
    }

    TimelineOptions timeline() {
        return requireNonNullElse(chosenRows, recording == null ? TimelineOptions.NONE : recording.timeline());
    }

    boolean causality() {
        return !options.noCausality && (recording == null || recording.causality());
    }

    boolean absences() {
        return recording != null && recording.absences();
    }

    /** Writes the recording, if the options ask for one. */
    void save(List<Criterion> marks, boolean absences) throws IOException {
        if (options.save != null) {
            Recording saved =
                    Recording.of(debugger, marks, causality(), absences).with(timeline());
            new NamedFile(options.save).result().write(out -> RecordingWriter.write(saved, out));
        }
    }

    void print(Violation violation, Diagnostic.Severity severity) {
        terminal.print(ViolationText.diagnostic(violation, debugger.model().source(), severity));
    }

    /** Prints the violation that a view is the slice of. Unless the view explains absences, why-not does. */
    void printSliced(Violation violation, View view, Format format) {
        print(violation, Diagnostic.Severity.ERROR);
        if (!view.slice().options().absences()) {
            // The text format already says this in its heading.
            if (violation.marks().isEmpty() && format != Format.TEXT) {
                terminal.note("nothing is marked; " + view.lastStore());
            }
            RunText.explainAbsences(violation, debugger, terminal::note, terminal.err()::println);
        }
    }

    @Override
    public void close() {
        debugger.close();
    }
}
