package tccslicer.constraint.explain;

import java.util.BitSet;

/**
 * The union of the minimal subsets of a store that do something.
 *
 * @param positions those of its atoms in the store
 * @param exact false if the search met its budget or the solver gave up, which makes this a superset
 */
public record Support(BitSet positions, boolean exact) {
    static Support none() {
        return new Support(new BitSet(), true);
    }

    Support with(Support other) {
        BitSet both = (BitSet) positions.clone();
        both.or(other.positions);
        return new Support(both, exact && other.exact);
    }
}
