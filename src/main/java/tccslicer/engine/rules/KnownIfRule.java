package tccslicer.engine.rules;

import java.util.List;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** An {@code if} whose condition is known has nothing to choose or to wait for. */
final class KnownIfRule extends Rule {
    private static final Num ELSE = Num.of(2);

    private final Num branch;

    private KnownIfRule(Closure closure, Num branch) {
        super(closure);
        this.branch = branch;
    }

    /** Any other {@code if} is a sum. */
    static Rule orSum(Closure conditional) {
        Constraint condition = Summands.needed(conditional.with(((Proc.If) conditional.node()).then()));
        return condition instanceof Truth known
                ? new KnownIfRule(conditional, known == Truth.TRUE ? Num.ONE : ELSE)
                : new SumRule(conditional, conditional);
    }

    @Override
    public Num firstEnabled(Store store) {
        return branch;
    }

    @Override
    public List<Branch> enabled(Store store) {
        return List.of(new Branch(branch, Num.ONE, Truth.TRUE));
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        Proc.If conditional = (Proc.If) node();
        effects.choose(branch, Truth.TRUE);
        Proc side = (branch.equals(ELSE) ? conditional.otherwise() : conditional.then()).body();
        return start(side, closure.env(), effects.model().source());
    }
}
