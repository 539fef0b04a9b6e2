package tccslicer.limits;

import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Long loops poll this. It throws after Stop, or when memory is low but still enough to look at the trace. */
public final class MemoryGuard {
    private static final int MASK = (1 << 12) - 1;
    private static final double SUSPECT = 0.85;
    private static final double FULL = 0.75;

    private MemoryGuard() {}

    public static void poll(int count) {
        if ((count & MASK) == MASK) {
            check();
        }
    }

    public static void check() {
        Cancellation.check();
        if (used() > SUSPECT) {
            // Garbage counts as used memory until it is collected.
            System.gc();
            if (used() > FULL) {
                throw outOfMemory();
            }
        }
    }

    public static Problem outOfMemory() {
        return Problem.limit("memory ran short, at the limit of "
                + Counts.of(Runtime.getRuntime().maxMemory() >> 20)
                + " MB; run fewer units, or allow more with Java's -Xmx option");
    }

    /** The bytes of the heap that are in use, including garbage. */
    public static long bytesInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static double used() {
        return bytesInUse() / (double) Runtime.getRuntime().maxMemory();
    }
}
