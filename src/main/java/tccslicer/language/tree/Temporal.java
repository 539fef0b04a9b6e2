package tccslicer.language.tree;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The formula of an assertion: linear temporal logic, with the past, over what the store entails. */
public sealed interface Temporal {
    /** To switch on with no default, so that the compiler names each place that a new form must reach. */
    enum Form {
        ENTAILS,
        CONSISTENT,
        RESTING,
        PREVIOUS,
        WITHIN,
        COMPOUND,
        QUANTIFIED
    }

    Form form();

    /** The store entails a constraint. An explicit one is written {@code entails(…)}, and is never split or joined. */
    record Entails(Constraint constraint, boolean explicit) implements Temporal {
        public Entails(Constraint constraint) {
            this(constraint, false);
        }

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

    /** The leaf of an invariant that says that no process can step. */
    record Resting() implements Temporal {
        @Override
        public Form form() {
            return Form.RESTING;
        }
    }

    /** The operand holds in every unit, or in some, of a window ahead. The window of a {@code next} is one unit. */
    record Within(boolean every, Expr first, Expr last, Temporal operand) implements Temporal {
        @Override
        public Form form() {
            return Form.WITHIN;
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
    }

    enum Connective {
        NOT,
        AND,
        OR,
        IMPLIES,
        ONCE,
        HISTORICALLY,
        SINCE,
        INITIALLY,
        EVENTUALLY,
        ALWAYS,
        UNTIL;

        public Temporal of(Temporal... operands) {
            return new Compound(this, List.of(operands));
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where a formula looks, apart from its operands. */
    enum Tense {
        PRESENT,
        PAST,
        FUTURE
    }

    /** What a constraint says when it is written in an assertion, where its connectives are those of formulas. */
    static Temporal written(Constraint constraint) {
        Connective connective = switch (constraint.form()) {
            case NOT -> Connective.NOT;
            case AND -> Connective.AND;
            case OR -> Connective.OR;
            case IMPLIES -> Connective.IMPLIES;
            case TRUTH, HOLE, TOKEN, COMPARISON, MEMBER, EXISTS, DISTINCT, QUANTIFIED, LOCATED -> null;
        };
        Stream<Temporal> operands = Trees.operands(constraint).stream().map(Temporal::written);
        return connective == null ? new Entails(constraint) : new Compound(connective, operands.toList());
    }

    /** The same operator, with its distances and then its operands changed. A leaf or a quantifier stays as it is. */
    default Temporal map(UnaryOperator<Expr> distance, UnaryOperator<Temporal> operand) {
        if (this instanceof Within within) {
            Expr first = distance.apply(within.first);
            return new Within(within.every, first, distance.apply(within.last), operand.apply(within.operand));
        } else if (this instanceof Previous previous) {
            return new Previous(distance.apply(previous.distance), operand.apply(previous.operand));
        }
        return this instanceof Compound compound
                ? new Compound(
                        compound.connective, operands().stream().map(operand).toList())
                : this;
    }

    default List<Temporal> operands() {
        if (this instanceof Within within) {
            return List.of(within.operand);
        } else if (this instanceof Previous previous) {
            return List.of(previous.operand);
        }
        return this instanceof Quantified over ? List.of(over.body) : List.of();
    }

    /** The numbers of units that it names. */
    default List<Expr> distances() {
        if (this instanceof Within within) {
            return List.of(within.first, within.last);
        }
        return this instanceof Previous previous ? List.of(previous.distance) : List.of();
    }

    /** One of the distances as a number; only for a checked formula. */
    default int distance(int index) {
        return ((Num) distances().get(index)).clamped();
    }

    default boolean is(Connective connective) {
        return this instanceof Compound compound && compound.connective() == connective;
    }

    default Tense tense() {
        return switch (form()) {
            case ENTAILS, CONSISTENT, RESTING, QUANTIFIED -> Tense.PRESENT;
            case PREVIOUS -> Tense.PAST;
            case WITHIN -> Tense.FUTURE;
            case COMPOUND ->
                switch (((Compound) this).connective()) {
                    case NOT, AND, OR, IMPLIES -> Tense.PRESENT;
                    case ONCE, HISTORICALLY, SINCE, INITIALLY -> Tense.PAST;
                    case EVENTUALLY, ALWAYS, UNTIL -> Tense.FUTURE;
                };
        };
    }

    /** Whether it or a part of it has a tense. */
    default boolean speaksOf(Tense tense) {
        return tense() == tense || operands().stream().anyMatch(operand -> operand.speaksOf(tense));
    }

    /** The formula and all its subformulas, in preorder. */
    default Stream<Temporal> parts() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Temporal::parts));
    }

    static Temporal not(Temporal formula) {
        return Connective.NOT.of(formula);
    }
}
