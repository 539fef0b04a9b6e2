package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.text.Source;

/** A delay never steps. Its body starts when the time is up. */
class NextRule extends PrefixRule {
    NextRule(Closure closure) {
        super(closure);
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return null;
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        throw new IllegalStateException("a delay takes no step");
    }

    @Override
    public int sleep() {
        return ((Proc.Next) node()).delay() instanceof Num known
                ? known.clamped()
                : closure.delay().clamped();
    }

    @Override
    public Rule[] wake(Source source) {
        return body(source);
    }
}
