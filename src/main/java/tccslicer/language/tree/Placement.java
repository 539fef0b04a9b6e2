package tccslicer.language.tree;

import tccslicer.language.print.Printer;
import tccslicer.text.Problem;

/** Where a constraint stands, which decides whether it may have spaces, linear tokens and counts. */
public enum Placement {
    TOLD,
    AXIOM,
    /** The guard of an ask. */
    ASKED,
    /** The guard of an {@code unless} or a {@code watching}. */
    TESTED,
    /** A criterion, a question, or a leaf of an assertion. */
    OBSERVED;

    public static final String NO_SPACES =
            "tccp has no spaces: give the agent as an argument, as in 'has(ann, c)', or hide a name with local";

    /** Throws a problem unless a process may tell or ask this, its own constraint. */
    public static void check(Proc process, Constraint constraint, Calculus calculus) {
        if (process instanceof Proc.Ask branch && branch.ofIf()) {
            ASKED.check(constraint, calculus, "in the condition of an if");
        } else if (process.pattern() != null) {
            ASKED.check(((Constraint.Exists) constraint).body(), calculus);
        } else if (process.form().timesOut() || process.form().reads() == Form.Reads.PREEMPTION) {
            TESTED.check(constraint, calculus);
        } else {
            (process.form().tells() ? TOLD : ASKED).check(constraint, calculus);
        }
    }

    public void check(Constraint constraint, Calculus calculus) {
        check(constraint, calculus, this == AXIOM ? "in an axiom" : "");
    }

    /** @param where what keeps this part from being a conjunct; empty if nothing does */
    private void check(Constraint constraint, Calculus calculus, String where) {
        String inside = switch (constraint.form()) {
            case TRUTH, HOLE, TOKEN, COMPARISON, MEMBER, DISTINCT, AND, EXISTS, LOCATED -> "";
            case NOT -> "under not";
            case OR -> "under or";
            case IMPLIES -> "under ->";
            case QUANTIFIED ->
                ((Constraint.Quantified) constraint).quantifier() == Constraint.Quantifier.FORALL ? "" : "under or";
        };
        if (constraint instanceof Constraint.Located && calculus.kind() == Calculus.Kind.TCCP) {
            throw Problem.error(NO_SPACES);
        } else if (constraint instanceof Constraint.Located && !calculus.hasSpaces()) {
            throw Problem.error("the model has no spaces, so nothing is in " + Printer.brief(constraint));
        } else if (constraint instanceof Constraint.Located && !where.isEmpty()) {
            throw Problem.error(
                    Printer.brief(constraint) + " stands " + where + ", but what is in a space must be a conjunct; "
                            + insteadOfLocated(Printer.brief(constraint), where));
        } else if (constraint instanceof Constraint.Token
                && calculus.isLinear(constraint)
                && !where.isEmpty()
                && (this != OBSERVED || !where.startsWith("under"))) {
            throw Problem.error("the linear token " + Printer.brief(constraint) + " stands " + where
                    + ", but a resource must be a conjunct; " + instead(where));
        } else if (this == OBSERVED
                && constraint instanceof Constraint.Exists exists
                && calculus.mentionsLinear(constraint)) {
            TESTED.check(exists.body(), calculus);
        } else if ((this == ASKED || this == TESTED) && Spaces.isSpread(constraint) && !calculus.consumes(constraint)) {
            throw Problem.error(
                    "this existential is over several spaces; to take a value from one to another, write 'sum x: ask([p(x)]_ann and q(x), P)'");
        }
        Trees.terms(constraint).forEach(term -> check(term, calculus));
        Trees.operands(constraint).forEach(operand -> check(operand, calculus, where.isEmpty() ? inside : where));
    }

    private String insteadOfLocated(String located, String where) {
        if (this == AXIOM) {
            return "an axiom holds in every space, so leave the brackets out";
        } else if (this != TOLD && this != OBSERVED && (where.endsWith("not") || where.endsWith("if"))) {
            return "write 'ask(" + located + ", P)' to wait for it, and 'unless (" + located
                    + ") next P' for its absence";
        }
        return "put the brackets around the whole, as in '[a or b]_ann', or write an ask for each space";
    }

    private String instead(String where) {
        if (this == AXIOM) {
            return "write a rule, as in 'ask(coin, tell(tea))'";
        } else if (where.endsWith("term")) {
            return "count(…) gives how many there are";
        }
        return this == TOLD
                ? "write 'tell(a) + tell(b)' for one or the other, and ask for a token to take it away"
                : "write 'ask(a, P) + ask(b, Q)' for one or the other, and 'unless (a) next P' for its absence";
    }

    private void check(Expr.Observation count, Calculus calculus) {
        Constraint counted = ((Expr.Formula) count.subject()).constraint();
        Constraint token = Spaces.inner(counted instanceof Constraint.Exists exists ? exists.body() : counted);
        if (this != TESTED && this != OBSERVED) {
            throw Problem.error(
                    Printer.brief(count)
                            + " only looks, so it is for unless, watching, assertions and criteria; an ask takes two with 'coin and coin'");
        } else if (!calculus.isLinear(token)
                && !(token instanceof Constraint.Token name && name.serial() == Named.BOUND)) {
            throw Problem.error("count takes one linear token, but is given " + Printer.brief(counted));
        }
        check(counted, calculus);
    }

    public void check(Expr whole, Calculus calculus) {
        if (whole instanceof Expr.Observation count && count.kind() == Expr.Observation.Kind.COUNT) {
            check(count, calculus);
        } else if (whole instanceof Expr.Conditional conditional) {
            check(conditional.condition(), calculus, "in the condition of a term");
        }
        Trees.operands(whole).forEach(term -> check(term, calculus));
    }
}
