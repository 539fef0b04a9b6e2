package tccslicer.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;

/** Lets a test work on the JavaFX thread and wait for it. A wait that never ends meets the build's time limit. */
public final class FxThread {
    private FxThread() {}

    /** Starts JavaFX through TestFX, so that the tests with and without a window can share a JVM. */
    public static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    public static <T> T fx(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        return resultOf(task);
    }

    public static void onFx(Runnable action) {
        fx(Executors.callable(action));
    }

    static <T> T resultOf(FutureTask<T> task) {
        try {
            return task.get();
        } catch (ExecutionException failed) {
            throw new AssertionError(failed.getCause());
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
    }

    /** Waits until a condition holds. It is tested often at first, and then less often, to leave the work its core. */
    public static void await(Callable<Boolean> condition) {
        for (long pause = 200_000; !fx(condition); pause = Math.min(2 * pause, 10_000_000)) {
            LockSupport.parkNanos(pause);
        }
    }

    /** Waits until all background work is delivered, and what its delivery has put off until later is done too. */
    public static void awaitIdle(Workers workers) {
        do {
            await(workers::areIdle);
        } while (!fx(workers::areIdle));
    }
}
