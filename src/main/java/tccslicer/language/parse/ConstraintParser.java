package tccslicer.language.parse;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.text.Problem;

/** The grammar of constraints. */
public final class ConstraintParser extends TermParser {
    private static final Set<String> AFTER_TERM =
            Set.of("=", "!=", "<", "<=", ">", ">=", "in", "+", "-", "*", "×", "div", "mod", "^", "[");

    private static final Set<String> AFTER_ATOM = Set.of("=", "!=", "<", "<=", ">", ">=", "in", "and", "or", "->");

    /** The error of the last argument that was neither a term nor a constraint. Outer arguments just pass it on. */
    private @Nullable Problem unreadable;

    public ConstraintParser(Cursor in) {
        super(in);
    }

    @Override
    public Constraint constraint() {
        Lexeme first = in.peek();
        Constraint premise = in.joined("or", () -> in.joined("and", this::unary, Constraint::and), Constraint::or);
        return in.accept("->")
                ? in.placed(first, new Constraint.Implies(premise, in.nested(this::constraint)))
                : premise;
    }

    @Override
    Expr argument() {
        Lexeme first = in.peek();
        int start = in.position();
        Problem asTerm = null;
        try {
            Expr term = startsWithKeyword() ? null : expr();
            if (term != null && !AFTER_ATOM.contains(in.peek().text())) {
                return term;
            }
        } catch (Problem problem) {
            if (problem.isLimit() || problem.equals(unreadable)) {
                throw problem;
            }
            asTerm = problem;
        }
        int reached = in.position();
        in.backTo(start);
        try {
            return in.placed(first, new Expr.Formula(constraint()));
        } catch (Problem problem) {
            unreadable = asTerm != null && (in.position() <= reached || in.is(",") || in.is(")")) ? asTerm : problem;
            throw unreadable;
        }
    }

    private boolean startsWithKeyword() {
        return ((in.ahead.isPrefix("not") || in.ahead.isPrefix("exists"))
                        && !in.peek(1).is("-"))
                || in.is(Cursor.SPACE)
                || in.ahead.isIndexed("forall")
                || in.ahead.isIndexed("distinct")
                || (in.is("distinct") && in.peek(1).is("{"));
    }

    Constraint unary() {
        Lexeme first = in.peek();
        if (in.ahead.isPrefix("not") && in.accept("not")) {
            return in.placed(first, new Constraint.Not(in.nested(this::unary)));
        }
        for (Constraint.Quantifier quantifier : Constraint.Quantifier.values()) {
            if (in.acceptIndexed(quantifier.word())) {
                boolean ofTerms = quantifier == Constraint.Quantifier.DISTINCT;
                return quantified(
                        first, quantifier, ofTerms ? () -> new Constraint.Distinct(List.of(expr())) : this::constraint);
            }
        }
        if (in.peek(1).is("{") && in.accept("distinct")) {
            return in.placed(first, new Constraint.Distinct(inBraces()));
        } else if (in.ahead.isPrefix("exists") && in.accept("exists")) {
            List<Lexeme> names = in.names("a variable");
            if (!in.accept(".")) {
                throw in.expected("'.', as in 'exists x. c', or one index and a set, as in 'exists i in S: c'");
            }
            Constraint body = in.binding(DeclaredName.Kind.EXISTENTIAL, names, null, () -> in.nested(this::constraint));
            return in.placed(first, new Constraint.Exists(Lexeme.texts(names), body));
        } else if (opensGroup()) {
            return in.enclosed(this::constraint);
        } else if (in.accept(Cursor.SPACE)) {
            return located(first, this::constraint);
        } else if (in.accept("true") || in.accept("false")) {
            return in.placed(first, first.is("true") ? Truth.TRUE : Truth.FALSE);
        }
        return closingWildcards(this::atomic);
    }

    /** What follows the word of a quantifier. */
    Constraint quantified(Lexeme first, Constraint.Quantifier quantifier, Supplier<Constraint> body) {
        return in.placed(
                first, indexed(body, (index, set, read) -> new Constraint.Quantified(quantifier, index, set, read)));
    }

    /** What follows the opening bracket of a space. */
    Constraint located(Lexeme first, Supplier<Constraint> conjunct) {
        Constraint inner = in.nested(() -> in.joined(",", conjunct, Constraint::and));
        return in.placed(first, new Constraint.Located(agent(), inner));
    }

    private Constraint atomic() {
        Lexeme first = in.peek();
        if (startsToken()) {
            return token();
        } else if (!startsTerm()) {
            throw in.is("!")
                    ? in.error(first.span(), "! replicates a process; to negate a constraint, write not")
                    : in.expected("a constraint");
        }
        Constraint comparison = comparison(this::expr);
        if (comparison instanceof Constraint.Comparison && continuesAt(0)) {
            throw in.error(in.peek().span(), "comparisons do not chain; join two with 'and'");
        }
        return comparison;
    }

    @Override
    Constraint counted() {
        if (in.accept("(")) {
            Constraint inner = constraint();
            in.expect(")");
            return inner;
        }
        return closingWildcards(() -> startsToken() ? token() : comparison(this::product));
    }

    private boolean startsToken() {
        return in.peek().isName()
                && !startsKeywordTerm()
                && !continuesAt(in.peek(1).is("(") ? in.pastBracket(1) : 1);
    }

    /** Whether a parenthesis here holds a formula, rather than the first term of a comparison. */
    boolean opensGroup() {
        return in.is("(") && !continuesAt(in.pastBracket(0));
    }

    boolean continuesAt(int ahead) {
        Lexeme lexeme = in.peek(ahead);
        return lexeme.is(lexeme.text()) && AFTER_TERM.contains(lexeme.text()) && !in.ahead.addsSummand(ahead);
    }

    Constraint token() {
        Lexeme first = in.peek();
        Expr.Var head = in.reference("a constraint");
        List<Expr> arguments = head.serial() == Named.LET ? in.nested(() -> arguments(this::argument)) : arguments();
        return in.placed(first, new Constraint.Token(head.name(), head.serial(), arguments));
    }

    private Constraint comparison(Supplier<Expr> right) {
        Lexeme first = in.peek();
        Expr left = expr();
        if (in.accept("in")) {
            return in.placed(first, new Constraint.Member(left, set()));
        }
        for (Relation relation : Relation.values()) {
            if (in.accept(relation.spelling())) {
                return in.placed(first, new Constraint.Comparison(relation, left, right.get()));
            }
        }
        throw in.expected("a comparison such as '='");
    }
}
