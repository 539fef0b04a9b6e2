package tccslicer.verify.search;

import java.util.concurrent.atomic.AtomicInteger;

/** How far a checker is. The checker keeps it up to date, and any thread may read it. */
public final class SearchProgress {
    private final long started = System.nanoTime();
    volatile int unit = 1;
    volatile int visited;
    volatile boolean loops;
    volatile int runs;
    final AtomicInteger runsBegun = new AtomicInteger();

    /** Roughly how many states have been found by expansions that are still under way. */
    final AtomicInteger pending = new AtomicInteger();

    public int unit() {
        return unit;
    }

    public int states() {
        return visited + pending.get();
    }

    public long statesPerSecond() {
        return (long) (states() * 1e9 / (System.nanoTime() - started + 1));
    }

    /** Whether the search has all its states, and now looks for loops among them. */
    public boolean seeksLoops() {
        return loops;
    }

    /** How many random runs are to be tried; 0 for a search of every run. */
    public int runs() {
        return runs;
    }

    public int runsBegun() {
        return Math.min(runs, runsBegun.get());
    }
}
