package tccslicer.whynot;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Event;

/** What each place has told in a run, and when it is due to tell. */
final class Tellings {
    private static final int LOOK_AHEAD_LEGS = 20_000;

    private final Computation run;
    private final int unit;
    private final Goal goal;
    private final Places places;
    private final Routes routes;
    private final StoreQueries stores;

    /** The units in which each place told, or is due to tell, something that helps. */
    final IdentityHashMap<Proc, BitSet> helpsIn = new IdentityHashMap<>();
    /** What each place told in the question's unit. */
    final IdentityHashMap<Proc, Set<Constraint>> toldNow = new IdentityHashMap<>();

    /** The latest unit whose inconsistency cancelled an assignment. */
    final IdentityHashMap<Proc, Integer> lostIn = new IdentityHashMap<>();

    /** The first unit after the run in which each place could act. */
    final IdentityHashMap<Proc, Long> earliest = new IdentityHashMap<>();

    /** The unit in which a place will act whatever happens after the question's unit. */
    final IdentityHashMap<Proc, Long> dueIn = new IdentityHashMap<>();

    // The processes behind the entries above: the tell nearest to the unit, the one in it, the last, and the delayed
    // one.
    final IdentityHashMap<Proc, Integer> helper = new IdentityHashMap<>();
    final IdentityHashMap<Proc, Integer> tellerNow = new IdentityHashMap<>();
    final IdentityHashMap<Proc, Integer> lastTeller = new IdentityHashMap<>();
    final IdentityHashMap<Proc, Integer> delayed = new IdentityHashMap<>();

    /** What each place told last. */
    final IdentityHashMap<Proc, Constraint> lastTold = new IdentityHashMap<>();

    /** @param unit that of the question */
    Tellings(Computation run, int unit, Goal goal, Places places, Routes routes, StoreQueries stores) {
        this.stores = stores;
        this.run = run;
        this.unit = unit;
        this.goal = goal;
        this.places = places;
        this.routes = routes;
        lookAtSteps();
        lookAhead();
    }

    boolean helpsNow(Proc place) {
        return toldNow.getOrDefault(place, Set.of()).stream().anyMatch(goal::isHelpedBy);
    }

    private void lookAtSteps() {
        for (int step = 0; step < run.steps(); step++) {
            MemoryGuard.poll(step);
            Closure process = run.stepped(step);
            Proc place = process.node();
            if (places.contains(place)) {
                boolean assigns = place instanceof Proc.Assign;
                Constraint told = run.decision(step) instanceof Event.Assigned assigned
                        ? new Constraint.Comparison(
                                Constraint.Relation.EQ,
                                process.evaluate(((Proc.Assign) place).cell()),
                                assigned.value())
                        : process.constraint();
                int takesEffect = run.unitOfStep(step) + (assigns ? 1 : 0);
                lastTold.put(place, told);
                lastTeller.put(place, run.process(step));
                if (assigns && !run.isConsistent(takesEffect - 1)) {
                    if (takesEffect <= unit && goal.isHelpedBy(told)) {
                        lostIn.put(place, takesEffect - 1);
                        helper.put(place, run.process(step));
                    }
                } else if (takesEffect == unit
                        || (takesEffect < unit && run.model().calculus().isTccp() && goal.mentions(told))) {
                    toldNow.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(told);
                    if (goal.mentions(told) || !tellerNow.containsKey(place)) {
                        tellerNow.put(place, run.process(step));
                    }
                } else if (goal.isHelpedBy(told)) {
                    helpsIn.computeIfAbsent(place, key -> new BitSet()).set(takesEffect);
                    if (takesEffect < unit || !helper.containsKey(place)) {
                        helper.put(place, run.process(step));
                    }
                }
            }
        }
    }

    private void lookAhead() {
        forEachRouteAhead(run, (route, arrival) -> earliest.merge(route.place(), arrival, Math::min));
        forEachRouteAhead(run.upTo(unit, Integer.MAX_VALUE), (route, arrival) -> {
            if (route.certain()
                    && !(route.place() instanceof Proc.Assign assign
                            && !assign.value().isValue())) {
                dueIn.merge(route.place(), arrival, Math::min);
            }
        });
    }

    private void forEachRouteAhead(Computation point, ObjLongConsumer<Routes.Route> action) {
        point.live().forEach(process -> {
            Closure closure = run.closure(process);
            Proc node = closure.node();
            boolean delayed = node instanceof Proc.Next
                    || (node instanceof Proc.Unless
                            && point.isResting()
                            && !(run.model().calculus().hasLinear()
                                    && Rule.of(closure).isCancelledBy(stores.store(point, point.unit()))));
            if (delayed && places.mayFollowFrom(node)) {
                for (Routes.Route route : routes.from(closure, Integer.MAX_VALUE, LOOK_AHEAD_LEGS)) {
                    action.accept(route, run.unitOfProcess(process) + route.delay());
                    if (route.certain()) {
                        this.delayed.put(route.place(), process);
                    } else {
                        this.delayed.putIfAbsent(route.place(), process);
                    }
                }
            }
        });
    }
}
