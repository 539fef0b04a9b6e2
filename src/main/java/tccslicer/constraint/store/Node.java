package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Values;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;

/** What is known of one variable, ground token or family of tokens, and who wants to hear of a change. */
final class Node {
    /** A constraint that the fast path could not absorb. It is retired when something in it becomes known. */
    static final class Open {
        final Constraint constraint;
        final List<Node> nodes = new ArrayList<>(2);
        boolean retired;
        int visit;

        Open(Constraint constraint) {
            this.constraint = constraint;
        }
    }

    final Object key;

    /** The values that are left for a variable. Null while that is its whole range, and once it has a value. */
    @Nullable
    Values domain;

    /** The value of a variable, or the variable or term that unification has bound it to. */
    @Nullable
    Expr value;

    /**
     * Whether the variable occurs in a term that another is bound to. This and the rank only save work, so neither is
     * ever undone.
     */
    boolean referenced;

    /** An upper bound on the longest chain of variables that are bound to this one. */
    int rank;

    /** Whether a token is known to be true or false. */
    @Nullable
    Truth truth;

    /** The position in the store of a token that has been told; else -1. */
    int position = -1;

    /** The first atom that compares a variable with a constructed term. */
    @Nullable
    Constraint atom;

    int visit;

    private List<Open> open = List.of();
    private int liveOpen;

    // Nearly every node has at most one watcher, and is spared a list.
    private Store.@Nullable Watcher firstWatcher;
    private @Nullable List<Store.Watcher> moreWatchers;

    Node(Object key) {
        this.key = key;
    }

    boolean hasOpen() {
        return liveOpen > 0;
    }

    int countOpen() {
        return liveOpen;
    }

    /** Call before changing what is known. */
    void log(Trail trail) {
        if (trail.isOn()) {
            Values oldDomain = domain;
            Expr oldValue = value;
            Truth oldTruth = truth;
            int oldPosition = position;
            Constraint oldAtom = atom;
            trail.log(() -> {
                domain = oldDomain;
                value = oldValue;
                truth = oldTruth;
                position = oldPosition;
                atom = oldAtom;
            });
        }
    }

    List<Open> open(Trail trail) {
        if (open.size() > liveOpen) {
            List<Open> all = open;
            if (trail.isOn()) {
                open = new ArrayList<>(all);
                trail.log(() -> open = all);
            }
            open.removeIf(constraint -> constraint.retired);
        }
        return open;
    }

    void add(Open constraint, Trail trail) {
        if (open.isEmpty()) {
            open = new ArrayList<>(2);
        }
        open.add(constraint);
        liveOpen++;
        constraint.nodes.add(this);
        if (trail.isOn()) {
            trail.log(() -> {
                open.remove(open.size() - 1);
                liveOpen--;
            });
        }
    }

    static void retire(Open constraint, Trail trail) {
        constraint.retired = true;
        constraint.nodes.forEach(node -> node.liveOpen--);
        if (trail.isOn()) {
            trail.log(() -> {
                constraint.retired = false;
                constraint.nodes.forEach(node -> node.liveOpen++);
            });
        }
    }

    void watch(Store.Watcher watcher, Trail trail) {
        if (watcher.equals(firstWatcher)) {
            return;
        } else if (firstWatcher == null) {
            firstWatcher = watcher;
            if (trail.isOn()) {
                trail.log(() -> firstWatcher = null);
            }
            return;
        }
        List<Store.Watcher> more = moreWatchers == null ? new ArrayList<>(2) : moreWatchers;
        moreWatchers = more;
        more.add(watcher);
        if (trail.isOn()) {
            trail.log(() -> more.remove(more.size() - 1));
        }
    }

    /** Wakes the watchers. One that no longer wants to hear is dropped, unless going back could make it wait again. */
    void wake(Trail trail) {
        // Whoever still waits on a variable that is bound to a term goes on to watch that term.
        if (firstWatcher != null && (!firstWatcher.wake() || (value != null && !value.isValue())) && !trail.isOn()) {
            firstWatcher = null;
        }
        if (moreWatchers != null && trail.isOn()) {
            for (int i = 0; i < moreWatchers.size(); i++) {
                moreWatchers.get(i).wake();
            }
        } else if (moreWatchers != null) {
            moreWatchers.removeIf(watcher -> !watcher.wake());
        }
    }
}
