package tccslicer.language.tree;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula of the constraint system. Like terms, constraints carry no place; see {@link Nodes}. */
public sealed interface Constraint {
    /** To switch on with no default, so that the compiler names each place that a new form must reach. */
    enum Form {
        TRUTH,
        HOLE,
        TOKEN,
        COMPARISON,
        MEMBER,
        NOT,
        AND,
        OR,
        IMPLIES,
        EXISTS,
        DISTINCT,
        QUANTIFIED,
        LOCATED
    }

    Form form();

    enum Truth implements Constraint {
        TRUE,
        FALSE;

        @Override
        public Form form() {
            return Form.TRUTH;
        }
    }

    /** What the slicer puts in place of an irrelevant conjunct. */
    record Hole() implements Constraint {
        @Override
        public Form form() {
            return Form.HOLE;
        }
    }

    record Token(String name, int serial, List<Expr> arguments) implements Constraint, Named {
        @Override
        public Form form() {
            return Form.TOKEN;
        }

        public boolean isGround() {
            for (int i = 0; i < arguments.size(); i++) {
                if (!arguments.get(i).isValue()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Token that
                    && serial == that.serial
                    && name.equals(that.name)
                    && Trees.same(arguments, that.arguments);
        }

        @Override
        public int hashCode() {
            return Trees.hash(this);
        }
    }

    static Comparison equation(Expr left, Expr right) {
        return new Comparison(Relation.EQ, left, right);
    }

    record Comparison(Relation relation, Expr left, Expr right) implements Constraint {
        public boolean isEquation() {
            return relation == Relation.EQ;
        }

        @Override
        public Form form() {
            return Form.COMPARISON;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Comparison that
                    && relation == that.relation
                    && left.equals(that.left)
                    && right.equals(that.right);
        }

        @Override
        public int hashCode() {
            return (left.hashCode() * 92_821 + right.hashCode()) * 31
                    + relation.spelling().hashCode();
        }
    }

    record Member(Expr element, SetExpr set) implements Constraint {
        @Override
        public Form form() {
            return Form.MEMBER;
        }
    }

    record Not(Constraint operand) implements Constraint {
        @Override
        public Form form() {
            return Form.NOT;
        }
    }

    record And(List<Constraint> operands) implements Constraint {
        @Override
        public Form form() {
            return Form.AND;
        }
    }

    record Or(List<Constraint> operands) implements Constraint {
        @Override
        public Form form() {
            return Form.OR;
        }
    }

    record Implies(Constraint premise, Constraint conclusion) implements Constraint {
        @Override
        public Form form() {
            return Form.IMPLIES;
        }
    }

    record Exists(List<String> names, Constraint body) implements Constraint {
        @Override
        public Form form() {
            return Form.EXISTS;
        }
    }

    record Distinct(List<Expr> elements) implements Constraint {
        @Override
        public Form form() {
            return Form.DISTINCT;
        }
    }

    /** Notation, which is expanded as soon as its set is known. The body of a {@code distinct} is that of one term. */
    record Quantified(Quantifier quantifier, String index, SetExpr set, Constraint body) implements Constraint {
        @Override
        public Form form() {
            return Form.QUANTIFIED;
        }
    }

    /** In an agent's space; see {@link Spaces}. */
    record Located(Expr agent, Constraint body) implements Constraint {
        @Override
        public Form form() {
            return Form.LOCATED;
        }
    }

    enum Quantifier {
        FORALL,
        EXISTS,
        DISTINCT;

        private final String word = name().toLowerCase(Locale.ROOT);

        public String word() {
            return word;
        }
    }

    enum Relation {
        EQ("="),
        NE("!="),
        LT("<"),
        LE("<="),
        GT(">"),
        GE(">=");

        private final String spelling;

        Relation(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }

        public boolean isOrder() {
            return this != EQ && this != NE;
        }

        /** Whether it holds when the left side minus the right has this sign. */
        public boolean holds(int sign) {
            return switch (this) {
                case EQ -> sign == 0;
                case NE -> sign != 0;
                case LT -> sign < 0;
                case LE -> sign <= 0;
                case GT -> sign > 0;
                case GE -> sign >= 0;
            };
        }

        public Relation negated() {
            return switch (this) {
                case EQ -> NE;
                case NE -> EQ;
                case LT -> GE;
                case LE -> GT;
                case GT -> LE;
                case GE -> LT;
            };
        }
    }

    /** The operands of a conjunction, or else this constraint alone. */
    default List<Constraint> conjuncts() {
        return this instanceof And and ? and.operands() : List.of(this);
    }

    static Constraint and(List<Constraint> operands) {
        return operands.isEmpty()
                ? Truth.TRUE
                : operands.size() == 1 ? operands.get(0) : new And(spliced(operands, And.class));
    }

    static Constraint or(List<Constraint> operands) {
        return operands.isEmpty()
                ? Truth.FALSE
                : operands.size() == 1 ? operands.get(0) : new Or(spliced(operands, Or.class));
    }

    /** Flattens the operands: one that has the same connective is replaced by its own operands. */
    private static List<Constraint> spliced(List<Constraint> operands, Class<? extends Constraint> connective) {
        for (int i = 0; i < operands.size(); i++) {
            if (connective.isInstance(operands.get(i))) {
                return operands.stream()
                        .flatMap(each -> connective.isInstance(each) ? Trees.operands(each).stream() : Stream.of(each))
                        .toList();
            }
        }
        return List.copyOf(operands);
    }
}
