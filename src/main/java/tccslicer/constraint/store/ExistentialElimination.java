package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/**
 * Takes out the existentials that an equation defines: {@code exists t. [1, 2] = [1 | t] and p(t)} is {@code p([2])}.
 */
record ExistentialElimination(Theory theory, Bindings bindings, Predicate<Expr> isNumber) {
    /** The constraint with one name fewer, or false; null if no equation defines one. */
    @Nullable
    Constraint once(Constraint.Exists exists) {
        List<Constraint> parts = new ArrayList<>();
        for (Constraint conjunct : exists.body().conjuncts()) {
            if (!(conjunct instanceof Constraint.Comparison c && c.isEquation())) {
                parts.add(conjunct);
            } else if (!bindings.decompose(
                    c.left(), c.right(), (left, right) -> parts.add(Constraint.equation(left, right)))) {
                return Constraint.Truth.FALSE;
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            for (int side = 0; side < 2 && parts.get(i) instanceof Constraint.Comparison c && c.isEquation(); side++) {
                Expr value = Trees.terms(c).get(1 - side);
                if (Trees.terms(c).get(side) instanceof Expr.Var name && mayBe(name, value, exists)) {
                    parts.remove(i);
                    Constraint body =
                            Substitution.BINDINGS.apply(Constraint.and(parts), Env.EMPTY.withOpen(name.name(), value));
                    List<String> others = exists.names().stream()
                            .filter(other -> !other.equals(name.name()))
                            .toList();
                    return others.isEmpty() ? body : new Constraint.Exists(others, body);
                }
            }
        }
        return null;
    }

    private boolean mayBe(Expr.Var name, Expr value, Constraint.Exists exists) {
        return name.isPlain(Named.BOUND)
                && exists.names().contains(name.name())
                && theory.range(name).isEverything()
                && !FreeNames.of(value).contains(name.name())
                && (isNumber.test(value) || !theory.sorts().isInteger(exists, name.name()));
    }
}
