package tccslicer.language.tree;

import java.util.List;

/** The formula of an assertion: past-time logic over what the store entails. */
public sealed interface Temporal {
    record Entails(Constraint constraint) implements Temporal {}

    record Consistent(Constraint constraint) implements Temporal {}

    record Previous(Expr distance, Temporal operand) implements Temporal {}

    record Compound(Connective connective, List<Temporal> operands) implements Temporal {}

    enum Connective {
        NOT,
        AND,
        OR,
        IMPLIES,
        ONCE,
        HISTORICALLY,
        SINCE
    }

    default List<Temporal> operands() {
        return this instanceof Previous previous ? List.of(previous.operand()) : List.of();
    }
}
