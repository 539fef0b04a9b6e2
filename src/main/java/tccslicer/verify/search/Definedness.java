package tccslicer.verify.search;

import java.util.List;
import java.util.Set;
import tccslicer.constraint.Family;
import tccslicer.language.check.Sorts;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;

/** Tells from the form of a term whether reading its value can be an error, such as a division by zero. */
record Definedness(Sorts sorts) {
    /** Whether it is an error in no store. */
    boolean isTotal(Expr term) {
        return term instanceof Expr.Var variable
                // A variable may be bound to a constructed term that has a division in it.
                ? isWellFormed(variable) && (!sorts.hasTerms() || sorts.isInteger(variable))
                : isDefined(term, false, false);
    }

    /**
     * Whether, once it is an error in a store, it is one in every larger store that is consistent. Only a conditional
     * can take an error away. While its condition is open, a division or an entry of a table in its branches is no
     * error yet.
     */
    boolean errorsPersist(Expr term) {
        return !Trees.anyTerm(term, part -> part instanceof Expr.Conditional && !isDefined(part, false, true));
    }

    /**
     * @param number whether it must be a number
     * @param lenient whether any division and any entry of a table pass
     */
    private boolean isDefined(Expr term, boolean number, boolean lenient) {
        return switch (term.form()) {
            case NUM -> true;
            case SYMBOL -> !number;
            case VAR ->
                isWellFormed((Expr.Var) term) && (sorts.isInteger((Expr.Var) term) || (!number && !sorts.hasTerms()));
            case COMPOUND -> !number && areDefined(Trees.operands(term), false, lenient);
            case NEGATION -> areDefined(Trees.operands(term), true, lenient);
            case ARITHMETIC ->
                (lenient || !Family.mayBeUndefined(term)) && areDefined(Trees.operands(term), true, lenient);
            case APPLIED -> takesAnyNumbers((Expr.Applied) term) && areDefined(Trees.operands(term), true, lenient);
            case ELEMENT ->
                lenient
                        && areDefined(((Expr.Element) term).indices(), true, true)
                        && ((Expr.Element) term).entries().allMatch(entry -> isDefined(entry, number, true));
            case CONDITIONAL ->
                isTotal(((Expr.Conditional) term).condition()) && areDefined(Trees.operands(term), number, lenient);
            case TOTAL, FORMULA, OBSERVATION, PART -> false;
        };
    }

    /** Whether a built-in function has a value for all numbers. */
    static boolean takesAnyNumbers(Expr.Applied term) {
        return Set.of(Builtin.MIN, Builtin.MAX, Builtin.ABS).contains(term.function());
    }

    private boolean isTotal(Constraint condition) {
        boolean ordered =
                (condition instanceof Constraint.Comparison c && c.relation().isOrder())
                        || (condition instanceof Constraint.Member member && member.set() instanceof SetExpr.Range);
        return areDefined(Trees.terms(condition), ordered, false)
                && Trees.operands(condition).stream().allMatch(this::isTotal);
    }

    private boolean areDefined(List<Expr> terms, boolean numbers, boolean lenient) {
        for (int i = 0; i < terms.size(); i++) {
            if (!isDefined(terms.get(i), numbers, lenient)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWellFormed(Expr.Var variable) {
        return variable.serial() != Named.MISUSED
                && (variable.arguments().isEmpty()
                        || variable.arguments().stream().allMatch(Expr::isValue));
    }
}
