package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.MemoryGuard;

/** Finds an accepting lasso of a product: a stem and a loop. It is the shortest, unless that takes too long. */
final class Lassos {
    /** The edges that may be followed to improve on the first run found. */
    private static final int EFFORT = 2_000_000;

    /** The edges of a stem, and those of a loop that repeats for ever after it. */
    record Lasso<E>(List<E> stem, List<E> loop) {
        int length() {
            return stem.size() + loop.size();
        }
    }

    /** A path that ends at a node, with the untils that all its edges postpone; that is null for an empty path. */
    private record Path(
            int node,
            @Nullable BitSet postponed,
            int length,
            int edge,
            @Nullable Path before) {
        List<Integer> edges() {
            Deque<Integer> edges = new ArrayDeque<>();
            for (Path at = this; at.before != null; at = at.before) {
                edges.push(at.edge);
            }
            return List.copyOf(edges);
        }

        boolean closes(int start) {
            return node == start && postponed != null && postponed.isEmpty();
        }
    }

    private final Product product;
    private final StrongComponents components;
    private long work;

    Lassos(Product product) {
        this.product = product;
        components = new StrongComponents(product);
    }

    /** Null if the product has no accepting run. */
    @Nullable
    Lasso<Integer> shortest() {
        Lasso<Integer> best = null;
        for (int node = 0;
                node < product.size() && work < EFFORT && (best == null || product.depth(node) + 1 < best.length());
                node++) {
            if (!components.isOnAcceptingLoop(node)) {
                continue;
            }
            int start = node;
            if (best == null) {
                best = new Lasso<>(product.pathTo(start), greedyLoop(start));
                work = 0;
            }
            int room = best.length() - product.depth(start);
            Path empty = new Path(start, null, 0, 0, null);
            Path loop = extend(empty, path -> path.closes(start), path -> path.length() + 1 < room && work < EFFORT);
            best = loop == null ? best : new Lasso<>(product.pathTo(start), loop.edges());
        }
        return best;
    }

    /** Makes some accepting loop: goes to the nearest edge that fulfils an until, and so on, and then back. */
    private List<Integer> greedyLoop(int start) {
        Path path = new Path(start, null, 0, 0, null);
        while (!path.closes(start)) {
            BitSet before = path.postponed();
            Predicate<Path> progresses = next -> next.closes(start) || !Objects.equals(next.postponed(), before);
            path = requireNonNull(extend(path, progresses, next -> true));
        }
        return path.edges();
    }

    /** Extends a path breadth first, within its component, until it meets the goal; null if it cannot. */
    private @Nullable Path extend(Path from, Predicate<Path> goal, Predicate<Path> mayGrow) {
        Map<BitSet, BitSet> seen = new HashMap<>();
        Deque<Path> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty() && mayGrow.test(open.element())) {
            Path path = open.remove();
            for (int edge = product.firstEdge(path.node()); edge < product.firstEdge(path.node() + 1); edge++) {
                MemoryGuard.poll((int) work++);
                int target = product.target(edge);
                BitSet postponed = common(path.postponed(), product.postponed(edge));
                BitSet nodes = seen.computeIfAbsent(postponed, key -> new BitSet());
                if (components.inSameComponent(path.node(), target) && !nodes.get(target)) {
                    nodes.set(target);
                    Path longer = new Path(target, postponed, path.length() + 1, edge, path);
                    if (goal.test(longer)) {
                        return longer;
                    }
                    open.add(longer);
                }
            }
        }
        return null;
    }

    private static BitSet common(@Nullable BitSet some, BitSet others) {
        if (some == null || some.equals(others)) {
            return others;
        }
        BitSet both = (BitSet) some.clone();
        both.and(others);
        return both.equals(some) ? some : both;
    }
}
