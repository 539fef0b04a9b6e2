package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Timing;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.trace.Computation;
import tccslicer.trace.Preemption;
import tccslicer.whynot.Routes.Route;

/** Looks back through a run for what stood in the way of each place: a waiting ask, a cancelled unless, a choice. */
final class Obstacles {
    private static final int MOST_A_PLACE = 5;
    private static final int MOST_MATCHES = 2_000;

    private final Computation run;
    private final Target target;
    private final int lastUnit;
    private final Routes routes;
    private final IdentityHashMap<Proc, List<Reason>> inTheWay = new IdentityHashMap<>();
    private final IdentityHashMap<Proc, Reason> nearMisses = new IdentityHashMap<>();
    private final ObstacleReasons reasons;

    /** The matches for which each abstraction fired in the unit that is being examined. */
    private final Map<Integer, List<Match>> firings = new HashMap<>();

    private final Map<Integer, Preemption> preemptions = new HashMap<>();
    private boolean leftSomeOut;

    /** The process that is being examined. */
    private int examined;

    /** The last unit in which it could have stepped: its own, unless it went on waiting. */
    private int waitedUntil;

    /** Whether it waited, and woke in a later unit. */
    private boolean woke;

    /** The target is the question's unit, or in a loop that unit's later rounds. */
    Obstacles(ObstacleReasons reasons, Routes routes, Target target) {
        this.reasons = reasons;
        this.routes = routes;
        this.target = target;
        run = reasons.run();
        lastUnit = Math.min(target.last(), run.unit());
        reasons.preemptions(routes.places)
                .filter(each -> each.unit() <= target.last())
                .forEach(each -> preemptions.put(each.process(), each));
        int sought = routes.places.all().size();
        int asked = reasons.question().unit();
        int first = target.unit() > asked ? asked : 1;
        for (int unit = lastUnit; unit >= first && inTheWay.size() < sought && !routes.isExhausted(); unit--) {
            Cancellation.check();
            lookIn(unit);
        }
    }

    /** What kept the place from telling in the question's unit: the obstacles of the latest unit that had any. */
    List<Reason> of(Proc place) {
        return inTheWay.getOrDefault(place, List.of());
    }

    /** The latest obstacle on a route that would have reached the place in some other unit. */
    @Nullable
    Reason nearMiss(Proc place) {
        return nearMisses.get(place);
    }

    boolean leftSomeOut() {
        return leftSomeOut;
    }

