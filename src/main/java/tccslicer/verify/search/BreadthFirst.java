package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.automaton.Tableau;
import tccslicer.verify.automaton.Term;
import tccslicer.verify.monitor.Monitor;

/** One pass over the states of a model: those that a unit adds are those that the next one expands. */
final class BreadthFirst implements AutoCloseable {
    /** Loops are looked for on the way too, in case the states have no end: at so many, and at each fourfold. */
    private static final int FIRST_LOOK = 2_000;

    /**
     * Without a bound, a search of tccp may spend so much on the atoms of each state that its limit allows. Where each
     * state has more atoms than the one before, it would otherwise never get to that limit.
     */
    private static final long WORK_A_STATE = 400;

    private final Model model;
    private final Scope scope;
    private final int units;
    private final int maxStates;
    private final SearchProgress progress;
    private final VisitedStates visited = new VisitedStates();
    private final StateGraph graph = new StateGraph();
    private final Expanders expanders;
    private final LoopSearch loops;
    private final Semantics semantics;

    /** The state before unit 1, if a run that comes back to it can be told so. Only there has the past had no chance to fail. */
    private final @Nullable StateKey initial;

    private final Set<List<Set<Term>>> obligations = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    /** The next state to expand. */
    private int expanded = VisitedStates.INITIAL;

    private long workOfAtoms;
    private int limits;
    private @Nullable Problem limit;

    /** How many units have been searched in full. */
    private int searched;

    private final FirstConflicts conflicts = new FirstConflicts();
    private boolean endless;

    /** The first unit with a violation that the assumptions have yet to confirm, or 0. */
    private int unconfirmedIn;

