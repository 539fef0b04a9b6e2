package tccslicer.engine.rules;

import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** ntcc's eventuality: branch n + 1 starts the body after n units. */
final class StarRule extends Rule {
    StarRule(Closure closure) {
        super(closure);
    }

    @Override
    public boolean isChoice() {
        return true;
    }

    @Override
    public boolean canTake(Move move, Store store) {
        return move.branch().signum() > 0;
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        effects.choose(move.branch(), Truth.TRUE);
        if (move.branch().equals(OpenDelay.BRANCH)) {
            return new Rule[] {new OpenDelay(closure.body(), move, false)};
        }
        Proc delayed = new Proc.Next(
                node().span(), move.branch().minus(Num.ONE), closure.body().node());
        return start(delayed, closure.env(), effects.model().source());
    }
}
