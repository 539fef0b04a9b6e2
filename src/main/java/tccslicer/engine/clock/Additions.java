package tccslicer.engine.clock;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Recorder;

/** Adds atoms to a store, and reports those that are new and the conflicts that they bring. */
record Additions(
        Store store, BiFunction<Constraint.Exists, String, Expr> fresh, Recorder recorder, Consumer<Constraint> added) {
    /** How an atom is reported. The recorder is a parameter so that no tell has to allocate a lambda. */
    private interface Report {
        void to(Recorder recorder, Constraint atom, int piece);
    }

    /** Adds what a unit starts with: the cells, the inputs and the open inputs that arrive. */
    void start(List<Cells.Held> held, List<Constraint> inputs, List<Constraint> arrivals) {
        reportConflicts(0);
        for (int i = 0; i < held.size(); i++) {
            int conflicts = store.conflictCount();
            store.tell(held.get(i).atom());
            recorder.held(held.get(i).atom(), held.get(i).assignment());
            reportConflicts(conflicts);
        }
        for (Constraint input : inputs) {
            add(input, (to, atom, piece) -> to.received(atom));
        }
        for (int i = 0; i < arrivals.size(); i++) {
            add(arrivals.get(i), (to, atom, piece) -> to.arrived(atom));
        }
    }

    void tell(Constraint constraint) {
        add(constraint, Recorder::told);
    }

    private void add(Constraint constraint, Report report) {
        List<Constraint> pieces = Trees.atoms(constraint, fresh);
        for (int piece = 0; piece < pieces.size(); piece++) {
            Constraint atom = store.calculus().normal(pieces.get(piece));
            int conflicts = store.conflictCount();
            if (Spaces.inner(atom) != Constraint.Truth.TRUE && store.tell(atom)) {
                added.accept(atom);
                report.to(recorder, atom, piece);
                reportConflicts(conflicts);
            }
        }
    }

    private void reportConflicts(int from) {
        for (int i = from; i < store.conflictCount(); i++) {
            recorder.conflicted(store.conflicts().get(i));
        }
    }
}
