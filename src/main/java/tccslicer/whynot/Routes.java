package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import tccslicer.engine.rules.Summands;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;

/** Unfolds a process as if every guard let it through, to see which places it would reach, and when. */
final class Routes {
    /** Wider sets are unfolded once, with the index left open. */
    private static final int WIDEST = 2_000;

    private static final int WORK = 3_000_000;

    /** The serial of a local variable that no step has made. */
    private static final int YET_TO_BE_MADE = Integer.MAX_VALUE;

    /**
     * A place is reached after this many units; if it is elastic, in any later unit too. In tccp what is told stays, so all are.
     *
     * @param certain whether no guard and no choice is on the way
     */
    record Route(Proc place, Constraint told, long delay, boolean elastic, boolean certain) {
        boolean arrivesAfter(long units) {
            return elastic ? delay <= units : delay == units;
        }
    }

    /** No route that is left out takes fewer units than the frontier. */
    record Unfolding(List<Route> routes, long frontier) {}

    private record Leg(Closure process, long delay, boolean elastic, boolean certain) {
        Leg after(int units, boolean orLater, boolean surely) {
            return new Leg(process, delay + units, elastic || orLater, certain && surely);
        }
    }

    private record Visit(
            String name, List<Expr> arguments, List<Expr> space, long phase, boolean elastic, boolean certain) {}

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
        Deque<Leg> open = new ArrayDeque<>(List.of(new Leg(
                start,
                0,
                model.calculus().stepsTakeTime(),
                start.env().watches().isEmpty())));
        for (int legs = 0; !open.isEmpty() && !isExhausted() && legs < mostLegs; legs++) {
            MemoryGuard.poll(work++);
            Leg leg = open.remove();
            Proc node = leg.process().node();
            if (leg.delay() > horizon || !places.mayFollowFrom(node)) {
                continue;
            }
            if (places.contains(node) && goal.isHelpedBy(Goal.told(leg.process()))) {
                routes.add(new Route(
                        node,
                        Goal.told(leg.process()),
                        leg.delay() + (node instanceof Proc.Assign ? 1 : 0),
                        leg.elastic(),
                        leg.certain()));
            } else if (node instanceof Proc.Call call) {
                List<Expr> arguments = call.arguments().stream()
                        .map(leg.process()::evaluate)
                        .map(Routes::simple)
                        .toList();
                Visit visit = new Visit(
                        call.name(),
                        arguments,
                        leg.process().env().space(),
                        phase.applyAsLong(leg.delay()),
                        leg.elastic(),
                        leg.certain());
                if (leg.delay() < visited.getOrDefault(visit, Long.MAX_VALUE)) {
                    visited.put(visit, leg.delay());
                    open.add(new Leg(
                            body(
                                    model.definition(call.name()),
                                    arguments,
                                    leg.process().env()),
                            leg.delay() + model.calculus().stepDelay(),
                            leg.elastic(),
                            leg.certain()));
                }
            } else if (legs == 0 || !isBaseCase(leg.process())) {
                unfold(leg, legs == 0, open);
            }
        }
        return new Unfolding(routes, open.stream().mapToLong(Leg::delay).min().orElse(Long.MAX_VALUE));
    }

    /** A guard such as {@code 0 > 0} is what ends a recursion. */
    private static boolean isBaseCase(Closure process) {
        return process.node() instanceof Proc.Ask && KnownTruth.is(process.constraint(), false);
    }

    private static Expr simple(Expr argument) {
        return argument.isValue() || argument instanceof Expr.Var
                ? argument
                : Goal.blurredArgument(argument, Routes::simple);
    }

    private static void unfold(Leg leg, boolean first, Deque<Leg> open) {
        Closure process = leg.process();
        boolean tccp = process.env().calculus().stepsTakeTime();
        Leg inside = switch (process.node().form()) {
            case SKIP, HOLE, TELL, CALL, ASSIGN, PAR, LOCAL, SPACE, EXTRUDE -> leg;
            // A set whose bounds are not known may be empty.
            case INDEXED_PAR ->
                leg.after(
                        0,
                        false,
                        Substitution.BINDINGS
                                .apply(((Proc.Indexed) process.node()).set(), process.env())
                                .parts()
                                .stream()
                                .allMatch(Expr::isValue));
            case ASK, MATCH -> leg.after(tccp ? 1 : 0, false, tccp && process.constraint() == Constraint.Truth.TRUE);
            case SUM, IF, INDEXED_SUM, ABSTRACTION, WATCHING, NOW -> leg.after(0, false, false);
            case WHENEVER, STAR -> leg.after(0, true, false);
            case BANG -> leg.after(0, true, true);
            // An unless that is still there when its unit rests has timed out.
            case UNLESS -> leg.after(1, false, first);
            case NEXT ->
                process.evaluate(((Proc.Next) process.node()).delay()) instanceof Num known
                        ? leg.after(Math.max(0, known.clamped()), false, true)
                        : leg.after(0, true, false);
        };
        for (Closure part : parts(process)) {
            open.add(new Leg(
                    part,
                    inside.delay() + (Summands.isSum(process.node()) ? timeToChoose(part) : 0),
                    inside.elastic(),
                    inside.certain()));
        }
    }

    /** In tccp a summand that is no ask takes a unit to be chosen, as if its guard were true. */
    static int timeToChoose(Closure summand) {
        return summand.env().calculus().stepsTakeTime()
                        && !Summands.isGuarded(summand.node())
                        && !Summands.isSum(summand.node())
                ? 1
                : 0;
    }

    /** The processes directly inside one, an indexed body once for each index. */
    static List<Closure> parts(Closure process) {
        Proc node = process.node();
        if (node instanceof Proc.Matching) {
            return List.of(Matches.anyBody(process));
        } else if (node instanceof Proc.Space || node instanceof Proc.Extrude) {
            return process.env().space().size() == (node instanceof Proc.Space ? Limits.SPACES : 0)
                    ? List.of()
                    : process.moved();
        } else if (node instanceof Proc.Indexed indexed) {
            return indices(Substitution.BINDINGS.apply(indexed.set(), process.env())).stream()
                    .map(value -> new Closure(indexed.body(), process.env().with(indexed.index(), value)))
                    .toList();
        }
        Env inner = Substitution.inside(node, process.env());
        // Locals share a name, as a stream's tails do, but one that is yet to be made is none of those that are there.
        for (String name : node.binders()) {
            inner = inner.with(name, new Expr.Var(name, YET_TO_BE_MADE));
        }
        Env env = inner;
        return node.children().stream().map(child -> new Closure(child, env)).toList();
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

    static Closure body(Item.Definition definition, List<Expr> arguments, Env caller) {
        Env env = caller.withoutNames();
        for (int i = 0; i < arguments.size(); i++) {
            env = env.with(definition.parameters().get(i), arguments.get(i));
        }
        return new Closure(definition.body(), env);
    }
}
