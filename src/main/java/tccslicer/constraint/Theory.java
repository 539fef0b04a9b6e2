package tccslicer.constraint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.solver.Portfolio;
import tccslicer.constraint.solver.Solver;
import tccslicer.constraint.solver.Z3LoadFailure;
import tccslicer.constraint.solver.Z3Solver;
import tccslicer.constraint.store.CompositeStore;
import tccslicer.constraint.store.Facts;
import tccslicer.constraint.store.LogicalStore;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.language.Model;
import tccslicer.language.check.Sorts;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** The constraint system of a model: its ranges, symbols and axioms, and the solver, loaded on first use. */
public final class Theory implements AutoCloseable {
    private final Map<String, Values> ranges = new HashMap<>();
    private final Model model;
    private final Sorts sorts;
    private final boolean matches;
    private final double effort;
    private final Portfolio portfolio = new Portfolio(this);
    private final List<Constraint> axioms = new ArrayList<>();
    private final Function<Theory, Solver> loader;
    private volatile @Nullable Solver solver;
    private @Nullable Boolean consistent;
    private @Nullable LogicalStore lastStore;

    public Theory(Model model) {
        this(model, 1);
    }

    /** @param effort scales the limits of the solver and of the search for minimal subsets */
    public Theory(Model model, double effort) {
        // A method reference would link the class, and so load Z3's, at once.
        this(model, effort, theory -> Z3Solver.load(theory));
    }

    Theory(Model model, double effort, Function<Theory, Solver> loader) {
        this.model = model;
        this.effort = effort;
        this.loader = loader;
        sorts = model.sorts();
        matches = model.hasMatches();
        model.ranges().forEach((name, set) -> ranges.put(name, Values.of(set)));
        model.axioms().forEach(axiom -> axioms.addAll(axiom.constraint().conjuncts()));
    }

    /** The same theory with a solver of its own, for another thread. */
    public Theory copy() {
        return new Theory(model, effort, loader);
    }

    /** One that gives up at once, with a problem, where the solver would be needed. */
    public static Theory withoutSolver(Model model) {
        return new Theory(model, 1, theory -> {
            throw Problem.limit("this needs the solver, which is not called just after Stop");
        });
    }

    public Calculus calculus() {
        return model.calculus();
    }

    public Store newStore(Trail trail) {
        if (!calculus().hasSimpleStore()) {
            return new CompositeStore(this, trail);
        }
        // One unit's store is the best guess at the size of the next.
        lastStore = new LogicalStore(this, lastStore == null ? 8 : Math.min(lastStore.keys(), 1024), trail);
        return lastStore;
    }

    /** The store that these atoms make. */
    public Store storeOf(List<Constraint> atoms) {
        Store store =
                calculus().hasSimpleStore() ? new LogicalStore(this, atoms.size(), new Trail()) : newStore(new Trail());
        for (Constraint atom : atoms) {
            Cancellation.check();
            store.tell(atom);
        }
        return store;
    }

    public List<Constraint> axioms() {
        return axioms;
    }

    /** Whether the axioms and ranges can hold at all. */
    public boolean isConsistent() {
        if (consistent == null) {
            Facts facts = new Facts(this, axioms.size());
            axioms.forEach(facts::assume);
            List<Constraint> rest = facts.unresolved();
            consistent = rest != null && (rest.isEmpty() || portfolio.isSatisfiable(rest));
        }
        return consistent;
    }

    public long scaled(long limit) {
        return Math.max(1, (long) (limit * effort));
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    /** Whether a store needs an index of its tokens. */
    public boolean matches() {
        return matches;
    }

    public Source source() {
        return model.source();
    }

    public Sorts sorts() {
        return sorts;
    }

    public boolean isNumber(Expr.Var variable) {
        return sorts.isInteger(variable);
    }

    /** What the solver lets the variable be, unless it is given its range. */
    public Values universe(Expr.Var variable) {
        return sorts.nameMayHoldSymbol(variable) ? Values.ALL : Values.INTEGERS;
    }

    /** The value of a variable whose range has just one. */
    public @Nullable Expr onlyValue(Expr.Var variable) {
        Values declared = ranges.isEmpty() ? null : ranges.get(Named.written(variable.name()));
        return declared == null ? null : declared.only();
    }

    public Values range(Expr.Var variable) {
        Values declared = ranges.isEmpty() ? null : ranges.get(Named.written(variable.name()));
        return declared != null ? declared : isNumber(variable) ? Values.INTEGERS : Values.ALL;
    }

    public Solver solver() {
        Solver loaded = solver;
        if (loaded == null) {
            try {
                loaded = loader.apply(this);
            } catch (Problem withheld) {
                throw withheld;
            } catch (LinkageError | RuntimeException e) {
                throw Z3LoadFailure.explain(e);
            }
            solver = loaded;
        }
        return loaded;
    }

    /** Whether anything so far has needed Z3. */
    public boolean usedSolver() {
        return solver != null;
    }

    /** Cuts short a check that another thread is making; that thread must have been interrupted too. */
    public void interrupt() {
        Solver loaded = solver;
        if (loaded != null) {
            loaded.interrupt();
        }
    }

    @Override
    public void close() {
        Solver loaded = solver;
        solver = null;
        if (loaded != null) {
            loaded.close();
        }
    }
}
