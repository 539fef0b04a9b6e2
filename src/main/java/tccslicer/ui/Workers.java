package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import tccslicer.text.Problem;

/** Makes the window's background threads, and knows whether any of them has work left. */
public final class Workers implements AutoCloseable {
    private final List<Worker> all = new ArrayList<>();
    private final AtomicInteger pending = new AtomicInteger();
    private Consumer<Problem> onFailure = problem -> {};

    public Worker create(String name) {
        return create(name, () -> {});
    }

    /** Makes a worker that uses a solver. Z3 ignores a thread's interrupt, so it must be told separately. */
    public Worker create(String name, Runnable interruptSolver) {
        Worker worker = new Worker(name, interruptSolver, pending, problem -> onFailure.accept(problem));
        all.add(worker);
        return worker;
    }

    /** Sets the handler for the failures of jobs that have no handler of their own. */
    void setOnFailure(Consumer<Problem> handler) {
        onFailure = handler;
    }

    /** Whether every job is over and its result delivered. */
    public boolean areIdle() {
        return pending.get() == 0;
    }

    @Override
    public void close() {
        all.forEach(Worker::close);
    }
}
