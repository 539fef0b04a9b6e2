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
    private final IdentityHashMap<Object, Node> byValue;

    public Nodes(int expected) {
        byValue = new IdentityHashMap<>(expected);
    }

    public void add(Object value, Span span) {
        Node node = new Node(all.size(), value, span);
        all.add(node);
        byValue.put(value, node);
    }

    public List<Node> all() {
        return all;
    }

    /** Finds this very object, not an equal one. One that is shared, such as a small number, has its last place. */
    public @Nullable Node find(Object value) {
        return byValue.get(value);
    }
}
