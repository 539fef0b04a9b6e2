package tccslicer.language.tree;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term. Terms carry no place, so that two that read the same are equal; {@link Nodes} has the places. */
public sealed interface Expr
        permits Num,
                Compound,
                Expr.Symbol,
                Expr.Var,
                Expr.Negation,
                Expr.Arithmetic,
                Expr.Applied,
                Expr.Conditional,
                Expr.Total,
                Expr.Element,
                Expr.Formula,
                Expr.Observation,
                Expr.Part {
    /** To switch on with no default, so that the compiler names each place that a new form must reach. */
    enum Form {
        NUM,
        SYMBOL,
        VAR,
        NEGATION,
        ARITHMETIC,
        APPLIED,
        CONDITIONAL,
        TOTAL,
        COMPOUND,
        ELEMENT,
        FORMULA,
        OBSERVATION,
        PART
    }

    Form form();

    /** Whether this is a number, a symbol, or a constructed term of values. */
    default boolean isValue() {
        return this instanceof Num || this instanceof Symbol;
    }

    /** A name as a value, such as {@code up}. It equals only itself. */
    record Symbol(String name) implements Expr {
        @Override
        public Form form() {
            return Form.SYMBOL;
        }
    }

    /**
     * A variable; its arguments are its indices.
     *
     * @param integer set for a fresh variable that cannot hold a symbol, whatever others of its name may; it is no part
     *     of the variable's identity
     */
    record Var(String name, int serial, List<Expr> arguments, boolean integer) implements Expr, Named {
        @Override
        public Form form() {
            return Form.VAR;
        }

        public Var(String name, int serial) {
            this(name, serial, List.of());
        }

        public Var(String name, int serial, List<Expr> arguments) {
            this(name, serial, arguments, false);
        }

        public Var withIndices(List<Expr> indices) {
            return new Var(name, serial, indices, integer);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Var that
                    && serial == that.serial
                    && name.equals(that.name)
                    && Trees.same(arguments, that.arguments);
        }

        @Override
        public int hashCode() {
            return Trees.hash(this);
        }
    }

    record Negation(Expr operand) implements Expr {
        @Override
        public Form form() {
            return Form.NEGATION;
        }
    }

    /** Operators of one precedence, applied from the left. Flat, because a long sum is not nesting. */
    record Arithmetic(List<Expr> operands, List<Operator> operators) implements Expr {
        @Override
        public Form form() {
            return Form.ARITHMETIC;
        }

        public boolean isAdditive() {
            return operators.get(0).isAdditive();
        }
    }

    /** A function of the language; a power too. */
    record Applied(Builtin function, List<Expr> arguments) implements Expr {
        @Override
        public Form form() {
            return Form.APPLIED;
        }
    }

    record Conditional(Constraint condition, Expr then, Expr otherwise) implements Expr {
        @Override
        public Form form() {
            return Form.CONDITIONAL;
        }
    }

    /** Notation, which is expanded as soon as its set is known. A {@code count} is a total of ones and zeros. */
    record Total(String index, SetExpr set, Expr body) implements Expr {
        @Override
        public Form form() {
            return Form.TOTAL;
        }
    }

    /**
     * An entry of a table, at an index that is not known or is outside it.
     *
     * @param name the table's, to print; empty if it has none. It is no part of the term's identity.
     */
    record Element(String name, Expr table, List<Expr> indices) implements Expr {
        @Override
        public Form form() {
            return Form.ELEMENT;
        }

        /** Looks up an entry as far as the indices are known, and leaves the rest as an element. */
        public static Expr of(String name, Expr table, List<Expr> indices) {
            List<Expr> entries = Compound.elements(table);
            if (entries == null
                    || !(indices.get(0) instanceof Num index)
                    || index.signum() < 0
                    || index.clamped() >= entries.size()) {
                return new Element(name, table, indices);
            }
            Expr entry = entries.get(index.clamped());
            return indices.size() == 1
                    ? entry
                    : of(name.isEmpty() ? "" : name + "[" + index + "]", entry, indices.subList(1, indices.size()));
        }

        /** The entries that it may turn out to be. */
        public Stream<Expr> entries() {
            Stream<Expr> found = Stream.of(table);
            for (int i = 0; i < indices.size(); i++) {
                found = found.flatMap(
                        row -> Stream.ofNullable(Compound.elements(row)).flatMap(List::stream));
            }
            return found;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Element that && table.equals(that.table) && indices.equals(that.indices);
        }

        @Override
        public int hashCode() {
            return table.hashCode() * 31 + indices.hashCode();
        }
    }

    /** A constraint as an argument. It is no term of the store: it goes where its parameter stands as a token. */
    record Formula(Constraint constraint) implements Expr {
        @Override
        public Form form() {
            return Form.FORMULA;
        }
    }

    /** The {@code count} of a linear token, or the {@code last} of a stream. It is read off a store, and never told. */
    record Observation(Kind kind, Expr subject) implements Expr {
        public enum Kind {
            COUNT,
            LAST;

            public String word() {
                return name().toLowerCase(Locale.ROOT);
            }
        }

        @Override
        public Form form() {
            return Form.OBSERVATION;
        }
    }

    /**
     * An argument of a term whose constructor the store entails, where nothing is written for that argument. A match
     * gives it to an index; no model can write it.
     *
     * @param position from 0
     */
    record Part(Expr whole, int position) implements Expr {
        @Override
        public Form form() {
            return Form.PART;
        }

        /** The argument itself, if the whole is written with it. */
        public static Expr of(Expr whole, int position) {
            return whole instanceof Compound term && position < term.arguments().size()
                    ? term.arguments().get(position)
                    : new Part(whole, position);
        }
    }

    enum Operator {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        DIV("div"),
        MOD("mod");

        private final String spelling;

        Operator(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }

        public boolean isAdditive() {
            return this == PLUS || this == MINUS;
        }

        public boolean divides() {
            return this == DIV || this == MOD;
        }

        /** The result, or null for a division by zero or a number past the limit. */
        public @Nullable Num apply(Num left, Num right) {
            if (divides() && right.signum() == 0) {
                return null;
            }
            Num result = switch (this) {
                case PLUS -> left.plus(right);
                case MINUS -> left.minus(right);
                case TIMES -> left.times(right);
                case DIV -> left.div(right);
                case MOD -> left.mod(right);
            };
            return result.hasTooManyDigits() ? null : result;
        }
    }
}
