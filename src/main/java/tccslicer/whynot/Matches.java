package tccslicer.whynot;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import tccslicer.constraint.Family;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/** What why-not asks about a guard that is matched. */
public final class Matches {
    /** The serial of a {@link #standIn}. */
    private static final int UNMATCHED = -4;

    private Matches() {}

    /** Each conjunct on its own, as what the store would have to hold for any values of the indices. */
    public static Constraint conditions(Constraint.Exists guard) {
        return Constraint.and(guard.body().conjuncts().stream()
                .map(conjunct -> condition(conjunct, guard.names()))
                .toList());
    }

    private static Constraint condition(Constraint conjunct, List<String> indices) {
        if (conjunct instanceof Constraint.Located located && located.agent().isValue()) {
            return Spaces.in(List.of(located.agent()), condition(located.body(), indices));
        }
        List<String> open =
                indices.stream().filter(FreeNames.of(conjunct)::contains).toList();
        if (conjunct instanceof Constraint.Comparison c && c.isEquation() && open.size() == 1) {
            int side = Trees.terms(c).indexOf(new Expr.Var(open.get(0), Named.BOUND));
            if (side >= 0 && FreeNames.of(Trees.terms(c).get(1 - side)).isEmpty()) {
                return Question.valueOf(Trees.terms(c).get(1 - side));
            }
        }
        return open.isEmpty() ? conjunct : new Constraint.Exists(open, conjunct);
    }

    /** A placeholder for an index to which no match has given a value. */
    static Expr standIn(String index) {
        return new Expr.Var(index, UNMATCHED);
    }

    static boolean isStandIn(Object name) {
        return name instanceof Named named && named.serial() == UNMATCHED;
    }

    /** The values of the indices that would make the body tell what is wanted, as far as the two say which. */
    static Map<String, Expr> valuesFor(Constraint told, Constraint wanted) {
        Map<String, Expr> values = new LinkedHashMap<>();
        for (Constraint piece : told.conjuncts()) {
            boolean fits = sideBySide(piece, wanted, (mine, its) -> {
                if (isStandIn(mine) && isKnown(its)) {
                    values.putIfAbsent(((Named) mine).name(), its);
                }
                return !isKnown(mine) || !isKnown(its);
            });
            if (fits && !values.isEmpty()) {
                break;
            }
            values.clear();
        }
        return values;
    }

    /**
     * Whether every told token like the wanted one has other arguments, so that it helps only if two variables turn out
     * equal.
     */
    static boolean readsOtherwise(Constraint told, Constraint wanted) {
        List<Constraint> alike = told.conjuncts().stream()
                .filter(piece -> isAlike(Spaces.inner(piece), Spaces.inner(wanted)))
                .toList();
        return Spaces.inner(wanted) instanceof Constraint.Token
                && !alike.isEmpty()
                && alike.stream()
                        .noneMatch(piece -> sideBySide(piece, wanted, (mine, its) -> !isKnown(mine) || !isKnown(its)));
    }

    private static boolean isKnown(Expr term) {
        return Trees.names(term).stream().noneMatch(Goal::isOpen);
    }

    private static boolean isAlike(Constraint piece, Constraint wanted) {
        return piece instanceof Constraint.Token token
                ? wanted instanceof Constraint.Token sought && Family.of(token).equals(Family.of(sought))
                : piece instanceof Constraint.Comparison one
                        && wanted instanceof Constraint.Comparison other
                        && one.relation() == other.relation()
                        && one.left().equals(other.left());
    }

    private static boolean sideBySide(Constraint piece, Constraint wanted, BiPredicate<Expr, Expr> pair) {
        Constraint sought = wanted instanceof Constraint.Exists exists ? exists.body() : wanted;
        boolean withAgents = Spaces.of(piece).size() == Spaces.of(sought).size();
        return isAlike(Spaces.inner(piece), Spaces.inner(sought))
                && Compound.decompose(terms(piece, withAgents), terms(sought, withAgents), term -> term, pair);
    }

    private static Compound terms(Constraint conjunct, boolean withAgents) {
        List<Expr> terms = new ArrayList<>(withAgents ? Spaces.of(conjunct) : List.of());
        terms.addAll(Trees.terms(Spaces.inner(conjunct)));
        return new Compound("", terms);
    }

    /**
     * What a guard lacks. Where each conjunct can be met on its own, that is what the others lack for the oldest match
     * of the first.
     */
    static List<Constraint> missing(Constraint guard, Proc matching, Store store) {
        if (!(guard instanceof Constraint.Exists open && matching.binders().containsAll(open.names()))) {
            return Question.missing(guard, store);
        }
        List<Constraint> missing = Question.missing(conditions(open), store);
        List<Constraint> conjuncts = open.body().conjuncts();
        List<String> bound = open.names().stream()
                .filter(FreeNames.of(conjuncts.get(0))::contains)
                .toList();
        Pattern alone = Pattern.of(new Constraint.Exists(bound, conjuncts.get(0)));
        if (!missing.isEmpty() || bound.isEmpty() || !alone.unbound().isEmpty()) {
            return missing;
        }
        Proc first = new Proc.Matching(Form.MATCH, matching.span(), alone, new Proc.Skip(matching.span()));
        for (Match match : new Matcher(new Closure(first, Env.EMPTY)).matches(store, 1, new ArrayList<>())) {
            Constraint others = Constraint.and(conjuncts.subList(1, conjuncts.size()));
            missing = missing(bind(open.names(), bound, others, match.env()), matching, store);
        }
        return missing;
    }

    /** The guard of a match, with values for some of its indices. */
    static Constraint guardWith(Closure matching, Map<String, Expr> values) {
        Constraint.Exists guard = (Constraint.Exists) matching.constraint();
        Env env = Env.EMPTY;
        for (String index : guard.names()) {
            env = values.containsKey(index) ? env.with(index, requireNonNull(values.get(index))) : env;
        }
        return bind(guard.names(), values.keySet(), guard.body(), env);
    }

    /** Puts the values of the bound indices into a constraint, and leaves the other indices existential. */
    private static Constraint bind(List<String> indices, Collection<String> bound, Constraint body, Env values) {
        List<String> open = indices.stream().filter(not(bound::contains)).toList();
        Constraint known = Substitution.BINDINGS.apply(body, values);
        return open.isEmpty() ? known : new Constraint.Exists(open, known);
    }
}
