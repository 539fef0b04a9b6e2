package tccslicer.verify.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;

/** Decides whether one model's claims hold. Callers get a checker here, and so depend on no algorithm. */
public interface ModelChecker {
    /** Throws a problem if the model has no claims, or if its assumptions leave out every run. */
    Verdict check();

    /** Explores the states, as far as the request allows; empty if this checker keeps none. Throws a run's error. */
    default Optional<StateGraph> stateGraph() {
        return Optional.empty();
    }

    /** A checker that covers every run. The watcher is handed an object that follows its progress. */
    static ModelChecker of(Semantics semantics, SearchRequest request, Consumer<SearchProgress> watcher) {
        return new Search(semantics, request, watcher);
    }

    static ModelChecker of(Semantics semantics, SearchRequest request) {
        return of(semantics, request, progress -> {});
    }

    /** A checker that tries random runs, with consecutive seeds. It can refute a claim, but proves none. */
    static ModelChecker random(
            Semantics semantics, int runs, int units, long firstSeed, Consumer<SearchProgress> watcher) {
        return new RandomRuns(semantics, runs, units, firstSeed, watcher);
    }

    /** Whether a model has an assertion that only a loop may show false. */
    static boolean needsLoops(Model model) {
        return !LoopSearch.needingLoops(model).isEmpty();
    }

    /**
     * Goes on from the verdict on all the claims to a verdict for each, and hands each over as it is found. Claims that
     * hold together share one search.
     */
    static void checkEach(
            Semantics semantics,
            Verdict ofAll,
            SearchRequest request,
            Consumer<SearchProgress> watcher,
            BiConsumer<Item.Assertion, Verdict> verdicts) {
        Item.Assertion violated = ofAll.violated();
        Function<Item.Assertion, Integer> groupOf = claim -> violated == null ? group(claim, ofAll, request) : 0;
        Map<Integer, List<Item.Assertion>> groups = semantics.model().claims().stream()
                .filter(claim -> !claim.equals(violated))
                .collect(Collectors.groupingBy(groupOf, TreeMap::new, Collectors.toList()));
        if (violated != null) {
            verdicts.accept(violated, ofAll);
        } else if (groups.size() == 1) {
            semantics.model().claims().forEach(claim -> verdicts.accept(claim, ofAll));
            return;
        }
        for (List<Item.Assertion> group : groups.values()) {
            Semantics ofGroup = semantics.claiming(group);
            checkEach(ofGroup, of(ofGroup, request, watcher).check(), request, watcher, verdicts);
        }
    }

    /**
     * Claims with the same number are searched together. A claim that met a problem of its own is set apart, and so are
     * the invariants, which can be decided even where a unit never rests.
     */
    private static int group(Item.Assertion claim, Verdict ofAll, SearchRequest request) {
        if (ofAll.stop() == null || ofAll.states() == request.maxStates()) {
            return 0;
        } else if (ofAll.stop() instanceof StopReason.Thrown thrown
                && thrown.problem().diagnostics().stream()
                        .anyMatch(at -> at.span().equals(claim.span()))) {
            return 2;
        }
        return ofAll.kind() == Verdict.Kind.UNKNOWN && claim.kind() == Item.Assertion.Kind.INVARIANT ? 1 : 0;
    }
}
