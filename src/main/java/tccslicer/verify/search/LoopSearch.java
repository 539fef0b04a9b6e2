package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.verify.automaton.Alphabet;
import tccslicer.verify.automaton.Tableau;
import tccslicer.verify.search.Lassos.Lasso;
import tccslicer.verify.search.ShorterLassos.Edge;

/** Answers the questions about endless runs, on the states and transitions that a search has found so far. */
final class LoopSearch {
    /** A star may end some rounds after it began, and only then is it known where the run closes. */
    private static final int ROUNDS_WITH_STARS = 5;

    record Found(Item.Assertion claim, Computation run) {}

    private final Model model;
    private final Explorer explorer;
    private final VisitedStates visited;
    private final Transitions graph;
    private final Parts parts;
    private final Alphabet alphabet;
    private final @Nullable StateKey initial;

    /** @param initial the key of the state before unit 1, where runs can come back to that */
    LoopSearch(Explorer explorer, VisitedStates visited, Transitions graph, @Nullable StateKey initial) {
        this.explorer = explorer;
        this.visited = visited;
        this.graph = graph;
        parts = explorer.scope.parts;
        this.initial = initial;
        model = explorer.semantics.model();
        alphabet = new Alphabet(model);
    }

    /** The assertions that only a loop may show false. */
    static List<Item.Assertion> needingLoops(Model model) {
        Alphabet alphabet = new Alphabet(model);
        return model.claims().stream()
                .filter(claim -> claim.speaksOfFuture() && Tableau.hasEventuality(claim.formula(), alphabet))
                .toList();
    }

    /**
     * The product that accepts the runs which meet the assumptions about the future, and violate the claim if one is
     * given. The graph already lacks the runs that break an assumption about the past.
     */
    private Product product(Transitions runs, Item.@Nullable Assertion violated) {
        List<Item.Assertion> assumptions = model.assertions(Item.Assertion.Kind.ASSUME).stream()
                .filter(Item.Assertion::speaksOfFuture)
                .toList();
        List<Temporal> wanted = new ArrayList<>();
        assumptions.forEach(assumption -> wanted.add(Connective.ALWAYS.of(assumption.formula())));
        if (violated != null) {
            wanted.add(Temporal.not(Connective.ALWAYS.of(violated.formula())));
        }
        try {
            return new Product(runs, parts, new Tableau(wanted, alphabet));
        } catch (Problem tooLarge) {
            throw violated == null && assumptions.isEmpty()
                    ? tooLarge
                    : tooLarge.at(model.source(), (violated == null ? assumptions.get(0) : violated).span());
        }
    }

    boolean hasAssumedRun() {
        return new StrongComponents(product(graph, null)).leadsToAcceptingLoop(0);
    }

    /** The shortest run within a bound that violates a claim and can go on to meet the assumptions. */
    @Nullable
    Found prefix(int units) {
        Product product = product(graph, null);
        StrongComponents components = new StrongComponents(product);
        for (int node = 0; node < product.size() && product.depth(node) < units; node++) {
            for (int edge = product.firstEdge(node); edge < product.firstEdge(node + 1); edge++) {
                Item.Assertion violated = ((Label) parts.get(product.label(edge))).violated();
                if (violated != null && components.leadsToAcceptingLoop(product.target(edge))) {
                    List<Integer> path = product.pathTo(node);
                    path.add(edge);
                    Counterexample run = new Counterexample(explorer).through(successors(product, path));
                    return new Found(violated, run.record(violated));
                }
            }
        }
        return null;
    }

    /** The shortest counterexample that ends in a loop, over all the claims; null if there is none. */
    @Nullable
    Found loop() {
        Found best = null;
        for (Item.Assertion claim : needingLoops(model)) {
            Product product = product(graph, claim);
            Lasso<Integer> lasso = new Lassos(product).shortest();
            Computation run = lasso == null ? null : run(claim, product, lasso);
            best = run != null && (best == null || run.unit() < best.run().unit()) ? new Found(claim, run) : best;
        }
        return best;
    }

    private Computation run(Item.Assertion claim, Product product, Lasso<Integer> lasso) {
        List<Successor> loop = successors(product, lasso.loop());
        Computation run = run(claim, successors(product, lasso.stem()), loop);
        if (run == null) {
            throw new Counterexample.Spurious();
        }
        Lasso<Edge> better = new ShorterLassos(graph, runs -> product(runs, claim)).find(product, run.unit());
        Computation shorter = better == null ? null : run(claim, successors(better.stem()), successors(better.loop()));
        return requireNonNullElse(shorter, run);
    }

    /** Records a stem and a loop as a run. Null if that run does not violate the claim, or is spurious. */
    private @Nullable Computation run(Item.Assertion claim, List<Successor> stem, List<Successor> loop) {
        try {
            Counterexample unrolled = new Counterexample(explorer).through(stem);
            for (int round = model.has(Form::choosesDelay) ? ROUNDS_WITH_STARS : 1; round > 0; round--) {
                unrolled.through(loop);
            }
            return new Loops(explorer.semantics, unrolled.record(null))
                    .shortest(claim, new Loop(stem.size() + 1, stem.size() + loop.size()));
        } catch (Counterexample.Spurious notReal) {
            return null;
        }
    }

    private List<Successor> successors(Product product, List<Integer> edges) {
        return edges.stream()
                .map(edge -> successor(product.state(product.target(edge)), product.label(edge)))
                .toList();
    }

    private List<Successor> successors(List<Edge> edges) {
        return edges.stream()
                .map(edge -> successor(edge.target(), edge.label()))
                .toList();
    }

    private Successor successor(int state, int label) {
        return new Successor(
                state == VisitedStates.INITIAL ? requireNonNull(initial) : new StateKey(visited.partsOf(state)), label);
    }
}
