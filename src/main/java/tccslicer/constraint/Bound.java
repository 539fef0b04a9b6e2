package tccslicer.constraint;

import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;

/** A constraint on one variable, as the values that satisfy it. */
public record Bound(Expr.Var variable, Values values) {

    /** Null unless the simplified constraint is linear in a single variable. */
    public static @Nullable Bound of(Constraint constraint, Signature signature) {
        if (constraint instanceof Constraint.Comparison comparison) {
            return of(comparison, signature);
        } else if (constraint instanceof Constraint.Member member) {
            boolean known = member.set().parts().stream().allMatch(Expr::isValue);
            return known && member.element() instanceof Expr.Var variable
                    ? new Bound(variable, Values.of(member.set()))
                    : null;
        } else if (constraint instanceof Constraint.Not not) {
            Bound inner = of(not.operand(), signature);
            return inner == null ? null : new Bound(inner.variable, inner.values.complement());
        } else if (!(constraint instanceof Constraint.And || constraint instanceof Constraint.Or)) {
            return null;
        }
        Bound all = null;
        for (Constraint operand : Trees.operands(constraint)) {
            Bound one = of(operand, signature);
            if (one == null || (all != null && !all.variable.equals(one.variable))) {
                return null;
            }
            BinaryOperator<Values> join = constraint instanceof Constraint.And ? Values::intersect : Values::union;
            all = all == null ? one : new Bound(one.variable, join.apply(all.values, one.values));
        }
        return all;
    }

    private static @Nullable Bound of(Constraint.Comparison comparison, Signature signature) {
        Relation relation = comparison.relation();
        boolean onLeft = comparison.right().isValue();
        Expr value = onLeft ? comparison.right() : comparison.left();
        if (value.isValue() && (onLeft ? comparison.left() : comparison.right()) instanceof Expr.Var variable) {
            if (value instanceof Num number) {
                return new Bound(
                        variable, Values.solving(Num.of(onLeft ? 1 : -1), onLeft ? number.negate() : number, relation));
            }
            Values equal = Values.of(value);
            Values unordered = relation == Relation.EQ ? equal : equal.complement();
            return new Bound(variable, relation.isOrder() ? Values.NONE : unordered);
        }
        LinearTerm linear = LinearTerm.difference(comparison, signature::isNumber);
        if (linear == null || linear.factors().size() != 1) {
            return null;
        }
        Map.Entry<Expr.Var, Num> term = linear.factors().entrySet().iterator().next();
        return new Bound(term.getKey(), Values.solving(term.getValue(), linear.constant(), relation));
    }
}
