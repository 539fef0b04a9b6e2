package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.engine.rules.Summands;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.limits.MemoryGuard;

/** Unfolds a process as if every guard let it through, to see which places it would reach, and when. */
final class Routes {
    /** Wider sets are unfolded once, with the index left open. */
    private static final int WIDEST = 2_000;

    private static final int WORK = 3_000_000;

    /**
     * A place is reached after this many units; if it is elastic, in any later unit too.
     *
     * @param certain whether no guard and no choice is on the way
     */
    record Route(Proc place, long delay, boolean elastic, boolean certain) {
        boolean arrivesAfter(long units) {
            return elastic ? delay <= units : delay == units;
        }
    }

    private record Leg(Closure process, long delay, boolean elastic, boolean certain) {}

    private record Visit(String name, List<Expr> arguments, long delay, boolean elastic, boolean certain) {}

    private final Model model;
    private final Goal goal;
    private final Places places;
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
    List<Route> from(Closure start, long horizon, int mostLegs) {
        List<Route> routes = new ArrayList<>();
        Set<Visit> visited = new HashSet<>();
        Deque<Leg> open = new ArrayDeque<>(List.of(new Leg(start, 0, false, true)));
        for (int legs = 0; !open.isEmpty() && !isExhausted() && legs < mostLegs; legs++) {
            MemoryGuard.poll(work++);
            Leg leg = open.remove();
            Proc node = leg.process().node();
            if (leg.delay() > horizon || !places.mayFollowFrom(node)) {
                continue;
            }
            if (places.contains(node) && goal.isHelpedBy(Goal.told(leg.process()))) {
                routes.add(new Route(
                        node, leg.delay() + (node instanceof Proc.Assign ? 1 : 0), leg.elastic(), leg.certain()));
            } else if (node instanceof Proc.Call call) {
                List<Expr> arguments = call.arguments().stream()
                        .map(leg.process()::evaluate)
                        .map(Routes::simple)
                        .toList();
                if (visited.add(new Visit(call.name(), arguments, leg.delay(), leg.elastic(), leg.certain()))) {
                    open.add(new Leg(
                            body(model.definition(call.name()), arguments), leg.delay(), leg.elastic(), leg.certain()));
                }
            } else if (legs == 0 || !isBaseCase(leg.process())) {
                unfold(leg, legs == 0, open);
            }
        }
        return routes;
    }

    /** A guard such as {@code 0 > 0} is what ends a recursion. */
    private static boolean isBaseCase(Closure process) {
        return process.node() instanceof Proc.Ask && RunTimeChecks.isKnownToBe(process.constraint(), false);
    }

    private static Expr simple(Expr argument) {
        return argument.isValue() || argument instanceof Expr.Var
                ? argument
                : Goal.blurred(argument, variable -> variable);
    }

    private static void unfold(Leg leg, boolean first, Deque<Leg> open) {
        Proc node = leg.process().node();
        long delay = leg.delay() + (node instanceof Proc.Unless ? 1 : 0);
        boolean elastic = leg.elastic()
                || node instanceof Proc.Bang
                || node instanceof Proc.Star
                || node instanceof Proc.Whenever;
        // An unless that is still there when its unit rests has timed out.
        boolean certain = leg.certain()
                && !(Summands.isSum(node) || node instanceof Proc.Star)
                && (!(node instanceof Proc.Guarded) || (first && node instanceof Proc.Unless));
        if (node instanceof Proc.Next next) {
            if (leg.process().evaluate(next.delay()) instanceof Num known) {
                delay += Math.max(0, known.clamped());
            } else {
                elastic = true;
                certain = false;
            }
        }
        for (Closure part : parts(leg.process())) {
            open.add(new Leg(part, delay, elastic, certain));
        }
    }

    /** The processes directly inside one, an indexed body once for each index. */
    static List<Closure> parts(Closure process) {
        Proc node = process.node();
        if (node instanceof Proc.Indexed indexed) {
            return indices(Substitution.BINDINGS.apply(indexed.set(), process.env())).stream()
                    .map(value -> new Closure(indexed.body(), process.env().with(indexed.index(), value)))
                    .toList();
        }
        Env inner = node instanceof Proc.Prefix prefix ? Substitution.inside(prefix, process.env()) : process.env();
        return node.children().stream().map(child -> new Closure(child, inner)).toList();
    }

    private static List<Expr> indices(SetExpr set) {
        if (set instanceof SetExpr.Listed listed) {
            return listed.elements();
        }
        KnownSet known = set.parts().stream().allMatch(Num.class::isInstance) ? KnownSet.of(set) : null;
        return known == null || known.size().clamped() > WIDEST
                ? List.of(Question.ANY)
                : IntStream.range(0, known.size().clamped())
                        .mapToObj(known::get)
                        .toList();
    }

    static Closure body(Item.Definition definition, List<Expr> arguments) {
        Env env = Env.EMPTY;
        for (int i = 0; i < arguments.size(); i++) {
            env = env.with(definition.parameters().get(i), arguments.get(i));
        }
        return new Closure(definition.body(), env);
    }
}
