package tccslicer.ui;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.report.VerdictText;
import tccslicer.report.ViolationText;
import tccslicer.text.Counts;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Find;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** The window's searches. Each runs on the debugger's thread, shows the run it finds, and returns a message. */
record Searches(DebuggerHolder holder, ActionQueue actions) {
    static final String CHECK = "Check · ";
    static final String FIND = "Find · ";

    Verdict check(SearchRequest request) {
        return ModelChecker.of(holder.debugger().semantics(), request, now -> report(now, request))
                .check();
    }

    /** The seeds start at the random schedule's, or else at 1. */
    String tryRuns(int count, int units) {
        Debugger debugger = holder.debugger();
        long seed = debugger.stepper().schedule() instanceof Schedule.Seeded seeded ? seeded.seed() : 1;
        Consumer<SearchProgress> watcher = now -> actions.report(
                () -> new Progress(now.runsBegun() / (double) count, "Trying " + VerdictText.progress(now, units)));
        ModelChecker checker = ModelChecker.random(debugger.semantics(), count, units, seed, watcher);
        return show(checker.check(), true);
    }

    String find(String formula, SearchRequest request) {
        Debugger debugger = holder.debugger();
        Find find = Find.read(debugger.model(), new Source("formula", formula));
        Verdict verdict = find.search(debugger.semantics(), request, now -> report(now, request));
        String heading = VerdictText.ofFind(verdict);
        adopt(verdict, heading, true);
        if (verdict.kind() != Verdict.Kind.VIOLATED) {
            return message(
                    FIND + heading,
                    Stream.concat(VerdictText.notes(verdict).stream(), find.unknownName(debugger.model()).stream()));
        }
        Violation reached = find.symptoms(debugger.run(), debugger.theory());
        holder.showFound(reached.symptoms());
        return FIND + ViolationText.reached(reached);
    }

    /** Shows a verdict and returns its message. Throws the limit of an unknown one, and its run's error if asked to. */
    String show(Verdict verdict, boolean throwsError) {
        String heading = VerdictText.headline(verdict);
        adopt(verdict, heading, throwsError);
        return message(CHECK + heading, VerdictText.otherNotes(verdict).stream());
    }

    /** Puts the verdict's run on show. Throws its limit if it has no run, and the run's error if asked to. */
    private void adopt(Verdict verdict, String heading, boolean throwsError) {
        if (verdict.counterexample() != null) {
            holder.debugger().stepper().show(verdict);
            holder.showCounterexample();
        }
        if (verdict.kind() == Verdict.Kind.UNKNOWN || (throwsError && verdict.kind() == Verdict.Kind.FAILED)) {
            throw VerdictText.problem(verdict).orElseThrow().prefixed(heading + ": ");
        }
    }

    private static String message(String heading, Stream<String> notes) {
        return Stream.concat(Stream.of(heading), notes).collect(Collectors.joining("; "));
    }

    private void report(SearchProgress search, SearchRequest request) {
        actions.report(() -> new Progress(
                request.isBounded() ? (search.unit() - 1.0) / request.units() : -1,
                (request.plain() ? "Checking by the plain search: " : "Checking: ")
                        + VerdictText.progress(search, request.units()),
                "Stopped, with no verdict; the search had reached unit " + Counts.of(search.unit())
                        + (request.plain() ? ". Run › Use the plain search is on, which is far slower" : "")));
    }
}
