package tccslicer.constraint;

import java.util.LinkedHashSet;
import java.util.Set;
import tccslicer.syntax.Constraint;
import tccslicer.syntax.Named;
import tccslicer.syntax.Terms;

/** All the tokens of one name and arity. One whose arguments are not known may be any of them. */
record Family(String name, int serial, int arity) {
    static Family of(Constraint.Token token) {
        return new Family(token.name(), token.serial(), token.arguments().size());
    }

    /** What connects a constraint to others: its free variables, its ground tokens, and the families of the rest. */
    static Set<Object> keys(Constraint constraint) {
        Set<Object> keys = new LinkedHashSet<>();
        Terms.forEachName(constraint, named -> {
            if (named.serial() != Named.BOUND) {
                keys.add(named instanceof Constraint.Token token && !token.isGround() ? of(token) : named);
            }
        });
        return keys;
    }
}
