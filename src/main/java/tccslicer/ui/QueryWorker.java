package tccslicer.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.language.Model;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/** Queries the stores of a recorded run with a thread and a solver of its own, so stepping never waits for it. */
public final class QueryWorker {
    private final Worker worker;
    private final Workbench workbench;

    private record Session(Model model, double effort, Theory theory, StoreQueries stores) {}

    private volatile @Nullable Session session;

    public QueryWorker(String name, Workbench workbench, Workers workers) {
        this.workbench = workbench;
        worker = workers.create(
                name, () -> Optional.ofNullable(session).map(Session::theory).ifPresent(Theory::interrupt));
    }

    /** See {@link Worker#latest}. */
    public <T> void latest(Computation run, Function<StoreQueries, T> query, Consumer<T> then) {
        double effort = workbench.settings.budget.get().effort();
        worker.latest(() -> query.apply(stores(run.model(), effort)), then);
    }

    public void cancel() {
        worker.cancel();
    }

    @SuppressWarnings("ReferenceEquality") // comparing two models would walk both
    private StoreQueries stores(Model model, double effort) {
        Session current = session;
        if (current == null || current.model() != model || current.effort() != effort) {
            if (current != null) {
                current.theory().close();
            }
            Theory theory = new Theory(model, effort);
            current = new Session(model, effort, theory, new StoreQueries(theory));
            session = current;
        }
        return current.stores();
    }
}
