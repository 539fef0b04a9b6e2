package tccslicer.verify.search;

import java.util.IdentityHashMap;
import tccslicer.language.Model;
import tccslicer.language.tree.Proc;

/**
 * Finds the processes of which two copies do just what one does. A store is a set, so those are the ones that never choose and make no local; with linear tokens it is none. For one thread.
 */
final class Idempotence {
    private final Model model;
    private final boolean countsSteps;
    private final IdentityHashMap<Proc, Boolean> known = new IdentityHashMap<>();

    Idempotence(Model model) {
        this(model, VisibleSteps.countSteps(model) || model.calculus().hasLinear());
    }

    private Idempotence(Model model, boolean countsSteps) {
        this.model = model;
        this.countsSteps = countsSteps;
    }

    static Idempotence ofNothing(Model model) {
        return new Idempotence(model, true);
    }

    boolean holdsOf(Proc process) {
        // Stars and replications make delays that are not in the tree, and must not fill the map.
        return process instanceof Proc.Next next ? holdsOf(next.body()) : known.computeIfAbsent(process, this::search);
    }

    private boolean search(Proc process) {
        return !countsSteps && !model.anyReached(process, part -> !keepsIt(part.form()));
    }

    private static boolean keepsIt(Proc.Form form) {
        return switch (form) {
            case SKIP,
                    HOLE,
                    TELL,
                    CALL,
                    ASSIGN,
                    PAR,
                    INDEXED_PAR,
                    ASK,
                    WHENEVER,
                    UNLESS,
                    NEXT,
                    BANG,
                    ABSTRACTION,
                    WATCHING,
                    SPACE,
                    EXTRUDE,
                    NOW -> true;
            case SUM, IF, INDEXED_SUM, STAR, LOCAL, MATCH -> false;
        };
    }
}
