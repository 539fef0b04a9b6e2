package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Trees;

/** Finds and renumbers the fresh variables in terms. */
final class Locals {
    private Locals() {}

    /** In the order written. */
    static List<Expr.Var> in(List<Expr> terms) {
        List<Expr.Var> locals = new ArrayList<>(0);
        for (Expr term : terms) {
            Trees.forEachName(term, name -> {
                if (name.serial() > 0) {
                    locals.add((Expr.Var) name);
                }
            });
        }
        return locals;
    }

    static List<Expr> renumber(List<Expr> terms, ToIntFunction<Expr.Var> serial) {
        List<Expr> renumbered = new ArrayList<>(terms.size());
        terms.forEach(term -> renumbered.add(renumber(term, serial)));
        return renumbered;
    }

    private static Expr renumber(Expr term, ToIntFunction<Expr.Var> serial) {
        return switch (term.form()) {
            case NUM, SYMBOL -> term;
            case VAR -> {
                Expr.Var variable = (Expr.Var) term;
                yield new Expr.Var(
                        variable.name(),
                        variable.serial() > 0 ? serial.applyAsInt(variable) : variable.serial(),
                        renumber(variable.arguments(), serial),
                        variable.integer());
            }
            case NEGATION -> new Expr.Negation(renumber(((Expr.Negation) term).operand(), serial));
            case ARITHMETIC ->
                new Expr.Arithmetic(renumber(Trees.operands(term), serial), ((Expr.Arithmetic) term).operators());
        };
    }
}
