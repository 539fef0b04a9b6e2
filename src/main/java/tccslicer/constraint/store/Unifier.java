package tccslicer.constraint.store;

import tccslicer.constraint.Values;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/**
 * Tells equations of terms by binding variables. A term is bound as it was written, so a step costs only its own size.
 */
record Unifier(Theory theory, Facts facts) {
    /** Whether a simplified constraint equates a variable with another, or with a term that is not ground. */
    static boolean binds(Constraint simple) {
        return simple instanceof Constraint.Comparison c
                && c.isEquation()
                && c.left() instanceof Expr.Var
                && isBindable(c.right());
    }

    private static boolean isBindable(Expr term) {
        return term instanceof Expr.Var || (term instanceof Compound && !term.isValue());
    }

    /** Returns false if the two cannot be equal. */
    boolean unify(Expr left, Expr right) {
        return facts.simplifier()
                .bindings
                .decompose(
                        left,
                        right,
                        (one, other) -> other instanceof Expr.Var ? equate(other, one) : equate(one, other));
    }

    private boolean equate(Expr one, Expr other) {
        if (!(one instanceof Expr.Var variable && isBindable(other))) {
            facts.absorb(facts.simplifier().simplify(Constraint.equation(one, other), true));
        } else if (other instanceof Expr.Var second) {
            join(variable, second);
        } else if (!facts.simplifier().bindings.occurs(variable, other, facts.node(variable).referenced)) {
            bind(variable, other);
        } else {
            return leaveCyclic(variable, facts.simplifier().term(other));
        }
        return !facts.isContradicted();
    }

    /** The variable that stays is an integer if either is, so that arithmetic on it stays linear. */
    private void join(Expr.Var one, Expr.Var other) {
        boolean keepsOne = theory.isNumber(one) == theory.isNumber(other)
                ? facts.node(one).rank > facts.node(other).rank
                : theory.isNumber(one);
        Expr.Var kept = keepsOne ? one : other;
        Expr.Var bound = keepsOne ? other : one;
        facts.node(kept).rank = Math.max(facts.node(kept).rank, facts.node(bound).rank + 1);
        bind(bound, kept);
    }

    /** Binds a variable to a term. The bounds of the variable then become a constraint on the term. */
    private void bind(Expr.Var variable, Expr term) {
        Values domain = facts.domain(variable);
        Trees.forEachName(term, name -> {
            if (name instanceof Expr.Var && name.serial() != Named.BOUND) {
                facts.node(name).referenced = true;
            }
        });
        facts.fix(facts.node(variable), term);
        if (!domain.isEverything()
                && !(term instanceof Expr.Var other && facts.domain(other).isWithin(domain))) {
            facts.pending.add(domain.describe(variable));
        }
    }

    /**
     * Handles an equation whose variable occurs in its term. No term is a part of itself, but where the variable is
     * only in some arithmetic, the solver decides.
     */
    private boolean leaveCyclic(Expr.Var variable, Expr term) {
        if (((Compound) term).hasPart(variable)) {
            return false;
        }
        facts.leaveOpen(Constraint.equation(variable, term));
        return true;
    }
}
