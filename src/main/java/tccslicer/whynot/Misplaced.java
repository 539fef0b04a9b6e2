package tccslicer.whynot;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/** Finds the atoms that would have given what is wanted, had they been in its space. */
record Misplaced(Computation run, Constraint wanted, int unit, StoreQueries stores) {
    private static final int MOST = 5;

    List<Reason> reasons() {
        Store store = stores.store(run, unit);
        Constraint inner = Spaces.inner(wanted);
        List<Expr> own = Spaces.of(wanted);
        Calculus calculus = run.model().calculus();
        if (!calculus.hasSpaces() || !own.stream().allMatch(Expr::isValue) || Spaces.isSpread(wanted)) {
            return List.of();
        }
        IntStream held = run.store(unit).stream()
                .flatMap(atom -> calculus.reachedFrom(Spaces.of(atom)).stream())
                .distinct()
                .filter(space -> store.in(space).isConsistent())
                .map(space -> there(space, inner, store))
                .filter(Objects::nonNull)
                .flatMapToInt(entailed -> stores.entailing(run, unit, entailed).stream());
        IntStream consumed = run.store(unit)
                .told()
                .atoms()
                .filter(atom -> run.consumer(atom) >= 0 && inner.conjuncts().contains(Spaces.inner(run.atom(atom))));
        return IntStream.concat(held, consumed)
                .distinct()
                .filter(atom -> !calculus.reachedFrom(Spaces.of(run.atom(atom))).contains(calculus.normal(own)))
                .filter(atom -> !stores.store(run, unit).entails(Spaces.in(own, Spaces.inner(run.atom(atom)))))
                .limit(MOST)
                .mapToObj(atom -> Reason.ofAtom(
                        run, atom, new StoreCause.InOtherSpace(run.atom(atom), own, run.consumer(atom) >= 0)))
                .toList();
    }

    /**
     * The wanted constraint as another space entails it, with the value that it has there; null if that space does not.
     */
    private static @Nullable Constraint there(List<Expr> space, Constraint inner, Store store) {
        if (!Question.asksForValue(inner)) {
            return store.entails(Spaces.in(space, inner)) ? Spaces.in(space, inner) : null;
        }
        Expr term = Question.wanted(inner);
        Expr value = term == null ? null : store.in(space).valueOf(term);
        return term == null || value == null ? null : Spaces.in(space, Constraint.equation(term, value));
    }
}
