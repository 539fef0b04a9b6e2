package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.text.Source;

/**
 * R_Un: an entailed guard cancels the time-out. Otherwise the body starts in the next unit. A linear token may yet be
 * taken, so a guard with one takes no step, and is looked at when the unit rests.
 */
final class UnlessRule extends GuardedRule {
    UnlessRule(Closure closure) {
        super(closure);
    }

    private boolean looksAtRest() {
        Calculus calculus = closure.env().calculus();
        return calculus.asksConsume() && calculus.mentionsLinear(guard());
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return looksAtRest() ? null : super.firstEnabled(store);
    }

    @Override
    public Constraint awaited() {
        return looksAtRest() ? Constraint.Truth.TRUE : guard();
    }

    @Override
    public boolean isCancelledBy(Store resting) {
        return looksAtRest() && resting.entails(guard());
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        return NOTHING;
    }

    @Override
    public Rule[] wake(Source source) {
        return body(source);
    }
}
