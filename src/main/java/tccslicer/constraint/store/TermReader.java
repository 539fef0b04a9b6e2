package tccslicer.constraint.store;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Linear;
import tccslicer.constraint.Theory;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Trees;

/** Finds what a consistent store fixes of a term: by what propagation has bound, and then by the solver. */
record TermReader(Store store, Theory theory, Facts facts) {
    /** See {@link Store#resolve}. */
    Expr resolve(Expr term) {
        Expr head = facts.simplifier().bindings.head(term);
        return head.isValue()
                ? head
                : head instanceof Compound
                        ? facts.simplifier().bindings.resolve(head, this::resolveLeaf)
                        : resolveLeaf(head);
    }

    private Expr resolveLeaf(Expr leaf) {
        return requireNonNullElse(value(RunTimeChecks.check(leaf)), leaf);
    }

    /** See {@link Store#head}. A divisor that the store makes zero is no error here, as it is none in a guard. */
    @Nullable
    Expr head(Expr term) {
        Expr head = facts.simplifier().bindings.head(term);
        if (Compound.isRigid(head)) {
            return head;
        }
        RunTimeChecks.check(term);
        return value(head);
    }

    /** The one value of a simplified term that propagation has not fixed. */
    private @Nullable Expr value(Expr simple) {
        if ((simple instanceof Expr.Var && !isTangled(simple))
                || (isUndefined(simple) && !isTangled(Expr.Operator.DIV))) {
            return null;
        }
        Constraint.Comparison reading = new Constraint.Comparison(Constraint.Relation.EQ, simple, Num.ZERO);
        Linear linear = simple instanceof Expr.Var ? null : Linear.difference(reading, theory::isNumber);
        Set<Expr.Var> variables = simple instanceof Expr.Var alone
                ? Set.of(alone)
                : linear == null ? Set.of() : linear.factors().keySet();
        if (variables.stream().anyMatch(variable -> !isTangled(variable))) {
            return null;
        }
        List<Constraint> context = facts.context(reading);
        if (!variables.isEmpty() && context.stream().allMatch(Constraint.Token.class::isInstance)) {
            // Tokens that nothing denies say nothing of their arguments.
            return null;
        } else if (simple instanceof Expr.Var variable
                && facts.domain(variable).isEverything()
                && context.stream().allMatch(TermReader::isDisequation)) {
            // An integer that occurs nowhere else meets them all.
            return null;
        }
        Expr candidate = theory.portfolio().someValue(facts.withDomains(context, Trees.names(simple)), simple);
        return candidate != null && entailsEqual(simple, candidate) ? candidate : null;
    }

    private boolean entailsEqual(Expr one, Expr other) {
        return store.entails(new Constraint.Comparison(Constraint.Relation.EQ, one, other));
    }

    private boolean isTangled(Object key) {
        return facts.isTangled(key, facts.find(key));
    }

    /** Whether it ends in a division by zero, and so is an integer that only what is told of such divisions can fix. */
    private static boolean isUndefined(Expr simple) {
        return simple instanceof Expr.Arithmetic chain
                && chain.operators().get(chain.operators().size() - 1).divides()
                && chain.operands().get(chain.operands().size() - 1).equals(Num.ZERO);
    }

    /** Whether it says that two terms without arithmetic differ. */
    private static boolean isDisequation(Constraint constraint) {
        return constraint instanceof Constraint.Comparison c
                && c.relation() == Constraint.Relation.NE
                && !Trees.anyTerm(c, term -> !(Compound.isRigid(term) || term instanceof Expr.Var));
    }
}
