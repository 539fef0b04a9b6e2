package tccslicer.language.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Cursor.Mode;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Expr.Operator;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.limits.Limits;
import tccslicer.text.Span;

/** The grammar of terms and sets. That of constraints builds on it. */
abstract class TermParser {
    final Cursor in;

    /** The names made for each {@code _} of the token or comparison that is being read; null outside one. */
    private @Nullable List<String> anonymous;

    TermParser(Cursor in) {
        this.in = in;
    }

    public abstract Constraint constraint();

    /** Reads an argument of a call or a let: a term, or else a constraint. */
    abstract Expr argument();

    /** Reads the constraint that a {@code count} counts. */
    abstract Constraint counted();

    SetExpr set() {
        Lexeme first = in.peek();
        if (in.is("{")) {
            return listed();
        } else if (!startsTerm()) {
            throw in.expected("a set, such as {1, 2} or 0..9");
        }
        Expr low = expr();
        if (low instanceof Expr.Var name && name.isPlain(Named.GLOBAL) && !in.is("..")) {
            return in.placed(first, new SetExpr.Constant(name.name()));
        }
        if (low instanceof Expr.Var list && list.serial() == Named.BOUND && in.is(":")) {
            throw in.error(
                    in.since(first),
                    list.name() + " is no set constant; to go over a list that is passed, write 'i in 0..size("
                            + list.name() + ") - 1' and " + list.name() + "[i]");
        }
        return range(first, low);
    }

    SetExpr range(Lexeme first, Expr low) {
        in.expect("..");
        return in.placed(first, new SetExpr.Range(low, expr()));
    }

    SetExpr listed() {
        Lexeme first = in.peek();
        return in.placed(first, new SetExpr.Listed(inBraces()));
    }

