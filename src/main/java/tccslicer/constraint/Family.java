package tccslicer.constraint;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;

/** All the tokens of one name and arity. One whose arguments are not known may be any of them. */
public record Family(String name, int serial, int arity) {
    // By hand, because the generated ones are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Family that && serial == that.serial && arity == that.arity && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return (name.hashCode() * 31 + serial) * 31 + arity;
    }

    public static Family of(Constraint.Token token) {
        return new Family(token.name(), token.serial(), token.arguments().size());
    }

    /**
     * What connects a constraint to others: its free variables, its ground tokens, and the families of the rest. A
     * divisor that may be zero connects it too, since {@code 5 div 0} is the same unknown integer everywhere; so does
     * an index that may be outside its table.
     */
    public static Set<Object> keys(Constraint constraint) {
        Set<Object> keys = new LinkedHashSet<>();
        Trees.forEachName(constraint, named -> {
            if (named.serial() != Named.BOUND) {
                keys.add(named instanceof Constraint.Token token && !token.isGround() ? of(token) : named);
            }
        });
        if (Trees.anyTerm(constraint, Family::mayBeUndefined)) {
            keys.add(Expr.Operator.DIV);
        }
        return keys;
    }

    /** Whether a term, at its top, divides by what may be zero or looks into a table or another term. */
    public static boolean mayBeUndefined(Expr term) {
        return term instanceof Expr.Element
                || term instanceof Expr.Part
                || (term instanceof Expr.Arithmetic chain
                        && IntStream.range(0, chain.operators().size())
                                .anyMatch(i -> chain.operators().get(i).divides()
                                        && !(chain.operands().get(i + 1) instanceof Num known && known.signum() != 0)));
    }
}
