package tccslicer.cli;

import picocli.CommandLine.Option;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.SearchProgress;

/** How far a search goes. */
final class SearchOptions {
    @Option(names = "--all", description = "Search runs of every length, until no new state is left.")
    private boolean all;

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "The most distinct states to search; default 2,000,000.")
    private int maxStates = Search.DEFAULT_MAX_STATES;

    private volatile SearchProgress progress = new SearchProgress();

    void check(ModelOptions model) {
        ModelOptions.atLeast(1, maxStates, "--max-states");
        if (all && model.hasUnits()) {
            throw Problem.error("--all has no bound, so it cannot go with --units");
        }
    }

    boolean isUnbounded() {
        return all;
    }

    int units(ModelOptions model) {
        return all ? Search.ALL : model.units();
    }

    int maxStates() {
        return maxStates;
    }

    void watch(SearchProgress search) {
        progress = search;
    }

    String progress() {
        return "unit " + Counts.of(progress.unit()) + ", " + progress.describe();
    }
}
