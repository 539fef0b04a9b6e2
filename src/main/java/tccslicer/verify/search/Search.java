package tccslicer.verify.search;

import java.util.Optional;
import java.util.function.Consumer;
import tccslicer.engine.Semantics;
import tccslicer.engine.clock.Retention;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Monitor;

/** Interprets every run, shortest first, to find one that violates a claim: by a prefix, or else by a loop. */
final class Search implements ModelChecker {
    /** The search gives up counting the waiting copies of a star past this number. */
    private static final int MOST_COPIES = 16;

    private final Semantics semantics;
    private final SearchRequest request;
    private final SearchProgress progress = new SearchProgress();

    Search(Semantics semantics, SearchRequest asked, Consumer<SearchProgress> watcher) {
        request = Reductions.areKnownFor(semantics.model()) ? asked : asked.withoutReductions();
        Retention reduced = semantics.theory().matches() ? Retention.AS_WRITTEN : Retention.READABLE;
        this.semantics = semantics.retaining(request.plain() ? Retention.WHOLE : reduced);

        watcher.accept(progress);
    }

    @Override
    public Verdict check() {
        Model model = semantics.model();
        requireClaims(model);
        // This also refuses a formula that is too large, with its place.
        boolean prefixes = new Monitor(model).mayFindPrefix();
        boolean roundsStars = !request.plain() && (!request.isBounded() || assumesOfFuture(model));
        for (int copies = roundsStars ? 2 : Integer.MAX_VALUE; ; copies *= 2) {
            Scope scope = scope(copies);
            try (BreadthFirst search = new BreadthFirst(semantics, scope, progress)) {
                try {
                    return search.run(prefixes);
                } catch (Counterexample.Spurious spurious) {
                    if (!scope.rounded) {
                        return search.unknown(new StopReason.SpuriousCounterexample());
                    } else if (copies == MOST_COPIES) {
                        return search.unknown(new StopReason.TooManyStarCopies(copies));
                    }
                }
            }
        }
    }

    @Override
    public Optional<StateGraph> stateGraph() {
        return Optional.of(new StateGraphBuilder(semantics, request).build(progress));
    }

    Semantics semantics() {
        return semantics;
    }

    Scope scope(int copies) {
        Model model = semantics.model();
        boolean keepsGraph = !model.assertions(Item.Assertion.Kind.ASSUME).isEmpty() || ModelChecker.needsLoops(model);
        // What starts past the bound cannot act within it, so a state leaves it out. But a loop has no bound, and
        // what tccp keeps of its store depends on all the processes.
        boolean keepsAll = keepsGraph || request.plain() || model.calculus().storePersists();
        int horizon = keepsAll ? SearchRequest.UNBOUNDED : request.units();
        return new Scope(request, horizon, copies, keepsGraph, assumesOfFuture(model));
    }

    static boolean assumesOfFuture(Model model) {
        return model.assertions(Item.Assertion.Kind.ASSUME).stream().anyMatch(Item.Assertion::speaksOfFuture);
    }

    static void requireClaims(Model model) {
        if (model.claims().isEmpty()) {
            throw Problem.error(model.source().name()
                    + " has no assertions, so there is nothing to check; add a line such as 'assert stop -> not beat'");
        }
    }

    /** The error for assumptions that no run meets. */
    static Problem noRun(Model model, String runs) {
        Item.Assertion first = model.assertions(Item.Assertion.Kind.ASSUME).get(0);
        return Problem.error("the assumptions leave out " + runs + ", so there is nothing to check")
                .at(model.source(), first.span());
    }
}
