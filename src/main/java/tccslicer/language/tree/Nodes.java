package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/**
 * Gives each node of a tree an identifier and a place. Terms and constraints are values that the store shares and
 * compares, so they cannot carry those themselves. The same text always gives the same identifiers.
 */
public final class Nodes {
    /** An item, process, formula, constraint, set or term, numbered from 0 in the order in which it was added. */
    public record Node(int id, Object value, Span span) {}

    private final List<Node> all = new ArrayList<>();
    /** Made at the first search, when the table is complete. Most tables of processes are never searched. */
    private volatile @Nullable IdentityHashMap<Object, Node> byValue;

    public void add(Object value, Span span) {
        all.add(new Node(all.size(), value, span));
    }

    public List<Node> all() {
        return all;
    }

    /** Finds this very object, not an equal one. One that is shared, such as a small number, has its last place. */
    public @Nullable Node find(Object value) {
        IdentityHashMap<Object, Node> index = byValue;
        if (index == null) {
            index = new IdentityHashMap<>(all.size());
            for (Node node : all) {
                index.put(node.value(), node);
            }
            byValue = index;
        }
        return index.get(value);
    }
}
