package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.rules.Summands;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.StepKind;
import tccslicer.whynot.Reason.Kind;

/** Looks back through a run for what stood in the way of each place: a waiting ask, a cancelled unless, a choice. */
final class Obstacles {
    private static final int MOST_A_PLACE = 5;

    private final Computation run;
    private final Question question;
    private final StoreQueries stores;
    private final Places places;
    private final Routes routes;
    private final IdentityHashMap<Proc, List<Reason>> inTheWay = new IdentityHashMap<>();
    private final IdentityHashMap<Proc, Reason> nearMisses = new IdentityHashMap<>();
    private boolean leftSomeOut;

    Obstacles(Computation run, Question question, StoreQueries stores, Places places, Routes routes) {
        this.run = run;
        this.question = question;
        this.stores = stores;
        this.places = places;
        this.routes = routes;
        int sought = places.all().size();
        for (int unit = question.unit(); unit >= 1 && inTheWay.size() < sought && !routes.isExhausted(); unit--) {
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
        for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
            stepOf[run.process(step) - first] = step;
        }
        for (int i = 0; i < stepOf.length; i++) {
            Closure process = run.closure(first + i);
            if (places.mayFollowFrom(process.node())) {
                examine(process, unit, stepOf[i]);
            }
        }
    }

    private void examine(Closure process, int unit, int step) {
        Proc node = process.node();
        if (Summands.isSum(node)) {
            Closure taken = step < 0 ? null : Summands.at(process, requireNonNull(run.branch(step)));
            forEachSummand(process, summand -> {
                if (taken == null) {
                    note(summand, unit, place -> waited(place, summand.node(), Summands.guard(summand), unit));
                } else if (summand.node() != taken.node() || !summand.process().equals(taken.process())) {
                    note(summand, unit, place -> notChosen(place, summand, step));
                }
            });
        } else if (step >= 0 && node instanceof Proc.Unless) {
            note(process, unit, place -> precluded(place, process, step));
        } else if (step >= 0 && node instanceof Proc.Star star) {
            note(process, unit, reachedInTime(star, process, step), place -> otherDelay(place, step));
        } else if (step < 0 && node instanceof Proc.Assign assign) {
            note(process, unit, place -> waited(place, node, Question.valueOf(process.evaluate(assign.value())), unit));
        } else if (step < 0 && !(node instanceof Proc.Next || node instanceof Proc.Unless)) {
            Constraint guard = node instanceof Proc.Guarded ? process.constraint() : Truth.TRUE;
            note(process, unit, place -> waited(place, node, guard, unit));
        }
    }

    private void forEachSummand(Closure choice, Consumer<Closure> action) {
        if (!Summands.isSum(choice.node())) {
            action.accept(choice);
        } else if (places.mayFollowFrom(choice.node()) && !routes.isExhausted()) {
            Routes.parts(choice).forEach(part -> forEachSummand(part, action));
        }
    }

    /** The places to which the delay that a star took leads in the question's unit. */
    private Set<Proc> reachedInTime(Proc.Star star, Closure process, int step) {
        int units = question.unit() - run.unitOfStep(step);

        int delay = requireNonNull(run.branch(step)).minus(Num.ONE).clamped();
        Set<Proc> reached = Places.identitySet();
        for (Routes.Route route : routes.from(process.with(star.body()), (long) units - delay, Integer.MAX_VALUE)) {
            if (route.arrivesAfter((long) units - delay)) {
                reached.add(route.place());
            }
        }
        return reached;
    }

    private void note(Closure stopped, int unit, Function<Proc, Reason> reason) {
        note(stopped, unit, Set.of(), reason);
    }

    private void note(Closure stopped, int unit, Set<Proc> unhindered, Function<Proc, Reason> reason) {
        int units = question.unit() - unit;
        Set<Proc> noted = Places.identitySet();
        for (Routes.Route route : routes.from(stopped, units + 1L, Integer.MAX_VALUE)) {
            Proc place = route.place();
            List<Reason> known = of(place);
            if (unhindered.contains(place)) {
                continue;
            }
            if (route.arrivesAfter(units) && (known.isEmpty() || known.get(0).unit() == unit) && noted.add(place)) {
                if (known.size() == MOST_A_PLACE) {
                    leftSomeOut = true;
                } else {
                    inTheWay.put(
                            place,
                            Stream.concat(known.stream(), Stream.of(reason.apply(place)))
                                    .distinct()
                                    .toList());
                }
            } else if (known.isEmpty()) {
                // What would come too late anyway is not worth asking about.
                nearMisses.computeIfAbsent(
                        place,
                        route.delay() <= units ? reason : reason.andThen(late -> late.leadingTo(List.of(), List.of())));
            }
        }
    }

