package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import tccslicer.constraint.match.Matcher;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * Decides whether some matches take the same terms in every order of the tells. An index takes what is written at its
 * place, but the value of a variable once the store has fixed that. So they do if each variable gets at most one
 * constructed term, and each that is written where an index may take it is fixed from the start of the unit or never.
 */
final class MatchStability {
    private final WayAtoms atoms;
    private final Calculus calculus;
    private final Equations equations;

    private MatchStability(WayAtoms atoms, Calculus calculus) {
        this.atoms = atoms;
        this.calculus = calculus;
        equations = atoms.equations();
    }

    /** For the atoms at the end of a way, none of which made a store inconsistent. */
    static boolean holds(List<Matcher> matchers, WayAtoms atoms, Calculus calculus) {
        Set<String> matched = new HashSet<>();
        List<Constraint> subjects = new ArrayList<>();
        for (Matcher matcher : matchers) {
            matcher.awaited().forEach(token -> matched.add(((Named) Spaces.inner(token)).name()));
            subjects.addAll(matcher.subjects());
        }
        List<Constraint> open = atoms.all().stream()
                .filter(atom -> Spaces.inner(atom) instanceof Constraint.Token token
                        ? !token.isGround() && matched.contains(token.name())
                        : Trees.anyTerm(atom, Compound.class::isInstance))
                .toList();
        if (open.isEmpty() && subjects.isEmpty()) {
            return true;
        }
        MatchStability stability = new MatchStability(atoms, calculus);
        return stability.equations.compete().isEmpty()
                && open.stream().allMatch(stability::isStableAtom)
                && subjects.stream().allMatch(stability::isStableSubject);
    }

    private boolean isStableAtom(Constraint located) {
        Constraint atom = Spaces.inner(located);
        // An ask without an index takes the oldest linear token that fits, so no two may turn out to be equal.
        Predicate<Expr.Var> mayChange = calculus.isLinear(atom) ? equations::mention : equations::mayFix;
        if (atom instanceof Constraint.Token || Equations.defined(atom) != null) {
            return Trees.terms(atom).stream().allMatch(term -> isStable(term, located, mayChange));
        }
        // It only says that two terms differ; any other would compete.
        return true;
    }

    /** What an equation of a pattern reads is taken apart only if it is constructed. */
    private boolean isStableSubject(Constraint reading) {
        return !(Trees.terms(Spaces.inner(reading)).get(0) instanceof Compound subject)
                || isStable(subject, reading, equations::mayFix);
    }

    private boolean isStable(Expr written, Constraint atom, Predicate<Expr.Var> mayChange) {
        if (written instanceof Compound) {
            return Trees.operands(written).stream().allMatch(part -> isStable(part, atom, mayChange));
        }
        return written.isValue()
                || (Spaces.of(atom).isEmpty() && atoms.fixAtStart(written))
                || (written instanceof Expr.Var variable && !mayChange.test(variable));
    }
}
