package tccslicer.limits;

import java.util.concurrent.CancellationException;

/** Long work is stopped by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
