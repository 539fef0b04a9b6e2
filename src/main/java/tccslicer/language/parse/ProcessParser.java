package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import tccslicer.language.parse.Cursor.Mode;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.TccpDelays;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/** The grammar of processes. */
public record ProcessParser(Cursor in, ConstraintParser constraints) {
    public static final List<String> KEYWORDS =
            List.of("skip", "tell", "ask", "when", "whenever", "local", "next", "unless", "star", "par", "sum");

    Proc process() {
        return flat("||", Form.PAR, this::choice, Proc.Par::new);
    }

    private Proc choice() {
        return flat("+", Form.SUM, this::prefixed, Proc.Sum::new);
    }

    /** Operands with a sign between them. One of the same form, in parentheses, gives its own operands. */
    private Proc flat(String sign, Form form, Supplier<Proc> operand, BiFunction<Span, List<Proc>, Proc> join) {
        Lexeme first = in.peek();
        List<Proc> parts = new ArrayList<>();
        do {
            Proc part = operand.get();
            parts.addAll(part.form() == form ? part.children() : List.of(part));
        } while (in.accept(sign));
        return parts.size() == 1 ? parts.get(0) : join.apply(in.since(first), List.copyOf(parts));
    }

    private Proc prefixed() {
        return in.nested(this::form);
    }

    /** The body of a form that has no guard. */
    private Proc body(Lexeme keyword) {
        in.file.layouts.put(keyword.start(), new Layout(keyword, keyword.span().atEnd(), in.last()));
        return prefixed();
    }

    /** What a form tells or asks. In {@code when (c) do} and its like, the parentheses count as the form's own. */
    private Constraint constraint(Lexeme keyword, Supplier<Constraint> grammar) {
        Lexeme first = in.peek();
        Lexeme second = in.peek(1);
        int closed = in.is("(") ? in.position() + in.pastBracket(0) : -1;
        Constraint read = grammar.get();
        boolean enclosed = closed == in.position() && in.peek().isAny("then", "do", "next");
        Span span =
                enclosed ? new Span(first.file(), second.start(), in.peek(-2).end()) : in.since(first);
        in.file.layouts.put(keyword.start(), new Layout(keyword, span, in.peek()));
        return read;
    }

    private Proc form() {
        Lexeme first = in.peek();
        if (first.isName() && startsAssignment()) {
            Expr cell = constraints.variable();
            in.expect(":=");
            Expr value = constraints.expr();

            return new Proc.Assign(in.since(first), cell, value);
        } else if (in.accept("skip")) {
            return new Proc.Skip(first.span());
        } else if (in.accept("tell")) {
            in.expect("(");
            Constraint told = constraint(first, () -> in.joined(",", constraints::constraint, Constraint::and));
            in.expect(")");
            return new Proc.Tell(in.since(first), told);
        } else if (in.accept("ask")) {
            return ask(first);
        } else if (in.accept("when") || in.accept("whenever")) {
            Constraint guard = guard(first, in.isIn(Mode.MATCHING));
            in.expect("do");
            Proc body = unmatched(this::prefixed);
            return first.is("when")
                    ? new Proc.Ask(in.since(first), guard, body)
                    : new Proc.GuardedPrefix(Form.WHENEVER, in.since(first), guard, body);
        } else if (in.acceptUnlessDefined("if")) {
            return conditional(first);
        } else if (in.acceptUnlessDefined("do")) {
            Proc body = process();
            in.expect("watching");
            Constraint guard = constraint(first, () -> in.with(Mode.LOOKING, true, constraints::constraint));
            return new Proc.Watching(in.since(first), guard, body);
        } else if (in.accept("next")) {
            Expr delay = constraints.exponent();
            Proc body = body(first);
            return new Proc.Next(in.since(first), delay, body);
        } else if (in.acceptUnlessDefined("now")) {
            return now(first);
        } else if (in.accept("unless")) {
            return unless(first);
        } else if (in.accept("!") || in.acceptUnlessDefined("always")) {
            return replication(first, true);
        } else if (in.accept("*") || in.accept("star") || in.acceptUnlessDefined("eventually")) {
            return replication(first, false);
        } else if (in.acceptUnlessDefined("hence")) {
            Proc body = body(first);
            return new Proc.Next(in.since(first), Num.ONE, new Proc.Unary(Form.BANG, in.since(first), List.of(), body));
        } else if ((first.kind() == Lexeme.Kind.SIGN || in.peek(1).isName())
                && (in.accept("par") || in.accept("sum"))) {
            return indexed(first);
        } else if (in.accept("local")) {
            return local(first, "in");
        } else if (in.accept("(")) {
            return group(first);
        } else if (in.accept(Cursor.SPACE)) {
            Proc body = unmatched(this::process);
            Expr agent = constraints.agent();
            return new Proc.Unary(Form.SPACE, in.since(first), List.of(agent), body);
        } else if (first.isName() ? in.acceptUnlessDefined("extrude") : in.accept("extrude")) {
            in.file.hasSpaces = true;
            Proc body = body(first);
            return new Proc.Unary(Form.EXTRUDE, in.since(first), List.of(), body);
        } else if (in.is("[")) {
            throw in.error(
                    first.span(),
                    "a process in brackets needs the agent whose space it is, right after them: write '[P]_ann'");
        }
        String foreign = in.words.definitions.contains(first.text()) ? null : ForeignForms.ofProcess(first.text());
        if (foreign != null) {
            throw in.error(first.span(), foreign);
        }
        String name = in.name("a process").text();
        List<Expr> arguments = constraints.arguments(constraints::argument);
        if (!in.words.definitions.contains(name)
                && in.peek().isAny("=", "!=", "<=", ">", ">=", "and", "or")
                && !first.startsLine()) {
            throw in.error(
                    in.since(first),
                    "a constraint is no process; write 'tell(c)' to add it to the store, or 'ask(c, P)' to wait for it");
        }
        return new Proc.Call(in.since(first), name, arguments);
    }

