package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import tccslicer.engine.Semantics;
import tccslicer.limits.DeepStackThreads;

/**
 * Explores states on all cores, a little ahead of the search. Their results are handed over in the order of the states,
 * so the search goes as it would on one core.
 */
final class Expanders implements AutoCloseable {
    private static final int MOST_THREADS = 8;
    private static final int TASKS_A_THREAD = 4;
    private static final int MOST_STATES_A_TASK = 64;

    /** Tasks are made smaller where they would hold more successors than this. */
    private static final int SUCCESSORS_A_TASK = 1 << 12;

    /** The successors of a state, in the order found, but for some that had been visited. */
    record Expansion(Collection<StateKey> successors, Explorer.Findings findings) {}

    private final VisitedStates visited;
    private final int cores;
    private final Explorer own;
    private final Supplier<Explorer> newHelper;
    private final Map<Thread, Explorer> helpers = new ConcurrentHashMap<>();
    private final Thread caller = Thread.currentThread();
    private final ExecutorService threads;
    private final Deque<FutureTask<List<Expansion>>> tasks = new ArrayDeque<>();

    /** The first state that no task has been made for. */
    private int unassigned = VisitedStates.INITIAL;

    private int latestSuccessors;

    Expanders(Semantics semantics, VisitedStates visited, int lastUnit, int mostWays, int cores) {
        this.visited = visited;
        this.cores = Math.min(cores, MOST_THREADS);
        Parts parts = new Parts();
        own = new Explorer(semantics, parts, lastUnit, mostWays);
        newHelper = () -> new Explorer(semantics.with(semantics.theory().copy()), parts, lastUnit, mostWays);
        threads = Executors.newFixedThreadPool(
                Math.max(1, this.cores - 1), work -> DeepStackThreads.create(work, "search"));
    }

    /** That of the calling thread. */
    Explorer explorer() {
        return own;
    }

    /** The expansions of the next few states, of those before the given one; all of those end the same unit. */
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
        List<Expansion> expansions = await(tasks.remove());
        latestSuccessors = expansions.get(0).successors().size();
        return expansions;
    }

    private List<Expansion> expand(int first, int end, int unit) {
        Thread thread = Thread.currentThread();
        Explorer explorer = thread.equals(caller) ? own : helpers.computeIfAbsent(thread, key -> newHelper.get());
        List<Expansion> expansions = new ArrayList<>(end - first);
        for (int state = first; state < end; state++) {
            Set<StateKey> fresh = new LinkedHashSet<>();
            Explorer.Findings findings = explorer.explore(
                    state == VisitedStates.INITIAL
                            ? explorer.initial()
                            : explorer.codec.decode(visited.partsOf(state), unit),
                    reached -> {
                        StateKey key = explorer.codec.encode(reached);
                        if (!visited.contains(key)) {
                            fresh.add(key);
                        }
                        return true;
                    });
            expansions.add(new Expansion(fresh, findings));
            if (findings.script != null) {
                // The search ends here.
                break;
            }
        }
        return expansions;
    }

    private static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(failed.getCause());
        }
    }

    /** Stops the helpers, and waits for them, since a solver must not be closed while it is in use. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        while (!threads.isTerminated()) {
            helpers.values().forEach(helper -> helper.semantics.theory().interrupt());
            try {
                threads.awaitTermination(10, TimeUnit.MILLISECONDS);
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        helpers.values().forEach(helper -> helper.semantics.theory().close());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
