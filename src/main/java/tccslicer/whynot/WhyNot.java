package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Family;
import tccslicer.constraint.store.CompositeStore;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Summands;
import tccslicer.language.Model;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Causes;
import tccslicer.slice.FixedValue;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;

/** Explains why a store does not entail a constraint: for each place that could have told it, why it did not. */
public final class WhyNot {

    private final Computation run;
    private final Model model;
    private final Question question;
    private final int unit;
    private final StoreQueries stores;
    private final Goal goal;
    private final Places places;
    private final Routes routes;
    private final Tellings tellings;
    private final Obstacles obstacles;

    /** The obstacles in the later rounds of a loop; null unless the question is about a unit of one. */
    private final @Nullable LoopObstacles inLaterRounds;

    private final Outlook afterUnit;
    private final Outlook afterRun;

    private final List<Reason> reasons = new ArrayList<>();

    private WhyNot(Computation run, Question question, Constraint conjunct, Theory theory, StoreQueries stores) {
        this.run = run;
        this.question = question;
        this.stores = stores;
        model = run.model();
        unit = question.unit();
        goal = new Goal(conjunct, model, theory);
        places = new Places(model, goal);
        routes = new Routes(model, goal, places);
        ObstacleReasons obstacleReasons = new ObstacleReasons(run, question, stores);
        obstacles = new Obstacles(obstacleReasons, routes, new Target(unit, null));
        Loop loop = run.loop();
        inLaterRounds = loop != null && loop.contains(unit) ? new LoopObstacles(loop, obstacleReasons, routes) : null;
        tellings = new Tellings(run, unit, goal, places);
        afterRun = new Outlook(run, routes, stores);
        afterUnit = unit == run.unit() ? afterRun : new Outlook(run.upTo(unit, Integer.MAX_VALUE), routes, stores);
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
            Question part = new Question(conjunct, question.unit(), question.parent());
            List<Expr.Observation> lasts = Observations.of(Expr.Observation.Kind.LAST, conjunct);
            Expr stream = lasts.isEmpty() ? null : lasts.get(0).subject();
            List<Reason> observed = stream == null
                    ? new Surplus(run, part, stores).of(conjunct)
                    : streamEnds(run, part, stream, stores);
            Constraint wanted = stream == null ? conjunct : Question.valueOf(stream);
            reasons.addAll(
                    observed.isEmpty() ? new WhyNot(run, part, wanted, theory, stores).explain(notes) : observed);
        }
        return new Answer(question, missing.isEmpty(), Reason.distinct(reasons), List.copyOf(notes));
    }

    /** A stream's last element stays so because nothing has told its tail. Empty if it has no element. */
    private static List<Reason> streamEnds(Computation run, Question question, Expr stream, StoreQueries stores) {
        CompositeStore store = (CompositeStore) stores.store(run, question.unit());
        Compound cell = store.observations().lastCell(stream);
        if (cell == null) {
            return List.of();
        }
        Expr element = store.resolve(cell.arguments().get(0));
        Expr tail = store.resolve(cell.arguments().get(1));
        List<Question> further = tail instanceof Expr.Var
                ? List.of(new Question(Question.valueOf(tail), question.unit(), question))
                : List.of();
        Causes cells =
                stores.entailing(run, question.unit(), store.observations().cellsOf(stream));
        int last = cells.stream().max().orElse(-1);
        return last < 0
                ? List.of()
                : List.of(Reason.ofAtom(run, last, new StoreCause.StreamEnds(stream, element, run.unitOfAtom(last)))
                        .asking(further));
    }

    private List<Reason> explain(Set<String> notes) {
        for (Proc place : places.all()) {
            Outlook.Arrival due = due(place);
            if (due != null) {
                Outlook.Arrival earliest = afterRun.earliest(place);
                addDue(place, due, unit == run.unit() && earliest != null && earliest.unit() == due.unit());
            }
        }
        explainCells();
        explainConsumed();
        reasons.addAll(new Misplaced(run, goal.wanted(), unit, stores).reasons());
        places.all().forEach(this::explain);
        model.inputs().forEach(this::explain);
        model.openInputs().forEach(this::explain);
        if (reasons.isEmpty()) {
            reasons.add(Reason.at(run, null, unit, SourceCauses.neverTold(model, goal.wanted())));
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

    /** When a place is sure to act. Null if it already helped in this unit, since then timing is not the reason. */
    private Outlook.@Nullable Arrival due(Proc place) {
        Outlook.Arrival due = afterUnit.certain(place);
        boolean lost = due != null
                && place.form().assigns()
                && due.unit() - 1 <= run.unit()
                && !run.isConsistent((int) due.unit() - 1);
        return lost || tellings.helpsNow(place) ? null : due;
    }

    private void addDue(Proc place, Outlook.Arrival due, boolean earliest) {
        Cause cause = new TimingCause.Due(supply(place), unit, due.unit(), due.certain(), earliest);
        add(place, (int) Math.min(due.unit(), run.unit()), cause, due.process());
    }

    private Supply supply(Proc place) {
        return Supply.of(place, goal.wanted(), model.calculus());
    }

    private void explainCells() {
        for (int atom : run.storeAtStart(unit).atoms().toArray()) {
            Expr.Var cell = run.cell(atom);
            if (cell != null && goal.mentions(run.atom(atom))) {
                int maker = run.origin(atom).step();
                Span place = maker < 0
                        ? requireNonNull(model.cells().get(cell)).span()
                        : run.stepped(maker).node().span();
                Cause cause = new StoreCause.CellHolds(run.atom(atom), maker < 0 ? 0 : run.unitOfStep(maker));
                reasons.add(Reason.at(run, place, unit, cause).marking(run, atom));
            }
        }
    }

    /** Gives, for each ask, its last step that consumed what is wanted. */
    private void explainConsumed() {
        Set<Proc> asks = Places.identitySet();
        for (int step = run.endStep(unit) - 1;
                step >= run.firstStep(unit) && model.calculus().mentionsLinear(goal.wanted());
                step--) {
            MemoryGuard.poll(step);
            List<Constraint> taken = run.consumed(step)
                    .mapToObj(run::atom)
                    .filter(goal::mentions)
                    .toList();
            Closure ask = taken.isEmpty()
                    ? null
                    : Summands.at(run.stepped(step), Move.of(run, step).branch());
            if (ask != null && asks.add(ask.node())) {
                Cause cause = new PreclusionCause.Consumed(
                        new Cause.Hindrance(ask.form(), model.line(ask.node())), unit, step, run.number(step), taken);
                reasons.add(Reason.at(run, ask.node().span(), unit, cause).by(new Reason.Site(run.process(step), ask)));
            }
        }
    }

    private void explain(Proc place) {
        int before = reasons.size();
        List<Constraint> told = tellings.toldNow(place);
        List<Constraint> toThePoint = told.stream().filter(goal::mentions).toList();
        // If what it told was consumed, that is the reason, and not that it told too little.
        boolean taken = !toThePoint.isEmpty() && wasConsumed();
        if (!toThePoint.isEmpty() && place.form().tells() && !taken) {
            reasons.add(tooWeak(place.span(), toThePoint).by(site(place, tellings.tellerNow.getOrDefault(place, 0))));
        }
        reasons.addAll(obstacles.of(place));
        if (inLaterRounds != null) {
            reasons.addAll(inLaterRounds.of(place, obstacles.of(place), tellings.lastHelped(place)));
        }
        Integer lost = tellings.lost.get(place);
        if (lost != null) {
            int lostIn = run.unitOfStep(lost);
            add(place, lostIn, new PreclusionCause.AssignmentLost(place, lostIn), run.process(lost));
        }
        BitSet units = tellings.helpsIn.get(place);
        Outlook.Arrival earliest = afterRun.earliest(place);
        Reason nearMiss = obstacles.nearMiss(place);
        if (due(place) != null) {
            return;
        } else if (units != null && !tellings.helpsNow(place)) {
            int nearest = units.previousSetBit(unit) >= 0 ? units.previousSetBit(unit) : units.nextSetBit(unit);
            Cause cause = new TimingCause.ToldInOthers(supply(place), units, unit, !told.isEmpty());
            add(place, Math.min(nearest, run.unit()), cause, tellings.helper.getOrDefault(place, 0));
        } else if (taken
                || reasons.size() > before
                || reasons.stream()
                        .anyMatch(each -> each.kind() == Reason.Kind.OTHER_SPACE
                                && place.span().equals(each.place()))
                || (place.form().assigns() && !toThePoint.isEmpty())) {
            return;
        } else if (!told.isEmpty() && !goal.isOfTail()) {
            reasons.add(tooWeak(place.span(), told).by(site(place, tellings.tellerNow.getOrDefault(place, 0))));
        } else if (nearMiss != null) {
            Cause cause = new StartCause.Unreached(supply(place), unit, nearMiss.cause());
            reasons.add(Reason.at(run, place.span(), nearMiss.unit(), cause)
                    .leadingTo(nearMiss.marks(), nearMiss.further())
                    .by(nearMiss.site()));
        } else if (earliest != null) {
            addDue(place, earliest, true);
        } else if (!(goal.isOfTail() && tellings.lastTold.containsKey(place))
                && (goal.isHelpedBy(goal.moved(Goal.told(new Closure(place, Env.EMPTY))))
                        || Trees.anyName(place.constraint(), Goal::isOpen))) {
            Constraint other = tellings.lastTold.get(place);
            Cause cause = other != null
                    ? new StartCause.OtherValues(supply(place), run.unit(), other)
                    : SourceCauses.neverStarted(run, supply(place), unit);
            add(place, unit, cause, tellings.lastTeller.getOrDefault(place, 0));
        }
    }

    private boolean wasConsumed() {
        return reasons.stream().anyMatch(reason -> reason.kind() == Reason.Kind.CONSUMED);
    }

    private void explain(OpenInput input) {
        Constraint came =
                run.arrivals(unit).stream().filter(input::arrivesAs).findFirst().orElse(null);
        if (came != null && goal.mentions(came) && !wasConsumed()) {
            reasons.add(tooWeak(input.span(), List.of(came)));
        } else if (came == null && goal.isHelpedBy(input.offer())) {
            reasons.add(Reason.at(run, input.span(), unit, new ChoiceCause.NotArrived(input, unit)));
        }
    }

    private void explain(Item.Input input) {
        Span place = input.span().isInModel() ? input.span() : null;
        if (goal.mentions(input.constraint())
                && (KnownSet.of(input.units()).positionOf(Num.of(unit)) != null
                        || (model.calculus().storePersists()
                                && input.units().parts().stream().anyMatch(first -> ((Num) first).clamped() < unit)))) {
            if (!wasConsumed()) {
                reasons.add(tooWeak(place, List.of(input.constraint())));
            }
        } else if (goal.isHelpedBy(input.constraint())) {
            reasons.add(Reason.at(run, place, unit, new TimingCause.InputInOthers(input, unit)));
        }
    }

    private Reason tooWeak(@Nullable Span place, List<Constraint> told) {
        int[] said = run.store(unit)
                .atoms()
                .filter(atom -> goal.mentions(run.atom(atom)))
                .toArray();
        List<Constraint> known =
                Stream.concat(values(), Arrays.stream(said).mapToObj(run::atom)).toList();
        Cause cause = new StoreCause.ToldOnly(told, goal.wanted(), unit, known);
        Store store = stores.store(run, unit);
        List<Question> further = told.stream()
                .flatMap(constraint -> constraint.conjuncts().stream())
                .filter(goal::mentions)
                .flatMap(piece -> wouldCompleteIt(Spaces.inner(piece)).map(goal::moved))
                .distinct()
                .flatMap(needed -> Question.missing(needed, store).stream())
                .filter(Question::isWorthAsking)
                .map(needed -> new Question(needed, unit, question))
                // What was told waits for nothing, so coming back to a question through it is no cycle.
                .filter(next -> next.cycle() == null)
                .toList();
        return Reason.at(run, place, unit, cause).marking(run, said).asking(further);
    }

    /** What the store fixes of the goal's variables, where no atom says so. */
    private Stream<Constraint> values() {
        List<Expr> space = Spaces.of(goal.wanted());
        return variables(goal.wanted())
                .filter(variable -> run.isConsistent(unit))
                .map(variable -> FixedValue.of(new SpaceVariable(space, variable), null, stores.store(run, unit)))
                .filter(fixed -> fixed != null && fixed.value() != null)
                .map(FixedValue::equation)
                .filter(equation -> !run.store(unit).contains(equation));
    }

    /**
     * What else would have to be told for an atom to help: the premise of an implication, or the values of a relation's
     * other variables.
     */
    private Stream<Constraint> wouldCompleteIt(Constraint piece) {
        if (piece instanceof Constraint.Implies implies) {
            return Stream.of(implies.premise());
        }
        if (piece instanceof Constraint.Token token
                && Spaces.inner(goal.wanted()) instanceof Constraint.Token wanted
                && Family.of(token).equals(Family.of(wanted))) {
            // Elsewhere in a token, a variable is more likely to be a name than to be waiting for a value.
            return IntStream.range(0, token.arguments().size())
                    .filter(i -> token.arguments().get(i) instanceof Expr.Var name
                            && !Goal.isOpen(name)
                            && wanted.arguments().get(i).isValue())
                    .mapToObj(i -> Question.valueOf(token.arguments().get(i)));
        } else if (piece instanceof Constraint.Comparison c
                && c.right() instanceof Compound
                && Collections.disjoint(Trees.names(goal.wanted()), Trees.names(c.left()))) {
            // A constructed term waits for its parts; they do not wait for it.
            return Stream.empty();
        }
        Set<Named> own = Trees.names(goal.wanted());
        return variables(piece).filter(variable -> !own.contains(variable)).map(Question::valueOf);
    }

    /** The variables of a constraint that a store can have. */
    private static Stream<Expr.Var> variables(Constraint constraint) {
        return Trees.names(constraint).stream()
                .filter(name -> name instanceof Expr.Var && !Goal.isOpen(name))
                .map(Expr.Var.class::cast);
    }

    /** Adds a reason at a place. The process is the one behind the reason, or 0 if there is none. */
    private void add(Proc place, int where, Cause cause, int process) {
        reasons.add(Reason.at(run, place.span(), where, cause).by(site(place, process)));
    }

    private Reason.Site site(Proc place, int process) {
        return new Reason.Site(process, process == 0 ? new Closure(place, Env.EMPTY) : run.closure(process));
    }
}
