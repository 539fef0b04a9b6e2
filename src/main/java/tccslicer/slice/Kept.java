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

    /** Drops the steps, atoms and time-outs that the other lacks. */
    void retain(Kept other) {
        steps.and(other.steps);
        atoms.and(other.atoms);
        timeouts.and(other.timeouts);
    }

    /** The number of its steps, time-outs and obstacles. */
    int size() {
        return steps.cardinality() + timeouts.cardinality() + obstacles.cardinality();
    }
}
