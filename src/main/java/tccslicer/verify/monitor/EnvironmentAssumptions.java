package tccslicer.verify.monitor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/**
 * Finds the assumptions that can be tested as a unit starts, since they speak only of cells and of open inputs that
 * nothing else tells.
 */
final class EnvironmentAssumptions {
    private EnvironmentAssumptions() {}

    static List<Item.Assertion> of(Model model) {
        List<Item.Assertion> assumptions = model.assertions(Item.Assertion.Kind.ASSUME);
        if (assumptions.isEmpty() || model.openInputs().isEmpty()) {
            return List.of();
        }
        Set<String> fixed = new HashSet<>();
        model.openInputs().forEach(input -> fixed.add(input.name().name()));
        // An index over symbols can be told as a token under any of their names.
        fixed.removeIf(model.constants()::isSymbol);
        // An ask may take a linear token before the unit rests.
        fixed.removeAll(model.calculus().linear());
        Consumer<Named> told = name -> fixed.remove(name.name());
        model.axioms().forEach(axiom -> Trees.forEachName(axiom.constraint(), told));
        model.forEachProcess(process -> {
            Trees.forEachName(process.told(), told);
            if (process.callee() != null) {
                for (Expr argument : process.terms()) {
                    Trees.forEachName(argument, told);
                    fixed.removeIf(name -> Trees.anyTerm(
                            argument,
                            term -> term instanceof Compound token
                                    && token.name().equals(name)));
                }
            }
        });
        Predicate<Named> isFixed = name -> fixed.contains(name.name())
                || (name instanceof Expr.Var cell && model.cells().containsKey(cell));
        return assumptions.stream()
                .filter(each -> !each.speaksOfFuture())
                .filter(each -> each.formula()
                        .parts()
                        .flatMap(part -> Trees.names(Trees.constraint(part)).stream())
                        .allMatch(isFixed))
                .toList();
    }
}