    private boolean startsAssignment() {
        int ahead = 1;
        while (in.peek(ahead).is("[")) {
            ahead = in.pastBracket(ahead);
        }
        return in.peek(ahead).is(":=");
    }

    private Proc ask(Lexeme first) {
        Lexeme after = in.peek(in.is("(") ? in.pastBracket(0) : 0);
        if (after.is("->") && in.ahead.distanceTo("then") < 0) {
            throw in.error(after.span(), "a guard before an arrow is no part of the language: write 'ask(c, P)'");
        }
        boolean withThen = !constraints.opensGroup() && !after.is("+") && !after.is("*");
        if (!in.is("(") || withThen || after.isAny("then", "and", "or", "->")) {
            Constraint guard = guard(first, in.isIn(Mode.MATCHING));
            in.expect("then");
            Proc body = unmatched(this::prefixed);
            return new Proc.Ask(in.since(first), guard, body);
        }
        in.expect("(");
        Constraint guard = guard(first, in.isIn(Mode.MATCHING));
        if (in.accept(")")) {
            throw in.expected("'then'");
        }
        in.expect(",");
        Proc body = unmatched(this::process);
        in.expect(")");
        return new Proc.Ask(in.since(first), guard, body);
    }

    private Proc conditional(Lexeme first) {
        Constraint condition = constraint(first, constraints::constraint);
        in.expect("then");
        Proc body = prefixed();
        Proc.Ask then = new Proc.Ask(in.since(first), condition, body);
        Lexeme word = in.peek();
        Proc otherwise = otherwise();
        return Proc.If.of(in.since(first), then, word.is("else") ? in.since(word) : otherwise.span(), otherwise);
    }

    private Proc otherwise() {
        return in.accept("else") ? prefixed() : new Proc.Skip(in.last().span().atEnd());
    }

    private Proc now(Lexeme first) {
        if (!in.words.tccp) {
            throw in.error(
                    first.span(),
                    "now is for tccp, so it needs the line 'calculus tccp'; here 'if c then P else Q' waits for the store to decide, and 'ask(c, P) || unless (c) next Q' acts on absence");
        }
        Constraint guard = constraint(first, constraints::constraint);
        in.expect("then");
        Proc then = prefixed();
        Proc otherwise = otherwise();
        return new Proc.Now(in.since(first), guard, List.of(then, otherwise));
    }

    private Proc unless(Lexeme first) {
        Constraint guard = constraint(first, () -> in.with(Mode.LOOKING, true, constraints::constraint));
        Lexeme next = in.peek();
        in.expect("next");
        Expr delay = constraints.exponent();
        Proc body = prefixed();
        if (!delay.equals(Num.ONE)) {
            Expr rest = new Expr.Arithmetic(List.of(delay, Num.ONE), List.of(Expr.Operator.MINUS));
            body = new Proc.Next(in.since(next), rest, body);
        }
        return new Proc.GuardedPrefix(Form.UNLESS, in.since(first), guard, body);
    }

