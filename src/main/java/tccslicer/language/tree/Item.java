package tccslicer.language.tree;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/** A top-level part of a model. */
public sealed interface Item {
    Span span();

    static <T extends Item> List<T> only(Class<T> kind, List<? extends Item> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** What an axiom or an input tells; true for any other item. */
    default Constraint constraint() {
        return Constraint.Truth.TRUE;
    }

    /** The same item with its process changed, if it is a definition or the run. */
    default Item withProcess(UnaryOperator<Proc> change) {
        if (this instanceof Definition d) {
            return new Definition(d.span(), d.name(), d.nameSpan(), d.parameters(), change.apply(d.body()));
        }
        return this instanceof Run run ? new Run(run.span(), change.apply(run.process())) : this;
    }

    /** An item that gives a name its meaning. */
    sealed interface Declaration extends Item {
        String name();

        Span nameSpan();
    }

    record Definition(Span span, String name, Span nameSpan, List<String> parameters, Proc body)
            implements Declaration {}

    /** Has a value or a set, never both. */
    record Const(
            Span span,
            String name,
            Span nameSpan,
            @Nullable Expr value,
            @Nullable SetExpr set) implements Declaration {}

    /** The body is a term, or a constraint as an argument would hold it. */
    record Let(Span span, String name, Span nameSpan, List<String> parameters, Expr body) implements Declaration {}

    record Range(Span span, String name, Span nameSpan, SetExpr set) implements Declaration {}

    record Cell(Span span, String name, Span nameSpan, List<SetExpr> dimensions, Expr initial) implements Declaration {}

    /** The {@code calculus} line, whose name is that keyword. */
    record Dialect(Span span, String name, Span nameSpan, Calculus.Kind kind) implements Declaration {}

    record Linear(Span span, String name, Span nameSpan) implements Declaration {}

    record Run(Span span, Proc process) implements Item {}

    record Axiom(Span span, Constraint constraint) implements Item {}

    record Input(Span span, SetExpr units, Constraint constraint) implements Item {}

    /** An element of {@code input any}. Each conjunct is a token, or a {@code distinct} of one variable. */
    record Open(Span span, Constraint constraint) implements Item {}

    /** A formula that is claimed or assumed. */
    record Assertion(Span span, Kind kind, Temporal formula) implements Item {
        public enum Kind {
            ASSERT,
            ASSUME,
            INVARIANT;

            public String keyword() {
                return name().toLowerCase(Locale.ROOT);
            }

            public String noun() {
                return switch (this) {
                    case ASSERT -> "assertion";
                    case ASSUME -> "assumption";
                    case INVARIANT -> "invariant";
                };
            }
        }

        /** An assertion that is not in the source. */
        public Assertion(Temporal formula) {
            this(Span.NONE, Kind.ASSERT, formula);
        }

        public boolean isClaim() {
            return kind != Kind.ASSUME;
        }

        public boolean speaksOfFuture() {
            return formula.speaksOf(Temporal.Tense.FUTURE);
        }
    }
}
