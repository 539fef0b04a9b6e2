package tccslicer.engine.rules;

import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;

/** R_SUM with one branch: goes on as the body once the guard is entailed. It ends with its unit. */
final class AskRule extends GuardedRule {
    AskRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        effects.choose(Num.ONE, guard());
        return body(effects.model().source());
    }
}
