package tccslicer.language.print;

import java.util.List;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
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
        return switch (constraint.form()) {
            case TRUTH -> put(constraint.equals(Truth.TRUE) ? "true" : "false");
            case HOLE -> put(Printer.HOLE);
            case TOKEN -> put(label((Named) constraint)).arguments("(", Trees.terms(constraint), ")");
            case COMPARISON ->
                chain(
                        Trees.terms(constraint),
                        " " + ((Constraint.Comparison) constraint).relation().spelling() + " ",
                        context >= NOT,
                        this::closed);
            case MEMBER ->
                chain(
                        List.of((Constraint.Member) constraint),
                        "",
                        context >= NOT,
                        member -> closed(member.element()).put(" in ").set(member.set()));
            case NOT -> put("not ").list(operands, "", operand -> constraint(operand, NOT));
            case AND -> chain(operands, " and ", context > AND, operand -> constraint(operand, AND));
            case OR -> chain(operands, " or ", context > OR, operand -> constraint(operand, OR));
            case IMPLIES -> chain(List.of((Constraint.Implies) constraint), "", context > IMPLIES, this::implies);
            case EXISTS ->
                isOfWildcards((Constraint.Exists) constraint)
                        ? constraint(operands.get(0), context)
                        : isInOneSpace(constraint)
                                ? put("[").constraint(Spaces.inner(constraint, 1), ANY)
                                        .agent(Spaces.of(constraint).get(0))
                                : chain(List.of((Constraint.Exists) constraint), "", context > ANY, this::exists);
            case LOCATED -> put("[").constraint(operands.get(0), ANY).agent(((Constraint.Located) constraint).agent());
            case DISTINCT -> put("distinct ").set(new SetExpr.Listed(Trees.terms(constraint)));
            case QUANTIFIED -> chain(List.of((Constraint.Quantified) constraint), "", context > ANY, this::quantified);
        };
    }

    final TermPrinter conjunct(Constraint constraint) {
        return constraint(constraint, AND);
    }

    private void quantified(Constraint.Quantified over) {
        indexed(
                over.quantifier().word(),
                over.index(),
                over.set(),
                action -> Trees.forEachName(over.body(), action),
                () -> {
                    if (over.quantifier() == Constraint.Quantifier.DISTINCT) {
                        expr(Trees.terms(over.body()).get(0));
                    } else {
                        constraint(over.body(), ANY);
                    }
                });
    }

    private void implies(Constraint.Implies implies) {
        constraint(implies.premise(), OR).put(" -> ");
        constraint(implies.conclusion(), IMPLIES);
    }

    /** Such an existential is printed inside the brackets, where it is usually written. */
    private static boolean isInOneSpace(Constraint constraint) {
        return constraint instanceof Constraint.Exists
                && !Spaces.of(constraint).isEmpty()
                && Spaces.of(constraint).get(0).isValue()
                && !Spaces.isSpread(constraint);
    }

    private static boolean isOfWildcards(Constraint.Exists exists) {
        return exists.names().stream().allMatch(name -> name.startsWith(Named.ANONYMOUS));
    }

    private void exists(Constraint.Exists exists) {
        Env outer = renamed;
        put("exists ").bind(exists.names(), action -> Trees.forEachName(exists.body(), action));
        put(". ");
        constraint(exists.body(), ANY);
        renamed = outer;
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
            case AND -> infix(formula, " and ", AND, context);
            case OR -> infix(formula, " or ", OR, context);
            case IMPLIES -> infix(formula, " -> ", IMPLIES, context);
            case SINCE, UNTIL ->
                chain(
                        formula.operands(),
                        " " + formula.connective().word() + " ",
                        context > SINCE,
                        operand -> temporal(operand, IN_SINCE));
        };
    }

    private TermPrinter unary(String operator, Temporal formula, int context) {
        return chain(formula.operands(), "", context == IN_SINCE, operand -> {
            put(operator + " ");
            temporal(operand, NOT);
        });
    }

    private TermPrinter infix(Temporal formula, String operator, int level, int context) {
        return chain(formula.operands(), operator, context > level, operand -> temporal(operand, level + 1));
    }
}
