package tccslicer.constraint.solver;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.LruCache;
import tccslicer.text.Problem;

/** Z3, in this process, under a resource limit so that its answers repeat. */
public final class Z3Solver implements Solver {
    /** The limit for each attempt at a question, in Z3's own units of work. */
    static final int EFFORT = 3_000_000;

    /** Some non-linear procedures do not count their work, so a clock stands behind the resource limit. */
    private static final int BACKSTOP_MILLIS = 6_000;

    private static final int LARGEST_REMEMBERED = 64;

    private final Context z3 = new Context();
    private final Z3Translation translation;
    private final Map<Constraint, BoolExpr> formulas = new LruCache<>(20_000);
    private final Map<List<Constraint>, Boolean> answers = new LruCache<>(20_000);
    private final Portfolio portfolio;

    // The collector does not see a solver's native memory, so these few are reset and used again.
    private final com.microsoft.z3.Solver incremental;
    private final com.microsoft.z3.Solver brief;
    private final com.microsoft.z3.Solver general;
    private final com.microsoft.z3.Solver eliminating;
    private final com.microsoft.z3.Solver ofSession;

    private com.microsoft.z3.@Nullable Solver checking;

    /** Whether this context has made any check. */
    private boolean used;

    /** The fresh context in which a question is being asked again. */
    private @Nullable Z3Solver retrying;

    private Z3Solver(Portfolio portfolio) {
        this.portfolio = portfolio;
        translation = new Z3Translation(z3, portfolio.signature);
        incremental = limited(z3.mkSimpleSolver(), EFFORT);
        brief = limited(z3.mkSimpleSolver(), EFFORT / 30);
        general = limited(z3.mkSolver(), EFFORT);
        eliminating = limited(z3.mkSolver(z3.andThen(z3.mkTactic("qe"), z3.mkTactic("smt"))), EFFORT);
        ofSession = limited(z3.mkSimpleSolver(), EFFORT);
    }

    public static Solver load(Portfolio portfolio) {
        Z3Leftovers.removeOnce();
        return new Z3Solver(portfolio);
    }

    private com.microsoft.z3.Solver limited(com.microsoft.z3.Solver solver, int effort) {
        Params limits = z3.mkParams();
        limits.add("rlimit", (int) Math.min(Integer.MAX_VALUE, portfolio.scaled(effort)));
        // A low effort does not shorten the clock: a busy machine would then give up where an idle one decides.
        long millis = Math.max(BACKSTOP_MILLIS, portfolio.scaled(BACKSTOP_MILLIS));
        limits.add("timeout", (int) Math.min(Integer.MAX_VALUE, millis));
        // Z3 would otherwise take over the process's handler for Ctrl+C during each check.
        limits.add("ctrl_c", false);
        solver.setParameters(limits);
        return solver;
    }

    @Override
    public boolean isSatisfiable(List<Constraint> constraints) {
        Boolean known = answers.get(constraints);
        if (known == null) {
            known = solve(constraints, (solver, formulas) -> true) != null;
            if (constraints.size() <= LARGEST_REMEMBERED) {
                answers.put(constraints, known);
            }
        }
        return known;
    }

    @Override
    public @Nullable Boolean tryBriefly(List<Constraint> constraints) {
        try {
            brief.add(constraints.stream().map(this::formula).toArray(BoolExpr[]::new));
            Status status = check(brief);
            return status == Status.UNKNOWN ? null : status == Status.SATISFIABLE;
        } finally {
            brief.reset();
        }
    }

    @Override
    public @Nullable Expr someValue(List<Constraint> constraints, Expr term) {
        Optional<Expr> found =
                solve(constraints, (solver, formulas) -> Optional.ofNullable(formulas.read(solver.getModel(), term)));
        return found == null ? null : found.orElse(null);
    }

