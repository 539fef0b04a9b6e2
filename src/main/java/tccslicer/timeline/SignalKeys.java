package tccslicer.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/**
 * Finds the signal that each atom of a run belongs to. In tccp, an atom that extends a stream belongs to that stream,
 * whichever of its tails it names. An atom's signal never changes. This class is not thread-safe.
 */
public final class SignalKeys {
    private final Map<Expr, Expr> streamOfTail = new HashMap<>();
    private final List<Object> keys = new ArrayList<>();
    private final Map<Object, List<Integer>> atoms = new HashMap<>();
    private @Nullable Computation read;

    /** The key of an atom's signal: as in {@link Signals#of}, but {@code last(s)} for an atom of a stream s. */
    public Object of(Computation run, int atom) {
        if (!run.model().calculus().storePersists()) {
            return Signals.of(run.atom(atom));
        }
        readUpTo(run, atom + 1);
        return keys.get(atom);
    }

    /** The atoms of a signal that are in a unit's store, where the store persists. */
    List<Integer> atomsIn(Computation run, int unit, Object key) {
        int size = run.store(unit).size();
        readUpTo(run, size);
        return atoms.getOrDefault(key, List.of()).stream()
                .takeWhile(atom -> atom < size)
                .toList();
    }

    private void readUpTo(Computation run, int end) {
        if (read == null || !read.sharesRecordWith(run)) {
            streamOfTail.clear();
            keys.clear();
            atoms.clear();
        }
        read = run;
        while (keys.size() < end) {
            MemoryGuard.poll(keys.size());
            Object key = keyOf(run.atom(keys.size()));
            atoms.computeIfAbsent(key, first -> new ArrayList<>(1)).add(keys.size());
            keys.add(key);
        }
    }

    private Object keyOf(Constraint atom) {
        List<Expr> sides = atom instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.EQ
                ? Trees.terms(c)
                : List.of();
        for (int side = 0; side < sides.size(); side++) {
            Expr rest = sides.get(1 - side);
            if (sides.get(side) instanceof Expr.Var named
                    && (rest instanceof Compound list
                            ? list.isList()
                            : rest instanceof Expr.Var && streamOfTail.containsKey(named))) {
                Expr stream = streamOfTail.getOrDefault(named, named);
                while (rest instanceof Compound cell && cell.cells() > 0) {
                    rest = cell.arguments().get(1);
                }
                if (rest instanceof Expr.Var) {
                    streamOfTail.putIfAbsent(rest, stream);
                }
                return new Expr.Observation(Expr.Observation.Kind.LAST, stream);
            }
        }
        return Signals.of(atom);
    }
}
