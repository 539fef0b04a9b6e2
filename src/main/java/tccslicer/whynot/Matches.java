package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tccslicer.constraint.Family;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/** What why-not asks about a guard that is matched. */
public final class Matches {
    /** The serial of a stand-in for an index that no match has given a value. */
    private static final int UNMATCHED = -4;

    private Matches() {}

    /** Each conjunct on its own, as what the store would have to hold for any values of the indices. */
    public static Constraint conditions(Constraint.Exists guard) {
        return Constraint.and(guard.body().conjuncts().stream()
                .map(conjunct -> condition(conjunct, guard.names()))
                .toList());
    }

    private static Constraint condition(Constraint conjunct, List<String> indices) {
        List<String> open =
                indices.stream().filter(FreeNames.of(conjunct)::contains).toList();
        if (conjunct instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.EQ && open.size() == 1) {
            int side = Trees.terms(c).indexOf(new Expr.Var(open.get(0), Named.BOUND));
            if (side >= 0 && FreeNames.of(Trees.terms(c).get(1 - side)).isEmpty()) {
                return Question.valueOf(Trees.terms(c).get(1 - side));
            }
        }
        return open.isEmpty() ? conjunct : new Constraint.Exists(open, conjunct);
    }

    /** The body, with stand-ins for the indices. */
    static Closure anyBody(Closure matching) {
        Env env = matching.env();
        for (String index : matching.node().binders()) {
            env = env.with(index, new Expr.Var(index, UNMATCHED));
        }
        return new Closure(((Proc.Matching) matching.node()).body(), env);
    }

    static boolean isStandIn(Object name) {
        return name instanceof Named named && named.serial() == UNMATCHED;
    }

    /** The guard for the values that would make the body tell what is wanted, as far as the two say which. */
    static Constraint guardFor(Closure matching, Constraint told, Constraint wanted) {
        Map<String, Expr> values = new LinkedHashMap<>();
        for (Constraint piece : told.conjuncts()) {
            boolean alike = piece instanceof Constraint.Token token
                    ? wanted instanceof Constraint.Token sought
                            && Family.of(token).equals(Family.of(sought))
                    : piece instanceof Constraint.Comparison one
                            && wanted instanceof Constraint.Comparison other
                            && one.relation() == other.relation()
                            && one.left().equals(other.left());
            for (int i = 0; alike && i < Trees.terms(piece).size(); i++) {
                Compound.decompose(
                        Trees.terms(piece).get(i), Trees.terms(wanted).get(i), term -> term, (mine, its) -> {
                            if (isStandIn(mine) && its.isValue()) {
                                values.putIfAbsent(((Named) mine).name(), its);
                            }
                            return true;
                        });
            }
        }
        Constraint.Exists guard = (Constraint.Exists) matching.constraint();
        Env env = Env.EMPTY;
        for (String index : guard.names()) {
            env = values.containsKey(index) ? env.with(index, requireNonNull(values.get(index))) : env;
        }
        List<String> open = guard.names().stream()
                .filter(index -> !values.containsKey(index))
                .toList();
        Constraint body = Substitution.BINDINGS.apply(guard.body(), env);
        return open.isEmpty() ? body : new Constraint.Exists(open, body);
    }
}
