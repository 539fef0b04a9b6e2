package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.LinearTerm;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** An equation in a guard that fixes a sum's index: the index times the factor is the term. */
record IndexEquation(Expr term, Num factor) {
    /** Stands for the index; no model can write this name. */
    private static final Expr.Var INDEX = new Expr.Var("?", 1);

    /** An equation for each summand, or null unless all have one. */
    static @Nullable List<IndexEquation> of(Proc.Indexed sum, Env env) {
        List<IndexEquation> equations = new ArrayList<>();
        return collect(sum.body(), env.with(sum.index(), INDEX), equations) ? equations : null;
    }

    private static boolean collect(Proc summand, Env env, List<IndexEquation> equations) {
        if (summand.form().isSum()) {
            Env inner = summand instanceof Proc.Indexed sum && sum.form() == Form.INDEXED_SUM
                    ? Substitution.inside(sum, env)
                    : env;
            return summand.children().stream().allMatch(child -> collect(child, inner, equations));
        }
        for (Constraint conjunct : summand.form().guardsSummand()
                ? new Closure(summand, env).written().conjuncts()
                : List.<Constraint>of()) {
            if (conjunct instanceof Constraint.Comparison c
                    && c.isEquation()
                    && Trees.names(c).stream().allMatch(IndexEquation::isKnownName)) {
                IndexEquation equation =
                        Trees.names(c.left()).contains(INDEX) ? solve(c.left(), c.right()) : solve(c.right(), c.left());
                if (equation != null) {
                    return equations.add(equation);
                }
            }
        }
        return false;
    }

    private static boolean isKnownName(Named name) {
        return name.serial() >= Named.GLOBAL && name.arguments().stream().allMatch(Expr::isValue);
    }

    private static @Nullable IndexEquation solve(Expr side, Expr other) {
        if (Trees.names(other).contains(INDEX)) {
            return null;
        } else if (side.equals(INDEX)) {
            return new IndexEquation(other, Num.ONE);
        }
        LinearTerm linear = LinearTerm.difference(Constraint.equation(side, Num.ZERO), variable -> true);
        Num factor = linear == null ? null : linear.factors().get(INDEX);
        return factor == null
                ? null
                : new IndexEquation(
                        new Expr.Arithmetic(List.of(other, atZero(side)), List.of(Expr.Operator.MINUS)), factor);
    }

    private static Expr atZero(Expr expr) {
        if (expr instanceof Expr.Arithmetic chain) {
            return Substitution.fold(chain, IndexEquation::atZero);
        }
        return expr instanceof Expr.Negation negation
                ? Substitution.negate(atZero(negation.operand()))
                : expr.equals(INDEX) ? Num.ZERO : expr;
    }

    /** The one value of the index that can satisfy the equation, if the store fixes it. */
    @Nullable
    Expr read(Store store) {
        Expr value = valueOf(term, store);
        if (factor.equals(Num.ONE)) {
            return value;
        }
        return value instanceof Num number && number.mod(factor).signum() == 0 ? number.div(factor) : null;
    }

    private static @Nullable Expr valueOf(Expr term, Store store) {
        try {
            return store.valueOf(term);
        } catch (Problem problem) {
            if (problem.isLimit()) {
                throw problem;
            }
            // In a guard a division by zero is an unknown integer, which the store may fix all the same.
            return valueByParts(term, store);
        }
    }

    private static @Nullable Expr valueByParts(Expr term, Store store) {
        Expr head = store.headIfAny(term);
        if (!(head instanceof Compound whole) || head.isValue()) {
            return head;
        }
        List<Expr> parts = new ArrayList<>();
        for (Expr argument : whole.arguments()) {
            Expr part = valueByParts(argument, store);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return new Compound(whole.name(), List.copyOf(parts));
    }
}
