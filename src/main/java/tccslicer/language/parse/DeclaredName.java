package tccslicer.language.parse;

import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.SetExpr;
import tccslicer.text.Span;

/**
 * The place that gives a name its meaning.
 *
 * @param scope where a parameter, local, existential or index can be used; null for a name of the whole model
 * @param set what an index ranges over, as written
 */
public record DeclaredName(
        Kind kind,
        String name,
        Span span,
        @Nullable Span scope,
        @Nullable SetExpr set) {
    public enum Kind {
        DEFINITION,
        CONSTANT,
        LET,
        CELL,
        VARIABLE,
        TOKEN,
        SYMBOL,
        CONSTRUCTOR,
        PARAMETER,
        LOCAL,
        EXISTENTIAL,
        INDEX
    }

    /** If its scope reaches an offset, the same name with a scope that goes on to a later one. */
    DeclaredName extended(int from, int to) {
        return scope == null || scope.end() < from
                ? this
                : new DeclaredName(kind, name, span, new Span(scope.file(), scope.start(), to), set);
    }
}
