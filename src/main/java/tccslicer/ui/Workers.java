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

    /** With a way to cut short what an interrupt alone does not stop. */
    public Worker create(String name, Runnable interruptSolver) {
        Worker worker = new Worker(name, interruptSolver, pending, problem -> onFailure.accept(problem));
        all.add(worker);
        return worker;
    }

    /** Who hears of a failure that the job itself does not deal with. */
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
