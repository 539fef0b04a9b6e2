package tccslicer.language.tree;

import java.util.List;
import java.util.stream.IntStream;
import tccslicer.language.print.Printer;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Finds what makes a substituted term or constraint meaningless, and throws the problem. */
public final class RunTimeChecks {
    private RunTimeChecks() {}

    public static Num number(Expr expr, String what) {
        if (value(expr, what) instanceof Num number) {
            return number;
        }
        throw Problem.error(what + " must be a number, but is the " + (expr instanceof Compound ? "term " : "symbol ")
                + Printer.brief(expr));
    }

    public static Expr value(Expr expr, String what) {
        if (!check(expr).isValue()) {
            throw Problem.error(what + " must be known when its process starts, but is " + Printer.brief(expr));
        }
        return expr;
    }

    public static Num delay(Expr expr) {
        Num delay = number(expr, "the delay");
        if (delay.signum() < 0) {
            throw Problem.error("the delay must not be negative, but is " + delay);
        }
        return delay;
    }

    public static void agent(Expr expr) {
        if (value(expr, "an agent") instanceof Compound) {
            throw Problem.error("an agent is a symbol or an integer, but this is the term " + Printer.brief(expr));
        }
    }

    /** Throws a problem unless a process may start so many spaces deep. */
    public static void checkDepth(Proc process, int depth) {
        if (process.form().moves() == Form.Moves.OUTWARD && depth == 0) {
            throw Problem.error(
                    "this extrude is at the top, which no space encloses; leave it out, or start the process in a space, as in '[P]_ann'");
        } else if (process.form().assigns() && depth > 0) {
            throw Problem.error(
                    "cells belong to the top, so a process in a space cannot assign one; tell a token that a process at the top asks for");
        } else if (process.form().moves() == Form.Moves.INWARD && depth >= Limits.SPACES) {
            throw Problem.limit("spaces are nested past the limit of " + Counts.of(Limits.SPACES)
                    + "; a recursion stays in its space, so it need not enter that again");
        }
    }

    /** Checks an argument of a call, and limits its size, since a recursion could grow it without end. */
    public static Expr argument(Expr expr) {
        if (!expr.isValue() && remaining(expr, Limits.ARGUMENT_SIZE, 0) < 0) {
            throw Problem.limit("an argument has grown past the limit of " + Counts.of(Limits.ARGUMENT_SIZE)
                    + " terms, or of nesting " + Counts.of(Limits.NESTING)
                    + " deep; tell it to a local variable and pass that");
        }
        return expr instanceof Expr.Formula ? expr : check(expr);
    }

    private static int remaining(Expr expr, int budget, int depth) {
        int left = depth > Limits.NESTING ? -1 : budget - 1;
        Constraint inside = Trees.constraint(expr);
        if (inside != null && left >= 0) {
            left = remaining(inside, left, depth + 1);
        }
        for (Expr operand : Trees.operands(expr)) {
            left = left < 0 ? left : remaining(operand, left, depth + 1);
        }
        return left;
    }

    private static int remaining(Constraint constraint, int budget, int depth) {
        int left = depth > Limits.NESTING ? -1 : budget - 1;
        for (Constraint operand : Trees.operands(constraint)) {
            left = left < 0 ? left : remaining(operand, left, depth + 1);
        }
        for (Expr term : Trees.terms(constraint)) {
            left = left < 0 ? left : remaining(term, left, depth + 1);
        }
        return left;
    }

    public static Expr check(Expr expr) {
        switch (expr.form()) {
            case NUM, SYMBOL -> {}
            case VAR -> variable((Expr.Var) expr);
            case NEGATION -> numeric(((Expr.Negation) expr).operand());
            case ARITHMETIC -> {
                Trees.operands(expr).forEach(RunTimeChecks::numeric);
                unfolded((Expr.Arithmetic) expr);
            }
            case COMPOUND, PART -> terms(Trees.operands(expr), false);
            case ELEMENT -> element((Expr.Element) expr);
            case FORMULA ->
                throw Problem.error(Printer.brief(expr) + " is a constraint, but stands where a term is needed");
            case OBSERVATION -> {
                if (((Expr.Observation) expr).subject() instanceof Expr.Formula counted) {
                    check(counted.constraint());
                }
            }
            case APPLIED -> applied((Expr.Applied) expr);
            case CONDITIONAL -> conditional((Expr.Conditional) expr);
            case TOTAL -> throw Quantifiers.unexpanded(((Expr.Total) expr).set());
        }
        return expr;
    }

    private static void element(Expr.Element element) {
        element.indices().forEach(RunTimeChecks::numeric);
        List<Expr> entries = Compound.elements(element.table());
        if (entries == null) {
            throw Problem.error(Printer.brief(element.table()) + " is given an index, but is no table");
        } else if (element.indices().get(0) instanceof Num) {
            throw Problem.error(Printer.brief(element) + " is outside the table, "
                    + (entries.isEmpty() ? "which is empty" : "whose indices are 0.." + (entries.size() - 1)));
        }
        value(element.table(), "a table with an index that is not known");
    }

