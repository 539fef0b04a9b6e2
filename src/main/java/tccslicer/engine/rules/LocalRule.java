package tccslicer.engine.rules;

import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Proc;

/** R_LOC: goes on with fresh variables. */
final class LocalRule extends Rule {
    LocalRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        Proc.Local local = (Proc.Local) node();
        Env env = closure.env();
        for (String name : local.binders()) {
            env = env.with(name, effects.fresh(name, effects.model().sorts().isInteger(local, name)));
        }
        return start(local.body(), env, effects.model().source());
    }
}
