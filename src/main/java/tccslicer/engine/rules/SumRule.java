package tccslicer.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/** R_SUM: commits to one enabled branch and precludes the others. An ask for linear tokens is a sum of one. */
final class SumRule extends Rule {
    /** A sum with at most so many branches remembers what each one starts. */
    private static final int REMEMBERED = 64;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Summand(Constraint guard, Rule[] body) {}

    private final Closure sum;
    private final Candidates candidates;
    private final Num width;
    private final @Nullable Summand[] taken;

    private final boolean matches;
    private final boolean consumes;
    private boolean takenBefore;

    /** The first match that was found, so that taking it at once does not look for it again. */
    private record Found(Branch branch, Store store, int version) {}

    private @Nullable Found found;

    /** What the patterns waited for when the store was last looked at. */
    private List<Constraint> lacked = List.of();

    /** A process that steps as some sum does; usually it is that sum itself. */
    SumRule(Closure process, Closure sum) {
        super(process);
        this.sum = sum;
        consumes = Summands.consumes(sum);
        candidates = new Candidates(sum, consumes);
        width = Summands.width(sum);
        matches = consumes || Summands.hasPattern(sum.node());
        taken = new Summand[width.clamped() <= REMEMBERED ? width.clamped() : 0];
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        List<Branch> first = enabled(store, 1);
        found = matches && !first.isEmpty() ? new Found(first.get(0), store, store.version()) : null;
        return first.isEmpty() ? null : first.get(0).number();
    }

    @Override
    public List<Branch> enabled(Store store) {
        return enabled(store, Integer.MAX_VALUE);
    }

    private List<Branch> enabled(Store store, int most) {
        List<Branch> all = candidates.in(store);
        List<Branch> enabled = new ArrayList<>(2);
        lacked = matches ? new ArrayList<>(1) : lacked;
        for (int i = 0; i < all.size() && enabled.size() < most; i++) {
            Branch branch = all.get(i);
            if (matches && branch.guard().equals(Candidates.MATCHED)) {
                Matcher matcher = candidates.matcher(branch);
                matcher.matches(store, matcher.offersChoice() ? most : 1, lacked)
                        .forEach(match ->
                                enabled.add(new Branch(branch.number(), Num.ONE, Constraint.Truth.TRUE, match)));
                lacked.addAll(matcher.awaited());
            } else if (store.entails(branch.guard())) {
                enabled.add(branch);
            }
        }
        return enabled;
    }

    @Override
    public boolean isChoice() {
        return matches || !width.equals(Num.ONE);
    }

    @Override
    public boolean consumes() {
        return consumes;
    }

    @Override
    public boolean hasOtherBranchesThan(Num count) {
        return matches || !width.equals(count);
    }

    @Override
    public List<Branch> candidates(Store store) {
        List<Branch> all = candidates.in(store);
        return matches ? all.stream().map(this::withWrittenGuard).toList() : all;
    }

    private Branch withWrittenGuard(Branch branch) {
        Num number = branch.number();
        boolean matched = branch.guard().equals(Candidates.MATCHED);
        return matched ? new Branch(number, Num.ONE, Summands.at(sum, number).constraint()) : branch;
    }

    @Override
    public List<Expr> reads() {
        return candidates.indexTerms();
    }

    @Override
    public Collection<Matcher> matchers() {
        return candidates.matchers();
    }

    @Override
    public Constraint awaited() {
        if (lacked.isEmpty()) {
            return candidates.awaited();
        }
        List<Constraint> all = new ArrayList<>(lacked);
        all.add(candidates.awaited());
        return Constraint.and(all);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        Num branch = move.branch();
        int index = branch.clamped() - 1;
        Summand summand = index < taken.length ? taken[index] : null;
        if (summand == null) {
            Closure written = Summands.at(sum, branch);
            if (matches && Summands.isMatched(written)) {
                Store store = effects.store();
                Match match = found != null
                                && found.store().equals(store)
                                && found.version() == store.version()
                                && found.branch().covers(move)
                        ? requireNonNull(found.branch().match())
                        : new Matcher(written)
                                .matches(store, move.match() + 1, new ArrayList<>())
                                .get(move.match());
                found = null;
                effects.match(branch, match);
                return start(match.body().node(), match.env(), effects.model().source());
            }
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