    private Proc replication(Lexeme first, boolean always) {
        List<Expr> bounds = constraints.bounds();
        Proc body = body(first);
        Span span = in.since(first);
        if (bounds.size() == 2) {
            SetExpr units = new SetExpr.Range(bounds.get(0), bounds.get(1));
            Proc delayed = new Proc.Next(span, new Expr.Var(Proc.BOUNDED_INDEX, Named.BOUND), body);
            return new Proc.Indexed(
                    always ? Form.INDEXED_PAR : Form.INDEXED_SUM, span, Proc.BOUNDED_INDEX, units, delayed);
        }
        Proc unbounded = new Proc.Unary(always ? Form.BANG : Form.STAR, span, List.of(), body);
        return bounds.isEmpty() ? unbounded : new Proc.Next(span, bounds.get(0), unbounded);
    }

    private Constraint guard(Lexeme keyword, boolean matched) {
        return constraint(keyword, () -> in.with(Mode.WILDCARDS, matched, constraints::constraint));
    }

    private Proc unmatched(Supplier<Proc> body) {
        return in.with(Mode.MATCHING, false, body);
    }

    /** For {@code sum x:} or {@code par x:}, makes each ask of the body take the values of the names from the store. */
    private Proc matched(Lexeme first, List<String> names, Proc written, boolean whole) {
        boolean all = first.is("par");
        // A delay of tccp is an ask, so the checker's error about its guard applies, and not the one below.
        Proc body = in.words.tccp ? TccpDelays.asAsk(written, !all && !whole) : written;
        Span span = whole ? in.since(first) : body.span();
        Optional.ofNullable(in.file.layouts.get(body.span().start()))
                .ifPresent(ask -> in.file.layouts.put(span.start(), ask));
        if (body instanceof Proc.Ask ask) {
            return matching(span, all, names, ask.guard(), ask.body());
        } else if (body instanceof Proc.Matching inner
                && (inner.form() == Form.ABSTRACTION) == all
                && Collections.disjoint(names, inner.binders())) {
            List<String> both = Trees.concat(names, inner.binders());
            return matching(span, all, both, inner.guard().body(), inner.body());
        } else if (all ? body instanceof Proc.Par : body instanceof Proc.Sum) {
            List<Proc> parts = body.children().stream()
                    .map(part -> matched(first, names, part, false))
                    .toList();
            return all ? new Proc.Par(span, parts) : new Proc.Sum(span, parts);
        }
        throw in.error(
                body.span(),
                "an index without a set takes its values from a guard, so an ask must follow, as in '" + first.text()
                        + " x: ask(c(x), …)'; or give it a set with 'in'");
    }

    private static Proc matching(Span span, boolean all, List<String> names, Constraint guard, Proc body) {
        Pattern pattern = Pattern.of(new Constraint.Exists(names, guard));
        return new Proc.Matching(all ? Form.ABSTRACTION : Form.MATCH, span, pattern, body);
    }

    /** Reads the rest of {@code (abs x; c) P}, which is how utcc writes an abstraction. */
    private Proc abstraction(Lexeme first) {
        List<Lexeme> names = in.names("an index");
        in.expect(";");
        return in.binding(DeclaredName.Kind.INDEX, names, null, () -> {
            Constraint guard = guard(first, true);
            in.expect(")");
            Proc body = unmatched(this::prefixed);
            return matching(in.since(first), true, Lexeme.texts(names), guard, body);
        });
    }

    private Proc indexed(Lexeme first) {
        int ahead = 1;
        while (in.peek(ahead).is(",")) {
            ahead += 2;
        }
        if (!in.peek(ahead).is("in")) {
            List<Lexeme> names = in.names("an index");
            if (!in.accept(":")) {
                throw in.expected("'in' and a set, or ':' and an ask");
            }
            Proc body = in.binding(
                    DeclaredName.Kind.INDEX, names, null, () -> in.with(Mode.MATCHING, true, this::prefixed));
            return matched(first, Lexeme.texts(names), body, true);
        }
        return constraints.indexed(
                this::form,
                (index, set, body) -> new Proc.Indexed(
                        first.is("par") ? Form.INDEXED_PAR : Form.INDEXED_SUM, in.since(first), index, set, body));
    }

    private Proc group(Lexeme first) {
        if (in.peek(1).isName() && (in.peek(2).is(",") || in.peek(2).is(";")) && in.accept("abs")) {
            return abstraction(first);
        }
        int ahead = 2;
        while (in.is("local") && in.peek(ahead).is(",")) {
            ahead += 2;
        }
        if (in.peek(ahead).is(")") && in.accept("local")) {
            return local(first, ")");
        }
        Proc inner = process();
        in.expect(")");
        return inner;
    }

    private Proc local(Lexeme first, String closer) {
        List<Lexeme> names = in.names("a variable");
        in.expect(closer);
        Proc body = in.binding(DeclaredName.Kind.LOCAL, names, null, this::prefixed);
        return new Proc.Local(in.since(first), Lexeme.texts(names), body);
    }
}