    private Reason waited(Proc place, Proc node, Constraint guard, int unit) {
        List<Constraint> missing = Question.missing(guard, stores.store(run, unit));
        if (missing.isEmpty()) {
            return run.rests(unit)
                    ? reason(
                            place,
                            Kind.BLOCKED,
                            unit,
                            name(node) + " waited in unit " + unit + ": no index satisfied " + Printer.brief(guard))
                    : reason(
                            place,
                            Kind.NEVER_STARTED,
                            unit,
                            "not yet: " + name(node) + " can still step in unit " + unit);
        }
        if (!missing.stream().allMatch(Question::isWorthAsking)) {
            return reason(
                    place,
                    Kind.BLOCKED,
                    unit,
                    name(node) + " could not step in unit " + unit + ": its guard " + Printer.brief(guard)
                            + " is false with these values");
        }
        return reason(place, Kind.BLOCKED, unit, name(node) + " waited in unit " + unit + " for " + describe(missing))
                .leadingTo(List.of(), ask(missing, unit));
    }

    private Reason precluded(Proc place, Closure unless, int step) {
        int unit = run.unitOfStep(step);
        List<Criterion> atoms = stores.entailing(run, unit, step, unless.constraint()).stream()
                .mapToObj(atom -> Criterion.of(run, atom))
                .toList();
        String by = atoms.isEmpty()
                ? "a guard that always holds"
                : atoms.stream().map(Criterion::text).collect(Collectors.joining(", "));
        return reason(
                        place,
                        Kind.PRECLUDED,
                        unit,
                        name(unless.node()) + " was cancelled in unit " + unit + " by " + Printer.shorten(by, 200))
                .leadingTo(atoms, List.of());
    }

    private Reason notChosen(Proc place, Closure summand, int step) {
        int unit = run.unitOfStep(step);
        Constraint guard = Summands.guard(summand);
        String took = name(run.stepped(step).node()) + " took branch " + run.branch(step) + " in unit " + unit;
        List<Constraint> never = Question.missing(guard, stores.store(run, unit));
        List<Constraint> then = Question.missing(guard, stores.store(run.upTo(unit, step), unit));
        String enabled;
        if (then.isEmpty()) {
            enabled = Trees.names(guard).contains(Question.ANY)
                    ? "; this one has another index"
                    : "; this one was enabled too";
        } else if (!then.stream().allMatch(Question::isWorthAsking)) {
            enabled = "; this one was not enabled: its guard " + Printer.brief(guard) + " is false with these values";
        } else {
            enabled = "; this one was not enabled: it lacked " + describe(then)
                    + (never.isEmpty() ? ", which came too late" : "");
        }
        return reason(place, Kind.NOT_CHOSEN, unit, took + enabled).leadingTo(List.of(), ask(never, unit));
    }

    private Reason otherDelay(Proc place, int step) {
        int unit = run.unitOfStep(step);
        Num delay = requireNonNull(run.branch(step)).minus(Num.ONE);
        return reason(
                place,
                Kind.NOT_CHOSEN,
                unit,
                name(run.stepped(step).node()) + " took the delay " + delay + " in unit " + unit
                        + "; any other was enabled too");
    }

    private List<Question> ask(List<Constraint> missing, int unit) {
        return !missing.stream().allMatch(Question::isWorthAsking)
                ? List.of()
                : missing.stream()
                        .map(conjunct -> new Question(conjunct, unit, question))
                        .toList();
    }

    private static String describe(List<Constraint> missing) {
        return Printer.shorten(missing.stream().map(Question::describe).collect(Collectors.joining(" and ")), 200);
    }

    private String name(Proc node) {
        String kind = Summands.isSum(node)
                ? "choice"
                : node instanceof Proc.Assign
                        ? "assignment"
                        : node instanceof Proc.Whenever
                                ? "whenever"
                                : node instanceof Proc.Bang
                                        ? "replication"
                                        : StepKind.of(node).word();
        return "the " + kind + " on line " + run.model().line(node);
    }

    private Reason reason(Proc place, Kind kind, int unit, String text) {
        return Reason.at(run.model().source(), place.span(), kind, unit, text);
    }
}
