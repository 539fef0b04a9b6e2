package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** R_SUM: commits to one enabled branch and precludes the others. */
final class SumRule extends Rule {
    /** A wider sum works a branch out each time that it is taken. */
    private static final int REMEMBERED = 64;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Summand(Constraint guard, Rule[] body) {}

    private final Candidates candidates;
    private final Num width;
    private final @Nullable Summand[] taken;
    private final boolean choice;
    private boolean takenBefore;

    SumRule(Closure closure) {
        super(closure);
        candidates = new Candidates(closure);
        width = Summands.width(closure);
        choice = closure.node() instanceof Proc.If conditional
                ? !(Summands.needed(closure.with(conditional.then())) instanceof Constraint.Truth)
                : !width.equals(Num.ONE);
        taken = new Summand[width.clamped() <= REMEMBERED ? width.clamped() : 0];
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        List<Branch> all = candidates(store);
        for (int i = 0; i < all.size(); i++) {
            if (store.entails(all.get(i).guard())) {
                return all.get(i).number();
            }
        }
        return null;
    }

    @Override
    public List<Branch> enabled(Store store) {
        List<Branch> enabled = new ArrayList<>(2);
        for (Branch branch : candidates(store)) {
            if (store.entails(branch.guard())) {
                enabled.add(branch);
            }
        }
        return enabled;
    }

    @Override
    public boolean isChoice() {
        return choice;
    }

    @Override
    public boolean hasOtherBranchesThan(Num count) {
        return !width.equals(count);
    }

    @Override
    public List<Branch> candidates(Store store) {
        return candidates.in(store);
    }

    @Override
    public List<Expr> reads() {
        return candidates.indexTerms();
    }

    @Override
    public Constraint awaited() {
        return candidates.awaited();
    }

    @Override
    public Rule[] step(Num branch, Effects effects) {
        int index = branch.clamped() - 1;
        Summand summand = index < taken.length ? taken[index] : null;
        if (summand == null) {
            Closure written = Summands.at(closure, branch);
            summand = new Summand(
                    Summands.needed(written),
                    start(Summands.body(written), written.env(), effects.model().source()));
            if (takenBefore && index < taken.length) {
                taken[index] = summand;
            }
            takenBefore = true;
        }
        effects.choose(branch, summand.guard());
        return summand.body();
    }
}
