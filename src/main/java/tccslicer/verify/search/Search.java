package tccslicer.verify.search;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Semantics;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Tries every run up to a number of units, shortest first, for one that violates an assertion. */
public final class Search {
    public static final int DEFAULT_MAX_STATES = 2_000_000;

    private final Semantics semantics;
    private final int units;
    private final int maxStates;

    private final SearchProgress progress = new SearchProgress();
    private int states;
    private int limits;
    private @Nullable Problem limit;

    /** How many units have been searched in full. */
    private int complete;

    private int inconsistentIn;

    /** @param maxStates how many distinct states it may hold */
    public Search(Semantics semantics, int units, int maxStates, Consumer<SearchProgress> watcher) {
        this.semantics = semantics;
        this.units = units;
        this.maxStates = maxStates;
        watcher.accept(progress);
    }

    public Verdict check() {
        return check(Runtime.getRuntime().availableProcessors(), Math.max(maxStates, DEFAULT_MAX_STATES));
    }

    /** On so many cores, and with a limit of its own on the ways through one unit. */
    public Verdict check(int cores, int mostWays) {
        if (semantics.model().assertions().isEmpty()) {
            throw Problem.error(semantics.model().source().name()
                    + " has no assertions, so there is nothing to check; add a line such as 'assert stop -> not beat'");
        }
        try {
            Verdict found = search(cores, mostWays);
            if (found != null) {
                return found;
            }
        } catch (OutOfMemoryError e) {
            limit = MemoryGuard.outOfMemory();
        } catch (Problem problem) {
            if (!problem.isLimit()) {
                throw problem;
            }
            limit = problem;
        }
        return limit == null
                ? new Verdict(Verdict.Kind.HOLDS, units, states, null, null, inconsistentIn)
                : new Verdict(Verdict.Kind.UNKNOWN, complete, states, null, limit, inconsistentIn);
    }

    /** Breadth first: the states that a unit adds are those that the next one expands. Null if no run fails. */
    private @Nullable Verdict search(int cores, int mostWays) {
        VisitedStates visited = new VisitedStates();
        try (Expanders expanders = new Expanders(semantics, visited, units, mostWays, cores, progress)) {
            int state = VisitedStates.INITIAL;
            for (int unit = 1; unit <= units && state < visited.size(); unit++) {
                for (int end = visited.size(); state < end; ) {
                    MemoryGuard.check();
                    progress.unit = unit;
                    progress.visited = states;
                    for (Expanders.Expansion expansion : expanders.next(end, unit)) {
                        add(expansion, visited, state);
                        if (fails(expansion.findings(), unit)) {
                            return verdict(Counterexample.through(visited.pathTo(state), expanders.explorer()), unit);
                        }
                        state++;
                    }
                }
                complete = limit == null ? unit : complete;
            }
        }
        return null;
    }

    /** A state met in an earlier unit had more units left, so all that it could show here has been looked for. */
    private void add(Expanders.Expansion expansion, VisitedStates visited, int parent) {
        for (StateKey key : expansion.successors()) {
            if (states == maxStates && !visited.contains(key)) {
                throw Problem.limit("there are more states than the limit of " + Counts.of(maxStates)
                        + "; check fewer units, or raise it with --max-states");
            }
            visited.add(key, parent);
            states = visited.size();
        }
        if (expansion.successors().size() >= Expanders.COUNTED_BY) {
            progress.pending.addAndGet(-(expansion.successors().size() / Expanders.COUNTED_BY * Expanders.COUNTED_BY));
        }
    }

    /** Whether a run violates an assertion or meets an error. Throws a limit that ends the search. */
    private boolean fails(Explorer.Findings found, int unit) {
        inconsistentIn = inconsistentIn == 0 && found.inconsistent ? unit : inconsistentIn;
        for (Problem met : found.limits) {
            limit = met;
            if (++limits == Explorer.MOST_LIMITS) {
                throw met;
            }
        }
        limit = limit == null ? found.loop : limit;
        if (found.problem != null && found.problem.isLimit()) {
            throw found.problem;
        }
        return found.violated || found.problem != null;
    }

    private Verdict verdict(Counterexample found, int unit) {
        return found.error() == null
                ? new Verdict(Verdict.Kind.VIOLATED, units, states, found.run(), limit, inconsistentIn)
                : new Verdict(Verdict.Kind.FAILED, unit - 1, states, found.run(), found.error(), inconsistentIn);
    }
}
