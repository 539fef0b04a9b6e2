package tccslicer.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.language.Model;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.timeline.Filter;
import tccslicer.timeline.Plot;
import tccslicer.timeline.SignalTable;
import tccslicer.timeline.TimelineOptions;
import tccslicer.timeline.Watches;
import tccslicer.verify.monitor.Violation;

/** The options that ask for the timeline, and choose its rows. */
final class TimelineFlags {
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

    /** Any option about rows asks for the timeline too. */
    boolean isWanted() {
        return "timeline".equals(view) || choosesRows();
    }

    private boolean choosesRows() {
        return changes || !(watches.isEmpty() && filter.isEmpty() && pinned.isEmpty() && hidden.isEmpty());
    }

    /** Throws a problem for options that cannot work. The others are added to those of a recording. */
    void check(Model read, ModelOptions model, OutputOptions output) {
        if (view != null && !view.equals("timeline") && !view.equals("trace")) {
            throw Problem.error(view + " is no view; there are trace and timeline");
        } else if ("trace".equals(view) && choosesRows()) {
            throw Problem.error("--watch, --filter, --pin, --hide and --changes are for --view timeline");
        } else if (!isWanted()) {
            return;
        }
        output.format().checkForTimeline();
        TimelineOptions options = model.timeline().showing(new Filter(filter), changes);
        for (String watch : watches) {
            Watches.read(read, watch.strip());
            options = options.withWatch(watch.strip(), true);
        }
        for (String row : pinned) {
            options = options.withPinned(row, true);
        }
        for (String row : hidden) {
            options = options.withHidden(row, true);
        }
        model.showTimeline(options);
    }

    void write(View shown, Debugger debugger, ModelOptions model, OutputOptions output, Terminal terminal)
            throws IOException {
        List<Violation> violations = Stream.of(debugger.firstViolation(), debugger.violation())
                .filter(Objects::nonNull)
                .toList();
        SignalTable table = new SignalTable.Builder().build(shown.slice(), violations, model.timeline());
        output.write(Plot.of(table, shown.name(), new StoreQueries(debugger.theory())), terminal);
    }
}
