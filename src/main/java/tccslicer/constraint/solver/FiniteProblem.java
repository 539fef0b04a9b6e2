package tccslicer.constraint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Bound;
import tccslicer.constraint.LinearTerm;
import tccslicer.constraint.Signature;
import tccslicer.constraint.Values;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;

/**
 * Simplified constraints whose variables all have bounds, in the form that {@link FiniteSearch} takes. Z3's arithmetic
 * is slow on these, and gives up on eight pigeons in seven holes.
 */
final class FiniteProblem {
    /** Numbers lie within this distance of zero, and symbols are numbered from it. */
    private static final long FIRST_SYMBOL = 1L << 40;

    private static final int MOST_VARIABLES = 1_000;

    /** What a search found: whether the constraints can hold, and if so a value of the term that was asked for. */
    record Outcome(boolean satisfiable, @Nullable Expr value) {}

    private final Signature signature;
    private final Map<Expr.Var, Values> domains = new LinkedHashMap<>();

    /** The variables, and the tokens as variables that are 0 or 1. */
    private final Map<Named, Integer> numbers = new LinkedHashMap<>();

    private final List<Expr> symbols = new ArrayList<>();
    private final List<Propagator> propagators = new ArrayList<>();
    private final long[] low;
    private final long[] high;
    private final ToLongFunction<long[]> wanted;

    /** The problem of satisfying some constraints; null unless every variable is bounded and nothing is quantified. */
    static @Nullable FiniteProblem of(List<Constraint> constraints, Expr wanted, Signature signature) {
        try {
            return new FiniteProblem(constraints, wanted, signature);
        } catch (Unsuited | ArithmeticException e) {
            return null;
        }
    }

