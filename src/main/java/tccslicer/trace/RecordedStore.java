package tccslicer.trace;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import tccslicer.language.tree.Constraint;

/**
 * The store at some point of a run: the occurrences of atoms that are in it, oldest first. An occurrence has a number
 * through the whole run, and a position in this list. Only this class knows how the two relate.
 */
public final class RecordedStore extends AbstractList<Constraint> {
    private final Trace trace;
    private final int unit;
    private final int first;
    private final int end;

    RecordedStore(Trace trace, int unit, int first, int end) {
        this.trace = trace;
        this.unit = unit;
        this.first = first;
        this.end = end;
    }

    public int unit() {
        return unit;
    }

    @Override
    public Constraint get(int position) {
        return trace.atoms.get(atom(position));
    }

    @Override
    public int size() {
        return end - first;
    }

    /** The number of the occurrence at a position. */
    public int atom(int position) {
        return first + Objects.checkIndex(position, size());
    }

    public IntStream atoms() {
        return IntStream.range(first, end);
    }

    /** Those of some occurrences that are in this store. */
    public IntStream atomsAmong(BitSet atoms) {
        // Searching the whole set instead would make a long stretch of empty units quadratic.
        return atoms.get(first, end).stream().map(this::atom);
    }

    /** How many of its atoms, from the first, are consistent; -1 if the axioms alone are not. */
    public int consistentAtoms() {
        return unit == 0 ? 0 : Math.min(trace.unitConsistentAtoms.get(unit - 1), size());
    }

    /** Whether both are the store of one run at one point. Unlike {@code equals}, it looks at no atom. */
    public boolean isSameAs(RecordedStore other) {
        return isOfSameUnitAs(other) && end == other.end;
    }

    /** Whether both are the store of one unit of one run, so that one starts with the other. */
    public boolean isOfSameUnitAs(RecordedStore other) {
        return trace == other.trace && unit == other.unit;
    }
}
