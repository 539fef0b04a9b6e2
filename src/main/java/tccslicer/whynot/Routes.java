package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Timing;
import tccslicer.limits.MemoryGuard;

/** Unfolds a process as if every guard let it through, to see which places it would reach, and when. */
final class Routes {
    /** A set with more elements than this is unfolded once, with its index left open. */
    private static final int WIDEST = 2_000;

    private static final int WORK = 3_000_000;

    /** The serial of a local variable that no step has made. */
    private static final int YET_TO_BE_MADE = Integer.MAX_VALUE;

    /**
     * A place that is reached after so many units. If the route is elastic, the place may act in any later unit too.
     * Where the store persists, every route is elastic.
     *
     * @param certain whether no guard and no choice is on the way
     */
    record Route(Proc place, Constraint told, long delay, boolean elastic, boolean certain) {
        boolean arrivesAfter(long units) {
            return elastic ? delay <= units : delay == units;
        }
    }

    /** The routes that were found. Any route that was left out takes at least as many units as the frontier. */
    record Unfolding(List<Route> routes, long frontier) {}

    private record Leg(Closure process, long delay, boolean elastic, boolean certain) {
        Leg into(Closure part, Timing timing) {
            return new Leg(part, delay + timing.delay(), elastic || timing.orLater(), certain && timing.certain());
        }
    }

    private record Visit(
            String name, List<Expr> arguments, List<Expr> space, long phase, boolean elastic, boolean certain) {}

    private final Model model;
    final Goal goal;
    final Places places;
    private int work;

    Routes(Model model, Goal goal, Places places) {
        this.model = model;
        this.goal = goal;
        this.places = places;
    }

    /** Whether some unfolding was cut short. */
    boolean isExhausted() {
        return work > WORK;
    }

    /** The routes that take at most so many units, shortest unfolding first. */
    List<Route> within(Closure start, long horizon) {
        return from(start, horizon, Integer.MAX_VALUE, delay -> delay).routes();
    }

    /** The soonest routes, however long, for each phase: delays with the same phase count as alike. */
    Unfolding soonest(Closure start, int mostLegs, LongUnaryOperator phase) {
        return from(start, Integer.MAX_VALUE, mostLegs, phase);
    }

    private Unfolding from(Closure start, long horizon, int mostLegs, LongUnaryOperator phase) {
        List<Route> routes = new ArrayList<>();
        Map<Visit, Long> visited = new HashMap<>();
        boolean unwatched = start.env().watches().isEmpty();
        Deque<Leg> open = new ArrayDeque<>();
        open.add(new Leg(start, 0, model.calculus().storePersists(), unwatched));
        for (int legs = 0; !open.isEmpty() && !isExhausted() && legs < mostLegs; legs++) {
            MemoryGuard.poll(work++);
            Leg leg = open.remove();
            Closure process = leg.process();
            Proc node = process.node();
            if (leg.delay() > horizon || !places.mayFollowFrom(node)) {
                continue;
            }
            if (places.contains(node) && goal.isHelpedBy(Goal.told(process))) {
                long delay = leg.delay() + (node.form().assigns() ? 1 : 0);
                routes.add(new Route(node, Goal.told(process), delay, leg.elastic(), leg.certain()));
            } else if (node.callee() != null) {
                List<Expr> arguments =
                        process.terms().stream().map(Routes::simple).toList();
                List<Expr> space = process.env().space();
                Visit visit = new Visit(
                        node.callee(), arguments, space, phase.applyAsLong(leg.delay()), leg.elastic(), leg.certain());
                if (leg.delay() < visited.getOrDefault(visit, Long.MAX_VALUE)) {
                    visited.put(visit, leg.delay());
                    open.add(leg.into(model.body(process, Routes::simple), Timing.of(process)));
                }
            } else if (legs == 0 || !isBaseCase(process)) {
                Timing timing = Timing.of(process);
                // An unless that is still there when its unit rests has timed out.
                boolean certain = timing.certain() || (legs == 0 && node.form().timesOut());
                for (Closure part : parts(process)) {
                    int choosing = node.form().isSum() ? timeToChoose(part) : 0;
                    open.add(leg.into(part, new Timing(timing.delay() + choosing, timing.orLater(), certain)));
                }
            }
        }
        return new Unfolding(routes, open.stream().mapToLong(Leg::delay).min().orElse(Long.MAX_VALUE));
    }

    /** A guard such as {@code 0 > 0} is what ends a recursion. */
    private static boolean isBaseCase(Closure process) {
        return process.form().reads() == Form.Reads.GUARD
                && process.form().steps() == Form.Steps.ONCE
                && KnownTruth.is(process.constraint(), false);
    }

    private static Expr simple(Expr argument) {
        return argument.isValue() || argument instanceof Expr.Var
                ? argument
                : Goal.blurredArgument(argument, Routes::simple);
    }

    /** Where steps take time, a summand that is no ask takes a unit to be chosen, as if its guard were true. */
    static int timeToChoose(Closure summand) {
        return summand.form().guardsSummand() || summand.form().isSum()
                ? 0
                : summand.env().calculus().stepDelay();
    }

    /** The processes directly inside one, an indexed body once for each index. */
    static List<Closure> parts(Closure process) {
        // Locals share a name, as a stream's tails do, but one that is yet to be made is none of those that are there.
        return process.parts(
                Routes::indices,
                name -> process.node().makesVariables() ? new Expr.Var(name, YET_TO_BE_MADE) : Matches.standIn(name));
    }

    private static List<Expr> indices(SetExpr set) {
        if (set instanceof SetExpr.Listed listed) {
            return listed.elements();
        }
        KnownSet known = set.parts().stream().allMatch(Num.class::isInstance) ? KnownSet.of(set) : null;
        return known == null || known.size().clamped() > WIDEST ? List.of(Question.ANY) : known.first(WIDEST);
    }
}
