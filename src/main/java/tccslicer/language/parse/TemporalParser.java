package tccslicer.language.parse;

import java.util.List;
import java.util.function.Supplier;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;

/** The grammar of assertions. */
public record TemporalParser(Cursor in, ConstraintParser constraints, boolean invariant) {
    public Temporal formula() {
        Lexeme first = in.peek();
        Temporal premise = chain(Connective.OR, () -> chain(Connective.AND, () -> since(in.peek(), unary())));
        return in.accept("->") ? in.placed(first, Connective.IMPLIES.of(premise, in.nested(this::formula))) : premise;
    }

    private Temporal chain(Connective connective, Supplier<Temporal> operand) {
        return in.joined(connective.word(), operand, operands -> new Temporal.Compound(connective, operands));
    }

    private Temporal since(Lexeme first, Temporal left) {
        Connective connective = in.accept("since") ? Connective.SINCE : in.accept("until") ? Connective.UNTIL : null;
        return connective == null
                ? left
                : in.nested(() -> since(first, in.placed(first, connective.of(left, unary()))));
    }

    /** Takes an operator of the future. In {@code always(2)} the word is a token, if the model uses it as one. */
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
        List<Expr> bounds = constraints.bounds();
        Temporal operand = in.nested(this::unary);
        if (bounds.size() == 2) {
            return new Temporal.Within(connective == Connective.ALWAYS, bounds.get(0), bounds.get(1), operand);
        }
        Temporal endless = connective.of(operand);
        return bounds.isEmpty() ? endless : new Temporal.Within(false, bounds.get(0), bounds.get(0), endless);
    }

    private Temporal unary() {
        return constraints.opensGroup() ? in.enclosed(this::formula) : in.placed(in.peek(), prefixed());
    }

    /** A leaf, or an operator before its operand. */
    private Temporal prefixed() {
        for (Connective connective : List.of(Connective.NOT, Connective.ONCE, Connective.HISTORICALLY)) {
            String word = connective.word();
            if (in.ahead.isPrefix(word) && in.accept(word)) {
                return connective.of(in.nested(this::unary));
            }
        }
        if (in.acceptIndexed("forall") || in.acceptIndexed("exists")) {
            Connective joins = in.last().is("forall") ? Connective.AND : Connective.OR;
            return constraints.indexed(
                    this::formula, (index, set, body) -> new Temporal.Quantified(joins, index, set, body));
        } else if (acceptFuturePrefix("next")) {
            Expr distance = constraints.exponent();
            return new Temporal.Within(false, distance, distance, in.nested(this::unary));
        } else if (acceptFuturePrefix("initially")) {
            return Connective.INITIALLY.of(in.nested(this::unary));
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
