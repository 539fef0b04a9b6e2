package tccslicer.whynot;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tccslicer.constraint.store.CompositeStore;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;

/** How a conjunct that counts linear tokens would fare with other numbers of them. */
public record Counting(Constraint conjunct, Store store) {
    private static final int MANY = 1_000_000;

    public List<Expr.Observation> counts() {
        return Observations.of(Expr.Observation.Kind.COUNT, conjunct);
    }

    List<Store.Atom> occurrences(Expr.Observation count) {
        return ((CompositeStore) store).observations().counted(count, Spaces.of(conjunct));
    }

    public int value(Expr.Observation count) {
        return occurrences(count).size();
    }

    /** For a conjunct that is not entailed: the counts that are too high for it, alone or together. */
    List<Expr.Observation> surplus() {
        List<Expr.Observation> alone = counts().stream()
                .filter(count -> IntStream.range(0, value(count)).anyMatch(fewer -> holdsWith(count, fewer)))
                .toList();
        return alone.isEmpty() && !counts().isEmpty() && holdsWith(count -> 0)
                ? counts().stream().filter(count -> value(count) > 0).toList()
                : alone;
    }

    /** For a conjunct that is entailed: "there are more" of each count that must be as low as it is. */
    public List<Constraint> absences() {
        return counts().stream()
                .filter(count -> !holdsWith(count, value(count) + 1) || !holdsWith(count, value(count) + MANY))
                .map(count -> new Constraint.Comparison(Constraint.Relation.GT, count, Num.of(value(count))))
                .map(more -> Spaces.in(Spaces.of(conjunct), more))
                .toList();
    }

    private boolean holdsWith(Expr.Observation changed, int number) {
        return holdsWith(count -> count.equals(changed) ? number : value(count));
    }

    private boolean holdsWith(ToIntFunction<Expr.Observation> numbers) {
        try {
            return store.entails(RunTimeChecks.check(Substitution.observing(count -> Num.of(numbers.applyAsInt(count)))
                    .apply(conjunct, Env.EMPTY)));
        } catch (Problem meaningless) {
            Cancellation.check();
            return false;
        }
    }
}
