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

/** Finds a short accepting run of a product: a stem, and a loop. It is the shortest, unless finding that takes too long. */
final class Lassos {
    /** The edges that may be followed to improve on the first run found. */
    private static final int EFFORT = 2_000_000;

    /** As edges of the product. */
    record Lasso(List<Integer> stem, List<Integer> loop) {
        int length() {
            return stem.size() + loop.size();
        }
    }

    /** The end of a route, with what all its edges have postponed; null before the first. */
    private record Route(
            int node,
            @Nullable BitSet postponed,
            int length,
            int edge,
            @Nullable Route before) {
        List<Integer> edges() {
            Deque<Integer> edges = new ArrayDeque<>();
            for (Route at = this; at.before != null; at = at.before) {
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

    private Lassos(Product product) {
        this.product = product;
        components = new StrongComponents(product);
    }

    /** Null if the product has no accepting run. */
    static @Nullable Lasso shortest(Product product) {
        return new Lassos(product).shortest();
    }

    private @Nullable Lasso shortest() {
        Lasso best = null;
        for (int node = 0;
                node < product.size() && work < EFFORT && (best == null || product.depth(node) + 1 < best.length());
                node++) {
            if (!components.isOnAcceptingLoop(node)) {
                continue;
            }
            int start = node;
            if (best == null) {
                best = new Lasso(product.pathTo(start), greedyLoop(start));
                work = 0;
            }
            int room = best.length() - product.depth(start);
            Route loop = extend(
                    new Route(start, null, 0, 0, null),
                    route -> route.closes(start),
                    route -> route.length() + 1 < room && work < EFFORT);
            best = loop == null ? best : new Lasso(product.pathTo(start), loop.edges());
        }
        return best;
    }

    /** Goes to the nearest edge that meets something, until all is met, and then back. */
    private List<Integer> greedyLoop(int start) {
        Route route = new Route(start, null, 0, 0, null);
        while (!route.closes(start)) {
            BitSet before = route.postponed();
            route = requireNonNull(extend(
                    route, next -> next.closes(start) || !Objects.equals(next.postponed(), before), next -> true));
        }
        return route.edges();
    }

    /** Breadth first, within the component. */
    private @Nullable Route extend(Route from, Predicate<Route> goal, Predicate<Route> mayGrow) {
        Map<BitSet, BitSet> seen = new HashMap<>();
        Deque<Route> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty() && mayGrow.test(open.element())) {
            Route route = open.remove();
            for (int edge = product.firstEdge(route.node()); edge < product.firstEdge(route.node() + 1); edge++) {
                MemoryGuard.poll((int) work++);
                int target = product.target(edge);
                BitSet postponed =
                        common(route.postponed(), product.reading(edge).postponed());
                BitSet nodes = seen.computeIfAbsent(postponed, key -> new BitSet());
                if (components.areTogether(route.node(), target) && !nodes.get(target)) {
                    nodes.set(target);
                    Route longer = new Route(target, postponed, route.length() + 1, edge, route);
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