    BreadthFirst(Semantics semantics, Scope scope, SearchRequest request, int cores, SearchProgress progress) {
        this.semantics = semantics;
        this.scope = scope;
        units = request.units();
        maxStates = request.maxStates();
        this.progress = progress;
        model = semantics.model();
        expanders = new Expanders(semantics, visited, scope, cores, progress);
        SearchState first = expanders.explorer().initial();
        initial = scope.keepsGraph && first.memory().past().isEmpty()
                ? expanders.explorer().codec.encode(first)
                : null;
        loops = new LoopSearch(expanders.explorer(), visited, graph, scope.parts, initial);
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
            return unknown(MemoryGuard.outOfMemory());
        } catch (Problem ofLoops) {
            // With the loops not searched, not even the first unit is.
            searched = 0;
            return unknown(limit == null ? rethrowUnlessLimit(ofLoops) : limit);
        }
    }

    private static Problem rethrowUnlessLimit(Problem problem) {
        if (!problem.isLimit()) {
            throw problem;
        }
        return problem;
    }

    /** Null if no run fails on the way. It goes past the bound only to see whether a violation meets the assumptions. */
    private @Nullable Verdict explore(boolean prefixes) {
        long nextLook = FIRST_LOOK;
        for (int unit = 1; (unit <= units || unconfirmedIn > 0) && expanded < visited.size(); unit++) {
            for (int end = visited.size(); expanded < end; ) {
                MemoryGuard.check();
                progress.unit = unit;
                progress.visited = visited.size();
                for (Expanders.Expansion expansion : expanders.next(end, unit)) {
                    add(expansion, unit);
                    if (fails(expansion.findings(), unit)) {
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

    /** A state met in an earlier unit had more units left, so all that it could show here has been looked for. */
    private void add(Expanders.Expansion expansion, int unit) {
        expansion.successors().forEach((successor, known) -> {
            int target = successor.state().equals(initial)
                    ? VisitedStates.INITIAL
                    : known != VisitedStates.UNKNOWN ? known : visit(successor.state());
            if (scope.keepsGraph) {
                graph.add(target, successor.label());
            }
            if (scope.confirms
                    && unconfirmedIn == 0
                    && ((Label) scope.parts.get(successor.label())).violated() != null) {
                unconfirmedIn = unit;
            }
        });
        if (scope.keepsGraph) {
            graph.endState();
        }
        if (expansion.unvisited() >= Expanders.COUNTED_BY) {
            progress.pending.addAndGet(-(expansion.unvisited() / Expanders.COUNTED_BY * Expanders.COUNTED_BY));
        }
    }

    private int visit(StateKey state) {
        if (visited.size() == maxStates && visited.find(state) == VisitedStates.UNKNOWN) {
            throw Problem.limit("there are more states than the limit of " + Counts.of(maxStates)
                    + (units == Search.ALL || unconfirmedIn > 0
                            ? "; a number that only grows makes every state new, so bound it"
                                    + (unconfirmedIn > 0 ? "" : " or check a number of units")
                            : "; check fewer units")
                    + ", or raise it with --max-states");
        }
        if (units == Search.ALL && model.calculus().storePersists() && visited.find(state) == VisitedStates.UNKNOWN) {
            chargeForAtoms(state);
        }
        List<Set<Term>> owed = expanders.explorer().codec.memoryOf(state).owed();
        if (!owed.isEmpty() && obligations.add(owed) && obligations.size() > Tableau.MOST_STATES) {
            throw Tableau.tooLarge("its automaton has more states", Tableau.MOST_STATES)
                    .at(model.source(), mostVaried().span());
        }
        return visited.add(state, expanded);
    }

    private void chargeForAtoms(StateKey state) {
        List<Constraint> atoms = expanders.explorer().codec.atomsOf(state);
        workOfAtoms += LastingAtoms.workToTell(atoms);
        if (workOfAtoms > WORK_A_STATE * maxStates) {
            throw Problem.limit(
                    "the states are too large for the limit of " + Counts.of(maxStates) + ": the latest has "
                            + Counts.of(atoms.size(), "atom")
                            + ", and what can be read of a store keeps growing if, say, a reader falls behind its stream; check a number of units, or raise it with --max-states");
        }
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
        found.conflicts.forEach(space -> conflicts.add(unit, space));
        for (Problem met : found.limits) {
            limit = met;
            if (++limits == Explorer.MOST_LIMITS) {
                throw met;
            }
        }
        if (found.endless != null) {
            endless = true;
            limit = limit == null
                            && !model.assertions(Item.Assertion.Kind.ASSERT).isEmpty()
                    ? found.endless
                    : limit;
        }
        if (found.problem != null && found.problem.isLimit()) {
            throw found.problem;
        }
        return found.violated != null || found.problem != null;
    }

    private Verdict failure(int unit) {
        Counterexample run = new Counterexample(expanders.explorer()).through(visited.pathTo(expanded, graph::label));
        Explorer.Findings found = run.fail();
        Computation recorded =
                run.run(found.violated != null && found.violated.kind() == Item.Assertion.Kind.INVARIANT);
        return found.violated != null
                ? violated(new LoopSearch.Found(found.violated, recorded))
                : new Verdict(
                        Verdict.Kind.FAILED,
                        unit - 1,
                        false,
                        visited.size(),
                        recorded,
                        null,
                        found.problem,
                        conflicts.atTop(),
                        List.of(),
                        List.of());
    }

    /** @param closed whether no state is left to expand */
    private Verdict conclude(boolean closed) {
        progress.loops = scope.keepsGraph;
        LoopSearch.Found prefix = unconfirmedIn > 0 ? loops.prefix(Search.ALL) : null;
        LoopSearch.Found loop =
                scope.keepsGraph && (prefix == null || prefix.run().unit() > units) ? loops.loop() : null;
        LoopSearch.Found found = loop == null ? prefix : loop;
        if (found != null && found.run().unit() <= units) {
            return violated(found);
        } else if (limit != null) {
            return unknown(limit);
        } else if (found != null) {
            notes.add("a longer run, of " + Counts.of(found.run().unit(), "unit") + ", violates line "
                    + model.source().line(found.claim().span()) + "; a check without a bound shows it");
        } else if (!endless
                && !model.assertions(Item.Assertion.Kind.ASSUME).isEmpty()
                && (closed || scope.confirms)
                && !loops.hasAssumedRun()) {
            if (closed) {
                throw Search.noRun(model, "every run");
            }
            notes.add("no loop that meets the assumptions closes within the bound");
        }
        boolean complete = closed
                && found == null
                && !scope.truncated
                && (scope.horizon == Search.ALL
                        || semantics.environment().inputs().steadyFrom(Search.ALL) <= units);
        if (!complete && found == null && Search.needsLoops(model)) {
            notes.add("only the loops that close within the bound were tried");
        }
        Coverage coverage = expanders.coverage();
        List<Doubt> doubts = new ArrayList<>(RepeatedAssumptions.in(model, semantics.theory()));
        doubts.addAll(coverage.undeclaredReads());
        doubts.forEach(doubt -> notes.add(doubt.note()));
        doubts.addAll(coverage.unheldPremises());
        notes.addAll(coverage.notes());
        conflicts.doubt().ifPresent(doubt -> doubts.add(0, doubt));
        return verdict(Verdict.Kind.HOLDS, units == Search.ALL ? searched : units, complete, null, doubts);
    }

    private Verdict violated(LoopSearch.Found found) {
        return new Verdict(
                Verdict.Kind.VIOLATED,
                units == Search.ALL ? found.run().unit() : units,
                false,
                visited.size(),
                found.run(),
                found.claim(),
                found.run().loop() == null ? limit : null,
                conflicts.atTop(),
                List.of(),
                List.of());
    }

    Verdict unknown(Problem met) {
        if (unconfirmedIn > 0) {
            notes.add("a run fails in unit " + unconfirmedIn
                    + ", but counts only if it goes on into a loop that meets the assumptions, and none was found");
        }

        return verdict(
                Verdict.Kind.UNKNOWN,
                unconfirmedIn > 0 ? Math.min(searched, unconfirmedIn - 1) : searched,
                false,
                met,
                List.of());
    }

    private Verdict verdict(
            Verdict.Kind kind, int reach, boolean complete, @Nullable Problem problem, List<Doubt> doubts) {
        conflicts.doubt().ifPresent(doubt -> notes.add(0, doubt.note()));
        return new Verdict(
                kind,
                reach,
                complete,
                visited.size(),
                null,
                null,
                problem,
                conflicts.atTop(),
                List.copyOf(notes),
                List.copyOf(doubts));
    }

    @Override
    public void close() {
        expanders.close();
    }
}
