package tccslicer.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** The cell takes, from the next unit, the value that the store fixes. */
final class AssignRule extends Rule {
    private final Expr cell;
    private final Expr term;

    AssignRule(Closure closure) {
        super(closure);
        cell = closure.cell();
        term = closure.value();
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return value(store) == null ? null : Num.ONE;
    }

    @Override
    public List<Expr> reads() {
        return List.of(term);
    }

    @Override
    public Constraint awaited() {
        return Store.reading(term);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        effects.assign(cell, requireNonNull(value(effects.store())));
        return NOTHING;
    }

    /**
     * The value to assign, if the store fixes one. In an inconsistent store any will do, since the assignment has no
     * effect.
     */
    private @Nullable Expr value(Store store) {
        return store.isConsistent() ? store.valueOf(term) : term;
    }
}
