package tccslicer.ui;

import java.util.List;
import tccslicer.debugger.Marks;
import tccslicer.slice.Criterion;
import tccslicer.trace.Computation;

/** Sets and removes the marks that the run on show is sliced on, even if that run is stale. */
public final class MarkActions {
    private final Marks marks;
    private final ActionQueue actions;
    private final SliceSettings slicing;

    MarkActions(Marks marks, ActionQueue actions, SliceSettings slicing) {
        this.marks = marks;
        this.actions = actions;
        this.slicing = slicing;
    }

    public void add(List<Criterion> criteria) {
        if (criteria.stream().anyMatch(criterion -> criterion.kind() == Criterion.Kind.MISSING)) {
            slicing.followAbsencesForMarks();
        }
        actions.change(debugger -> criteria.forEach(
                criterion -> marks.add(criterion.inUnit(debugger.run().unit()))));
    }

    public void setMarked(Computation run, int atom, boolean marked) {
        Criterion criterion = Criterion.of(run, atom);
        actions.change(marked ? debugger -> marks.add(criterion) : debugger -> marks.unmark(debugger, criterion));
    }

    /** Replaces all marks with marks that slice forwards from these atoms. */
    public void showEffects(List<Criterion> atoms) {
        clear();
        slicing.absences.set(false);
        add(atoms.stream()
                .map(atom -> new Criterion(Criterion.Kind.EFFECTS, atom.text(), atom.unit()))
                .toList());
    }

    public void remove(Criterion criterion) {
        actions.change(debugger -> marks.remove(criterion));
    }

    public void clear() {
        actions.change(debugger -> marks.clear());
        slicing.marksCleared();
    }
}
