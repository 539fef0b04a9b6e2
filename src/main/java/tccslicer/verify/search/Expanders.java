package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import tccslicer.engine.Semantics;
import tccslicer.limits.DeepStackThreads;

/**
 * Explores many states at once, on all cores. The threads only read the visited states, and their results are taken in
 * the order of the states, so the search goes as it would on one.
 */
final class Expanders implements AutoCloseable {
    private static final int MOST_THREADS = 8;

    /** Fewer states than this are not worth waking a thread for. */
    private static final int FEW = 4;

    private static final int MOST_STATES = 1 << 13;
    private static final int MOST_SUCCESSORS = 1 << 16;

    /** The successors of a state that were not yet visited, in the order found. */
    record Expansion(Collection<StateKey> successors, Explorer.Findings findings) {}

    private final VisitedStates visited;
    private final Explorer own;
    private final List<Explorer> helpers = new ArrayList<>();
    private final ExecutorService threads =
            Executors.newCachedThreadPool(work -> DeepStackThreads.create(work, "search"));

    Expanders(Semantics semantics, VisitedStates visited, int lastUnit, int mostWays, int cores) {
        this.visited = visited;
        Parts parts = new Parts();
        own = new Explorer(semantics, parts, lastUnit, mostWays);
        for (int i = 1; i < Math.min(cores, MOST_THREADS); i++) {
            helpers.add(new Explorer(semantics.with(semantics.theory().copy()), parts, lastUnit, mostWays));
        }
    }

    /** That of the calling thread. */
    Explorer explorer() {
        return own;
    }

    /** Expands the first of these states, and as many after it as make a batch. */
    List<Expansion> expand(int first, int end, int unit) {
        Batch batch = new Batch(first, Math.min(end - first, MOST_STATES), unit);
        List<Future<?>> running = new ArrayList<>();
        if (end - first >= FEW) {
            helpers.forEach(helper -> running.add(threads.submit(() -> batch.work(helper))));
        }
        batch.work(own);
        running.forEach(Expanders::await);
        return Arrays.stream(batch.results)
                .limit(batch.last.get() + 1L)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private final class Batch {
        final Expansion[] results;

        /** Results after this one are of no use. */
        final AtomicInteger last;

        private final int first;
        private final int unit;
        private final int share;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger successors = new AtomicInteger();

        Batch(int first, int size, int unit) {
            this.first = first;
            this.unit = unit;
            results = new Expansion[size];
            last = new AtomicInteger(size - 1);
            share = 1 + size / 256;
        }

        void work(Explorer explorer) {
            while (successors.get() < MOST_SUCCESSORS && claimed.get() <= last.get()) {
                int found = 0;
                for (int start = claimed.getAndAdd(share), i = start; i < start + share && i <= last.get(); i++) {
                    results[i] = expand(explorer, i);
                    found += results[i].successors().size();
                    if (results[i].findings().script != null || found > MOST_SUCCESSORS) {
                        last.accumulateAndGet(i, Math::min);
                    }
                }
                successors.addAndGet(found);
            }
        }

        private Expansion expand(Explorer explorer, int index) {
            int state = first + index;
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
                        return index <= last.get();
                    });
            return new Expansion(fresh, findings);
        }
    }

    private static void await(Future<?> work) {
        try {
            work.get();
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
            helpers.forEach(helper -> helper.semantics.theory().interrupt());
            try {
                threads.awaitTermination(10, TimeUnit.MILLISECONDS);
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        helpers.forEach(helper -> helper.semantics.theory().close());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
