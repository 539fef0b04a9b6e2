package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.automaton.Tableau;
import tccslicer.verify.automaton.Term;
import tccslicer.verify.monitor.Monitor;

/** A breadth-first search of a model's states: those that one unit reaches are expanded in the next. */
final class BreadthFirst implements AutoCloseable {
    /** The states may have no end, so loops are also looked for at this many states, and at each fourfold of it. */
    private static final int FIRST_LOOK = 2_000;

    /**
     * The work on a persistent store's atoms that an unbounded search may do for each state of its limit. If each state
     * has more atoms than the last, the search would otherwise never get to that limit.
     */
    private static final long WORK_A_STATE = 400;

    private final Model model;
    private final Scope scope;

    private final int units;
    private final SearchProgress progress;
    private final VisitedStates visited = new VisitedStates();
    private final Transitions graph = new Transitions();
    private final Expanders expanders;
    private final Explorer explorer;
    private final LoopSearch loops;

    /** The state before unit 1, if runs can return to it. They cannot if a formula remembers the past. */
    private final @Nullable StateKey initial;

    private final Set<List<Set<Term>>> obligations = new HashSet<>();
    private final List<Note> notes = new ArrayList<>();

    /** The next state to expand. */
    private int expanded = VisitedStates.INITIAL;

    private long workOfAtoms;
    private int limits;
    private @Nullable StopReason limit;

    /** How many units have been searched in full. */
    private int searched;

    private Note.@Nullable Inconsistency inconsistency;
    private boolean endless;

    /** The first unit with a violation that the assumptions have yet to confirm, or 0. */
    private int unconfirmedIn;

    BreadthFirst(Semantics semantics, Scope scope, SearchProgress progress) {

        this.scope = scope;
        units = scope.request.units();
        this.progress = progress;
        model = semantics.model();
        expanders = new Expanders(semantics, visited, scope, progress);
        explorer = expanders.explorer;
        SearchState first = explorer.initial();
        initial = scope.keepsGraph && first.memory().past().isEmpty() ? explorer.codec.encode(first) : null;
        loops = new LoopSearch(explorer, visited, graph, initial);
    }

    /** @param prefixes whether a prefix may violate a claim, which then comes before any loop */
    Verdict run(boolean prefixes) {
        try {
            boolean closed = false;
            try {
                Verdict found = explore(prefixes);
                if (found != null) {
                    return found;
                }
                closed = expanded == visited.size();
            } catch (Problem problem) {
                limit = rethrowUnlessLimit(problem);
            }
            return conclude(closed);
        } catch (OutOfMemoryError e) {
            return unknown(new StopReason.Thrown(MemoryGuard.outOfMemory()));
        } catch (Problem ofLoops) {
            // With the loops not searched, not even the first unit is.
            searched = 0;
            return unknown(limit == null ? rethrowUnlessLimit(ofLoops) : limit);
        }
    }

    private static StopReason rethrowUnlessLimit(Problem problem) {
        if (!problem.isLimit()) {
            throw problem;
        }
        return new StopReason.Thrown(problem);
    }

    /**
     * Expands the states unit by unit. Returns null if no run fails before the states, the bound or a limit run out. It
     * goes past the bound only to see whether a violation meets the assumptions.
     */
    private @Nullable Verdict explore(boolean prefixes) {
        long nextLook = FIRST_LOOK;
        for (int unit = 1; (unit <= units || unconfirmedIn > 0) && expanded < visited.size(); unit++) {
            for (int end = visited.size(); expanded < end; ) {
                MemoryGuard.check();
                progress.unit = unit;
                progress.visited = visited.size();
                for (Expanders.Expansion expansion : expanders.next(end, unit)) {
                    if (!add(expansion, unit)) {
                        return null;
                    } else if (fails(expansion.findings(), unit)) {
                        return failure(unit);
                    }
                    expanded++;
                }
            }
            searched = limit == null ? unit : searched;
            if (visited.size() >= nextLook && (unconfirmedIn > 0 || !prefixes)) {
                nextLook = 4L * visited.size();
                LoopSearch.Found found = prefixes ? loops.prefix(unconfirmedIn) : loops.loop();
                if (found != null && found.run().unit() <= units) {
                    return violated(found);
                }
            }
        }
        return null;
    }

