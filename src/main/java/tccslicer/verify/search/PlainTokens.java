package tccslicer.verify.search;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * Finds the plain tokens of a model: those that only ever stand alone in a store, and never in a larger constraint or
 * in a condition. Telling one entails nothing but itself, fixes no variable and contradicts nothing.
 */
final class PlainTokens {
    private final Set<String> related = new HashSet<>();

    /** Whether a parameter, which may be given any token, stands in a larger constraint. */
    private boolean anyMayBeRelated;

    private boolean tellsOnlyTokens = true;

    PlainTokens(Model model) {
        Stream.concat(model.axioms().stream().map(Item.Axiom::constraint), model.fromEnvironment())
                .forEach(this::mayBeInStore);
        model.forEachProcess(process -> {
            if (process.form().tells()) {
                mayBeTold(process.constraint());
            }
            // A match may take a term from its own guard, and tell it.
            Trees.anyTerm(process.constraint(), this::look);
            process.terms().forEach(term -> Trees.anyTerm(term, this::look));
        });
    }

    private boolean look(Expr term) {
        if (term instanceof Expr.Conditional conditional) {
            relate(conditional.condition());
        } else if (term instanceof Expr.Formula argument) {
            mayBeTold(argument.constraint());
        }
        return false;
    }

    private void mayBeTold(Constraint constraint) {
        mayBeInStore(constraint);
        tellsOnlyTokens &= Spaces.inner(constraint).conjuncts().stream().allMatch(Constraint.Token.class::isInstance);
    }

    private void mayBeInStore(Constraint constraint) {
        Trees.anyTerm(constraint, this::look);
        Spaces.inner(constraint).conjuncts().stream()
                .filter(piece -> !(piece instanceof Constraint.Token))
                .forEach(this::relate);
    }

    private void relate(Constraint constraint) {
        Trees.forEachName(constraint, name -> {
            if (name instanceof Constraint.Token) {
                related.add(name.name());
                anyMayBeRelated |= name.serial() == Named.BOUND;
            }
        });
    }

    /** Whether an atom is a plain token, perhaps in a space. */
    boolean include(Constraint atom) {
        return !anyMayBeRelated
                && Spaces.inner(atom) instanceof Constraint.Token token
                && !related.contains(token.name());
    }

    /** Whether the processes tell nothing else, so that a unit's variables stay as its cells and inputs left them. */
    boolean areAllThatIsTold() {
        return tellsOnlyTokens && related.isEmpty();
    }
}
