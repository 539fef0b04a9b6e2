package tccslicer.language.tree;

import java.util.List;

/** A finite set of values, as written. */
public sealed interface SetExpr {
    record Range(Expr low, Expr high) implements SetExpr {}

    record Listed(List<Expr> elements) implements SetExpr {}

    /** A set constant; none is left in a checked tree. */
    record Constant(String name) implements SetExpr {}

    /** The bounds or the elements. */
    default List<Expr> parts() {
        if (this instanceof Range range) {
            return List.of(range.low(), range.high());
        }
        return this instanceof Listed listed ? listed.elements() : List.of();
    }
}
