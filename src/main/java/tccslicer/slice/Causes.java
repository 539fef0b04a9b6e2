package tccslicer.slice;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.stream.IntStream;
import tccslicer.trace.Computation;

/** The occurrences of atoms that made a constraint be entailed: the union of its minimal subsets, oldest first. */
public final class Causes {
    static final Causes NONE = new Causes(new int[0], true);

    final int[] atoms;
    private final boolean exact;

    Causes(int[] atoms, boolean exact) {
        this.atoms = atoms;
        this.exact = exact;
    }

    /** What let a step act, whether or not a slice keeps it. */
    public static Causes ofStep(Computation run, int step, StoreQueries stores) {
        return requireNonNullElse(new DependenceGraph(run, stores).read(step, true), NONE);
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
