package tccslicer.language.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Expr.Operator;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;

/** The grammar of constraints, terms and sets. */
public final class ConstraintParser {
    private static final Set<String> AFTER_TERM =
            Set.of("=", "!=", "<", "<=", ">", ">=", "in", "+", "-", "*", "×", "div", "mod", "[");

    private final Cursor in;

    public ConstraintParser(Cursor in) {
        this.in = in;
    }

    public Constraint constraint() {
        Constraint premise = disjunction();
        return in.accept("->") ? new Constraint.Implies(premise, in.nested(this::constraint)) : premise;
    }

    private Constraint disjunction() {
        List<Constraint> operands = new ArrayList<>();
        do {
            Constraint operand = conjunction();
            operands.addAll(operand instanceof Constraint.Or or ? or.operands() : List.of(operand));
        } while (in.accept("or"));
        return Constraint.or(operands);
    }

    private Constraint conjunction() {
        List<Constraint> operands = new ArrayList<>();
        do {
            operands.addAll(unary().conjuncts());
        } while (in.accept("and"));
        return Constraint.and(operands);
    }

    Constraint unary() {
        Lexeme first = in.peek();
        if (in.isPrefix("not") && in.accept("not")) {
            return in.placed(first, new Constraint.Not(in.nested(this::unary)));
        } else if (in.isPrefix("exists") && in.accept("exists")) {
            List<String> names = in.names("a variable");
            in.expect(".");
            return new Constraint.Exists(names, in.binding(names, () -> in.nested(this::constraint)));
        } else if (opensGroup() && in.accept("(")) {
            Constraint inner = in.nested(this::constraint);
            in.expect(")");
            return inner;
        } else if (in.accept("true")) {
            return Truth.TRUE;
        } else if (in.accept("false")) {
            return Truth.FALSE;
        } else if (first.isName() && !continuesTerm(in.peek(1))) {
            return token();
        } else if (!startsTerm()) {
            throw in.is("!")
                    ? in.error(first.span(), "! replicates a process; to negate a constraint, write not")
                    : in.expected("a constraint");
        }
        return comparison();
    }

    /** Whether a parenthesis here holds a formula, rather than the first term of a comparison. */
    boolean opensGroup() {
        return in.is("(") && !continuesTerm(in.peek(in.pastBracket(0)));
    }

    private static boolean continuesTerm(Lexeme lexeme) {
        return lexeme.is(lexeme.text()) && AFTER_TERM.contains(lexeme.text());
    }

    private boolean startsTerm() {
        return in.peek().isName() || in.peek().kind() == Lexeme.Kind.NUMBER || in.is("(") || in.is("-");
    }

    private Constraint token() {
        Lexeme first = in.peek();
        Expr.Var head = in.reference("a constraint");
        Constraint token = in.placed(first, new Constraint.Token(head.name(), head.serial(), arguments()));
        if (!Trees.terms(token).isEmpty() && continuesTerm(in.peek())) {
            throw in.error(
                    in.since(first), "a token has no value; for an indexed variable, write " + head.name() + "[…]");
        }
        return token;
    }

    /** The parenthesised terms after a name, if there are any. */
    List<Expr> arguments() {
        if (!in.accept("(")) {
            return List.of();
        }
        List<Expr> arguments = in.is(")") ? List.of() : in.separated(",", this::expr);
        in.expect(")");
        return arguments;
    }

    private Constraint comparison() {
        Expr left = expr();
        if (in.accept("in")) {
            return new Constraint.Member(left, set());
        }
        for (Relation relation : Relation.values()) {
            if (in.accept(relation.spelling())) {
                Constraint comparison = new Constraint.Comparison(relation, left, expr());
                if (continuesTerm(in.peek())) {
                    throw in.error(in.peek().span(), "comparisons do not chain; join two with 'and'");
                }
                return comparison;
            }
        }
        throw in.expected("a comparison such as '='");
    }

    SetExpr set() {
        Lexeme first = in.peek();
        if (in.is("{")) {
            return listed();
        } else if (!startsTerm()) {
            throw in.expected("a set, such as {1, 2} or 0..9");
        }
        Expr low = expr();
        if (low instanceof Expr.Var name
                && name.arguments().isEmpty()
                && name.serial() == Named.GLOBAL
                && !in.is("..")) {
            return in.placed(first, new SetExpr.Constant(name.name()));
        }
        return range(first, low);
    }

    SetExpr range(Lexeme first, Expr low) {
        in.expect("..");
        return in.placed(first, new SetExpr.Range(low, expr()));
    }

    SetExpr listed() {
        Lexeme first = in.peek();
        in.expect("{");
        List<Expr> elements = in.is("}") ? List.of() : in.separated(",", this::expr);
        in.expect("}");
        return in.placed(first, new SetExpr.Listed(elements));
    }

    public Expr expr() {
        return chain(true);
    }

    private Expr chain(boolean additive) {
        Lexeme first = in.peek();
        Expr operand = additive ? chain(false) : factor();
        Operator operator = operator(additive);
        if (operator == null) {
            return operand;
        }
        List<Expr> operands = new ArrayList<>(List.of(operand));
        List<Operator> operators = new ArrayList<>();
        for (; operator != null; operator = operator(additive)) {
            operators.add(operator);
            operands.add(additive ? chain(false) : factor());
        }
        return in.placed(first, new Expr.Arithmetic(List.copyOf(operands), List.copyOf(operators)));
    }

    private @Nullable Operator operator(boolean additive) {
        if (additive) {
            return in.accept("+") ? Operator.PLUS : in.accept("-") ? Operator.MINUS : null;
        } else if (in.accept("*") || in.accept("×")) {
            return Operator.TIMES;
        }
        return in.accept("div") ? Operator.DIV : in.accept("mod") ? Operator.MOD : null;
    }

    Expr factor() {
        Lexeme first = in.peek();
        if (in.accept("-")) {
            return in.placed(first, new Expr.Negation(in.nested(this::factor)));
        } else if (in.accept("(")) {
            Expr inner = in.nested(this::expr);
            in.expect(")");
            return inner;
        } else if (first.kind() == Lexeme.Kind.NUMBER) {
            if (first.text().length() > Limits.DIGITS) {
                throw RunTimeChecks.tooManyDigits().at(in.source, first.span());
            }
            return Num.of(new BigInteger(in.advance().text()));
        }
        return variable();
    }

    public Expr.Var variable() {
        Lexeme first = in.peek();
        Expr.Var head = in.reference("a number or a name");
        List<Expr> indices = new ArrayList<>();
        while (in.accept("[")) {
            indices.addAll(in.nested(() -> in.separated(",", this::expr)));
            in.expect("]");
        }
        return in.placed(first, new Expr.Var(head.name(), head.serial(), List.copyOf(indices)));
    }

    /** What follows {@code next} or {@code prev}: how many units. */
    Expr exponent() {
        if (!in.accept("^")) {
            return Num.ONE;
        }
        Lexeme first = in.peek();
        return first.isName() ? in.placed(first, in.reference("a number")) : factor();
    }
}
