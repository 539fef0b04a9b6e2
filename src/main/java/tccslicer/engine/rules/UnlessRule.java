package tccslicer.engine.rules;

import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.text.Source;

/** R_Un: an entailed guard cancels the time-out. Otherwise the body starts in the next unit. */
final class UnlessRule extends GuardedRule {
    UnlessRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        return NOTHING;
    }

    @Override
    public boolean outlivesUnit() {
        return true;
    }

    @Override
    public Closure future() {
        return inside();
    }

    @Override
    public Rule[] wake(Source source) {
        return body(source);
    }
}
