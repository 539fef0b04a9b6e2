package tccslicer.ui;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Collectors;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.text.Counts;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Find;
import tccslicer.verify.search.RandomRuns;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** The searches of the window. Each runs on the debugger's thread, shows the run that it finds, and returns what to say. */
record Searches(DebuggerHolder holder, ActionQueue actions) {
    static final String CHECK = "Check · ";
    static final String FIND = "Find · ";

    Verdict check(SearchRequest request) {
        return new Search(holder.debugger().semantics(), request, now -> report(now, request)).check();
    }

    /** The seeds start at the random schedule's, or else at 1. */
    String tryRuns(int count, int units) {
        Debugger debugger = holder.debugger();
        RandomRuns runs = new RandomRuns(
                debugger.semantics(),
                count,
                units,
                debugger.schedule() instanceof Schedule.Seeded seeded ? seeded.seed() : 1);
        actions.report(() -> new Progress(
                runs.begun() / (double) count, "Trying run " + Counts.of(runs.begun()) + " of " + Counts.of(count)));
        RandomRuns.Result result = runs.check();
        return CHECK + show(result.verdict(), result.describe());
    }

    String find(String formula, SearchRequest request) {
        Debugger debugger = holder.debugger();
        Find find = Find.read(debugger.model(), new Source("formula", formula));
        Verdict verdict = find.search(debugger.semantics(), request, now -> report(now, request));
        String said = show(verdict, verdict.describeFind());
        if (verdict.kind() != Verdict.Kind.VIOLATED) {
            return FIND
                    + said
                    + Optional.ofNullable(find.doubt(debugger.model()))
                            .map(doubt -> "; " + doubt)
                            .orElse("");
        }
        Violation reached = find.symptoms(debugger.run(), debugger.theory());
        holder.showFound(reached.symptoms());
        return FIND + reached.sentence();
    }

    /** Throws the problem of a verdict that is unknown, or whose run meets an error. */
    String show(Verdict verdict, String heading) {
        String said = showEvenIfFailed(verdict, heading);
        if (verdict.kind() == Verdict.Kind.FAILED) {
            throw requireNonNull(verdict.problem()).prefixed(heading + ": ");
        }
        return said;
    }

    String showEvenIfFailed(Verdict verdict, String heading) {
        if (verdict.counterexample() != null) {
            holder.debugger().show(verdict);
            holder.showCounterexample();
        } else if (verdict.problem() != null) {
            throw verdict.problem().prefixed(heading + ": ");
        }
        return heading
                + (heading.equals(verdict.describe()) ? verdict.otherNotes() : verdict.notes())
                        .stream().map(note -> "; " + note).collect(Collectors.joining());
    }

    private void report(SearchProgress search, SearchRequest request) {
        int units = request.units();
        actions.report(() -> new Progress(
                units == Search.ALL ? -1 : (search.unit() - 1.0) / units,
                "Checking" + (request.plain() ? " by the plain search" : "") + ": unit " + Counts.of(search.unit())
                        + (units == Search.ALL ? "" : " of " + Counts.of(units)) + ", " + search.describe(),
                "Stopped, with no verdict; the search had reached unit " + Counts.of(search.unit())
                        + (request.plain() ? ". Run › Use the plain search is on, which is far slower" : "")));
    }
}
