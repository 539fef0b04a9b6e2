package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.verify.search.Lassos.Lasso;

/**
 * Tries the model's own lassos, shortest first, as far as its effort allows. One of them can be shorter than any lasso
 * of the product, since the automaton may take some units to settle on a loop.
 */
final class ShorterLassos {
    private static final int LARGEST_PRODUCT = 20_000;
    private static final int MOST_PATHS = 200_000;
    private static final int MOST_TESTS = 1_000;

    /** A transition of the model. */
    record Edge(int source, int label, int target) {}

    private final Transitions graph;
    private final Function<Transitions, Product> product;

    /** The edges that some accepting loop has. */
    private final Set<Edge> looping = new HashSet<>();

    private final List<Edge> path = new ArrayList<>();
    private int paths;
    private int tests;

    /** @param product makes the product of any graph with the automaton */
    ShorterLassos(Transitions graph, Function<Transitions, Product> product) {
        this.graph = graph;
        this.product = product;
    }

    /** A lasso shorter than {@code units} that the automaton accepts; null if none is found. */
    @Nullable
    Lasso<Edge> find(Product whole, int units) {
        if (whole.size() > LARGEST_PRODUCT) {
            return null;
        }

        StrongComponents components = new StrongComponents(whole);
        for (int node = 0; node < whole.size(); node++) {
            for (int edge = whole.firstEdge(node); edge < whole.firstEdge(node + 1); edge++) {
                if (components.isOnAcceptingLoop(node) && components.inSameComponent(node, whole.target(edge))) {
                    looping.add(new Edge(whole.state(node), whole.label(edge), whole.state(whole.target(edge))));
                }
            }
        }
        Lasso<Edge> found = null;
        for (int length = 1; length < units && found == null && hasEffort(); length++) {
            found = extend(VisitedStates.INITIAL, length);
        }
        return found;
    }

    private boolean hasEffort() {
        return paths < MOST_PATHS && tests < MOST_TESTS;
    }

    private @Nullable Lasso<Edge> extend(int state, int length) {
        Lasso<Edge> found = null;
        for (int each = graph.firstTransition(state);
                each < graph.endTransition(state) && found == null && hasEffort();
                each++) {
            paths++;
            path.add(new Edge(state, graph.label(each), graph.target(each)));
            found = path.size() < length ? extend(graph.target(each), length) : close(graph.target(each));
            path.remove(path.size() - 1);
        }
        return found;
    }

    private @Nullable Lasso<Edge> close(int state) {
        for (int from = path.size() - 1; from >= 0 && looping.contains(path.get(from)); from--) {
            if (path.get(from).source() == state && isAccepted(from)) {
                return new Lasso<>(List.copyOf(path.subList(0, from)), List.copyOf(path.subList(from, path.size())));
            }
        }
        return null;
    }

    private boolean isAccepted(int from) {
        tests++;
        Transitions run = new Transitions();
        for (int i = 0; i < path.size(); i++) {
            run.add(i + 1 < path.size() ? i : from - 1, path.get(i).label());
            run.endState();
        }
        return new StrongComponents(product.apply(run)).leadsToAcceptingLoop(0);
    }
}
