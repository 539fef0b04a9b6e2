package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tccslicer.debugger.Analyses;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.export.StoresExport;
import tccslicer.report.RunText;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.timeline.Filter;
import tccslicer.timeline.Plot;
import tccslicer.timeline.SignalTable;
import tccslicer.timeline.TimelineOptions;
import tccslicer.timeline.Watches;
import tccslicer.verify.monitor.Violation;

/** The options with which {@code run} and {@code slice} write a trace or its timeline. */
final class TraceOutput {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--view",
            paramLabel = "V",
            description = "trace, or timeline: tokens and variables against units, as text, svg, pdf or png.")
    private @Nullable String view;

    @Option(
            names = "--watch",
            paramLabel = "W",
            description = "Give a constraint, term or assertion a row of the timeline.")
    private List<String> watches = new ArrayList<>();

    @Option(names = "--filter", paramLabel = "TEXT", description = "Keep the rows whose names hold it; a|b for either.")
    private String filter = "";

    @Option(names = "--pin", paramLabel = "ROW", description = "Put a row first.")
    private List<String> pinned = new ArrayList<>();

    @Option(names = "--hide", paramLabel = "ROW", description = "Leave a row out.")
    private List<String> hidden = new ArrayList<>();

    @Option(names = "--changes", description = "Keep the rows that are not the same in every unit.")
    private boolean changes;

    @Option(names = "--values", description = "In text and JSON, add the values that each store fixes.")
    private boolean values;

    /** Throws a problem for options that cannot work, before the model is read. */
    void check(ModelOptions model, Terminal terminal) throws IOException {
        output.check(model, terminal);
        if (values && !List.of(Format.TEXT, Format.JSON, Format.CSV).contains(output.format())) {
            throw Problem.error("--values is for text, json and csv, not "
                    + output.format().word() + "; without it, --view timeline draws the values");
        }
    }

    /** Adds the options about rows to a recording's. Any of them asks for the timeline, as does {@code --view}. */
    void chooseRows(Session session) {
        boolean chooses = changes || !(watches.isEmpty() && filter.isEmpty() && pinned.isEmpty() && hidden.isEmpty());
        if (view != null && !view.equals("timeline") && !view.equals("trace")) {
            throw Problem.error(view + " is no view; there are trace and timeline");
        } else if ("trace".equals(view) && chooses) {
            throw Problem.error("--watch, --filter, --pin, --hide and --changes are for --view timeline");
        } else if (!"timeline".equals(view) && !chooses) {
            return;
        }
        output.format().checkForTimeline();
        TimelineOptions options = session.timeline().showing(new Filter(filter), changes);
        for (String watch : watches) {
            Watches.read(session.debugger.model(), watch.strip());
            options = options.withWatch(watch.strip(), true);
        }
        for (String row : pinned) {
            options = options.withPinned(row, true);
        }
        for (String row : hidden) {
            options = options.withHidden(row, true);
        }
        session.chosenRows = options;
    }

    /** @param storesOnly whether text is to have each unit's store in place of its steps */
    void write(Session session, View trace, @Nullable Violation violation, boolean storesOnly) throws IOException {
        Debugger debugger = session.debugger;
        View shown = trace.withValues(values, debugger.budget().effort());
        StoreQueries stores = new StoreQueries(debugger.theory());
        if (session.chosenRows != null) {
            Analyses analyses = debugger.analyses();
            List<Violation> violations = Stream.of(analyses.firstViolation(), analyses.violation())
                    .filter(Objects::nonNull)
                    .toList();
            SignalTable table = new SignalTable.Builder().build(shown.slice(), violations, session.chosenRows);
            output.write(Plot.of(table, shown.name(), stores), session.terminal);
        } else if (storesOnly && output.format() == Format.TEXT) {
            AtomicFile.Content content = out -> {
                Writer text = new OutputStreamWriter(out, UTF_8);
                StoresExport.write(shown, stores, text);
                text.flush();
            };
            output.write(content, session.terminal);
        } else {
            output.write(shown, violation, session.terminal);
        }
    }

    /** Prints the notes on the run, and then throws the failure that cut it short, if one did. */
    void finish(Session session, View trace, @Nullable Problem failure) {
        RunText.warnings(session.debugger.analyses().violations(), session.debugger.run())
                .forEach(note -> session.terminal.note("line " + note.line() + ": " + note.message()));
        RunText.notes(trace.slice(), failure != null).forEach(session.terminal::note);
        if (failure != null) {
            throw failure;
        }
    }
}
