package tccslicer.language.parse;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;

/** The grammar of assertions. */
public final class TemporalParser {
    private final Cursor in;
    private final ConstraintParser constraints;

    public TemporalParser(Cursor in, ConstraintParser constraints) {
        this.in = in;
        this.constraints = constraints;
    }

    public Temporal formula() {
        Temporal premise = chain(Connective.OR, "or", () -> chain(Connective.AND, "and", () -> since(unary())));
        return in.accept("->")
                ? new Temporal.Compound(Connective.IMPLIES, List.of(premise, in.nested(this::formula)))
                : premise;
    }

    private Temporal chain(Connective connective, String word, Supplier<Temporal> operand) {
        List<Temporal> operands = in.separated(word, operand);
        return operands.size() == 1 ? operands.get(0) : new Temporal.Compound(connective, operands);
    }

    private Temporal since(Temporal left) {
        return in.accept("since")
                ? in.nested(() -> since(new Temporal.Compound(Connective.SINCE, List.of(left, unary()))))
                : left;
    }

    private Temporal unary() {
        for (Connective connective : List.of(Connective.NOT, Connective.ONCE, Connective.HISTORICALLY)) {
            String word = connective.name().toLowerCase(Locale.ROOT);
            if (in.isPrefix(word) && in.accept(word)) {
                return new Temporal.Compound(connective, List.of(in.nested(this::unary)));
            }
        }
        for (String word : List.of("forall", "exists")) {
            if (in.isIndexed(word) && in.accept(word)) {
                return constraints.indexed(
                        this::formula,
                        (String index, SetExpr set, Temporal body) -> new Temporal.Quantified(
                                word.equals("forall") ? Connective.AND : Connective.OR, index, set, body));
            }
        }
        if (in.isPrefix("prev") && in.accept("prev")) {
            return new Temporal.Previous(constraints.exponent(), in.nested(this::unary));
        } else if (in.peek(1).is("(") && in.accept("entails")) {
            // The conjunction of one keeps a let from being read as a formula. Folding takes it away.
            return new Temporal.Entails(new Constraint.And(List.of(enclosed(constraints::constraint))));
        } else if (in.peek(1).is("(") && in.accept("consistent")) {
            return new Temporal.Consistent(enclosed(constraints::constraint));
        }
        return constraints.opensGroup() ? enclosed(this::formula) : new Temporal.Entails(constraints.unary());
    }

    private <T> T enclosed(Supplier<T> inner) {
        in.expect("(");
        T result = in.nested(inner);
        in.expect(")");
        return result;
    }
}