    private static final class Unsuited extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unsuited() {
            super(null, null, false, false);
        }
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new Unsuited();
        }
    }

    private FiniteProblem(List<Constraint> constraints, Expr term, Signature signature) {
        this.signature = signature;
        constraints.forEach(this::narrow);
        constraints.forEach(constraint -> Trees.forEachName(constraint, this::number));
        Trees.forEachName(term, this::number);
        deriveBounds(constraints);
        low = new long[numbers.size()];
        high = new long[numbers.size()];
        numbers.forEach(this::bound);
        constraints.forEach(constraint -> propagators.add(propagator(constraint)));
        addPigeonholes();
        wanted = term(term);
    }

    private void narrow(Constraint constraint) {
        Bound bound = Bound.of(constraint, signature);
        if (bound != null) {
            domains.put(bound.variable(), domain(bound.variable()).intersect(bound.values()));
        }
    }

    private Values domain(Expr.Var variable) {
        return domains.computeIfAbsent(variable, signature::range);
    }

    private int number(Named name) {
        require(name.serial() != Named.BOUND && numbers.size() <= MOST_VARIABLES);
        return numbers.computeIfAbsent(name, key -> numbers.size());
    }

    /** An equation such as {@code total = 10 * x + y} bounds its one variable that has no range. */
    private void deriveBounds(List<Constraint> constraints) {
        List<LinearTerm> equations = constraints.stream()
                .filter(each -> each instanceof Constraint.Comparison c && c.isEquation())
                .map(each -> LinearTerm.difference((Constraint.Comparison) each, signature::isNumber))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int before = -1; before != equations.size(); ) {
            before = equations.size();
            equations.removeIf(this::deriveBound);
        }
    }

    private boolean deriveBound(LinearTerm equation) {
        List<Expr.Var> open = equation.factors().keySet().stream()
                .filter(variable -> domain(variable).hull() == null)
                .toList();
        if (open.size() == 1) {
            long reach = Math.abs(small(equation.constant()));
            for (Map.Entry<Expr.Var, Num> part : equation.factors().entrySet()) {
                SetExpr.Range hull = domain(part.getKey()).hull();
                long size = hull == null ? 0 : Math.max(Math.abs(code(hull.low())), Math.abs(code(hull.high())));
                reach = Math.addExact(reach, Math.multiplyExact(size, Math.abs(small(part.getValue()))));
            }
            Values within = Values.of(new SetExpr.Range(Num.of(-reach), Num.of(reach)));
            domains.put(open.get(0), domain(open.get(0)).intersect(within));
        }
        return open.size() <= 1;
    }

    private void bound(Named name, int number) {
        if (!(name instanceof Expr.Var variable)) {
            require(((Constraint.Token) name).isGround());
            high[number] = 1;
            return;
        }
        Values domain = domain(variable);
        SetExpr.Range hull = domain.hull();
        List<Expr> ends = hull == null ? domain.onlySymbols() : hull.parts();
        require(!ends.isEmpty());
        low[number] = ends.stream().mapToLong(this::code).min().orElseThrow();
        high[number] = ends.stream().mapToLong(this::code).max().orElseThrow();
        if (hull == null || !Values.of(hull).isWithin(domain)) {
            propagators.add(
                    new Propagator.Formula(new int[] {number}, values -> domain.contains(value(values[number]))));
        }
    }

    private long code(Expr value) {
        if (value instanceof Num number) {
            return small(number);
        } else if (!symbols.contains(value)) {
            symbols.add(value);
        }
        return FIRST_SYMBOL + symbols.indexOf(value);
    }

    private Expr value(long code) {
        return code < FIRST_SYMBOL ? Num.of(code) : symbols.get((int) (code - FIRST_SYMBOL));
    }

    private static long small(Num number) {
        return small(number.toBigInteger().longValueExact());
    }

    private static long small(long number) {
        require(number > -FIRST_SYMBOL && number < FIRST_SYMBOL);
        return number;
    }

    private Propagator propagator(Constraint constraint) {
        Predicate<long[]> holds = formula(constraint);
        LinearTerm linear =
                constraint instanceof Constraint.Comparison c ? LinearTerm.difference(c, variable -> true) : null;
        if (linear == null) {
            return new Propagator.Formula(
                    Trees.names(constraint).stream().mapToInt(this::number).toArray(), holds);
        }
        Relation relation = ((Constraint.Comparison) constraint).relation();
        int sign = relation == Relation.GT || relation == Relation.GE ? -1 : 1;
        return new Propagator.Sum(
                linear.factors().keySet().stream().mapToInt(this::number).toArray(),
                linear.factors().values().stream()
                        .mapToLong(factor -> sign * small(factor))
                        .toArray(),
                sign * small(linear.constant()) + (relation == Relation.GT || relation == Relation.LT ? 1 : 0),
                relation.isOrder() ? Relation.LE : relation);
    }

    /** Adds a pigeonhole constraint for each group of pairwise different variables that a greedy choice finds. */
    private void addPigeonholes() {
        BitSet[] differs = new BitSet[low.length];
        Arrays.setAll(differs, variable -> new BitSet());
        for (Propagator propagator : propagators) {
            if (propagator instanceof Propagator.Sum sum
                    && sum.relation() == Relation.NE
                    && sum.constant() == 0
                    && sum.factors().length == 2
                    && sum.factors()[0] == -sum.factors()[1]) {
                differs[sum.variables()[0]].set(sum.variables()[1]);
                differs[sum.variables()[1]].set(sum.variables()[0]);
            }
        }
        Set<BitSet> cliques = new HashSet<>();
        for (int first = 0; first < differs.length; first++) {
            BitSet clique = new BitSet();
            BitSet candidates = (BitSet) differs[first].clone();
            for (int next = first; next >= 0; next = candidates.nextSetBit(0)) {
                clique.set(next);
                candidates.and(differs[next]);
            }
            if (clique.cardinality() > 2 && cliques.add(clique)) {
                propagators.add(new Propagator.Pigeonhole(clique.stream().toArray()));
            }
        }
    }

    private Predicate<long[]> formula(Constraint constraint) {
        if (constraint instanceof Constraint.Token token) {
            int number = number(token);
            return values -> values[number] == 1;
        } else if (constraint instanceof Constraint.Comparison c) {
            ToLongFunction<long[]> left = c.relation().isOrder() ? numeric(c.left()) : term(c.left());
            ToLongFunction<long[]> right = c.relation().isOrder() ? numeric(c.right()) : term(c.right());
            return values -> c.relation().holds(Long.compare(left.applyAsLong(values), right.applyAsLong(values)));
        } else if (constraint instanceof Constraint.Member member) {
            require(member.set().parts().stream().allMatch(Expr::isValue));
            Values set = Values.of(member.set());
            ToLongFunction<long[]> element = term(member.element());
            return values -> set.contains(value(element.applyAsLong(values)));
        } else if (constraint instanceof Constraint.Not not) {
            return formula(not.operand()).negate();
        } else if (constraint instanceof Truth truth) {
            return values -> truth == Truth.TRUE;
        }
        require(constraint instanceof Constraint.And || constraint instanceof Constraint.Or);
        boolean deciding = constraint instanceof Constraint.Or;
        List<Predicate<long[]>> operands =
                Trees.operands(constraint).stream().map(this::formula).toList();
        return values -> {
            for (Predicate<long[]> operand : operands) {
                if (operand.test(values) == deciding) {
                    return deciding;
                }
            }
            return !deciding;
        };
    }

    private ToLongFunction<long[]> numeric(Expr term) {
        ToLongFunction<long[]> value = term(term);
        if (term instanceof Expr.Var variable) {
            require(high[number(variable)] < FIRST_SYMBOL);
            return value;
        }
        return term instanceof Num || Trees.computes(term) ? value : values -> small(value.applyAsLong(values));
    }

    private ToLongFunction<long[]> term(Expr term) {
        if (term instanceof Expr.Var variable) {
            int number = number(variable);
            return values -> values[number];
        } else if (term.isValue()) {
            long code = code(term);
            return values -> code;
        } else if (term instanceof Expr.Element element) {
            return computed(element.indices(), indices -> Expr.Element.of("", element.table(), indices));
        } else if (term instanceof Expr.Conditional choice) {
            Predicate<long[]> condition = formula(choice.condition());
            ToLongFunction<long[]> then = term(choice.then());
            ToLongFunction<long[]> otherwise = term(choice.otherwise());
            return values -> (condition.test(values) ? then : otherwise).applyAsLong(values);
        }
        require(Trees.computes(term));
        if (term instanceof Expr.Applied applied) {
            return computed(applied.arguments(), applied.function()::apply);
        }
        List<ToLongFunction<long[]>> operands =
                Trees.operands(term).stream().map(this::numeric).toList();
        if (!(term instanceof Expr.Arithmetic chain)) {
            return values -> -operands.get(0).applyAsLong(values);
        }
        return values -> {
            long result = operands.get(0).applyAsLong(values);
            for (int i = 1; i < operands.size(); i++) {
                result = apply(
                        chain.operators().get(i - 1), result, operands.get(i).applyAsLong(values));
            }
            return result;
        };
    }

    /** A function of numbers, as the language computes it. The search gives up where that gives no value. */
    private ToLongFunction<long[]> computed(List<Expr> arguments, Function<List<Expr>, Expr> function) {
        List<ToLongFunction<long[]>> operands =
                arguments.stream().map(this::numeric).toList();
        return values -> {
            Expr result = function.apply(operands.stream()
                    .<Expr>map(operand -> Num.of(operand.applyAsLong(values)))
                    .toList());
            require(result.isValue());
            return code(result);
        };
    }

    private static long apply(Expr.Operator operator, long left, long right) {
        return small(
                switch (operator) {
                    case PLUS -> left + right;
                    case MINUS -> left - right;
                    case TIMES -> Math.multiplyExact(left, right);
                    case DIV -> Long.signum(right) * Math.floorDiv(left, Math.abs(right));
                    case MOD -> Math.floorMod(left, Math.abs(right));
                });
    }

    /**
     * Searches for a solution. Null if the work runs out, or the search meets a huge number, a zero divisor or an index
     * outside its table.
     */
    @Nullable
    Outcome solve(long work) {
        try {
            FiniteSearch search = new FiniteSearch(propagators, low.length, work);
            long[] solution = search.solve(new Domains(low.clone(), high.clone()));
            if (solution != null) {
                return new Outcome(true, value(wanted.applyAsLong(solution)));
            }
            return search.isExhausted() ? null : new Outcome(false, null);
        } catch (Unsuited | ArithmeticException e) {
            return null;
        }
    }
}
