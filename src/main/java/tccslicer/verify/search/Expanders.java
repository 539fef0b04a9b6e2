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
import java.util.stream.Stream;
import tccslicer.constraint.store.Theory;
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

    /** The calling thread's explorer. */
    final Explorer explorer;

    private final VisitedStates visited;
    private final SearchProgress progress;
    private final int cores;

    private final Map<Thread, Explorer> helpers = new ConcurrentHashMap<>();
    private final Thread caller = Thread.currentThread();
    private final ThreadPool threads;
    private final Deque<FutureTask<List<Expansion>>> tasks = new ArrayDeque<>();

    /** The first state that no task has been made for. */
    private int unassigned = VisitedStates.INITIAL;

    private int latestSuccessors;

    Expanders(Semantics semantics, VisitedStates visited, Scope scope, SearchProgress progress) {
        this.progress = progress;
        this.visited = visited;
        cores = Math.min(scope.request.cores(), MOST_THREADS);
        explorer = new Explorer(semantics, scope);
        threads = new ThreadPool(cores - 1, "search", () -> helperTheories().forEach(Theory::interrupt));
    }

    private Stream<Theory> helperTheories() {
        return helpers.values().stream().map(helper -> helper.semantics.theory());
    }

    /** What all the threads have seen. Call it only when they are idle. */
    Coverage coverage() {
        helpers.values().forEach(helper -> explorer.coverage.add(helper.coverage));
        return explorer.coverage;
    }

    /** Expands the next few states with numbers below the end. They must all be states before the given unit. */
    List<Expansion> next(int end, int unit) {
        while (unassigned < end && tasks.size() < TASKS_A_THREAD * cores) {
            int first = unassigned;
            int largest = Math.min(MOST_STATES_A_TASK, SUCCESSORS_A_TASK / (1 + latestSuccessors));
            unassigned += 1 + Math.min(largest, (end - first) / (TASKS_A_THREAD * cores + 1));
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
        Explorer own = thread.equals(caller) ? explorer : helpers.computeIfAbsent(thread, key -> explorer.copy());
        List<Expansion> expansions = new ArrayList<>(end - first);
        for (int state = first; state < end; state++) {
            Map<Successor, Integer> successors = new LinkedHashMap<>();
            int[] unvisited = {0};
            SearchState from =
                    state == VisitedStates.INITIAL ? own.initial() : own.codec.decode(visited.partsOf(state), unit);
            Explorer.Findings findings = own.explore(from, (reached, label) -> {
                StateKey key = own.codec.encode(reached);
                int number = visited.find(key);
                boolean isNew = number == VisitedStates.UNKNOWN;
                if ((isNew || own.scope.keepsGraph)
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
        helperTheories().forEach(Theory::close);
    }
}
