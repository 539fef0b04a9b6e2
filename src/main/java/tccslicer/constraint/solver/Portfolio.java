package tccslicer.constraint.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/**
 * Decides what propagation leaves. Finite domains are searched in Java, and Z3 takes the rest. Each is quick on some
 * finite problems that the other is slow on, so both get a short turn before either gets a long one.
 */
public final class Portfolio {
    /** The two efforts are counted in variables visited. They take about 10 ms and a few seconds. */
    private static final long SHORT_SEARCH = 1_000_000;

    private static final long LONG_SEARCH = 300_000_000;

    private final Theory theory;

    public Portfolio(Theory theory) {
        this.theory = theory;
    }

    public boolean isSatisfiable(List<Constraint> constraints) {
        FiniteProblem problem = FiniteProblem.of(constraints, Num.ZERO, theory);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(SHORT_SEARCH);
        if (problem != null && outcome == null) {
            Boolean quick = theory.solver().tryBriefly(constraints);
            if (quick != null) {
                return quick;
            }
            outcome = problem.solve(theory.scaled(LONG_SEARCH));
        }
        return outcome != null ? outcome.satisfiable() : theory.solver().isSatisfiable(constraints);
    }

    /** What a short search of finite domains says, if anything. */
    public @Nullable Boolean searchBriefly(List<Constraint> constraints) {
        FiniteProblem problem = FiniteProblem.of(constraints, Num.ZERO, theory);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(SHORT_SEARCH);
        return outcome == null ? null : outcome.satisfiable();
    }

    /** The term's value in some solution of satisfiable constraints; null if that is no value of the language. */
    public @Nullable Expr someValue(List<Constraint> constraints, Expr term) {
        FiniteProblem problem = FiniteProblem.of(constraints, term, theory);
        FiniteProblem.Outcome outcome = problem == null ? null : problem.solve(theory.scaled(LONG_SEARCH / 10));
        return outcome != null ? outcome.value() : theory.solver().someValue(constraints, term);
    }
}
