package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;
import tccslicer.constraint.match.Matcher;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** Reads off a store what {@code count} stands for. */
public final class Observations {
    private final Store store;
    private final TokenIndex index;

    Observations(Store store, TokenIndex index) {
        this.store = store;
        this.index = index;
    }

    public static boolean areIn(Constraint constraint) {
        return Trees.anyTerm(constraint, Expr.Observation.class::isInstance);
    }

    /** Puts in the value that each has in a space. */
    public Substitution in(List<Expr> space) {
        return Substitution.observing(
                observation -> Num.of(counted(observation, space).size()));
    }

    /** The occurrences that a count is of. A bare name stands for every token of that name. */
    public List<Store.Atom> counted(Expr.Observation count, List<Expr> space) {
        Constraint token = Spaces.in(space, ((Expr.Formula) count.subject()).constraint());
        if (!FreeNames.of(token).isEmpty()) {
            throw Problem.error(Printer.brief(count)
                    + " needs to know its token; write _ for any argument, or give the index a set");
        } else if (Spaces.inner(token) instanceof Constraint.Token name
                && name.arguments().isEmpty()) {
            return index.startingWith(Spaces.flat(token));
        }
        return Matcher.of(token, store.calculus()).matches(store, Integer.MAX_VALUE, new ArrayList<>()).stream()
                .flatMap(match -> store.occurrences(match.atoms().get(0).token()).stream())
                .toList();
    }
}
