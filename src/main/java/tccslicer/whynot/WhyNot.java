package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.text.Spelling;
import tccslicer.trace.Computation;
import tccslicer.trace.Event;
import tccslicer.whynot.Reason.Kind;

/** Explains why a store does not entail a constraint: for each place that could have told it, why it did not. */
public final class WhyNot {
    private static final int LOOK_AHEAD_LEGS = 20_000;

    private final Computation run;
    private final Model model;
    private final Question question;
    private final int unit;
    private final StoreQueries stores;
    private final Goal goal;
    private final Places places;
    private final Routes routes;
    private final List<Reason> reasons = new ArrayList<>();
    /** The units in which each place told, or is due to tell, something that helps. */
    private final IdentityHashMap<Proc, BitSet> helpsIn = new IdentityHashMap<>();
    /** What each place told in the question's unit. */
    private final IdentityHashMap<Proc, Set<Constraint>> toldNow = new IdentityHashMap<>();

    /** The latest unit whose inconsistency cancelled an assignment. */
    private final IdentityHashMap<Proc, Integer> lostIn = new IdentityHashMap<>();

    /** The first unit after the run in which each place could act. */
    private final IdentityHashMap<Proc, Long> earliest = new IdentityHashMap<>();

    /** The unit in which a place will act whatever happens after the question's unit. */
    private final IdentityHashMap<Proc, Long> dueIn = new IdentityHashMap<>();

    private final IdentityHashMap<Proc, Constraint> lastTold = new IdentityHashMap<>();

    private WhyNot(Computation run, Question question, Constraint conjunct, Theory theory, StoreQueries stores) {
        this.run = run;
        this.question = question;
        this.stores = stores;
        model = run.model();
        unit = question.unit();
        goal = new Goal(conjunct, model, theory);
        places = new Places(model, goal);
        routes = new Routes(model, goal, places);
    }

