package tccslicer.language.tree;

import java.util.List;

/** The formula of an assertion: past-time logic over what the store entails. */
public sealed interface Temporal {
    /** See {@link Proc.Form}. */
    enum Form {
        ENTAILS,
        CONSISTENT,
        PREVIOUS,
        COMPOUND,
        QUANTIFIED
    }

    Form form();

    record Entails(Constraint constraint) implements Temporal {
        @Override
        public Form form() {
            return Form.ENTAILS;
        }
    }

    record Consistent(Constraint constraint) implements Temporal {
        @Override
        public Form form() {
            return Form.CONSISTENT;
        }
    }

    record Previous(Expr distance, Temporal operand) implements Temporal {
        @Override
        public Form form() {
            return Form.PREVIOUS;
        }
    }

    record Compound(Connective connective, List<Temporal> operands) implements Temporal {
        @Override
        public Form form() {
            return Form.COMPOUND;
        }
    }

    /** An {@code and} or an {@code or} over a set; none is left in a checked tree. */
    record Quantified(Connective connective, String index, SetExpr set, Temporal body) implements Temporal {
        @Override
        public Form form() {
            return Form.QUANTIFIED;
        }

        @Override
        public List<Temporal> operands() {
            return List.of(body);
        }
    }

    enum Connective {
        NOT,
        AND,
        OR,
        IMPLIES,
        ONCE,
        HISTORICALLY,
        SINCE
    }

    /** What a constraint says when it is written in an assertion, where its connectives are those of formulas. */
    static Temporal written(Constraint constraint) {
        Connective connective = switch (constraint.form()) {
            case NOT -> Connective.NOT;
            case AND -> Connective.AND;
            case OR -> Connective.OR;
            case IMPLIES -> Connective.IMPLIES;
            case TRUTH, HOLE, TOKEN, COMPARISON, MEMBER, EXISTS, DISTINCT, QUANTIFIED -> null;
        };
        return connective == null
                ? new Entails(constraint)
                : new Compound(
                        connective,
                        Trees.operands(constraint).stream()
                                .map(Temporal::written)
                                .toList());
    }

    default List<Temporal> operands() {
        return this instanceof Previous previous ? List.of(previous.operand()) : List.of();
    }
}