    private void lookIn(int unit) {
        int first = run.firstProcess(unit);
        int[] stepOf = new int[run.endProcess(unit) - first];
        Arrays.fill(stepOf, -1);
        firings.clear();
        for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
            if (run.stays(step)) {
                firings.computeIfAbsent(run.process(step), process -> new ArrayList<>())
                        .add(requireNonNull(run.match(step)));
            } else {
                stepOf[run.process(step) - first] = step;
            }
        }
        for (int i = 0; i < stepOf.length; i++) {
            Closure process = run.closure(first + i);
            if (routes.places.mayFollowFrom(process.node())) {
                examined = first + i;
                boolean waits = run.model().calculus().asksKeepWaiting()
                        && stepOf[i] < 0
                        && !process.form().isDelay();
                int wakeUnit = waits ? run.lifetimes().wakeUnit(examined) : 0;
                woke = wakeUnit > 0 && wakeUnit <= lastUnit;
                waitedUntil = Math.max(unit, Math.min(wakeUnit - 1, lastUnit));
                Preemption ended = preemptions.get(examined);
                boolean inTime = ended != null && ended.unit() < target.last();
                if (ended != null && inTime) {
                    note(process, unit, place -> reasons.preempted(place, ended));
                }
                examine(process, unit, stepOf[i]);
                if (ended != null && !inTime) {
                    Reason.Site site = new Reason.Site(examined, process);
                    Function<Proc, Reason> reason =
                            place -> reasons.preempted(place, ended).by(site);
                    target.routes(routes, process, unit)
                            .forEach(route -> nearMisses.computeIfAbsent(route.place(), reason));
                }
            }
        }
    }

    /** Notes what stood in the way at one process. The step is the one that it took, or -1. */
    private void examine(Closure process, int unit, int step) {
        Form form = process.form();
        if (form.isSum() || form.chooses() == Form.Chooses.MATCH) {
            examineSummands(process, unit, step);
        } else if (form.reads() == Form.Reads.MATCH) {
            examineMatches(process, unit, -1, firings.getOrDefault(examined, List.of()));
        } else if (form.timesOut()) {
            if (step >= 0 || new UnitEnd(run, unit, reasons.stores()).cancels(process)) {
                int point = step < 0 ? run.endStep(unit) : step;
                note(process, unit, place -> reasons.precluded(place, process, unit, point));
            }
        } else if (form.takesStep() && step < 0) {
            noteWaiting(process, unit);
        } else if (form.reads() == Form.Reads.TEST) {
            Proc notTaken = process.node().sides().get(run.timeouts().ofStep(step) < 0 ? 1 : 0);
            note(process.with(notTaken), unit, place -> reasons.otherSide(place, step));
        } else if (form.choosesDelay()) {
            long start = unit - 1L + requireNonNull(run.branch(step)).clamped();
            Set<Proc> reached = reachedInTime(process.body(), start);
            Predicate<Route> hindered = route -> !reached.contains(route.place());
            note(process, unit, hindered, route -> reasons.otherDelay(route.place(), step));
        }
    }

    private void examineSummands(Closure sum, int unit, int step) {
        Closure taken = step < 0 ? null : Summands.at(sum, requireNonNull(run.branch(step)));
        forEachSummand(sum, summand -> {
            boolean chosen = taken != null
                    && summand.node() == taken.node()
                    && summand.process().equals(taken.process());
            // Inside a sum, only a summand that lends it its guard is matched in this step.
            boolean isMatched = summand.form().chooses() == Form.Chooses.MATCH
                    && (!sum.form().isSum() || summand.form().guardsSummand());
            if (isMatched) {
                examineMatches(summand, unit, step, chosen ? List.of(requireNonNull(run.match(step))) : List.of());
            } else if (taken == null) {
                Proc node = summand.node();
                note(summand, unit, place -> reasons.waited(place, sum, node, Summands.guard(summand), waitedUntil));
            } else if (!chosen) {
                note(summand, unit, place -> reasons.notChosen(place, summand, step));
            }
        });
    }

    /**
     * Notes an obstacle for each place to which no match that was taken leads: a match that was passed over, or the
     * lack of one.
     */
    private void examineMatches(Closure matching, int unit, int step, List<Match> taken) {
        if (step >= 0 && routes.goal.readsItsVariables(matching.constraint())) {
            // The choice matched on the variables that the goal is about, so whatever could have given them values came
            // before it. It is no obstacle.
            return;
        }
        Set<Proc> reached = Places.identitySet();
        taken.forEach(match -> reached.addAll(reachedBy(match, unit)));
        for (Match other : step < 0 ? List.<Match>of() : matchesIn(run, matching, unit)) {
            Set<Proc> passedOver = reachedBy(other, unit);
            passedOver.removeAll(reached);
            if (!passedOver.isEmpty()) {
                boolean inTime = matchesIn(run.upTo(unit, step), matching, unit).contains(other);
                Function<Route, Reason> reason = route ->
                        reasons.passedOver(route.place(), other.instance().constraint(), step, inTime);
                note(matching, unit, route -> passedOver.contains(route.place()), reason);
                reached.addAll(passedOver);
            }
        }
        Predicate<Route> hindered = route -> !reached.contains(route.place()) && noneHas(taken, needed(route));
        note(matching, unit, hindered, route -> lackOfMatch(route, matching, unit, step));
    }

    /** The values that the indices of a match must have for a route to tell what is wanted. */
    private Map<String, Expr> needed(Route route) {
        return Matches.valuesFor(route.told(), routes.goal.wanted());
    }

    private Reason lackOfMatch(Route route, Closure matching, int unit, int step) {
        Map<String, Expr> values = needed(route);
        Constraint guard = Matches.guardWith(matching, values);
        // Such a match may be there, and be yet to take, or not lead to the place in time.
        if (step >= 0 && !noneHas(matchesIn(run.upTo(unit, step), matching, unit), values)) {
            return reasons.passedOver(route.place(), guard, step, true);
        } else if (step < 0 && !run.rests(waitedUntil) && !noneHas(matchesIn(run, matching, waitedUntil), values)) {
            return reasons.notYet(route.place(), matching.node(), waitedUntil);
        }
        return reasons.unmatched(route.place(), matching.node(), guard, waitedUntil, step);
    }

    /** Whether no match has these values. If one has, the obstacle lies further on, in its body. */
    private static boolean noneHas(List<Match> matches, Map<String, Expr> values) {
        return matches.stream()
                .noneMatch(match -> match.process().binders().stream()
                        .allMatch(index -> !values.containsKey(index)
                                || values.get(index).equals(match.env().get(index))));
    }

    private List<Match> matchesIn(Computation part, Closure matching, int unit) {
        return new Matcher(matching).matches(reasons.stores().seen(part, unit), MOST_MATCHES, new ArrayList<>());
    }

    private Set<Proc> reachedBy(Match match, int unit) {
        Timing timing = Timing.of(new Closure(match.process(), match.env()));
        return reachedInTime(match.body(), unit + timing.delay());
    }

    private void noteWaiting(Closure process, int unit) {
        Constraint needed = process.form().reads() == Form.Reads.VALUE
                ? Question.valueOf(process.value())
                : process.form().asks() ? process.constraint() : Truth.TRUE;
        note(process, unit, place -> reasons.waited(place, process, process.node(), needed, waitedUntil));
    }

    private void forEachSummand(Closure choice, Consumer<Closure> action) {
        if (!choice.form().isSum()) {
            action.accept(choice);
        } else if (routes.places.mayFollowFrom(choice.node()) && !routes.isExhausted()) {
            Routes.parts(choice).forEach(part -> forEachSummand(part, action));
        }
    }

    /** The places to which a process that starts in a unit leads in time. */
    private Set<Proc> reachedInTime(Closure started, long unit) {
        Set<Proc> reached = Places.identitySet();
        for (Route route : target.routes(routes, started, unit)) {
            if (target.isMetBy(route, unit) && !Matches.readsOtherwise(route.told(), routes.goal.wanted())) {
                reached.add(route.place());
            }
        }
        return reached;
    }

    private void note(Closure stopped, int unit, Function<Proc, Reason> reason) {
        note(stopped, unit, route -> true, route -> reason.apply(route.place()));
    }

    private void note(Closure stopped, int unit, Predicate<Route> hindered, Function<Route, Reason> cause) {
        Function<Route, Reason> reason = cause.andThen(found -> found.by(new Reason.Site(examined, stopped)));
        int start = unit + (run.closure(examined).form().isSum() ? Routes.timeToChoose(stopped) : 0);
        Set<Proc> noted = Places.identitySet();
        for (Route route : target.routes(routes, stopped, start)) {
            Proc place = route.place();
            List<Reason> known = of(place);
            if (!hindered.test(route) || (woke && waitedUntil + route.delay() < target.unit())) {
                continue;
            }
            if (target.isMetBy(route, start) && (known.isEmpty() || unitOf(known.get(0)) == unit) && noted.add(place)) {
                if (known.size() == MOST_A_PLACE) {
                    leftSomeOut = true;
                } else {
                    inTheWay.put(place, Reason.distinct(Trees.concat(known, List.of(reason.apply(route)))));
                }
            } else if (known.isEmpty()) {
                // What would come too late anyway is not worth asking about.
                nearMisses.computeIfAbsent(place, key -> {
                    Reason missed = reason.apply(route);
                    return start + route.delay() <= target.last() ? missed : missed.asking(List.of());
                });
            }
        }
    }

    private int unitOf(Reason reason) {
        return run.unitOfProcess(requireNonNull(reason.site()).process());
    }
}
