package tccslicer.engine.clock;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.text.Problem;
import tccslicer.trace.Recorder;

/** tcc's clock: each unit has a new store, with the cells and the inputs. A tell is seen at once. */
public final class TccClock implements Clock {
    private final Theory theory;
    private final Environment environment;
    private final Cells cells;
    private final BiFunction<Constraint.Exists, String, Expr> fresh;
    private final Recorder recorder;
    private final Trail trail;
    private @Nullable Store store;

    public TccClock(
            Theory theory,
            Environment environment,
            List<Cells.Held> held,
            FreshVariables variables,
            Recorder recorder,
            Trail trail) {
        this.theory = theory;
        this.environment = environment;
        this.recorder = recorder;
        this.trail = trail;
        cells = new Cells(environment.cellNumbers(), held, trail);
        fresh = variables::witness;
    }

    @Override
    public Store store() {
        if (store == null) {
            store = theory.newStore(trail);
        }
        return store;
    }

    @Override
    public void startUnit(int unit, List<Constraint> arrivals) {
        List<Cells.Held> held = carriedOver(List.of());
        cells.startUnit(held);
        store = theory.newStore(trail);
        new Additions(store, fresh, recorder, atom -> {})
                .start(held, environment.inputs().of(unit), arrivals);
    }

    @Override
    public void tell(Constraint constraint) {
        new Additions(store(), fresh, recorder, atom -> {}).tell(constraint);
    }

    @Override
    public void assign(Expr cell, Expr value) {
        int number = cells.number(cell);
        int step = recorder.assigned((Expr.Var) cell, value);
        cells.assign(new Cells.Held(number, Constraint.equation(cell, value), step));
    }

    @Override
    public boolean survives(Rule process) {
        try {
            return process.outlivesUnit() && (store == null || !process.isCancelledBy(store));
        } catch (Problem problem) {
            throw problem.at(theory.source(), process.node().span());
        }
    }

    @Override
    public boolean preempts(Proc.Watching watch) {
        try {
            return store != null && store.entails(RunTimeChecks.check(watch.guard()));
        } catch (Problem problem) {
            throw problem.at(theory.source(), watch.span());
        }
    }

    /** In a unit that ends inconsistent, no assignment takes effect. */
    @Override
    public List<Cells.Held> carriedOver(List<State.Delayed> processes) {
        return store == null || !store.isConsistent() ? cells.held() : cells.next();
    }
}
