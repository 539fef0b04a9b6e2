package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.text.Span;

/** The grammar of processes. */
public final class ProcessParser {
    public static final List<String> KEYWORDS =
            List.of("skip", "tell", "ask", "when", "whenever", "local", "next", "unless", "star", "par", "sum");

    private final Cursor in;
    private final ConstraintParser constraints;

    /** Whether the next guard is matched. */
    private boolean matching;

    ProcessParser(Cursor in, ConstraintParser constraints) {
        this.in = in;
        this.constraints = constraints;
    }

    Proc process() {
        Lexeme first = in.peek();
        List<Proc> parts = new ArrayList<>();
        do {
            Proc part = choice();
            parts.addAll(part instanceof Proc.Par ? part.children() : List.of(part));
        } while (in.accept("||"));
        return parts.size() == 1 ? parts.get(0) : new Proc.Par(in.since(first), List.copyOf(parts));
    }

    private Proc choice() {
        Lexeme first = in.peek();
        List<Proc> summands = new ArrayList<>();
        do {
            Proc summand = prefixed();
            summands.addAll(summand instanceof Proc.Sum ? summand.children() : List.of(summand));
        } while (in.accept("+"));
        return summands.size() == 1
                ? summands.get(0)
                : new Proc.Sum(
                        in.since(first), summands.stream().map(this::summand).toList());
    }

    /** In tccp, choosing is the first unit of a delay, as it is of the asks that the delay stands for. */
    private Proc summand(Proc written) {
        if (!in.ahead.isTccp() || !(written instanceof Proc.Next next)) {
            return written;
        }
        Expr fewer = new Expr.Arithmetic(List.of(next.delay(), Num.ONE), List.of(Expr.Operator.MINUS));
        return new Proc.Ask(
                next.span(),
                Constraint.Truth.TRUE,
                new Proc.Next(next.span(), new Expr.Applied(Builtin.MAX, List.of(fewer, Num.ZERO)), next.body()));
    }

    private Proc prefixed() {
        return in.nested(this::form);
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
            Constraint told = Constraint.and(in.separated(",", constraints::constraint));
            in.expect(")");
            return new Proc.Tell(in.since(first), told);
        } else if (in.accept("ask")) {
            return ask(first);
        } else if (in.accept("when") || in.accept("whenever")) {
            Constraint guard = guard();
            in.expect("do");
            Proc body = unmatched(this::prefixed);
            return first.is("when")
                    ? new Proc.Ask(in.since(first), guard, body)
                    : new Proc.Whenever(in.since(first), guard, body);
        } else if (in.acceptUnlessDefined("if")) {
            return conditional(first);
        } else if (in.acceptUnlessDefined("do")) {
            Proc body = process();
            in.expect("watching");
            Constraint guard = in.ahead.looking(constraints::constraint);
            return new Proc.Watching(in.since(first), guard, body);
        } else if (in.accept("next")) {
            Expr delay = constraints.exponent();
            Proc body = prefixed();
            return in.ahead.isTccp() && delay.equals(Num.ONE)
                    ? new Proc.Ask(in.since(first), Constraint.Truth.TRUE, body)
                    : new Proc.Next(in.since(first), delay, body);
        } else if (in.acceptUnlessDefined("now")) {
            return now(first);
        } else if (in.accept("unless")) {
            return unless(first);
        } else if (in.accept("!") || in.acceptUnlessDefined("always")) {
            return replication(first, true);
        } else if (in.accept("*") || in.accept("star") || in.acceptUnlessDefined("eventually")) {
            return replication(first, false);
        } else if (in.acceptUnlessDefined("hence")) {
            Proc body = prefixed();
            return new Proc.Next(in.since(first), Num.ONE, new Proc.Bang(in.since(first), body));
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
            return new Proc.Space(in.since(first), agent, body);
        } else if (first.isName() ? in.acceptUnlessDefined("extrude") : in.accept("extrude")) {
            Proc body = prefixed();
            return new Proc.Extrude(in.since(first), body);
        } else if (in.is("[")) {
            throw in.error(
                    first.span(),
                    "a process in brackets needs the agent whose space it is, right after them: write '[P]_ann'");
        }
        String foreign = in.ahead.isDefined(first.text()) ? null : ForeignForms.ofProcess(first.text());
        if (foreign != null) {
            throw in.error(first.span(), foreign);
        }
        String name = in.name("a process").text();
        List<Expr> arguments = constraints.arguments(constraints::argument);
        if (!in.ahead.isDefined(name)
                && Stream.of("=", "!=", "<=", ">", ">=", "and", "or").anyMatch(in::is)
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
        if (!in.is("(") || withThen || after.is("then") || after.is("and") || after.is("or") || after.is("->")) {
            Constraint guard = guard();
            in.expect("then");
            Proc body = unmatched(this::prefixed);
            return new Proc.Ask(in.since(first), guard, body);
        }
        in.expect("(");
        Constraint guard = guard();
        if (in.accept(")")) {
            throw in.expected("'then'");
        }
        in.expect(",");
        Proc body = unmatched(this::process);
        in.expect(")");
        return new Proc.Ask(in.since(first), guard, body);
    }

