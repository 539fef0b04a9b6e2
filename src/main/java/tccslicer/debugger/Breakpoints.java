package tccslicer.debugger;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Move;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.StoreReplay;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** A run stops just after a step on one of the lines, and where one of the constraints becomes entailed. */
public record Breakpoints(Set<Integer> lines, List<String> constraints) {
    public static final Breakpoints NONE = new Breakpoints(Set.of(), List.of());

    boolean isEmpty() {
        return lines.isEmpty() && constraints.isEmpty();
    }

    /** Throws a problem unless the text is a constraint. */
    public static Constraint read(Model model, String text) {
        return ModelReader.constraint(model, new Source("breakpoint", text));
    }

    /**
     * Follows a run from point to point. It has a store of its own, so that a recorded future stops as a new one does.
     */
    final class Watch {
        private final StoreReplay stores;
        private final List<Constraint> awaited;
        private final BitSet entailed = new BitSet();
        private @Nullable RecordedStore seen;
        private int steps;

        Watch(Theory theory, Computation start) {
            stores = new StoreReplay(theory);
            awaited =
                    constraints.stream().map(text -> read(start.model(), text)).toList();
            steps = start.steps();
            newlyEntailed(start);
        }

        /** What was hit on the way to the next point, if anything. */
        @Nullable
        Halt moveTo(Computation run) {
            boolean stepped = run.steps() > steps;
            steps = run.steps();
            String constraint = newlyEntailed(run);
            if (constraint != null) {
                return new Halt(Halt.Cause.BREAKPOINT, "Stopped at a breakpoint: " + constraint + " became entailed");
            }
            if (!stepped) {
                return null;
            }
            // A choice counts on its own line, and on that of the branch it took.
            return IntStream.of(run.line(steps - 1), run.model().source().line(Move.place(run, steps - 1)))
                    .filter(lines::contains)
                    .mapToObj(line -> new Halt(Halt.Cause.BREAKPOINT, "Stopped at the breakpoint on line " + line))
                    .findFirst()
                    .orElse(null);
        }

        private @Nullable String newlyEntailed(Computation run) {
            RecordedStore atoms = run.store(run.unit());
            if (awaited.isEmpty() || (seen != null && seen.isSameAs(atoms))) {
                return null;
            }
            seen = atoms;
            Store store = stores.of(run, run.unit());
            String found = null;
            for (int i = 0; i < awaited.size(); i++) {
                boolean now = store.entails(awaited.get(i));
                found = now && !entailed.get(i) ? constraints.get(i) : found;
                entailed.set(i, now);
            }
            return found;
        }
    }
}
