package tccslicer.slice;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The occurrences of atoms that made a constraint be entailed: the union of its minimal subsets, oldest first. */
public final class Causes {
    static final Causes NONE = new Causes(new int[0], true);

    final int[] atoms;
    private final boolean exact;

    Causes(int[] atoms, boolean exact) {
        this.atoms = atoms;
        this.exact = exact;
    }

    public IntStream stream() {
        return Arrays.stream(atoms);
    }

    public boolean isEmpty() {
        return atoms.length == 0;
    }

    /** False if the search for them was cut short, which makes this a superset. */
    public boolean exact() {
        return exact;
    }
}
