package tccslicer.verify.search;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tccslicer.engine.Semantics;
import tccslicer.engine.clock.Retention;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.text.Problem;
import tccslicer.verify.monitor.Monitor;

/** Tries every run, shortest first, for one that violates a claim: by a prefix, or failing that by a loop. */
public final class Search {
    public static final int DEFAULT_MAX_STATES = 2_000_000;

    /** In the place of a number of units: no bound. */
    public static final int ALL = Integer.MAX_VALUE;

    /** Past so many waiting copies of a star, it gives up counting them. */
    private static final int MOST_COPIES = 16;

    private final Semantics semantics;
    private final SearchRequest request;
    private final SearchProgress progress = new SearchProgress();

    public Search(Semantics semantics, SearchRequest request, Consumer<SearchProgress> watcher) {
        this.semantics = semantics.retaining(
                request.plain()
                        ? Retention.WHOLE
                        : semantics.theory().matches() ? Retention.AS_WRITTEN : Retention.READABLE);
        this.request = request;
        watcher.accept(progress);
    }

    public Verdict check() {
        return check(
                Runtime.getRuntime().availableProcessors(),
                Math.max(request.maxStates(), DEFAULT_MAX_STATES),
                Long.MAX_VALUE);
    }

    /** On so many cores, with limits of its own on the ways through one unit and on the steps of each core. Throws a problem if the assumptions leave out every run. */
    public Verdict check(int cores, int mostWays, long mostSteps) {
        Model model = semantics.model();
        requireClaims(model);
        // This also refuses a formula that is too large, with its place.
        boolean prefixes = new Monitor(model).mayFindPrefix();
        boolean roundsStars = !request.plain() && (request.units() == ALL || assumesOfFuture());
        for (int copies = roundsStars ? 2 : Integer.MAX_VALUE; ; copies *= 2) {
            Scope scope = scope(copies, mostWays, mostSteps);
            try (BreadthFirst search = new BreadthFirst(semantics, scope, request, cores, progress)) {
                try {
                    return search.run(prefixes);
                } catch (Counterexample.Spurious spurious) {
                    if (!scope.rounded) {
                        return search.unknown(
                                Problem.limit(
                                        "a run seems to violate an assertion, but the states that the search merged could not be followed to a counterexample; check a number of units with --search plain"));
                    } else if (copies == MOST_COPIES) {
                        return search.unknown(
                                Problem.limit(
                                        "the answer depends on how many copies of a * are waiting, past the limit of "
                                                + MOST_COPIES
                                                + " that are counted; check a number of units, or bound the delay as in *[0, 3]"));
                    }
                }
            }
        }
    }

    Semantics semantics() {
        return semantics;
    }

    Scope scope(int copies, int mostWays, long mostSteps) {
        Model model = semantics.model();
        boolean keepsGraph = !model.assertions(Item.Assertion.Kind.ASSUME).isEmpty() || needsLoops(model);
        // What starts past the bound cannot act within it, so a state leaves it out. But a loop has no bound, and
        // what tccp keeps of its store depends on all the processes.
        int horizon = keepsGraph || request.plain() || model.calculus().storePersists() ? ALL : request.units();
        return new Scope(request.plain(), horizon, copies, keepsGraph, assumesOfFuture(), mostWays, mostSteps);
    }

    private boolean assumesOfFuture() {
        return semantics.model().assertions(Item.Assertion.Kind.ASSUME).stream()
                .anyMatch(Item.Assertion::speaksOfFuture);
    }

    static void requireClaims(Model model) {
        if (model.claims().isEmpty()) {
            throw Problem.error(model.source().name()
                    + " has no assertions, so there is nothing to check; add a line such as 'assert stop -> not beat'");
        }
    }

    /** The error for assumptions that no run meets. */
    static Problem noRun(Model model, String runs) {
        return Problem.error("the assumptions leave out " + runs + ", so there is nothing to check")
                .at(
                        model.source(),
                        model.assertions(Item.Assertion.Kind.ASSUME).get(0).span());
    }

    /** Goes on from the verdict on all the claims to one for each, handed over as it is found. Those that hold together take one search. */
    public static void checkEach(
            Semantics semantics,
            Verdict ofAll,
            SearchRequest request,
            Consumer<SearchProgress> watcher,
            BiConsumer<Item.Assertion, Verdict> verdicts) {
        List<Item.Assertion> claims = semantics.model().claims();
        Item.Assertion violated = ofAll.violated();
        Collection<List<Item.Assertion>> groups = claims.stream()
                .filter(claim -> !claim.equals(violated))
                .collect(Collectors.groupingBy(
                        claim -> violated == null ? group(claim, ofAll, request.maxStates()) : 0,
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        if (violated != null) {
            verdicts.accept(violated, ofAll);
        } else if (groups.size() == 1) {
            claims.forEach(claim -> verdicts.accept(claim, ofAll));
            return;
        }
        for (List<Item.Assertion> group : groups) {
            Semantics ofGroup = semantics.claiming(group);
            checkEach(ofGroup, new Search(ofGroup, request, watcher).check(), request, watcher, verdicts);
        }
    }

    /** A claim that has met a problem of its own is searched apart. So are the invariants, which a unit that never rests does not hinder. */
    private static int group(Item.Assertion claim, Verdict ofAll, int maxStates) {
        Problem problem = ofAll.problem();
        if (problem == null || ofAll.states() == maxStates) {
            return 0;
        }
        return problem.diagnostics().stream().anyMatch(at -> at.span().equals(claim.span()))
                ? 2
                : ofAll.kind() == Verdict.Kind.UNKNOWN && claim.kind() == Item.Assertion.Kind.INVARIANT ? 1 : 0;
    }

    /** Whether a model has an assertion that only a loop may show false. */
    public static boolean needsLoops(Model model) {
        return !LoopSearch.needingLoops(model).isEmpty();
    }
}
