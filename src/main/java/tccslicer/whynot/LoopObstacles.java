package tccslicer.whynot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Loop;

/** A unit of a loop stands for that of every round, so it has more obstacles than those of its first round. */
final class LoopObstacles {
    private final Loop loop;
    private final ObstacleReasons reasons;
    private final Routes routes;
    private final Preclusions preclusions;

    /**
     * The obstacles in the loop's second round, if the question is about its first unit, which also follows its last.
     */
    private final @Nullable Obstacles inNextRound;

    /** The obstacles in any round. Few places need them, so they are found on demand. */
    private @Nullable Obstacles inAnyRound;

    LoopObstacles(Loop loop, ObstacleReasons reasons, Routes routes) {
        this.loop = loop;
        this.reasons = reasons;
        this.routes = routes;
        preclusions = new Preclusions(reasons, routes);
        boolean first = loop.from() == reasons.question().unit();
        inNextRound = first ? new Obstacles(reasons, routes, new Target(loop.to() + 1, null)) : null;
    }

    /** The further obstacles of a place, which last helped in the unit {@code lastHelped}, or never if that is 0. */
    List<Reason> of(Proc place, List<Reason> inFirstRound, int lastHelped) {
        List<Reason> found = new ArrayList<>(inNextRound == null ? List.of() : inNextRound.of(place));
        if (lastHelped >= loop.from()) {
            return found;
        }
        if (found.isEmpty() && inFirstRound.isEmpty()) {
            Target target = new Target(reasons.question().unit(), loop);
            inAnyRound = inAnyRound != null ? inAnyRound : new Obstacles(reasons, routes, target);
            found.addAll(inAnyRound.of(place));
        }
        // A process that was ended on its way to the place matters for ever, even if a later wait might have started it
        // anew.
        Reason ended = preclusions.since(lastHelped, place);
        if (ended != null) {
            found.add(ended);
        }
        return found;
    }
}
