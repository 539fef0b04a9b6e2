package tccslicer.constraint;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;

/** All the tokens of one name and arity. One whose arguments are not known may be any of them. */
public record Family(String name, int serial, int arity) {
    public static Family of(Constraint.Token token) {
        return new Family(token.name(), token.serial(), token.arguments().size());
    }

    /**
     * What connects a constraint to others: its free variables, its ground tokens, and the families of the rest. A
     * divisor that may be zero connects it too, since {@code 5 div 0} is the same unknown integer everywhere.
     */
    public static Set<Object> keys(Constraint constraint) {
        Set<Object> keys = new LinkedHashSet<>();
        Trees.forEachName(constraint, named -> {
            if (named.serial() != Named.BOUND) {
                keys.add(named instanceof Constraint.Token token && !token.isGround() ? of(token) : named);
            }
        });
        if (mayDivideByZero(constraint)) {
            keys.add(Expr.Operator.DIV);
        }
        return keys;
    }

    private static boolean mayDivideByZero(Constraint constraint) {
        for (Expr term : Trees.terms(constraint)) {
            if (mayDivideByZero(term)) {
                return true;
            }
        }
        for (Constraint operand : Trees.operands(constraint)) {
            if (mayDivideByZero(operand)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayDivideByZero(Expr term) {
        List<Expr> operands = Trees.operands(term);
        for (int i = 0; i < operands.size(); i++) {
            boolean divisor = i > 0
                    && term instanceof Expr.Arithmetic chain
                    && chain.operators().get(i - 1).divides();
            if (divisor
                    ? !(operands.get(i) instanceof Num known && known.signum() != 0)
                    : mayDivideByZero(operands.get(i))) {
                return true;
            }
        }
        return false;
    }
}
