package tccslicer.slice;

import java.util.BitSet;

/** The rows of a slice, or of the part of one that is shown. */
record Kept(BitSet steps, BitSet atoms, BitSet timeouts, BitSet obstacles) {
    Kept() {
        this(new BitSet(), new BitSet(), new BitSet(), new BitSet());
    }

    Kept copy() {
        return new Kept(
                (BitSet) steps.clone(), (BitSet) atoms.clone(), (BitSet) timeouts.clone(), (BitSet) obstacles.clone());
    }

    /** The number of its steps, time-outs and obstacles. */
    int size() {
        return steps.cardinality() + timeouts.cardinality() + obstacles.cardinality();
    }
}
