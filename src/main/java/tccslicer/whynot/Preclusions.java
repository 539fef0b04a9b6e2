package tccslicer.whynot;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/**
 * For each place, the last time that a watching or an unless ended a process on its way there, whenever it would have
 * arrived.
 */
final class Preclusions {
    private record Ended(int unit, long delay, int process, Function<Proc, Reason> reason) {}

    private final Computation run;
    private final Routes routes;
    private final IdentityHashMap<Proc, Ended> latest = new IdentityHashMap<>();

    Preclusions(ObstacleReasons reasons, Routes routes) {
        this.routes = routes;
        run = reasons.run();
        reasons.preemptions(routes.places)
                .forEach(ended -> note(ended.process(), ended.unit(), false, place -> reasons.preempted(place, ended)));
        for (int step = 0; step < run.steps(); step++) {
            MemoryGuard.poll(step);
            int taken = step;
            Closure process = run.stepped(step);
            if (process.form().timesOut()) {
                int unit = run.unitOfStep(step);
                note(run.process(step), unit, true, place -> reasons.precluded(place, process, unit, taken));
            }
        }
    }

    private void note(int process, int unit, boolean ofUnless, Function<Proc, Reason> reason) {
        Closure closure = run.closure(process);
        if (!routes.places.mayFollowFrom(closure.node())) {
            return;
        }
        Routes.Unfolding unfolding = routes.soonest(closure, Target.LEGS_ROUND_A_LOOP, delay -> 0);
        for (Routes.Route route : unfolding.routes()) {
            // An unless often only keeps a loop of waiting alive, so it counts where nothing else was in the way.
            Ended old = latest.get(route.place());
            if ((route.certain() || !ofUnless)
                    && (old == null || unit > old.unit() || (unit == old.unit() && route.delay() < old.delay()))) {
                latest.put(route.place(), new Ended(unit, route.delay(), process, reason));
            }
        }
    }

    /** The reason for the last such ending of a place; null if there was none in this unit or later. */
    @Nullable
    Reason since(int unit, Proc place) {
        Ended ended = latest.get(place);
        return ended == null || ended.unit() < unit
                ? null
                : ended.reason().apply(place).by(new Reason.Site(ended.process(), run.closure(ended.process())));
    }
}