    private Proc conditional(Lexeme first) {
        Constraint condition = constraints.constraint();
        in.expect("then");
        Proc body = prefixed();
        Proc.Ask then = new Proc.Ask(in.since(first), condition, body);
        Lexeme word = in.peek();
        if (!in.accept("else")) {
            Span end = new Span(then.span().end(), then.span().end());
            return Proc.If.of(then.span(), then, end, new Proc.Skip(end));
        }
        Proc otherwise = prefixed();
        return Proc.If.of(in.since(first), then, in.since(word), otherwise);
    }

    private Proc now(Lexeme first) {
        if (!in.ahead.isTccp()) {
            throw in.error(
                    first.span(),
                    "now is for tccp, so it needs the line 'calculus tccp'; here 'if c then P else Q' waits for the store to decide, and 'ask(c, P) || unless (c) next Q' acts on absence");
        }
        Constraint guard = constraints.constraint();
        in.expect("then");
        Proc then = prefixed();
        int end = in.since(first).end();
        Proc otherwise = in.accept("else") ? prefixed() : new Proc.Skip(new Span(end, end));
        return new Proc.Now(in.since(first), guard, List.of(then, otherwise));
    }

    private Proc unless(Lexeme first) {
        Constraint guard = in.ahead.looking(constraints::constraint);
        Lexeme next = in.peek();
        in.expect("next");
        Expr delay = constraints.exponent();
        Proc body = prefixed();
        if (!delay.equals(Num.ONE)) {
            Expr rest = new Expr.Arithmetic(List.of(delay, Num.ONE), List.of(Expr.Operator.MINUS));
            body = new Proc.Next(in.since(next), rest, body);
        }
        return new Proc.Unless(in.since(first), guard, body);
    }

    private Proc replication(Lexeme first, boolean always) {
        Expr from = null;
        Expr to = null;
        if (in.accept("[")) {
            from = constraints.expr();
            in.expect(",");
            to = in.is("]") ? null : constraints.expr();
            in.expect("]");
        }
        Proc body = prefixed();
        Span span = in.since(first);
        if (from != null && to != null) {
            SetExpr units = new SetExpr.Range(from, to);
            Proc delayed = new Proc.Next(span, new Expr.Var(Proc.BOUNDED_INDEX, Named.BOUND), body);
            return always
                    ? new Proc.IndexedPar(span, Proc.BOUNDED_INDEX, units, delayed)
                    : new Proc.IndexedSum(span, Proc.BOUNDED_INDEX, units, delayed);
        }
        Proc unbounded = always ? new Proc.Bang(span, body) : new Proc.Star(span, body);
        return from == null ? unbounded : new Proc.Next(span, from, unbounded);
    }

    private Constraint guard() {
        return guard(matching);
    }

    private Constraint guard(boolean matched) {
        constraints.matching = matched;
        try {
            return constraints.constraint();
        } finally {
            constraints.matching = false;
        }
    }

    private Proc unmatched(Supplier<Proc> body) {
        return withMatching(false, body);
    }

    private Proc withMatching(boolean inside, Supplier<Proc> body) {
        boolean outer = matching;
        matching = inside;
        try {
            return body.get();
        } finally {
            matching = outer;
        }
    }

    /** Each ask among the summands, or among the parts of a par, is matched. */
    private Proc matched(Lexeme first, List<String> names, Proc body, boolean whole) {
        boolean all = first.is("par");
        Span span = whole ? in.since(first) : body.span();
        if (body instanceof Proc.Ask ask) {
            return matching(span, all, names, ask.guard(), ask.body());
        } else if (body instanceof Proc.Matching inner
                && (inner instanceof Proc.Abstraction) == all
                && Collections.disjoint(names, inner.binders())) {
            return matching(
                    span,
                    all,
                    Stream.concat(names.stream(), inner.binders().stream()).toList(),
                    inner.guard().body(),
                    inner.body());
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
        return all ? new Proc.Abstraction(span, pattern, body) : new Proc.Match(span, pattern, body);
    }

    /** utcc's spelling, after its parenthesis. */
    private Proc abstraction(Lexeme first) {
        List<String> names = in.names("an index");
        in.expect(";");
        return in.binding(names, () -> {
            Constraint guard = guard(true);
            in.expect(")");
            Proc body = unmatched(this::prefixed);
            return matching(in.since(first), true, names, guard, body);
        });
    }

    private Proc indexed(Lexeme first) {
        int ahead = 1;
        while (in.peek(ahead).is(",")) {
            ahead += 2;
        }
        if (!in.peek(ahead).is("in")) {
            List<String> names = in.names("an index");
            if (!in.accept(":")) {
                throw in.expected("'in' and a set, or ':' and an ask");
            }
            return matched(first, names, in.binding(names, () -> withMatching(true, this::prefixed)), true);
        }
        return constraints.indexed(
                this::form,
                (String index, SetExpr set, Proc body) -> first.is("par")
                        ? new Proc.IndexedPar(in.since(first), index, set, body)
                        : new Proc.IndexedSum(in.since(first), index, set, summand(body)));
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
        List<String> names = in.names("a variable");
        in.expect(closer);
        Proc body = in.binding(names, this::prefixed);
        return new Proc.Local(in.since(first), names, body);
    }
}
