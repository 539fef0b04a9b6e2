package tccslicer.constraint.solver;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Signature;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.text.Problem;

/**
 * Decides what propagation leaves. Finite domains are searched in Java, and Z3 takes the rest. Each is quick on some
 * finite problems that the other is slow on, so both get a short turn before either gets a long one.
 */
public final class Portfolio {
    /** The two efforts are counted in variables visited. They take about 10 ms and a few seconds. */
    private static final long SHORT_SEARCH = 1_000_000;

    private static final long LONG_SEARCH = 300_000_000;

    final Signature signature;
    private final double effort;
    private final Function<Portfolio, Solver> loader;
    private volatile @Nullable Solver solver;

    public Portfolio(Signature signature, double effort, Function<Portfolio, Solver> loader) {
        this.signature = signature;
        this.effort = effort;
        this.loader = loader;
    }

    /** A limit, scaled by the effort that the user has asked for. */
    public long scaled(long limit) {
        return Math.max(1, (long) (limit * effort));
    }

    public boolean isSatisfiable(List<Constraint> constraints) {
        FiniteProblem problem = FiniteProblem.of(constraints, Num.ZERO, signature);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(SHORT_SEARCH);
        if (problem != null && outcome == null) {
            Boolean quick = solver().tryBriefly(constraints);
            if (quick != null) {
                return quick;
            }
            outcome = problem.solve(scaled(LONG_SEARCH));
        }
        return outcome != null ? outcome.satisfiable() : solver().isSatisfiable(constraints);
    }

    /** What a short search of finite domains says, if anything. */
    public @Nullable Boolean searchBriefly(List<Constraint> constraints) {
        FiniteProblem problem = FiniteProblem.of(constraints, Num.ZERO, signature);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(SHORT_SEARCH);
        return outcome == null ? null : outcome.satisfiable();
    }

    /** The term's value in some solution of satisfiable constraints; null if that is no value of the language. */
    public @Nullable Expr someValue(List<Constraint> constraints, Expr term) {
        FiniteProblem problem = FiniteProblem.of(constraints, term, signature);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(scaled(LONG_SEARCH / 10));
        return outcome != null ? outcome.value() : solver().someValue(constraints, term);
    }

    /** Z3, which is loaded on first use. */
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

    public void close() {
        Solver loaded = solver;
        solver = null;
        if (loaded != null) {
            loaded.close();
        }
    }
}
