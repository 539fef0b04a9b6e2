package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Failures;
import tccslicer.limits.DeepStackThreads;
import tccslicer.text.Problem;

/** One background thread. It is called from the JavaFX thread, and delivers its results there. */
public final class Worker {
    /** What cancels a job: any newer job, only {@link #cancel}, or nothing. */
    private enum Kind {
        LATEST,
        IN_TURN,
        UNCANCELLABLE
    }

    private final ExecutorService thread;
    private final Runnable interruptSolver;
    private final AtomicInteger pending;
    private final Consumer<Problem> onFailure;
    private final List<Job<?>> jobs = new ArrayList<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    Worker(String name, Runnable interruptSolver, AtomicInteger pending, Consumer<Problem> onFailure) {
        thread = Executors.newSingleThreadExecutor(work -> DeepStackThreads.create(work, name));
        this.interruptSolver = interruptSolver;
        this.pending = pending;
        this.onFailure = onFailure;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Queues work whose result is useless once newer work is queued. Newer work cancels it. */
    public <T> void latest(Callable<T> work, Consumer<T> then) {
        submit(new Job<>(work, then, onFailure, Kind.LATEST));
    }

    /** Queues work that changes something. Newer work waits for it, and does not cancel it. */
    public <T> void inTurn(Callable<T> work, Consumer<T> then) {
        inTurn(work, then, onFailure);
    }

    public <T> void inTurn(Callable<T> work, Consumer<T> then, Consumer<Problem> otherwise) {
        submit(new Job<>(work, then, otherwise, Kind.IN_TURN));
    }

    /** Queues brief work that cannot be cancelled, because the window already shows it as done. */
    void uncancellable(Runnable work) {
        uncancellable(Executors.callable(work, true), done -> {}, onFailure);
    }

    <T> void uncancellable(Callable<T> work, Consumer<T> then, Consumer<Problem> otherwise) {
        submit(new Job<>(work, then, otherwise, Kind.UNCANCELLABLE));
    }

    private void submit(Job<?> job) {
        if (thread.isShutdown()) {
            return;
        }
        jobs.stream().filter(older -> older.kind == Kind.LATEST).forEach(Job::cancel);
        jobs.add(job);
        pending.incrementAndGet();
        busy.set(true);
        thread.execute(job);
    }

    /** Cancels every job that can be cancelled. Returns whether one of them was queued by {@link #inTurn}. */
    public boolean cancel() {
        boolean changing = jobs.stream().anyMatch(job -> job.kind == Kind.IN_TURN);
        jobs.stream().filter(job -> job.kind != Kind.UNCANCELLABLE).forEach(Job::cancel);
        return changing;
    }

    /** Takes no more work, and waits up to five seconds for the queued work to finish. */
    public void drain() {
        thread.shutdown();
        try {
            thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        cancel();
        thread.shutdown();
    }

    private final class Job<T> implements Runnable {
        private final Callable<T> work;
        private final Consumer<T> then;
        private final Consumer<Problem> otherwise;
        private final Kind kind;
        private volatile boolean cancelled;
        private @Nullable Thread runner;

        Job(Callable<T> work, Consumer<T> then, Consumer<Problem> otherwise, Kind kind) {
            this.work = work;
            this.then = then;
            this.otherwise = otherwise;
            this.kind = kind;
        }

        @Override
        public void run() {
            setRunner(Thread.currentThread());
            Runnable outcome = cancelled ? () -> {} : attempt();
            setRunner(null);
            Platform.runLater(() -> {
                jobs.remove(this);
                // Count the job as done before its outcome runs, since that may open a dialog and wait for it.
                busy.set(!jobs.isEmpty());
                pending.decrementAndGet();
                if (!cancelled) {
                    outcome.run();
                }
            });
        }

        private Runnable attempt() {
            try {
                T result = work.call();
                return () -> then.accept(result);
            } catch (Throwable failure) {
                return () -> otherwise.accept(Failures.explain(failure));
            }
        }

        private synchronized void setRunner(@Nullable Thread current) {
            runner = current;
        }

        /** Interrupts again and again until the job ends, since a solver call that is just starting misses it. */
        synchronized void cancel() {
            cancelled = true;
            if (runner != null) {
                runner.interrupt();
                interruptSolver.run();
                CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(this::cancel);
            }
        }
    }
}