    List<Expr> inBraces() {
        in.expect("{");
        return in.until("}", this::expr);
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
            return !in.ahead.addsSummand(0) && in.accept("+") ? Operator.PLUS : in.accept("-") ? Operator.MINUS : null;
        } else if (in.accept("*") || in.accept("×")) {
            return Operator.TIMES;
        }
        return in.accept("div") ? Operator.DIV : in.accept("mod") ? Operator.MOD : null;
    }

    private Expr factor() {
        Lexeme first = in.peek();
        if (in.accept("-")) {
            return in.placed(first, new Expr.Negation(in.nested(this::factor)));
        }
        Expr base = primary();
        return in.accept("^")
                ? in.placed(first, new Expr.Applied(Builtin.POWER, List.of(base, in.nested(this::factor))))
                : base;
    }

    private Expr primary() {
        Lexeme first = in.peek();
        if (in.is("(")) {
            return in.enclosed(this::expr);
        } else if (first.kind() == Lexeme.Kind.NUMBER) {
            if (first.text().length() > Limits.DIGITS) {
                throw RunTimeChecks.tooManyDigits().at(in.file.source, first.span());
            }
            return in.placed(first, Num.of(new BigInteger(in.advance().text())));
        } else if (in.acceptIndexed("sum")) {
            return in.placed(first, indexed(this::product, Expr.Total::new));
        } else if (in.acceptIndexed("count")) {
            return in.placed(first, indexed(() -> new Expr.Conditional(counted(), Num.ONE, Num.ZERO), Expr.Total::new));
        } else if (in.ahead.startsLast() && !in.ahead.isAtLet() && in.accept("last")) {
            return in.placed(first, new Expr.Observation(Expr.Observation.Kind.LAST, primary()));
        } else if (in.ahead.startsCount() && !in.ahead.isAtLet() && in.accept("count")) {
            Constraint counted = in.nested(() -> in.with(Mode.WILDCARDS, true, this::counted));
            return in.placed(first, new Expr.Observation(Expr.Observation.Kind.COUNT, new Expr.Formula(counted)));
        } else if (in.is("[")) {
            Expr list = in.placed(first, in.nested(() -> in.with(Mode.IN_PATTERN, true, this::list)));
            return in.is("[") ? in.placed(first, new Expr.Element("", list, indices())) : list;
        } else if (in.isIn(Mode.IN_PATTERN) && in.is("_") && !in.peek(1).is("(")) {
            return wildcard();
        } else if (first.isName() && in.ahead.isAtLet()) {
            Expr use = in.placed(first, in.reference("a name").withIndices(in.nested(() -> arguments(this::argument))));
            return in.is("[") ? in.placed(first, new Expr.Element("", use, indices())) : use;
        } else if (startsConditional()) {
            return in.placed(first, in.nested(this::conditional));
        } else if (first.isName() && in.peek(1).is("(") && !in.peek(1).startsLine()) {
            return in.placed(first, in.nested(this::application));
        }
        return variable();
    }

    /** Whether a word here starts a term, rather than being a name. */
    boolean startsKeywordTerm() {
        return startsConditional() || in.ahead.isIndexed("sum") || in.ahead.isIndexed("count");
    }

    interface IndexedForm<B, T> {
        T of(String index, SetExpr set, B body);
    }

    /** What follows the keyword of {@code sum i in S: body} and its like. */
    <B, T> T indexed(Supplier<B> body, IndexedForm<B, T> form) {
        Lexeme index = in.name("an index");
        if (in.is(",")) {
            throw in.error(in.peek().span(), "several indices cannot share one set; give each its own 'in S:'");
        }
        if (!in.accept("in")) {
            throw in.error(
                    in.peek().span(),
                    "a quantifier without a set is no part of the language: write 'forall i in S: c', or 'par x: ask(c(x), P)' for every match");
        }
        SetExpr set = in.nested(this::set);
        in.expect(":");
        return form.of(
                index.text(), set, in.binding(DeclaredName.Kind.INDEX, List.of(index), set, () -> in.nested(body)));
    }

    Expr product() {
        return chain(false);
    }

    private boolean startsConditional() {
        if (!in.is("if")) {
            return false;
        }
        int then = in.ahead.distanceTo("then");
        return then > 1
                && (in.ahead.distanceTo("else") > then
                        || (in.peek(1).isName()
                                && in.ahead.isPrefix("if")
                                && !in.peek(1).is("next")
                                && !in.peek(1).startsLine()));
    }

    private Expr conditional() {
        in.expect("if");
        Constraint condition = constraint();
        in.expect("then");
        Expr then = expr();
        in.expect("else");
        return new Expr.Conditional(condition, then, expr());
    }

    private Expr list() {
        in.expect("[");
        List<Expr> elements = in.is("]") ? List.of() : in.separated(",", this::expr);
        Expr tail = in.accept("|") ? expr() : Compound.EMPTY_LIST;
        in.expect("]");
        return Compound.list(elements, tail);
    }

    private Expr constructed() {
        Lexeme name = in.peek();
        if (in.reference("a constructor").serial() != Named.GLOBAL) {
            throw in.error(
                    name.span(),
                    name.text() + " is bound here, so it is no constructor; for an indexed variable, write "
                            + name.text() + "[…]");
        }
        List<Expr> arguments = in.with(Mode.IN_PATTERN, true, this::arguments);
        if (arguments.isEmpty()) {
            throw in.error(
                    in.since(name),
                    "a constructor takes arguments; a name in braces, as in {" + name.text() + "}, is a symbol");
        }
        return new Compound(name.text(), arguments);
    }

    private Expr wildcard() {
        Span span = in.advance().span();
        if (anonymous == null) {
            throw in.error(
                    span, "a _ stands for any value only in a constraint; here, name a variable, as in '(local x)'");
        }
        String name = Named.ANONYMOUS + anonymous.size();
        anonymous.add(name);
        return new Expr.Var(name, Named.BOUND);
    }

    /** A token or a comparison, under an existential for each {@code _} in it. */
    Constraint closingWildcards(Supplier<Constraint> atomic) {
        List<String> outer = anonymous;

        List<String> names = new ArrayList<>(0);
        anonymous = names;

        try {
            Constraint read = in.with(Mode.IN_PATTERN, in.isIn(Mode.WILDCARDS), atomic);
            if (names.isEmpty()) {
                return read;
            }
            // x != [_ | _] says that x has no such form; that some list differs from x would say nothing.
            return read instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.NE
                    ? new Constraint.Not(new Constraint.Exists(names, Constraint.equation(c.left(), c.right())))
                    : new Constraint.Exists(names, read);
        } finally {
            anonymous = outer;
        }
    }

    private Expr application() {
        Lexeme name = in.peek();
        Builtin function = Builtin.named(name.text());
        if (function == null) {
            return constructed();
        }
        in.expect(name.text());
        List<Expr> arguments = arguments();
        boolean unary = function != Builtin.MIN && function != Builtin.MAX;
        if (unary ? arguments.size() != 1 : arguments.size() < 2) {
            throw in.error(
                    in.since(name),
                    name.text() + " takes " + (unary ? "1 argument" : "2 or more arguments") + ", but is given "
                            + arguments.size());
        }
        return new Expr.Applied(function, arguments);
    }

    public Expr.Var variable() {
        Lexeme first = in.peek();
        Expr.Var head = in.reference("a number or a name");
        return in.placed(first, head.withIndices(indices()));
    }

    private List<Expr> indices() {
        List<Expr> indices = new ArrayList<>();
        while (in.accept("[")) {
            indices.addAll(in.nested(() -> in.separated(",", this::expr)));
            in.expect("]");
        }
        return List.copyOf(indices);
    }

    /** Reads the {@code ]_} that closes a space, and the agent after it. */
    Expr agent() {
        in.expect("]_");
        if (!in.peek().isName() && !in.is("(") && !in.is("-") && in.peek().kind() != Lexeme.Kind.NUMBER) {
            throw in.expected("an agent, as in ]_ann, ]_1 or ]_(i + 1)");
        }
        return in.peek().isName() && !in.ahead.isAtLet() ? variable() : in.is("-") ? distance() : primary();
    }

    /** The units in {@code [m, n]} or {@code [m,]}; none if no bracket follows. */
    List<Expr> bounds() {
        if (!in.accept("[")) {
            return List.of();
        }
        Expr from = expr();
        in.expect(",");
        List<Expr> bounds = in.is("]") ? List.of(from) : List.of(from, expr());
        in.expect("]");
        return bounds;
    }

    /** What follows {@code next} or {@code prev}: how many units. */
    Expr exponent() {
        return in.accept("^") ? distance() : Num.ONE;
    }

    /** A number of units. A name takes no arguments here: in {@code next^n (P)} the parenthesis opens the body. */
    private Expr distance() {
        Lexeme first = in.peek();
        if (in.accept("-")) {
            return in.placed(first, new Expr.Negation(in.nested(this::distance)));
        }
        return first.isName() ? in.placed(first, in.reference("a number")) : primary();
    }

    boolean startsTerm() {
        return in.peek().isName()
                || in.peek().kind() == Lexeme.Kind.NUMBER
                || in.peek().isAny("(", "-", "[", "sum");
    }

    /** The parenthesised terms after a name, if there are any. */
    List<Expr> arguments() {
        return arguments(this::expr);
    }

    List<Expr> arguments(Supplier<Expr> argument) {
        return in.accept("(") ? in.until(")", argument) : List.of();
    }
}
