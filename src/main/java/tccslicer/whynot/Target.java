package tccslicer.whynot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.trace.Loop;

/**
 * When a place should have its effect.
 *
 * @param loop if there is one, any later unit that repeats this one meets the target too
 */
record Target(int unit, @Nullable Loop loop) {
    /** A loop sets no horizon, so an unfolding needs a bound of its own. */
    static final int LEGS_ROUND_A_LOOP = 2_000;

    /** The last unit that meets the target. */
    int last() {
        return loop == null ? unit : Integer.MAX_VALUE;
    }

    /** The routes of a process that starts in a unit: all that meet the target, and some that miss it. */
    List<Routes.Route> routes(Routes routes, Closure process, long start) {
        Loop repeated = loop;
        return repeated == null
                ? routes.within(process, unit - start + 1)
                : routes.soonest(process, LEGS_ROUND_A_LOOP, delay -> repeated.recorded(start + delay))
                        .routes();
    }

    boolean isMetBy(Routes.Route route, long start) {
        return loop == null
                ? route.arrivesAfter(unit - start)
                : route.elastic() || loop.recorded(start + route.delay()) == unit;
    }
}
