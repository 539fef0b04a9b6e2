package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;

/** R_CALL: goes on as the definition's body, which sees its parameters and the globals only. */
final class CallRule extends Rule {
    private Rule @Nullable [] body;
    private boolean calledBefore;

    CallRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Num branch, Effects effects) {
        if (body != null) {
            return body;
        }
        Proc.Call call = (Proc.Call) node();
        Item.Definition definition = effects.model().definition(call.name());
        Env env = Env.EMPTY;
        for (int i = 0; i < call.arguments().size(); i++) {
            env = env.with(
                    definition.parameters().get(i),
                    RunTimeChecks.argument(closure.evaluate(call.arguments().get(i))));
        }
        Rule[] started = start(definition.body(), env, effects.model().source());
        // Most calls are made once. Remembering those would keep a whole recursion alive.
        body = calledBefore ? started : null;
        calledBefore = true;
        return started;
    }
}
