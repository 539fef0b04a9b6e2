package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Signature;
import tccslicer.constraint.solver.Portfolio;
import tccslicer.constraint.solver.Solver;
import tccslicer.constraint.solver.Z3Solver;
import tccslicer.language.Model;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** The constraint system of a model: its signature, its axioms and its solvers. It makes the model's stores. */
public final class Theory extends Signature implements AutoCloseable {
    private final Model model;
    private final boolean matches;
    private final double effort;
    private final Portfolio portfolio;
    private final List<Constraint> axioms = new ArrayList<>();
    private final Function<Portfolio, Solver> loader;
    private @Nullable Boolean consistent;
    private @Nullable LogicalStore lastStore;

    public Theory(Model model) {
        this(model, 1);
    }

    /** The effort scales the limits of the solver and of the search for minimal subsets. */
    public Theory(Model model, double effort) {
        // A method reference would link the class, and so load Z3's, at once.
        this(model, effort, portfolio -> Z3Solver.load(portfolio));
    }

    Theory(Model model, double effort, Function<Portfolio, Solver> loader) {
        super(model);
        this.model = model;
        this.effort = effort;
        this.loader = loader;
        portfolio = new Portfolio(this, effort, loader);
        matches = model.hasMatches();
        model.axioms().forEach(axiom -> axioms.addAll(axiom.constraint().conjuncts()));
    }

    /** The same theory with a solver of its own, for another thread. */
    public Theory copy() {
        return new Theory(model, effort, loader);
    }

    /** A theory that gives up at once, with a problem, where Z3 would be needed. */
    public static Theory withoutSolver(Model model) {
        return new Theory(model, 1, portfolio -> {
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

    /** Cuts short a check that another thread is making; that thread must have been interrupted too. */
    public void interrupt() {
        portfolio.interrupt();
    }

    @Override
    public void close() {
        portfolio.close();
    }
}
