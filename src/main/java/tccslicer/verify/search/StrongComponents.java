package tccslicer.verify.search;

import java.util.Arrays;
import java.util.BitSet;
import tccslicer.limits.MemoryGuard;

/** The strongly connected components of a product, by Tarjan's algorithm. One is accepting if a loop in it postpones nothing for ever. */
final class StrongComponents {
    private final Product product;

    /** Of each node: its component from 1, or 0 while that is open. */
    private final int[] components;

    private final BitSet accepting = new BitSet();
    private final BitSet live = new BitSet();
    private int count;

    StrongComponents(Product product) {
        this.product = product;
        int size = product.size();
        components = new int[size];
        int[] order = new int[size];
        int[] lowest = new int[size];
        int[] open = new int[size];
        int[] path = new int[size];
        int[] nextEdges = new int[size];
        int opened = 1;
        int visited = 1;
        order[0] = 1;
        lowest[0] = 1;
        for (int depth = 0, turn = 0; depth >= 0; turn++) {
            MemoryGuard.poll(turn);
            int node = path[depth];
            if (nextEdges[depth] < product.firstEdge(node + 1)) {
                int target = product.target(nextEdges[depth]++);
                if (order[target] == 0) {
                    order[target] = ++visited;
                    lowest[target] = visited;
                    open[opened++] = target;
                    path[++depth] = target;
                    nextEdges[depth] = product.firstEdge(target);
                } else if (components[target] == 0) {
                    lowest[node] = Math.min(lowest[node], order[target]);
                }
                continue;
            }
            if (lowest[node] == order[node]) {
                int end = opened;
                do {
                    opened--;
                } while (open[opened] != node);
                close(Arrays.copyOfRange(open, opened, end));
            }
            if (--depth >= 0) {
                lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[node]);
            }
        }
    }

    /** The components that it leads to are closed before it. */
    private void close(int[] nodes) {
        count++;
        for (int node : nodes) {
            components[node] = count;
        }
        BitSet alwaysPostponed = null;
        for (int node : nodes) {
            for (int edge = product.firstEdge(node); edge < product.firstEdge(node + 1); edge++) {
                int other = components[product.target(edge)];
                if (live.get(other)) {
                    live.set(count);
                }
                if (other == count) {
                    BitSet postponed = product.reading(edge).postponed();
                    alwaysPostponed = alwaysPostponed == null ? (BitSet) postponed.clone() : alwaysPostponed;
                    alwaysPostponed.and(postponed);
                }
            }
        }
        if (alwaysPostponed != null && alwaysPostponed.isEmpty()) {
            accepting.set(count);
            live.set(count);
        }
    }

    boolean areTogether(int node, int other) {
        return components[node] == components[other];
    }

    boolean isOnAcceptingLoop(int node) {
        return accepting.get(components[node]);
    }

    boolean leadsToAcceptingLoop(int node) {
        return live.get(components[node]);
    }
}
