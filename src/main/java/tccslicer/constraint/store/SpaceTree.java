package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;

/** A logical store for each space that has been used. */
final class SpaceTree {
    private final Theory theory;
    private final Trail trail;
    private final Space top;
    private final List<List<Expr>> conflicts = new ArrayList<>(0);

    private record Space(Store store, Map<Expr, Space> within) {}

    SpaceTree(Theory theory, Trail trail) {
        this.theory = theory;
        this.trail = trail;
        top = newSpace();
        if (!top.store().isConsistent()) {
            conflicts.add(Spaces.TOP);
        }
    }

    private Space newSpace() {
        return new Space(new LogicalStore(theory, 4, trail), new HashMap<>(0));
    }

    private Space within(Space outer, Expr agent) {
        Space space = outer.within().get(agent);
        if (space == null) {
            // Going back also undoes the axioms of the new store, so the space must then be made anew.
            if (trail.isOn()) {
                trail.log(() -> outer.within().remove(agent));
            }
            space = newSpace();
            outer.within().put(agent, space);
        }
        return space;
    }

    /** Returns whether the atom is new there. */
    boolean tell(List<Expr> space, Constraint atom) {
        Space at = top;
        for (Expr agent : space) {
            at = within(at, agent);
        }
        boolean wasConsistent = at.store().isConsistent();
        boolean isNew = at.store().tell(atom);
        if (wasConsistent && !at.store().isConsistent()) {
            conflicts.add(space);
            if (trail.isOn()) {
                trail.log(() -> conflicts.remove(conflicts.size() - 1));
            }
        }
        return isNew;
    }

    /** The store of a space, or that of an inconsistent space around it, which entails everything for it. */
    Store seenIn(List<Expr> space) {
        Space at = top;
        for (int i = 0; i < space.size() && at.store().isConsistent(); i++) {
            at = within(at, space.get(i));
        }
        return at.store();
    }

    /** The watcher also hears when a space around this one turns inconsistent. */
    void watch(List<Expr> space, Constraint guard, Store.Watcher watcher) {
        Space at = top;
        for (Expr agent : space) {
            at.store().watch(Truth.FALSE, watcher);
            at = within(at, agent);
        }
        at.store().watch(guard, watcher);
    }

    List<List<Expr>> conflicts() {
        return conflicts;
    }
}
