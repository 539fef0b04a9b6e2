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

    /** Of a variable: null while it is still its whole range, and once it has a value. */
    @Nullable
    Values domain;

    @Nullable
    Expr value;

    /** Of a token. */
    @Nullable
    Truth truth;

    /** Of a token that is itself an atom: its position in the store. */
    int position = -1;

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

    List<Open> open() {
        if (open.size() > liveOpen) {
            open.removeIf(constraint -> constraint.retired);
        }
        return open;
    }

    void add(Open constraint) {
        if (open.isEmpty()) {
            open = new ArrayList<>(2);
        }
        open.add(constraint);
        liveOpen++;
        constraint.nodes.add(this);
    }

    static void retire(Open constraint) {
        constraint.retired = true;
        constraint.nodes.forEach(node -> node.liveOpen--);
    }

    void watch(Store.Watcher watcher) {
        if (firstWatcher == null) {
            firstWatcher = watcher;
            return;
        }
        if (moreWatchers == null) {
            moreWatchers = new ArrayList<>(2);
        }
        moreWatchers.add(watcher);
    }

    void wake() {
        if (firstWatcher != null && !firstWatcher.wake()) {
            firstWatcher = null;
        }
        if (moreWatchers != null) {
            moreWatchers.removeIf(watcher -> !watcher.wake());
        }
    }
}
