package tccslicer.verify.search;

import java.util.Arrays;
import java.util.BitSet;
import tccslicer.limits.MemoryGuard;

/**
 * The strongly connected components of a product, by Tarjan's algorithm. A component is accepting if it has a loop that
 * postpones no until for ever.
 */
final class StrongComponents {
    private final Product product;

    /** Each node's component, numbered from 1; 0 while the node is still on the stack. */
    private final int[] components;

    private final BitSet accepting = new BitSet();
    private final BitSet live = new BitSet();
    private int count;

    StrongComponents(Product product) {
        this.product = product;
        int size = product.size();
        components = new int[size];
        int[] order = new int[size];
        int[] lowLinks = new int[size];
        int[] stack = new int[size];
        int[] path = new int[size];
        int[] nextEdges = new int[size];
        int stacked = 1;
        int visited = 1;
        order[0] = 1;
        lowLinks[0] = 1;
        for (int depth = 0, turn = 0; depth >= 0; turn++) {
            MemoryGuard.poll(turn);
            int node = path[depth];
            if (nextEdges[depth] < product.firstEdge(node + 1)) {
                int target = product.target(nextEdges[depth]++);
                if (order[target] == 0) {
                    order[target] = ++visited;
                    lowLinks[target] = visited;
                    stack[stacked++] = target;
                    path[++depth] = target;
                    nextEdges[depth] = product.firstEdge(target);
                } else if (components[target] == 0) {
                    lowLinks[node] = Math.min(lowLinks[node], order[target]);
                }
                continue;
            }
            if (lowLinks[node] == order[node]) {
                int end = stacked;
                do {
                    stacked--;
                } while (stack[stacked] != node);
                close(Arrays.copyOfRange(stack, stacked, end));
            }
            if (--depth >= 0) {
                lowLinks[path[depth]] = Math.min(lowLinks[path[depth]], lowLinks[node]);
            }
        }
    }

    /** Makes a component of some nodes. Every component that it leads to has been made already. */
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
                    BitSet postponed = product.postponed(edge);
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

    boolean inSameComponent(int node, int other) {
        return components[node] == components[other];
    }

    boolean isOnAcceptingLoop(int node) {
        return accepting.get(components[node]);
    }

    boolean leadsToAcceptingLoop(int node) {
        return live.get(components[node]);
    }
}
