package tccslicer.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import tccslicer.report.VerdictText;
import tccslicer.text.Problem;
import tccslicer.text.Spelling;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** The options that say how far a search goes, and by which method. */
final class SearchOptions {
    private static final String INTERPRETED = "interpreted";
    private static final String PLAIN = "plain";
    private static final List<String> METHODS = List.of(INTERPRETED, PLAIN);

    @Option(names = "--all", description = "Search runs of every length, until no new state is left.")
    private boolean all;

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "The most distinct states to search; default 2,000,000.")
    private int maxStates = SearchRequest.DEFAULT_MAX_STATES;

    @Option(
            names = "--search",
            paramLabel = "METHOD",
            completionCandidates = Methods.class,
            description = "interpreted, the default, skips what cannot matter; plain tries every order of every step.")
    private String method = INTERPRETED;

    private volatile SearchProgress progress = new SearchProgress();

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return METHODS.iterator();
        }
    }

    void check(ModelOptions model) {
        ModelOptions.atLeast(1, maxStates, "--max-states");
        if (!METHODS.contains(method)) {
            throw Problem.error(method + " is no method of search; there are " + String.join(" and ", METHODS)
                    + Spelling.hint(method, METHODS));
        } else if (all && model.units != null) {
            throw Problem.error("--all has no bound, so it cannot go with --units");
        }
    }

    boolean isUnbounded() {
        return all;
    }

    boolean isPlain() {
        return method.equals(PLAIN);
    }

    SearchRequest request(Session session) {
        return new SearchRequest(all ? SearchRequest.UNBOUNDED : session.units(), maxStates, isPlain());
    }

    void watch(SearchProgress search) {
        progress = search;
    }

    /** Does a checker's work, and shows the progress that it reports to {@link #watch}. */
    Verdict withProgress(Terminal terminal, Supplier<Verdict> work) {
        return terminal.withProgress(() -> VerdictText.progress(progress, SearchRequest.UNBOUNDED), work);
    }
}
