package tccslicer.constraint.explain;

import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The union of the minimal subsets of a store that entail a guard, or that are contradictory.
 *
 * @param positions those of its atoms in the store; a set of bits would cost the whole store for each step
 * @param exact false if the search met its budget or the solver gave up, which makes this a superset
 */
public record Support(SortedSet<Integer> positions, boolean exact) {
    static Support none() {
        return new Support(new TreeSet<>(), true);
    }

    static Support of(BitSet positions, boolean exact) {
        return new Support(positions.stream().boxed().collect(Collectors.toCollection(TreeSet::new)), exact);
    }

    /** This support of a part of a store, in the positions that the part's atoms have in the whole. */
    Support within(List<Integer> part) {
        return new Support(positions.stream().map(part::get).collect(Collectors.toCollection(TreeSet::new)), exact);
    }

    Support with(Support other) {
        SortedSet<Integer> both = new TreeSet<>(positions);
        both.addAll(other.positions);
        return new Support(both, exact && other.exact);
    }
}
