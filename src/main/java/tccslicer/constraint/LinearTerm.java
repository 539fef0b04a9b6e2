package tccslicer.constraint;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** A term as a constant plus multiples of variables. */
public final class LinearTerm {
    private final Map<Expr.Var, Num> factors = new LinkedHashMap<>(4);
    private Num constant = Num.ZERO;

    private LinearTerm() {}

    /** The left side minus the right, or null if that is not linear in variables that are numbers. */
    public static @Nullable LinearTerm difference(Constraint.Comparison comparison, Predicate<Expr.Var> isNumber) {
        LinearTerm sum = new LinearTerm();
        if (!sum.add(comparison.left(), Num.ONE, isNumber) || !sum.add(comparison.right(), Num.of(-1), isNumber)) {
            return null;
        }
        sum.factors.values().removeIf(factor -> factor.signum() == 0);
        return sum;
    }

    /** The variables that do not cancel. */
    public Map<Expr.Var, Num> factors() {
        return factors;
    }

    public Num constant() {
        return constant;
    }

    private boolean add(Expr term, Num times, Predicate<Expr.Var> isNumber) {
        if (term instanceof Num number) {
            constant = constant.plus(number.times(times));
            return true;
        } else if (term instanceof Expr.Var variable) {
            factors.merge(variable, times, Num::plus);
            return isNumber.test(variable);
        } else if (term instanceof Expr.Negation negation) {
            return add(negation.operand(), times.negate(), isNumber);
        } else if (term instanceof Expr.Arithmetic chain) {
            return chain.isAdditive() ? addSum(chain, times, isNumber) : addProduct(chain, times, isNumber);
        }
        return false;
    }

    private boolean addSum(Expr.Arithmetic sum, Num times, Predicate<Expr.Var> isNumber) {
        for (int i = 0; i < sum.operands().size(); i++) {
            boolean subtracted = i > 0 && sum.operators().get(i - 1) == Expr.Operator.MINUS;
            if (!add(sum.operands().get(i), subtracted ? times.negate() : times, isNumber)) {
                return false;
            }
        }
        return true;
    }

    private boolean addProduct(Expr.Arithmetic product, Num times, Predicate<Expr.Var> isNumber) {
        Expr unknown = null;
        Num factor = times;
        for (Expr operand : product.operands()) {
            if (operand instanceof Num number && !factor.hasTooManyDigits()) {
                factor = factor.times(number);
            } else if (unknown == null) {
                unknown = operand;
            } else {
                return false;
            }
        }
        return product.operators().stream().noneMatch(Expr.Operator::divides)
                && add(unknown == null ? Num.ONE : unknown, factor, isNumber);
    }
}
