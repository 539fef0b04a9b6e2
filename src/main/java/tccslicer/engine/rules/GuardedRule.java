package tccslicer.engine.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;

/** The rule of a form that steps once the store entails its guard. */
abstract class GuardedRule extends PrefixRule {
    private @Nullable Constraint guard;

    GuardedRule(Closure closure) {
        super(closure);
    }

    final Constraint guard() {
        if (guard == null) {
            guard = closure.checked();
        }
        return guard;
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return store.entails(guard()) ? Num.ONE : null;
    }

    @Override
    public List<Branch> candidates(Store store) {
        return List.of(new Branch(Num.ONE, Num.ONE, guard()));
    }

    @Override
    public Constraint awaited() {
        return guard();
    }
}
