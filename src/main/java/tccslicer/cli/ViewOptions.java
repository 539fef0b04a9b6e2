package tccslicer.cli;

import java.util.List;
import picocli.CommandLine.Option;
import tccslicer.diagram.View;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.verify.monitor.Violation;

/** The options that say what a slice follows, and how much of it is shown. */
final class ViewOptions {
    @Option(
            names = "--absences",
            description = "Also follow what did not happen, and show the obstacles: the explanation.")
    private boolean absences;

    @Option(names = "--from", paramLabel = "UNIT", description = "Show nothing earlier.")
    private int from = 1;

    @Option(names = "--depth", paramLabel = "N", description = "Show causes up to N arrows away.")
    private int depth = SliceOptions.ANY_DEPTH;

    @Option(names = "--brief", description = "Leave out the calls and replications.")
    private boolean brief;

    @Option(names = "--unfold", description = "Print the units that repeat earlier ones.")
    private boolean unfold;

    void check() {
        ModelOptions.atLeast(1, from, "--from");
        ModelOptions.atLeast(0, depth, "--depth");
    }

    /** Whether the option or the recording asks for the explanation. */
    boolean explains(Session session) {
        return absences || session.absences();
    }

    /** What to slice a violation on: its marks, and for an explanation also what was missing. */
    List<Criterion> of(Violation violation, Session session) {
        return explains(session) ? violation.symptoms() : violation.marks();
    }

    View view(Session session, List<Criterion> criteria, boolean sliced) {
        boolean missing = criteria.stream().anyMatch(criterion -> criterion.kind() == Criterion.Kind.MISSING);
        SliceOptions options = SliceOptions.DEFAULT
                .showing(from, depth, brief)
                .following(session.causality(), explains(session) || missing);
        return view(session.debugger.analyses().slice(criteria, options), sliced);
    }

    View view(Slice slice, boolean sliced) {
        return new View(slice, sliced).folding(!unfold);
    }
}
