package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;

/** R_CALL: goes on as the definition's body. */
final class CallRule extends Rule {
    private Rule @Nullable [] body;
    private boolean calledBefore;

    CallRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        if (body != null) {
            return body;
        }
        Closure defined = effects.model().body(closure);
        Rule[] started = start(defined.node(), defined.env(), effects.model().source());
        // Most calls are made once. Remembering those would keep a whole recursion alive.
        body = calledBefore ? started : null;
        calledBefore = true;
        return started;
    }
}
