package tccslicer.language.parse;

import java.util.List;
import java.util.function.Supplier;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;

/** The grammar of assertions. */
public final class TemporalParser {
    private final Cursor in;
    private final ConstraintParser constraints;
    private final boolean invariant;

    public TemporalParser(Cursor in, boolean invariant) {
        this.in = in;
        this.invariant = invariant;
        constraints = new ConstraintParser(in);
    }

    public Temporal formula() {
        Lexeme first = in.peek();
        Temporal premise = chain(Connective.OR, () -> chain(Connective.AND, () -> since(in.peek(), unary())));
        return in.accept("->")
                ? in.placed(
                        first, new Temporal.Compound(Connective.IMPLIES, List.of(premise, in.nested(this::formula))))
                : premise;
    }

    private Temporal chain(Connective connective, Supplier<Temporal> operand) {
        return in.joined(connective.word(), operand, operands -> new Temporal.Compound(connective, operands));
    }

    private Temporal since(Lexeme first, Temporal left) {
        Connective connective = in.accept("since") ? Connective.SINCE : in.accept("until") ? Connective.UNTIL : null;
        return connective == null
                ? left
                : in.nested(() ->
                        since(first, in.placed(first, new Temporal.Compound(connective, List.of(left, unary())))));
    }

    /** Where the word could be a name as well, as in {@code always(2)}, it is one if the model uses it as one. */
    private boolean acceptFuturePrefix(String word) {
        if (!in.is(word)) {
            return false;
        }
        Lexeme next = in.peek(1);
        boolean operand = next.is("[")
                ? !constraints.continuesAt(in.pastBracket(1))
                : next.isName() ? in.ahead.isOperand(1) : in.ahead.isPrefix(word);
        return (!in.peek().isName() || (operand && (next.isName() || !in.words.isOwnName(word)))) && in.accept(word);
    }

    /** What follows {@code eventually} or {@code always}. As for a process, {@code [m,]} has no end. */
    private Temporal window(Connective connective) {
        if (!in.accept("[")) {
            return new Temporal.Compound(connective, List.of(in.nested(this::unary)));
        }
        Expr first = constraints.expr();
        in.expect(",");
        Expr last = in.is("]") ? null : constraints.expr();
        in.expect("]");
        Temporal operand = in.nested(this::unary);
        return last == null
                ? new Temporal.Within(false, first, first, new Temporal.Compound(connective, List.of(operand)))
                : new Temporal.Within(connective == Connective.ALWAYS, first, last, operand);
    }

    private Temporal unary() {
        return constraints.opensGroup() ? in.enclosed(this::formula) : in.placed(in.peek(), prefixed());
    }

    /** A leaf, or an operator before its operand. */
    private Temporal prefixed() {
        for (Connective connective : List.of(Connective.NOT, Connective.ONCE, Connective.HISTORICALLY)) {
            String word = connective.word();
            if (in.ahead.isPrefix(word) && in.accept(word)) {
                return new Temporal.Compound(connective, List.of(in.nested(this::unary)));
            }
        }
        for (String word : List.of("forall", "exists")) {
            if (in.ahead.isIndexed(word) && in.accept(word)) {
                return constraints.indexed(
                        this::formula,
                        (index, set, body) -> new Temporal.Quantified(
                                word.equals("forall") ? Connective.AND : Connective.OR, index, set, body));
            }
        }
        if (acceptFuturePrefix("next")) {
            Expr distance = constraints.exponent();
            return new Temporal.Within(false, distance, distance, in.nested(this::unary));
        } else if (acceptFuturePrefix("initially")) {
            return new Temporal.Compound(Connective.INITIALLY, List.of(in.nested(this::unary)));
        } else if (acceptFuturePrefix("eventually")) {
            return window(Connective.EVENTUALLY);
        } else if (acceptFuturePrefix("always")) {
            return window(Connective.ALWAYS);
        } else if (invariant && in.is("resting") && !in.words.isOwnName("resting") && in.accept("resting")) {
            return new Temporal.Resting();
        } else if (in.ahead.isPrefix("prev") && in.accept("prev")) {
            return new Temporal.Previous(constraints.exponent(), in.nested(this::unary));
        } else if (in.peek(1).is("(") && in.accept("entails")) {
            return new Temporal.Entails(in.enclosed(constraints::constraint), true);
        } else if (in.peek(1).is("(") && in.accept("consistent")) {
            return new Temporal.Consistent(in.enclosed(constraints::constraint));
        }
        return new Temporal.Entails(constraints.unary());
    }
}
