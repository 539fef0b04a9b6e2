package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.LinearTerm;
import tccslicer.constraint.Values;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.limits.Cancellation;

/**
 * Takes integer variables out of linear comparisons that can hold together, and keeps exactly what those say of the
 * other variables: {@code x < y and y < z} becomes {@code x + 2 <= z}. This is Fourier and Motzkin's elimination, in
 * the cases in which it is exact for integers.
 */
final class LinearElimination {
    /** A sum of multiples of variables and a constant, compared with zero by {@code <=}, {@code =} or {@code !=}. */
    private record Row(Map<Expr.Var, Num> factors, Num constant, Relation relation) {
        Num factor(Expr.Var variable) {
            return factors.getOrDefault(variable, Num.ZERO);
        }

        /** A multiple of this row plus a multiple of another, with the relation of this row. */
        Row combine(Num times, Row other, Num otherTimes) {
            Map<Expr.Var, Num> sum = new LinkedHashMap<>();
            factors.forEach((variable, factor) -> sum.put(variable, factor.times(times)));
            other.factors.forEach((variable, factor) -> sum.merge(variable, factor.times(otherTimes), Num::plus));
            sum.values().removeIf(factor -> factor.signum() == 0);
            return new Row(sum, constant.times(times).plus(other.constant.times(otherTimes)), relation);
        }
    }

    private final Theory theory;
    private final Set<Row> rows = new LinkedHashSet<>();

    LinearElimination(Theory theory) {
        this.theory = theory;
    }

    /** Returns false, and leaves it out, if an atom is no linear comparison of integers. */
    boolean add(Constraint atom) {
        LinearTerm linear = atom instanceof Constraint.Comparison c ? LinearTerm.difference(c, theory::isNumber) : null;
        if (linear == null) {
            return false;
        }
        Relation relation = ((Constraint.Comparison) atom).relation();
        Num sign = Num.of(relation == Relation.GT || relation == Relation.GE ? -1 : 1);
        Row difference = new Row(linear.factors(), linear.constant(), relation.isOrder() ? Relation.LE : relation);
        // Between integers, a < b is a + 1 <= b.
        Row gap = new Row(Map.of(), relation == Relation.LT || relation == Relation.GT ? Num.ONE : Num.ZERO, relation);
        rows.add(difference.combine(sign, gap, Num.ONE));
        return true;
    }

    /** The comparisons that are left after eliminating as many as possible of the variables that may go. */
    List<Constraint> without(Predicate<Expr.Var> mayGo) {
        Set<Expr.Var> variables = new LinkedHashSet<>();
        rows.forEach(row -> variables.addAll(row.factors().keySet()));
        variables.removeIf(mayGo.negate());
        for (int before = -1; before != variables.size(); ) {
            before = variables.size();
            variables.removeIf(this::eliminate);
        }
        Map<Map<Expr.Var, Num>, Num> tightest = new HashMap<>();
        rows.stream()
                .filter(row -> row.relation() == Relation.LE)
                .forEach(row -> tightest.merge(row.factors(), row.constant(), (a, b) -> a.compareTo(b) > 0 ? a : b));
        return rows.stream()
                .filter(row -> !row.factors().isEmpty())
                .filter(row -> row.relation() != Relation.LE || row.constant().equals(tightest.get(row.factors())))
                .map(LinearElimination::comparison)
                .toList();
    }

    private boolean eliminate(Expr.Var variable) {
        Cancellation.check();
        List<Row> own =
                rows.stream().filter(row -> row.factor(variable).signum() != 0).toList();
        List<Row> ranged = withRange(own, variable);
        List<Row> left = ranged == null ? null : eliminated(ranged, variable);
        if (left != null) {
            own.forEach(rows::remove);
            rows.addAll(left);
        }
        return left != null;
    }

    /** Adds a variable's range to its rows, since it would be lost with the variable. Null if the range has gaps. */
    private @Nullable List<Row> withRange(List<Row> own, Expr.Var variable) {
        Values range = theory.range(variable);
        SetExpr.Range hull = range.hull();
        if (range.hasEveryInteger()) {
            return own;
        } else if (hull == null || !Values.of(hull).isWithin(range)) {
            return null;
        }
        List<Row> all = new ArrayList<>(own);
        all.add(new Row(Map.of(variable, Num.of(-1)), (Num) hull.low(), Relation.LE));
        all.add(new Row(Map.of(variable, Num.ONE), ((Num) hull.high()).negate(), Relation.LE));
        return all;
    }

    /** The rows without a variable; null if eliminating it would not be exact, or would make more rows. */
    private static @Nullable List<Row> eliminated(List<Row> rows, Expr.Var variable) {
        Predicate<Row> isUnit =
                row -> row.factor(variable).times(row.factor(variable)).equals(Num.ONE);
        Row definition = rows.stream()
                .filter(row -> row.relation() == Relation.EQ)
                .filter(isUnit)
                .findFirst()
                .orElse(null);
        if (definition != null) {
            Num sign = definition.factor(variable).negate();
            return rows.stream()
                    .map(row -> row.combine(Num.ONE, definition, sign.times(row.factor(variable))))
                    .toList();
        }
        List<Row> above = bounds(rows, variable, 1);
        List<Row> below = bounds(rows, variable, -1);
        if (rows.stream().anyMatch(row -> row.relation() == Relation.EQ)) {
            return null;
        } else if (above.isEmpty() || below.isEmpty()) {
            // With no bound on one side, a value far out on that side meets every bound and every disequation.
            return List.of();
        } else if (above.size() + below.size() < rows.size()
                || (long) above.size() * below.size() > rows.size()
                || !(above.stream().allMatch(isUnit) || below.stream().allMatch(isUnit))) {
            return null;
        }
        return above.stream()
                .flatMap(upper -> below.stream()
                        .map(lower -> lower.combine(
                                upper.factor(variable),
                                upper,
                                lower.factor(variable).negate())))
                .toList();
    }

    private static List<Row> bounds(List<Row> rows, Expr.Var variable, int sign) {
        return rows.stream()
                .filter(row ->
                        row.relation() == Relation.LE && row.factor(variable).signum() == sign)
                .toList();
    }

    private static Constraint comparison(Row row) {
        return new Constraint.Comparison(row.relation(), side(row, 1), side(row, -1));
    }

    /** One side of a row's comparison: the terms of one sign, each made positive. */
    private static Expr side(Row row, int sign) {
        List<Expr> terms = new ArrayList<>();
        row.factors().entrySet().stream()
                .filter(term -> term.getValue().signum() == sign)
                .sorted(Comparator.comparing(term -> term.getKey().name()))
                .forEach(term -> terms.add(multiple(term.getValue().times(Num.of(sign)), term.getKey())));
        if (row.constant().signum() == sign || terms.isEmpty()) {
            terms.add(row.constant().signum() == sign ? row.constant().times(Num.of(sign)) : Num.ZERO);
        }
        return terms.size() == 1
                ? terms.get(0)
                : new Expr.Arithmetic(List.copyOf(terms), Collections.nCopies(terms.size() - 1, Expr.Operator.PLUS));
    }

    private static Expr multiple(Num factor, Expr.Var variable) {
        return factor.equals(Num.ONE)
                ? variable
                : new Expr.Arithmetic(List.of(factor, variable), List.of(Expr.Operator.TIMES));
    }
}
