package tccslicer.whynot;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/** When each place can help after a point of a run, and when it is sure to. */
final class Outlook {
    private static final int MOST_LEGS = 20_000;

    /** The unit of an effect, and the process that leads to it. */
    record Arrival(long unit, int process, boolean certain) {}

    private final Computation point;
    private final Routes routes;
    private final IdentityHashMap<Proc, Arrival> possible = new IdentityHashMap<>();
    private final IdentityHashMap<Proc, Arrival> certain = new IdentityHashMap<>();

    /** No route that was left out arrives before this unit. */
    private long frontier = Long.MAX_VALUE;

    Outlook(Computation point, Routes routes, StoreQueries stores) {
        this.point = point;
        this.routes = routes;
        int now = point.unit();
        UnitEnd end = new UnitEnd(point, now, stores);
        point.lifetimes()
                .live()
                .filter(process ->
                        routes.places.mayFollowFrom(point.closure(process).node()))
                .filter(process -> !point.isResting() || end.spares(point.closure(process)))
                .forEach(this::unfold);
        // An assignment of this very unit comes before any that is yet to step.
        for (int step = point.firstStep(now); step < point.steps() && point.isConsistent(now); step++) {
            MemoryGuard.poll(step);
            Proc node = point.stepped(step).node();
            if (node.form().assigns()
                    && routes.places.contains(node)
                    && routes.goal.isHelpedBy(Tellings.told(point, step))) {
                Arrival made = new Arrival(now + 1L, point.process(step), point.isResting());
                possible.put(node, made);
                certain.computeIfPresent(node, (place, later) -> made.certain() ? made : later);
            }
        }
    }

    private void unfold(int process) {
        Closure closure = point.closure(process);
        // An unless that is still there when its unit rests has timed out.
        boolean delayed = closure.form().isDelay() || (closure.form().timesOut() && point.isResting());
        long start = delayed ? point.unitOfProcess(process) : point.unit() + (point.isResting() ? 1L : 0L);
        Routes.Unfolding unfolding = routes.soonest(closure, MOST_LEGS, delay -> 0);
        if (unfolding.frontier() < Long.MAX_VALUE) {
            frontier = Math.min(frontier, start + unfolding.frontier());
        }
        for (Routes.Route route : unfolding.routes()) {
            // An assignment waits for its value, unless that is known.
            boolean waits = route.place().form().assigns()
                    && !route.place().terms().get(1).isValue();
            add(route.place(), new Arrival(start + route.delay(), process, delayed && route.certain() && !waits));
        }
    }

    private void add(Proc place, Arrival arrival) {
        possible.merge(place, arrival, Outlook::sooner);
        if (arrival.certain()) {
            certain.merge(place, arrival, Outlook::sooner);
        }
    }

    private static Arrival sooner(Arrival one, Arrival other) {
        return other.unit() < one.unit() || (other.unit() == one.unit() && other.certain()) ? other : one;
    }

    /** The first arrival at a place that no guard and no choice can stop. */
    @Nullable
    Arrival certain(Proc place) {
        return certain.get(place);
    }

    /** An arrival before which the place cannot help; null if no route to it was found. */
    @Nullable
    Arrival earliest(Proc place) {
        Arrival found = possible.get(place);
        return found == null || found.unit() <= frontier ? found : new Arrival(frontier, found.process(), false);
    }
}
