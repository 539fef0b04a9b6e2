package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A guard with indices, sorted into the conjuncts that give them values and those that only test them.
 *
 * @param names the indices, and then the existentials of the conjuncts that have an index
 * @param tokens each is matched against an atom; it may be in a space, as an equation may
 * @param equations in an order in which each has a pattern on the right, and on the left nothing still unbound
 * @param unbound the names that nothing gives a value
 */
public record Pattern(
        Constraint.Exists guard,
        List<String> names,
        List<Constraint> tokens,
        List<Constraint> equations,
        List<Constraint> tests,
        List<String> unbound) {
    public static Pattern of(Constraint.Exists guard) {
        return of(guard, Calculus.PLAIN);
    }

    /** The pattern of a substituted guard. Every linear token is matched, even one without an index. */
    public static Pattern of(Constraint.Exists guard, Calculus calculus) {
        Pattern opened = of(guard, calculus, exists -> true);
        // An existential that no pattern binds is only tested.
        Predicate<Constraint.Exists> ofWildcards =
                exists -> exists.names().get(0).startsWith(Named.ANONYMOUS)
                        && !Trees.terms(Spaces.inner(exists.body())).isEmpty();
        return opened.unbound.isEmpty() ? opened : of(guard, calculus, ofWildcards);
    }

    private static Pattern of(Constraint.Exists guard, Calculus calculus, Predicate<Constraint.Exists> opens) {
        List<String> names = new ArrayList<>(guard.names());
        List<Constraint> rest = new ArrayList<>();
        Predicate<Constraint.Exists> isOpened = exists ->
                calculus.consumes(exists) || Spaces.isSpread(exists) || (mentions(exists, names) && opens.test(exists));
        addConjuncts(guard.body(), isOpened, names, rest);
        Set<String> unbound = new LinkedHashSet<>(names);
        List<Constraint> tokens = new ArrayList<>();
        for (Constraint conjunct : List.copyOf(rest)) {
            if (Spaces.inner(conjunct) instanceof Constraint.Token token
                    && (mentions(token, names) || calculus.isLinear(token))
                    && !(token.serial() == Named.BOUND && names.contains(token.name()))) {
                tokens.add(conjunct);
                rest.remove(conjunct);
                bind(Spaces.flat(conjunct).arguments(), unbound);
            }
        }
        List<Constraint> equations = new ArrayList<>();
        takeEquations(rest, unbound, equations);
        for (Constraint conjunct : List.copyOf(rest)) {
            // Where another conjunct names the agent, this token is only tested.
            if (Spaces.inner(conjunct) instanceof Constraint.Token && bind(Spaces.of(conjunct), unbound)) {
                tokens.add(conjunct);
                rest.remove(conjunct);
            }
        }
        takeEquations(rest, unbound, equations);
        return new Pattern(guard, names, tokens, equations, rest, List.copyOf(unbound));
    }

    private static void takeEquations(List<Constraint> rest, Set<String> unbound, List<Constraint> equations) {
        for (int i = 0; i < rest.size(); i++) {
            for (int side = 0;
                    side < 2
                            && i >= 0
                            && Spaces.inner(rest.get(i)) instanceof Constraint.Comparison c
                            && c.isEquation();
                    side++) {
                Expr known = Trees.terms(c).get(side);
                Expr pattern = Trees.terms(c).get(1 - side);
                List<Expr> space = Spaces.of(rest.get(i));
                if (Spaces.inside(space, known).stream()
                                .allMatch(term -> Collections.disjoint(FreeNames.of(term), unbound))
                        && bind(List.of(pattern), unbound)) {
                    equations.add(Spaces.in(space, new Constraint.Comparison(c.relation(), known, pattern)));
                    rest.remove(i);
                    i = -1;
                }
            }
        }
    }

    private static void addConjuncts(
            Constraint constraint, Predicate<Constraint.Exists> opens, List<String> names, List<Constraint> found) {
        for (Constraint conjunct : constraint.conjuncts()) {
            if (conjunct instanceof Constraint.Exists exists && opens.test(exists)) {
                Env renamed = Env.EMPTY;
                for (String name : exists.names()) {
                    names.add(Named.ANONYMOUS + "/" + names.size());
                    renamed = renamed.with(name, new Expr.Var(names.get(names.size() - 1), Named.BOUND));
                }
                addConjuncts(Substitution.BINDINGS.apply(exists.body(), renamed), opens, names, found);
            } else {
                found.add(conjunct);
            }
        }
    }

    private static boolean mentions(Constraint constraint, List<String> names) {
        return !Collections.disjoint(FreeNames.of(constraint), names);
    }

    /** Takes out the names that the terms are, or have under constructors alone. Returns whether there were any. */
    private static boolean bind(List<Expr> terms, Set<String> unbound) {
        boolean any = false;
        for (Expr term : terms) {
            any |= term instanceof Compound
                    ? bind(Trees.operands(term), unbound)
                    : term instanceof Expr.Var name && name.isPlain(Named.BOUND) && unbound.remove(name.name());
        }
        return any;
    }

    /** The position among the names of the one that a term is; -1 if it is none. */
    public int indexOf(Expr term) {
        return term instanceof Expr.Var name && name.isPlain(Named.BOUND) ? names.indexOf(name.name()) : -1;
    }

    /** Whether a term is one of the names, or has one under constructors alone. */
    public boolean isPattern(Expr term) {
        if (!(term instanceof Compound)) {
            return indexOf(term) >= 0;
        }
        for (Expr part : Trees.operands(term)) {
            if (isPattern(part)) {
                return true;
            }
        }
        return false;
    }
}
