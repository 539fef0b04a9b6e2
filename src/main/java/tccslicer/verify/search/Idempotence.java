package tccslicer.verify.search;

import java.util.IdentityHashMap;
import java.util.function.Predicate;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;

/**
 * Finds the processes of which two copies do just what one does, so that the search may count them as one. For one
 * thread.
 */
final class Idempotence {
    private final Model model;
    private final Predicate<Proc> isIdempotent;
    private final IdentityHashMap<Proc, Boolean> known = new IdentityHashMap<>();

    private Idempotence(Model model, Predicate<Proc> isIdempotent) {
        this.model = model;
        // Each tell of a linear token counts, and so does each step where an invariant asks whether one is left.
        this.isIdempotent =
                VisibleSteps.countSteps(model) || model.calculus().asksConsume() ? part -> false : isIdempotent;
    }

    static Idempotence ofNothing(Model model) {
        return new Idempotence(model, part -> false);
    }

    /**
     * For deciding whether one run can repeat for ever. There a second copy need only be able to do what the first
     * does.
     */
    static Idempotence inOneRun(Model model) {
        return new Idempotence(model, part -> formIsIdempotent(part, tell -> true, true));
    }

    static Idempotence inEveryRun(Model model, PlainTokens plain) {
        boolean keepsVariablesApart = model.hasMatches() || model.calculus().storePersists();
        boolean[] passesExistential = {false};
        model.forEachProcess(process -> passesExistential[0] |= process.terms().stream()
                .anyMatch(term -> term instanceof Expr.Formula argument && hasExistential(argument.constraint())));
        // An existential gives each copy a fresh variable. That entails nothing new, but a match can tell the two
        // apart, and a store that persists keeps both.
        Predicate<Constraint> sameAtoms = told -> !keepsVariablesApart
                || !(hasExistential(told)
                        || (passesExistential[0] && !FreeNames.of(told).isEmpty()));
        // Where a step may fix a variable, one copy of an abstraction may take the variable and the other its value.
        return new Idempotence(model, part -> formIsIdempotent(part, sameAtoms, plain.areAllThatIsTold()));
    }

    private static boolean hasExistential(Constraint constraint) {
        return constraint instanceof Constraint.Exists
                || Trees.operands(constraint).stream().anyMatch(Idempotence::hasExistential);
    }

    private static boolean formIsIdempotent(Proc part, Predicate<Constraint> sameAtoms, boolean sameMatches) {
        if (part.form().chooses() != Form.Chooses.NOTHING || part.makesVariables()) {
            // The copies may choose differently, or get variables of their own.
            return false;
        }
        return switch (part.form().reads()) {
            // Both copies start the same processes. A store is a set, and so are a unit's assignments.
            case NOTHING, VALUE -> !part.form().tells() || sameAtoms.test(part.constraint());
            // By the end of the unit both copies have seen the same store.
            case GUARD, ABSENCE, PREEMPTION, TEST -> true;
            case MATCH -> sameMatches;
        };
    }

    boolean holdsOf(Proc process) {
        // Stars and replications make delays that are not in the tree, and must not fill the map.
        return process.form().isDelay()
                ? holdsOf(process.children().get(0))
                : known.computeIfAbsent(process, whole -> !model.anyReached(whole, isIdempotent.negate()));
    }
}
