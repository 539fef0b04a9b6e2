package tccslicer.verify.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import tccslicer.engine.Semantics;
import tccslicer.limits.ThreadPool;

/**
 * Expands states on all cores, a little ahead of the search. The results are handed over in the order of the states, so
 * the search goes as it would on one core.
 */
final class Expanders implements AutoCloseable {
    /** A long expansion reports its new states to the progress in batches of this size. */
    static final int COUNTED_BY = 1_000;

    private static final int MOST_THREADS = 8;
    private static final int TASKS_A_THREAD = 4;
    private static final int MOST_STATES_A_TASK = 64;

    /** Tasks are made smaller where they would hold more successors than this. */
    private static final int SUCCESSORS_A_TASK = 1 << 12;

    /**
     * The successors of a state, in the order found, each with its number or {@link VisitedStates#UNKNOWN}. Visited
     * ones are listed only if the search keeps its transitions.
     */
    record Expansion(Map<Successor, Integer> successors, int unvisited, Explorer.Findings findings) {}

    private final VisitedStates visited;
    private final SearchProgress progress;
    private final int cores;
    private final boolean keepsGraph;
    private final Explorer own;
    private final Supplier<Explorer> newHelper;
    private final Map<Thread, Explorer> helpers = new ConcurrentHashMap<>();
    private final Thread caller = Thread.currentThread();
    private final ThreadPool threads;
    private final Deque<FutureTask<List<Expansion>>> tasks = new ArrayDeque<>();

    /** The first state that no task has been made for. */
    private int unassigned = VisitedStates.INITIAL;

    private int latestSuccessors;

    Expanders(Semantics semantics, VisitedStates visited, Scope scope, int cores, SearchProgress progress) {
        this.progress = progress;
        this.visited = visited;
        this.cores = Math.min(cores, MOST_THREADS);
        keepsGraph = scope.keepsGraph;
        own = new Explorer(semantics, scope);
        newHelper = () -> new Explorer(semantics.with(semantics.theory().copy()), scope);
        threads = new ThreadPool(
                this.cores - 1,
                "search",
                () -> helpers.values()
                        .forEach(helper -> helper.semantics.theory().interrupt()));
    }

    /** The calling thread's explorer. */
    Explorer explorer() {
        return own;
    }

    /** What all the threads have seen. Call it only when they are idle. */
    Coverage coverage() {
        helpers.values().forEach(helper -> own.coverage.add(helper.coverage));
        return own.coverage;
    }

    /** Expands the next few states with numbers below the end. They must all be states before the given unit. */
    List<Expansion> next(int end, int unit) {
        while (unassigned < end && tasks.size() < TASKS_A_THREAD * cores) {
            int first = unassigned;
            unassigned += 1
                    + Math.min(
                            Math.min(MOST_STATES_A_TASK, SUCCESSORS_A_TASK / (1 + latestSuccessors)),
                            (end - first) / (TASKS_A_THREAD * cores + 1));
            int last = unassigned;
            tasks.add(new FutureTask<>(() -> expand(first, last, unit)));
            if (cores > 1 && tasks.size() > 1) {
                threads.execute(tasks.getLast());
            }
        }
        // While it waits, this thread works too. Running a task that a helper has begun does nothing.
        for (Iterator<FutureTask<List<Expansion>>> task = tasks.iterator();
                task.hasNext() && !tasks.element().isDone(); ) {
            task.next().run();
        }
        List<Expansion> expansions = ThreadPool.await(tasks.remove());
        latestSuccessors = expansions.get(0).successors().size();
        return expansions;
    }

    private List<Expansion> expand(int first, int end, int unit) {
        Thread thread = Thread.currentThread();
        Explorer explorer = thread.equals(caller) ? own : helpers.computeIfAbsent(thread, key -> newHelper.get());
        List<Expansion> expansions = new ArrayList<>(end - first);
        for (int state = first; state < end; state++) {
            Map<Successor, Integer> successors = new LinkedHashMap<>();
            int[] unvisited = {0};
            Explorer.Findings findings = explorer.explore(
                    state == VisitedStates.INITIAL
                            ? explorer.initial()
                            : explorer.codec.decode(visited.partsOf(state), unit),
                    (reached, label) -> {
                        StateKey key = explorer.codec.encode(reached);
                        int number = visited.find(key);
                        boolean isNew = number == VisitedStates.UNKNOWN;
                        if ((isNew || keepsGraph)
                                && successors.putIfAbsent(new Successor(key, label), number) == null
                                && isNew
                                && ++unvisited[0] % COUNTED_BY == 0) {
                            progress.pending.addAndGet(COUNTED_BY);
                        }
                        return true;
                    });
            expansions.add(new Expansion(successors, unvisited[0], findings));
            if (findings.script != null) {
                // The search ends here.
                break;
            }
        }
        return expansions;
    }

    @Override
    public void close() {
        threads.close();
        helpers.values().forEach(helper -> helper.semantics.theory().close());
    }
}
