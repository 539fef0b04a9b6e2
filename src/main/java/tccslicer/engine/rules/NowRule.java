package tccslicer.engine.rules;

import java.util.List;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** tccp's {@code now}: goes on as one side or the other, by whether the store entails the guard. */
final class NowRule extends Rule {
    private static final Num ELSE = Num.of(2);

    NowRule(Closure closure) {
        super(closure);
    }

    @Override
    public Num firstEnabled(Store store) {
        return store.entails(closure.checked()) ? Num.ONE : ELSE;
    }

    @Override
    public List<Branch> enabled(Store store) {
        return List.of(new Branch(firstEnabled(store), Num.ONE, Constraint.Truth.TRUE));
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        effects.choose(move.branch(), Constraint.Truth.TRUE);
        if (move.branch().equals(ELSE)) {
            effects.lackGuard();
        }
        Proc side = node().children().get(move.branch().clamped() - 1);
        return start(side, closure.env(), effects.model().source());
    }
}