    private static void applied(Expr.Applied term) {
        if (term.function() == Builtin.SIZE) {
            throw Problem.error("size needs a table or a list that is known when its process starts, but is given "
                    + Printer.brief(term.arguments().get(0)));
        }
        term.arguments().forEach(RunTimeChecks::numeric);
        if (term.function() == Builtin.POWER) {
            Num exponent = number(term.arguments().get(1), "an exponent");
            if (exponent.signum() < 0) {
                throw Problem.error("an exponent must not be negative, but is " + exponent);
            } else if (term.arguments().get(0) instanceof Num) {
                throw tooManyDigits();
            } else if (exponent.clamped() > Limits.EXPONENT) {
                throw Problem.limit("the exponent of a variable is past the limit of " + Counts.of(Limits.EXPONENT));
            }
        }
    }

    /** Skips a branch that divides by zero or leaves a table, since the condition may be there to rule that out. */
    private static void conditional(Expr.Conditional term) {
        Constraint condition = check(term.condition());
        for (boolean truth : List.of(true, false)) {
            Expr branch = truth ? term.then() : term.otherwise();
            if (!KnownTruth.is(condition, !truth) && !Trees.anyTerm(branch, RunTimeChecks::isUndefined)) {
                check(branch);
            }
        }
    }

    private static boolean isUndefined(Expr term) {
        return (term instanceof Expr.Arithmetic chain && dividesByZero(chain))
                || (term instanceof Expr.Element element
                        && element.indices().get(0) instanceof Num
                        && element.table().isValue());
    }

    public static boolean dividesByZero(Expr.Arithmetic chain) {
        return IntStream.range(0, chain.operators().size())
                .anyMatch(i -> chain.operators().get(i).divides()
                        && chain.operands().get(i + 1).equals(Num.ZERO));
    }

    private static void variable(Expr.Var variable) {
        if (variable.serial() == Named.MISUSED) {
            throw Problem.error(variable.name() + " is given an index, but is no variable");
        }
        for (int i = 0; i < variable.arguments().size(); i++) {
            value(variable.arguments().get(i), "an index");
        }
    }

    /** Reports why folding stopped at known numbers. */
    private static void unfolded(Expr.Arithmetic chain) {
        if (dividesByZero(chain)) {
            throw Problem.error("division by zero in " + Printer.brief(chain));
        } else if (chain.operands().get(0) instanceof Num && chain.operands().get(1) instanceof Num) {
            throw tooManyDigits();
        }
    }

    public static Problem tooManyDigits() {
        return Problem.limit(
                "a number is past the limit of " + Counts.of(Limits.DIGITS) + " digits; keep it small with mod");
    }

    /** The message for arithmetic on a symbol or a constructed term. */
    public static String notANumber(Expr operand) {
        String kind = operand instanceof Compound ? "term" : "symbol";
        return "arithmetic on the " + kind + " " + Printer.brief(operand) + "; " + kind
                + "s are compared only by = and !=";
    }

    private static void numeric(Expr expr) {
        if (check(expr) instanceof Expr.Symbol || expr instanceof Compound) {
            throw Problem.error(notANumber(expr));
        }
    }

    /** Operands after one that decides the whole are not looked at, so {@code n > 0 and 6 div n > 1} is safe. */
    public static Constraint check(Constraint constraint) {
        switch (constraint.form()) {
            case TRUTH, HOLE -> {}
            case TOKEN -> {
                Constraint.Token token = (Constraint.Token) constraint;
                if (token.serial() == Named.MISUSED) {
                    throw Problem.error(token.name() + " is used as a token, but is no name");
                }
                terms(token.arguments(), false);
            }
            case COMPARISON ->
                terms(
                        Trees.terms(constraint),
                        ((Constraint.Comparison) constraint).relation().isOrder());
            case LOCATED -> {
                Constraint.Located located = (Constraint.Located) constraint;
                // A match has yet to give an index its value.
                if (FreeNames.of(located.agent()).isEmpty()) {
                    agent(located.agent());
                }
                check(located.body());
            }
            case DISTINCT -> terms(Trees.terms(constraint), false);
            case QUANTIFIED -> throw Quantifiers.unexpanded(((Constraint.Quantified) constraint).set());
            case MEMBER -> {
                Constraint.Member member = (Constraint.Member) constraint;
                check(member.element());
                terms(member.set().parts(), member.set() instanceof SetExpr.Range);
            }
            case NOT, AND, OR, IMPLIES, EXISTS -> {
                for (Constraint operand : Trees.operands(constraint)) {
                    if (KnownTruth.is(check(operand), constraint instanceof Constraint.Or)) {
                        break;
                    }
                }
            }
        }
        return constraint;
    }

    public static String distanceIn(Temporal formula) {
        return formula instanceof Temporal.Previous ? "the distance of prev" : "a number of units ahead";
    }

    /** An assertion's leaves are all evaluated, whatever the others say. */
    public static Temporal check(Temporal formula) {
        check(Trees.constraint(formula));
        for (Expr distance : formula.distances()) {
            if (number(distance, distanceIn(formula)).signum() < 0) {
                throw Problem.error(distanceIn(formula) + " must not be negative, but is " + distance);
            }
        }
        if (formula instanceof Temporal.Within within && ((Num) within.first()).compareTo((Num) within.last()) > 0) {
            throw Problem.error(
                    "there is no unit in [" + within.first() + ", " + within.last() + "]; the nearer end comes first");
        }
        formula.operands().forEach(RunTimeChecks::check);
        return formula;
    }

    private static void terms(List<Expr> terms, boolean numbers) {
        for (int i = 0; i < terms.size(); i++) {
            if (numbers) {
                numeric(terms.get(i));
            } else {
                check(terms.get(i));
            }
        }
    }
}