    /**
     * Takes in a state's successors, and returns false if a limit stops that. A known state is not expanded again: it
     * had more units left when it was first met, so all that it could show has been looked for.
     */
    private boolean add(Expanders.Expansion expansion, int unit) {
        for (Map.Entry<Successor, Integer> entry : expansion.successors().entrySet()) {
            Successor successor = entry.getKey();
            int known = successor.state().equals(initial) ? VisitedStates.INITIAL : entry.getValue();
            if (known == VisitedStates.UNKNOWN && !hasRoomFor(successor.state())) {
                return false;
            }
            int target = known == VisitedStates.UNKNOWN ? visit(successor.state()) : known;
            if (scope.keepsGraph) {
                graph.add(target, successor.label());
            }
            if (scope.confirms
                    && unconfirmedIn == 0
                    && ((Label) scope.parts.get(successor.label())).violated() != null) {
                unconfirmedIn = unit;
            }
        }
        if (scope.keepsGraph) {
            graph.endState();
        }
        if (expansion.unvisited() >= Expanders.COUNTED_BY) {
            progress.pending.addAndGet(-(expansion.unvisited() / Expanders.COUNTED_BY * Expanders.COUNTED_BY));
        }

        return true;
    }

    /** Notes the limit, if this state is new and past one. */
    private boolean hasRoomFor(StateKey state) {
        int most = scope.request.maxStates();
        boolean bounded = scope.request.isBounded();
        if (visited.size() == most && visited.find(state) == VisitedStates.UNKNOWN) {
            limit = new StopReason.TooManyStates(most, bounded, unconfirmedIn > 0);
            return false;
        } else if (!bounded && model.calculus().storePersists() && visited.find(state) == VisitedStates.UNKNOWN) {
            List<Constraint> atoms = explorer.codec.atomsOf(state);
            workOfAtoms += PersistentAtoms.workToTell(atoms);
            if (workOfAtoms > WORK_A_STATE * most) {
                limit = new StopReason.StatesTooLarge(most, atoms.size());
                return false;
            }
        }
        return true;
    }

    private int visit(StateKey state) {
        List<Set<Term>> owed = explorer.codec.memoryOf(state).owed();
        if (!owed.isEmpty() && obligations.add(owed) && obligations.size() > Tableau.MOST_STATES) {
            throw Tableau.tooLarge("its automaton has more states", Tableau.MOST_STATES)
                    .at(model.source(), mostVaried().span());
        }
        return visited.add(state, expanded);
    }

    /** The formula with the most states of its own. */
    private Item.Assertion mostVaried() {
        List<Long> counts = IntStream.range(0, obligations.iterator().next().size())
                .mapToObj(i ->
                        obligations.stream().map(owed -> owed.get(i)).distinct().count())
                .toList();
        return new Monitor(model).owner(counts.indexOf(Collections.max(counts)));
    }

    /** Whether a run violates a claim or meets an error. Throws a limit that ends the search. */
    private boolean fails(Explorer.Findings found, int unit) {
        found.conflicts.forEach(space -> inconsistency = new Note.Inconsistency(unit, space).or(inconsistency));
        for (Problem met : found.limits) {
            limit = new StopReason.Thrown(met);
            if (++limits == Explorer.MOST_LIMITS) {
                throw met;
            }
        }
        if (found.endless != null) {
            endless = true;
            if (limit == null && !model.assertions(Item.Assertion.Kind.ASSERT).isEmpty()) {
                limit = new StopReason.Thrown(found.endless);
            }
        }
        if (found.problem != null && found.problem.isLimit()) {
            throw found.problem;
        }
        return found.violated != null || found.problem != null;
    }

