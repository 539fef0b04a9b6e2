package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;

/** The grammar of constraints. */
public final class ConstraintParser extends TermParser {
    private static final Set<String> AFTER_TERM =
            Set.of("=", "!=", "<", "<=", ">", ">=", "in", "+", "-", "*", "×", "div", "mod", "^", "[");

    public ConstraintParser(Cursor in) {
        super(in);
    }

    @Override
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
        } else if (first.isName()
                && !startsKeywordTerm()
                && !continuesAt(in.peek(1).is("(") ? in.pastBracket(1) : 1)) {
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
        return in.is("(") && !continuesAt(in.pastBracket(0));
    }

    private boolean continuesAt(int ahead) {
        Lexeme lexeme = in.peek(ahead);
        return lexeme.is(lexeme.text()) && AFTER_TERM.contains(lexeme.text()) && !in.addsSummand(ahead);
    }

    private Constraint token() {
        Lexeme first = in.peek();
        Expr.Var head = in.reference("a constraint");
        return in.placed(first, new Constraint.Token(head.name(), head.serial(), arguments()));
    }

    private Constraint comparison() {
        Expr left = expr();
        if (in.accept("in")) {
            return new Constraint.Member(left, set());
        }
        for (Relation relation : Relation.values()) {
            if (in.accept(relation.spelling())) {
                Constraint comparison = new Constraint.Comparison(relation, left, expr());
                if (continuesAt(0)) {
                    throw in.error(in.peek().span(), "comparisons do not chain; join two with 'and'");
                }
                return comparison;
            }
        }
        throw in.expected("a comparison such as '='");
    }
}
