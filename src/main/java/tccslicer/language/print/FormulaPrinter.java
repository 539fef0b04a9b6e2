package tccslicer.language.print;

import java.util.List;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;

/** Prints constraints and assertions. */
class FormulaPrinter extends TermPrinter {
    // Precedences, loosest first.
    private static final int IMPLIES = 1;
    private static final int OR = 2;
    private static final int AND = 3;
    private static final int SINCE = 4;
    private static final int NOT = 5;

    /** 'not a since b' parses as '(not a) since b', but few read it so. */
    private static final int IN_SINCE = 6;

    @Override
    final TermPrinter constraint(Constraint constraint, int context) {
        List<Constraint> operands = Trees.operands(constraint);
        List<Expr> terms = Trees.terms(constraint);
        return switch (constraint.form()) {
            case TRUTH -> put(constraint.equals(Truth.TRUE) ? "true" : "false");
            case HOLE -> put(Printer.HOLE);
            case TOKEN -> put(label((Named) constraint)).arguments("(", terms, ")");
            case COMPARISON -> {
                String sign = ((Constraint.Comparison) constraint).relation().spelling();
                yield chain(terms, " " + sign + " ", context >= NOT, this::closed);
            }
            case MEMBER ->
                enclosedIf(
                        context >= NOT,
                        () -> closed(terms.get(0)).put(" in ").set(((Constraint.Member) constraint).set()));
            case NOT -> put("not ").list(operands, "", operand -> constraint(operand, NOT));
            case AND -> chain(operands, " and ", context > AND, operand -> constraint(operand, AND));
            case OR -> chain(operands, " or ", context > OR, operand -> constraint(operand, OR));
            case IMPLIES ->
                enclosedIf(
                        context > IMPLIES,
                        () -> constraint(operands.get(0), OR).put(" -> ").constraint(operands.get(1), IMPLIES));
            case EXISTS -> exists((Constraint.Exists) constraint, context);
            case LOCATED -> put("[").constraint(operands.get(0), ANY).agent(terms.get(0));
            case DISTINCT -> put("distinct ").set(new SetExpr.Listed(terms));
            case QUANTIFIED -> chain(List.of((Constraint.Quantified) constraint), "", context > ANY, this::quantified);
        };
    }

    final TermPrinter conjunct(Constraint constraint) {
        return constraint(constraint, AND);
    }

    private void quantified(Constraint.Quantified over) {
        Runnable body = over.quantifier() == Constraint.Quantifier.DISTINCT
                ? () -> expr(Trees.terms(over.body()).get(0))
                : () -> constraint(over.body(), ANY);
        indexed(over.quantifier().word(), over.index(), over.set(), each -> Trees.forEachName(over.body(), each), body);
    }

    /** Whether it is an existential within one space. That is printed inside the brackets, as it is usually written. */
    private static boolean isInOneSpace(Constraint constraint) {
        return constraint instanceof Constraint.Exists
                && !Spaces.of(constraint).isEmpty()
                && Spaces.of(constraint).get(0).isValue()
                && !Spaces.isSpread(constraint);
    }

    private static boolean isOfWildcards(Constraint.Exists exists) {
        return exists.names().stream().allMatch(name -> name.startsWith(Named.ANONYMOUS));
    }

    private TermPrinter exists(Constraint.Exists exists, int context) {
        if (isOfWildcards(exists)) {
            return constraint(exists.body(), context);
        } else if (isInOneSpace(exists)) {
            return put("[").constraint(Spaces.inner(exists, 1), ANY)
                    .agent(Spaces.of(exists).get(0));
        }
        Runnable body = () -> put(". ").constraint(exists.body(), ANY);
        return enclosedIf(
                context > ANY,
                () -> put("exists ").bind(exists.names(), action -> Trees.forEachName(exists, action), body));
    }

    final TermPrinter temporal(Temporal formula, int context) {
        return switch (formula.form()) {
            case ENTAILS -> {
                Constraint leaf = ((Temporal.Entails) formula).constraint();
                yield Trees.operands(leaf).isEmpty()
                                || leaf instanceof Constraint.Located
                                || isInOneSpace(leaf)
                                || (leaf instanceof Constraint.Exists exists && isOfWildcards(exists))
                        ? constraint(leaf, context)
                        : applied("entails", leaf);
            }
            case CONSISTENT -> applied("consistent", ((Temporal.Consistent) formula).constraint());
            case PREVIOUS -> {
                Expr distance = ((Temporal.Previous) formula).distance();
                yield unary(distance.equals(Num.ONE) ? "prev" : "prev^" + Printer.print(distance), formula, context);
            }
            case RESTING -> put("resting");
            case WITHIN -> unary(operator((Temporal.Within) formula), formula, context);
            case COMPOUND -> compound((Temporal.Compound) formula, context);
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
        };
    }

    private static String operator(Temporal.Within within) {
        if (within.every() || !within.first().equals(within.last())) {
            return (within.every() ? "always[" : "eventually[") + Printer.print(within.first()) + ", "
                    + Printer.print(within.last()) + "]";
        }
        return within.first().equals(Num.ONE) ? "next" : "next^" + Printer.print(within.first());
    }

    /** A word, and a constraint in parentheses. */
    final TermPrinter applied(String word, Constraint argument) {
        put(word + "(");
        return constraint(argument, ANY).put(")");
    }

    private TermPrinter compound(Temporal.Compound formula, int context) {
        return switch (formula.connective()) {
            case NOT, ONCE, HISTORICALLY, INITIALLY, EVENTUALLY, ALWAYS ->
                unary(formula.connective().word(), formula, context);
            case AND -> infix(formula, " and ", context > AND, AND + 1);
            case OR -> infix(formula, " or ", context > OR, OR + 1);
            case IMPLIES -> infix(formula, " -> ", context > IMPLIES, IMPLIES + 1);
            case SINCE, UNTIL -> infix(formula, " " + formula.connective().word() + " ", context > SINCE, IN_SINCE);
        };
    }

    private TermPrinter unary(String operator, Temporal formula, int context) {
        return chain(formula.operands(), "", context == IN_SINCE, operand -> {
            put(operator + " ");
            temporal(operand, NOT);
        });
    }

    private TermPrinter infix(Temporal formula, String operator, boolean enclosed, int inner) {
        return chain(formula.operands(), operator, enclosed, operand -> temporal(operand, inner));
    }
}