    private Verdict failure(int unit) {
        Counterexample run = new Counterexample(explorer).through(visited.pathTo(expanded, graph::label));
        Explorer.Findings found = run.fail();
        Computation recorded = run.record(found.violated);
        if (found.violated != null) {
            return violated(new LoopSearch.Found(found.violated, recorded));
        }
        StopReason error = new StopReason.Thrown(requireNonNull(found.problem));
        return withRun(Verdict.Kind.FAILED, unit - 1, recorded, null, error);
    }

    /** @param closed whether no state is left to expand */
    private Verdict conclude(boolean closed) {
        progress.loops = scope.keepsGraph;
        LoopSearch.Found prefix = unconfirmedIn > 0 ? loops.prefix(SearchRequest.UNBOUNDED) : null;
        LoopSearch.Found loop =
                scope.keepsGraph && (prefix == null || prefix.run().unit() > units) ? loops.loop() : null;
        LoopSearch.Found found = loop == null ? prefix : loop;
        if (found != null && found.run().unit() <= units) {
            return violated(found);
        } else if (limit != null) {
            return unknown(limit);
        } else if (found != null) {
            int line = model.source().line(found.claim().span());
            notes.add(new Note.LongerViolation(found.run().unit(), line));
        } else if (!endless && explorer.assumes && (closed || scope.confirms) && !loops.hasAssumedRun()) {
            if (closed) {
                throw Search.noRun(model, "every run");
            }
            notes.add(Note.Caveat.NO_ASSUMED_LOOP_WITHIN_BOUND);
        }

        Semantics semantics = explorer.semantics;
        boolean complete = closed
                && found == null
                && !scope.truncated
                && (scope.horizon == SearchRequest.UNBOUNDED
                        || semantics.environment().inputs().steadyFrom(SearchRequest.UNBOUNDED) <= units);
        if (!complete && found == null && ModelChecker.needsLoops(model)) {
            notes.add(Note.Caveat.ONLY_LOOPS_WITHIN_BOUND);
        }
        Coverage coverage = expanders.coverage();
        List<Note.Vacuity> hollow = new ArrayList<>(RepeatedAssumptions.in(model, semantics.theory()));
        hollow.addAll(coverage.undeclaredReads());
        notes.addAll(hollow);
        hollow.addAll(coverage.unheldPremises());
        notes.addAll(coverage.notes());
        if (inconsistency != null) {
            hollow.add(0, inconsistency);
        }
        return withNotes(Verdict.Kind.HOLDS, scope.request.isBounded() ? units : searched, complete, null, hollow);
    }

    private Verdict violated(LoopSearch.Found found) {
        Computation run = found.run();
        int bound = scope.request.isBounded() ? units : run.unit();
        return withRun(Verdict.Kind.VIOLATED, bound, run, found.claim(), run.loop() == null ? limit : null);
    }

    Verdict unknown(StopReason stop) {
        if (unconfirmedIn > 0) {
            notes.add(new Note.UnconfirmedViolation(unconfirmedIn));
            searched = Math.min(searched, unconfirmedIn - 1);
        }
        return withNotes(Verdict.Kind.UNKNOWN, searched, false, stop, List.of());
    }

    private Verdict withRun(
            Verdict.Kind kind, int bound, Computation run, Item.@Nullable Assertion claim, @Nullable StopReason stop) {
        return new Verdict(
                kind, bound, false, visited.size(), run, claim, stop, inconsistency, List.of(), List.of(), null);
    }

    private Verdict withNotes(
            Verdict.Kind kind, int bound, boolean complete, @Nullable StopReason stop, List<Note.Vacuity> hollow) {
        List<Note> all =
                Stream.concat(Stream.ofNullable(inconsistency), notes.stream()).toList();
        return new Verdict(kind, bound, complete, visited.size(), null, null, stop, inconsistency, all, hollow, null);
    }

    @Override
    public void close() {
        expanders.close();
    }
}
