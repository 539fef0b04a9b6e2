package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/** Finds and renumbers the fresh variables in terms. */
final class Locals {
    private Locals() {}

    /** The fresh variables and tokens of some terms, in the order written. */
    static List<Expr.Var> in(List<Expr> terms) {
        List<Expr.Var> locals = new ArrayList<>(0);
        for (Expr term : terms) {
            Trees.forEachName(term, name -> {
                if (name.serial() > 0) {
                    locals.add(name instanceof Expr.Var variable ? variable : new Expr.Var(name.name(), name.serial()));
                }
            });
        }
        return locals;
    }

    static List<Expr> renumber(List<Expr> terms, ToIntFunction<Expr.Var> serial) {
        return Substitution.renaming(
                        local -> new Expr.Var(local.name(), serial.applyAsInt(local), List.of(), local.integer()))
                .apply(terms, Env.EMPTY);
    }

    /**
     * The terms with each local's sort put into its number, for use in a key: two locals may be equal and yet differ in
     * sort.
     */
    static List<Expr> withSorts(List<Expr> values) {
        return renumber(values, local -> 2 * local.serial() + (local.integer() ? 1 : 0));
    }
}