    /** Solves the constraints, and returns what the reader takes from the solution; null if there is none. */
    private <T> @Nullable T solve(
            List<Constraint> constraints, BiFunction<com.microsoft.z3.Solver, Z3Translation, T> reader) {
        boolean fresh = !used;
        BoolExpr[] asserted = constraints.stream().map(this::formula).toArray(BoolExpr[]::new);
        boolean quantified = constraints.stream().anyMatch(Z3Solver::isQuantified);
        for (int attempt = 0; attempt < 2; attempt++) {
            // The incremental core is the quickest; only an empty solver picks a procedure to suit the formulas.
            com.microsoft.z3.Solver solver =
                    attempt == 0 ? (quantified ? general : incremental) : quantified ? eliminating : general;
            Status status = Status.UNKNOWN;
            try {
                if (solver == incremental) {
                    solver.push();
                }
                solver.add(asserted);
                status = check(solver);
                if (status != Status.UNKNOWN) {
                    return status == Status.SATISFIABLE ? reader.apply(solver, translation) : null;
                }
            } finally {
                if (solver == incremental && status != Status.UNKNOWN) {
                    solver.pop();
                } else {
                    solver.reset();
                }
            }
        }
        if (!fresh) {
            // A context's work depends on its earlier questions, and which those were depends on the number of cores.
            try (Z3Solver other = new Z3Solver(portfolio)) {
                try {
                    setRetrying(other);
                    return other.solve(constraints, reader);
                } finally {
                    setRetrying(null);
                }
            }
        }
        String shown = constraints.stream().limit(5).map(Printer::briefConjunct).collect(Collectors.joining(" and "))
                + (constraints.size() > 5 ? " and …" : "");
        throw Problem.limit("the solver could not decide, within its limit of effort, whether this can hold: " + shown
                + ". Narrower ranges or simpler arithmetic may help, or a higher --effort");
    }

    private static boolean isQuantified(Constraint constraint) {
        return constraint instanceof Constraint.Exists
                || Trees.anyTerm(
                        constraint, term -> term instanceof Expr.Conditional choice && isQuantified(choice.condition()))
                || Trees.operands(constraint).stream().anyMatch(Z3Solver::isQuantified);
    }

    private BoolExpr formula(Constraint constraint) {
        return formulas.computeIfAbsent(constraint, translation::formula);
    }

    private Status check(com.microsoft.z3.Solver solver, BoolExpr... assumptions) {
        Status status = Status.UNKNOWN;
        try {
            setChecking(solver);
            Cancellation.check();
            status = solver.check(assumptions);
        } catch (Z3Exception gaveUp) {
            // Z3 reports some of its limits by throwing; the answer stays unknown.
        } finally {
            setChecking(null);
        }
        if (status == Status.UNKNOWN) {
            Cancellation.check();
        }
        return status;
    }

    private synchronized void setChecking(com.microsoft.z3.@Nullable Solver solver) {
        checking = solver;
        used = true;
    }

    private synchronized void setRetrying(@Nullable Z3Solver other) {
        retrying = other;
    }

    @Override
    public synchronized void interrupt() {
        if (checking != null) {
            checking.interrupt();
        } else if (retrying != null) {
            retrying.interrupt();
        }
    }

    @Override
    public Session open(List<Constraint> background, List<Constraint> optional) {
        boolean quantified =
                Stream.concat(background.stream(), optional.stream()).anyMatch(Z3Solver::isQuantified);
        com.microsoft.z3.Solver solver = ofSession;
        solver.reset();
        BoolExpr[] switches = new BoolExpr[optional.size()];
        solver.add(background.stream().map(this::formula).toArray(BoolExpr[]::new));
        for (int i = 0; i < switches.length; i++) {
            switches[i] = z3.mkBoolConst("use " + i);
            solver.add(new BoolExpr[] {z3.mkImplies(switches[i], formula(optional.get(i)))});
        }
        return new Session() {
            private boolean afresh = quantified;

            @Override
            public boolean isSatisfiable(BitSet subset) {
                if (!afresh) {
                    Status status = check(
                            solver, subset.stream().mapToObj(i -> switches[i]).toArray(BoolExpr[]::new));
                    if (status != Status.UNKNOWN) {
                        return status == Status.SATISFIABLE;
                    }
                    afresh = true;
                }
                List<Constraint> chosen =
                        subset.stream().mapToObj(optional::get).toList();
                return Z3Solver.this.isSatisfiable(Trees.concat(background, chosen));
            }

            @Override
            public int cost() {
                return afresh ? 300 : 10;
            }

            @Override
            public void close() {
                solver.reset();
            }
        };
    }

    @Override
    public synchronized void close() {
        z3.close();
    }
}
