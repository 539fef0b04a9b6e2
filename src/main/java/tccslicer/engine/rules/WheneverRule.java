package tccslicer.engine.rules;

import tccslicer.language.tree.Closure;
import tccslicer.text.Source;

/** An ask that goes on waiting in later units. */
final class WheneverRule extends AskRule {
    WheneverRule(Closure closure) {
        super(closure);
    }

    @Override
    public boolean outlivesUnit() {
        return true;
    }

    @Override
    public Closure future() {
        return closure;
    }

    @Override
    public Rule[] wake(Source source) {
        return new Rule[] {this};
    }
}
