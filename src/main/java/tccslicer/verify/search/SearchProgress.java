package tccslicer.verify.search;

import java.util.concurrent.atomic.AtomicInteger;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;

/** How far a search is. It follows the search, and any thread may read it. */
public final class SearchProgress {
    private final long started = System.nanoTime();
    volatile int unit = 1;
    volatile int visited;

    /** Whether it has its states, and looks for loops among them. */
    volatile boolean loops;

    /** Roughly how many more have been found, in expansions that are still under way. */
    final AtomicInteger pending = new AtomicInteger();

    public int unit() {
        return unit;
    }

    /** The states, their rate and the memory in use. */
    public String describe() {
        int states = visited + pending.get();
        return (loops ? "looking for loops in " : "") + Counts.of(states, "state") + ", "
                + Counts.of((long) (states * 1e9 / (System.nanoTime() - started + 1))) + " a second, "
                + Counts.of(MemoryGuard.bytesInUse() >> 20) + " MB";
    }
}
