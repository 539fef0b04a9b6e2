package tccslicer.limits;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Helper threads for one piece of work. None of them outlives it. */
public final class ThreadPool implements AutoCloseable {
    private final ExecutorService threads;
    private final Runnable interruptSolvers;

    /** Closing the pool runs {@code interruptSolvers}, since Z3 does not notice that its thread is interrupted. */
    public ThreadPool(int size, String name, Runnable interruptSolvers) {
        threads = Executors.newFixedThreadPool(Math.max(1, size), work -> DeepStackThreads.create(work, name));
        this.interruptSolvers = interruptSolvers;
    }

    public void execute(Runnable work) {
        threads.execute(work);
    }

    public <T> Future<T> submit(Callable<T> work) {
        return threads.submit(work);
    }

    /** Waits for the work and returns its result, or throws what it threw. Stop ends the wait. */
    public static <T> T await(Future<T> work) {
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

    /** Stops the threads, and waits for them, since a solver must not be closed while it is in use. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        while (!threads.isTerminated()) {
            interruptSolvers.run();
            try {
                threads.awaitTermination(10, TimeUnit.MILLISECONDS);
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
