package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.verify.search.IndexFlow.Place;

/**
 * Decides whether some matches do the same in every order of the tells. An index takes what is written at its place,
 * but the value of a variable once the store has fixed that. So they take the same terms if each variable gets at most
 * one constructed term, and each that is written where an index may take it is fixed from the start of the unit or
 * never. Otherwise they may take different terms that are equal, and {@link IndexFlow} says whether that can show.
 */
record MatchStability(
        ToldAtoms atoms, Store store, IndexFlow flow, Definedness definedness, Equations equations, boolean competing) {

    /**
     * Whether the matches are stable, given the atoms and the store at the end of an interleaving in which no step made
     * anything inconsistent.
     */
    static boolean holds(
            List<Matcher> matchers, ToldAtoms atoms, Store store, IndexFlow flow, Definedness definedness) {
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
        Equations equations = atoms.equations();
        boolean competing = !equations.compete().isEmpty();
        MatchStability stability = new MatchStability(atoms, store, flow, definedness, equations, competing);
        return (!competing || flow.isBlindTo(Place.TERMS, false))
                && open.stream().allMatch(stability::isStableAtom)
                && subjects.stream().allMatch(stability::isStableSubject);
    }

    private boolean isStableAtom(Constraint located) {
        Constraint atom = Spaces.inner(located);
        if (atom instanceof Constraint.Token token) {
            return IntStream.range(0, token.arguments().size())
                    .allMatch(i -> isStable(token.arguments().get(i), located, new Place(token.name(), i)));
        }
        return !Trees.anyTerm(atom, term -> term instanceof Compound && !isStable(term, located, Place.TERMS));
    }

    /** What an equation of a pattern reads is taken apart only if it is constructed. */
    private boolean isStableSubject(Constraint reading) {
        return !Trees.anyTerm(reading, term -> term instanceof Compound && !isStable(term, reading, Place.TERMS));
    }

    private boolean isStable(Expr written, Constraint atom, Place place) {
        if (written instanceof Compound) {
            return Trees.operands(written).stream().allMatch(part -> isStable(part, atom, place));
        } else if (written.isValue()
                || (written instanceof Named index && index.serial() == Named.BOUND)
                || (Spaces.of(atom).isEmpty() && atoms.fixAtStart(written))) {
            return true;
        } else if (written instanceof Expr.Var variable) {
            // An ask without an index takes the oldest linear token that fits, so no two may turn out to be equal.
            return store.calculus().isLinear(atom)
                    ? !equations.mention(variable)
                            || flow.isBlindTo(place, definedness.sorts().isInteger(variable))
                    : !(competing || equations.mayFix(variable)) || isBlindToValue(variable, atom, place);
        }
        return definedness.isTotal(written) && flow.isBlindTo(place, Trees.computes(written));
    }

    private boolean isBlindToValue(Expr.Var variable, Constraint atom, Place place) {
        if (!Spaces.of(atom).stream().allMatch(Expr::isValue)) {
            return false;
        } else if (flow.isBlindTo(place, definedness.sorts().isInteger(variable))) {
            return true;
        }
        Store seen = store.in(Spaces.of(atom));
        Expr head = seen.isConsistent() ? seen.headIfAny(variable) : null;
        return head == null || head instanceof Compound || flow.isBlindTo(place, head instanceof Num);
    }
}