    public static Answer answer(Computation run, Question question, Theory theory, StoreQueries stores) {
        if (question.unit() < 1 || question.unit() > run.unit()) {
            throw Problem.error("the run has not reached unit " + question.unit());
        }
        String cycle = question.cycle();
        if (cycle != null) {
            return new Answer(question, false, List.of(), List.of(cycle));
        }
        List<Constraint> missing = Question.missing(question.constraint(), stores.store(run, question.unit()));
        List<Reason> reasons = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Constraint conjunct : missing) {
            reasons.addAll(new WhyNot(run, question, conjunct, theory, stores).explain(notes));
        }
        return new Answer(
                question, missing.isEmpty(), reasons.stream().distinct().toList(), List.copyOf(notes));
    }

    private List<Reason> explain(Set<String> notes) {
        Obstacles obstacles = new Obstacles(run, question, stores, places, routes);
        lookAtSteps();
        lookAhead();
        for (Proc place : places.all()) {
            Long due = dueIn.get(place);
            // A place that helped just as much in this unit is not a matter of timing.
            if (due != null && !helpsNow(place)) {
                boolean first = unit == run.unit() && due.equals(earliest.get(place));
                add(
                        place,
                        Kind.OTHER_UNIT,
                        (int) Math.min(due, run.unit()),
                        text(place) + (first ? " is not due before unit " : " is due in unit ") + due);
            }
        }
        explainCells();
        for (Proc place : places.all()) {
            explain(place, obstacles);
        }
        model.inputs().forEach(this::explain);
        if (reasons.isEmpty()) {
            reasons.add(Reason.at(model.source(), null, Kind.NEVER_TOLD, unit, neverTold()));
        }
        if (routes.isExhausted()) {
            notes.add(
                    "cut short: not every way to each place was followed, so a reason may be missing or not the first");
        }
        if (obstacles.leftSomeOut()) {
            notes.add("cut short: more copies of a place were stopped than are listed");
        }
        return reasons;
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
                if (assigns && !run.isConsistent(takesEffect - 1)) {
                    if (takesEffect <= unit && goal.isHelpedBy(told)) {
                        lostIn.put(place, takesEffect - 1);
                    }
                } else if (takesEffect == unit) {
                    toldNow.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(told);
                } else if (goal.isHelpedBy(told)) {
                    helpsIn.computeIfAbsent(place, key -> new BitSet()).set(takesEffect);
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
            boolean delayed = node instanceof Proc.Next || (node instanceof Proc.Unless && point.isResting());
            if (delayed && places.mayFollowFrom(node)) {
                for (Routes.Route route : routes.from(closure, Integer.MAX_VALUE, LOOK_AHEAD_LEGS)) {
                    action.accept(route, run.unitOfProcess(process) + route.delay());
                }
            }
        });
    }

    private void explainCells() {
        for (int atom : run.storeAtStart(unit).atoms().toArray()) {
            Expr.Var cell = run.cell(atom);
            if (cell != null && goal.mentions(run.atom(atom))) {
                int maker = run.origin(atom).step();
                Span place = maker < 0
                        ? requireNonNull(model.cells().get(cell)).span()
                        : run.stepped(maker).node().span();
                String origin = maker < 0 ? "as declared" : "as assigned in unit " + run.unitOfStep(maker);
                reasons.add(Reason.at(
                                model.source(),
                                place,
                                Kind.TOO_WEAK,
                                unit,
                                "the cell holds " + Printer.brief(run.atom(atom)) + ", " + origin)
                        .leadingTo(List.of(Criterion.of(run, atom)), List.of()));
            }
        }
    }

    private void explain(Proc place, Obstacles obstacles) {
        int before = reasons.size();
        Set<Constraint> told = toldNow.getOrDefault(place, Set.of());
        List<Constraint> toThePoint = told.stream().filter(goal::mentions).toList();
        if (!toThePoint.isEmpty() && place instanceof Proc.Tell) {
            reasons.add(tooWeak(place.span(), toThePoint));
        }
        reasons.addAll(obstacles.of(place));
        Integer lost = lostIn.get(place);
        if (lost != null) {
            add(
                    place,
                    Kind.PRECLUDED,
                    lost,
                    text(place) + " had no effect, since unit " + lost + " ended inconsistent");
        }
        BitSet units = helpsIn.get(place);
        Long due = earliest.get(place);
        Reason nearMiss = obstacles.nearMiss(place);
        if (dueIn.containsKey(place) && !helpsNow(place)) {
            return;
        } else if (units != null && !helpsNow(place)) {
            int nearest = units.previousSetBit(unit) >= 0 ? units.previousSetBit(unit) : units.nextSetBit(unit);
            add(
                    place,
                    Kind.OTHER_UNIT,
                    Math.min(nearest, run.unit()),
                    text(place) + (told.isEmpty() ? " has its effect in " : " helps in ")
                            + Marker.units(units.stream().toArray()) + ", not in unit " + unit);
        } else if (reasons.size() > before || (place instanceof Proc.Assign && !toThePoint.isEmpty())) {
            return;
        } else if (!told.isEmpty()) {
            reasons.add(tooWeak(place.span(), List.copyOf(told)));
        } else if (nearMiss != null) {
            reasons.add(Reason.at(
                            model.source(),
                            place.span(),
                            Kind.NEVER_STARTED,
                            nearMiss.unit(),
                            "nothing leads to " + text(place) + " in unit " + unit + "; nearest: " + nearMiss.text())
                    .leadingTo(nearMiss.marks(), nearMiss.further()));
        } else if (due != null) {
            add(place, Kind.OTHER_UNIT, run.unit(), text(place) + " is not due before unit " + due);
        } else if (goal.isHelpedBy(Goal.told(new Closure(place, Env.EMPTY)))
                || Trees.names(Trees.constraint(place)).stream().anyMatch(Goal::isOpen)) {
            add(place, Kind.NEVER_STARTED, unit, neverStarted(place));
        }
    }

    private boolean helpsNow(Proc place) {
        return toldNow.getOrDefault(place, Set.of()).stream().anyMatch(goal::isHelpedBy);
    }

    private void explain(Item.Input input) {
        Span place = input.span().equals(Span.NONE) ? null : input.span();
        if (goal.mentions(input.constraint()) && KnownSet.of(input.units()).positionOf(Num.of(unit)) != null) {
            reasons.add(tooWeak(place, List.of(input.constraint())));
        } else if (goal.isHelpedBy(input.constraint())) {
            KnownSet units = KnownSet.of(input.units());
            String when = units.size().equals(Num.ONE)
                    ? "unit " + Printer.print(units.get(0))
                    : "units " + Printer.print(input.units());
            reasons.add(Reason.at(
                    model.source(),
                    place,
                    Kind.OTHER_UNIT,
                    unit,
                    "the input " + Printer.brief(input.constraint()) + " comes in " + when + ", not in unit " + unit));
        }
    }

    private Reason tooWeak(@Nullable Span place, List<Constraint> told) {
        List<Criterion> said = run.store(unit)
                .atoms()
                .filter(atom -> goal.mentions(run.atom(atom)))
                .mapToObj(atom -> Criterion.of(run, atom))
                .toList();
        String text = "it told only " + list(told.stream().map(Printer::brief))
                + (said.isEmpty()
                        ? ""
                        : "; the store says " + list(said.stream().map(Criterion::text)));
        Store store = stores.store(run, unit);
        List<Question> further = told.stream()
                .flatMap(constraint -> constraint.conjuncts().stream())
                .filter(goal::mentions)
                .flatMap(this::wouldCompleteIt)
                .distinct()
                .flatMap(needed -> Question.missing(needed, store).stream())
                .filter(Question::isWorthAsking)
                .map(needed -> new Question(needed, unit, question))
                .toList();
        return Reason.at(model.source(), place, Kind.TOO_WEAK, unit, text).leadingTo(said, further);
    }

    /** An implication lacks its premise; a relation lacks the values of its other variables. */
    private Stream<Constraint> wouldCompleteIt(Constraint piece) {
        if (piece instanceof Constraint.Implies implies) {
            return Stream.of(implies.premise());
        }
        Set<Named> others = Trees.names(piece);
        others.removeAll(Trees.names(goal.wanted()));
        return others.stream()
                .filter(name -> name instanceof Expr.Var && !Goal.isOpen(name))
                .map(name -> Question.valueOf((Expr.Var) name));
    }

    private String neverStarted(Proc place) {
        Constraint other = lastTold.get(place);
        if (other != null) {
            return text(place) + " is never started with these values; the last time, it told " + Printer.brief(other);
        }
        for (Item.Definition definition : model.definitions().values()) {
            if (definition.span().contains(place.span().start())) {
                SortedSet<Integer> lines = callers(definition);
                return text(place) + " is in " + definition.name()
                        + (lines.isEmpty()
                                ? ", which nothing calls"
                                : ", and no call of it leads there; the nearest is on line " + lines.first());
            }
        }
        return "nothing leads to " + text(place) + " in unit " + unit;
    }

    private SortedSet<Integer> callers(Item.Definition called) {
        SortedSet<Integer> lines = new TreeSet<>();
        forEachProcess(process -> {
            if (process instanceof Proc.Call call
                    && call.name().equals(called.name())
                    && !called.span().contains(call.span().start())) {
                lines.add(model.line(call));
            }
        });
        return lines;
    }

    private String neverTold() {
        String text = "nothing in the model tells " + Question.describe(goal.wanted());
        if (!Question.isWorthAsking(goal.wanted())) {
            return Question.describe(goal.wanted()) + " is false, whatever is told";
        } else if (goal.wanted() instanceof Constraint.Not) {
            return text + "; 'not' needs a proof, and absence is what unless tests";
        }
        Set<Constraint> told = new LinkedHashSet<>();
        forEachProcess(process -> told.addAll(
                process instanceof Proc.Tell tell ? tell.constraint().conjuncts() : List.of()));
        model.inputs().forEach(input -> told.addAll(input.constraint().conjuncts()));
        Set<String> known = new HashSet<>();
        told.forEach(piece -> Trees.forEachName(piece, name -> known.add(name.name())));
        model.cells().keySet().forEach(cell -> known.add(cell.name()));
        for (Named name : Trees.names(goal.wanted())) {
            if (!known.contains(name.name()) && !Goal.isOpen(name)) {
                return text + Spelling.hint(name.name(), known);
            }
            List<String> near = told.stream()
                    .filter(piece -> Trees.names(piece).stream()
                            .anyMatch(other -> other.name().equals(name.name())))
                    .map(Printer::brief)
                    .toList();
            if (!near.isEmpty()) {
                return text + "; the nearest: " + list(near.stream());
            }
        }
        return text;
    }

    private void forEachProcess(Consumer<Proc> action) {
        Trees.forEachProcess(model.run(), action);
        model.definitions().values().forEach(definition -> Trees.forEachProcess(definition.body(), action));
    }

    private void add(Proc place, Kind kind, int where, String text) {
        reasons.add(Reason.at(model.source(), place.span(), kind, where, text));
    }

    private static String text(Proc place) {
        return Printer.shorten(Printer.print(place), 60);
    }

    private static String list(Stream<String> items) {
        return Printer.shorten(items.limit(100).collect(Collectors.joining(", ")), 160);
    }
}
