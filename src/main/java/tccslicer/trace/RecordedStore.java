package tccslicer.trace;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /** What the steps before this one consumed is left out. */
    private final int steps;

    private int @Nullable [] left;

    RecordedStore(Trace trace, int unit, int first, int end, int steps) {
        this.trace = trace;
        this.unit = unit;
        this.first = first;
        this.end = end;
        this.steps = trace.linear ? steps : 0;
    }

    public int unit() {
        return unit;
    }

    /** With the occurrences that have been consumed. Its positions are those that the run's own store had. */
    public RecordedStore told() {
        return steps == 0 ? this : new RecordedStore(trace, unit, first, end, 0);
    }

    @Override
    public Constraint get(int position) {
        return trace.atoms.get(atom(position));
    }

    @Override
    public int size() {
        return steps == 0 ? end - first : left().length;
    }

    /** The number of the occurrence at a position. */
    public int atom(int position) {
        return steps == 0 ? first + Objects.checkIndex(position, size()) : left()[position];
    }

    private int[] left() {
        if (left == null) {
            left = atoms().toArray();
        }
        return left;
    }

    public boolean has(int atom) {
        return atom >= first && atom < end && (steps == 0 || trace.consumers.get(atom) >= steps);
    }

    public IntStream atoms() {
        return steps == 0
                ? IntStream.range(first, end)
                : IntStream.range(first, end).filter(this::has);
    }

    /** Those of some occurrences that are in this store. */
    public IntStream atomsAmong(BitSet atoms) {
        // Searching the whole set instead would make a long stretch of empty units quadratic.
        return atoms.get(first, end).stream().map(offset -> first + offset).filter(this::has);
    }

    /**
     * How many of the atoms that it was {@link #told}, from the first, are consistent; -1 if the axioms alone are not.
     */
    public int consistentAtoms() {
        return unit == 0 ? 0 : Math.min(trace.unitConsistentAtoms.get(unit - 1), end - first);
    }

    /** Whether both are the store of one run at one point. Unlike {@code equals}, it looks at no atom. */
    public boolean isSameAs(RecordedStore other) {
        return isOfSameUnitAs(other) && end == other.end && steps == other.steps;
    }

    /** Whether both are one store of one run at two points, so that one was told all that the other was. */
    public boolean isOfSameUnitAs(RecordedStore other) {
        return trace == other.trace && (unit == other.unit || trace.storePersists);
    }
}
