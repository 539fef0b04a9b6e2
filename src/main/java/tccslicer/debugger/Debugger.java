package tccslicer.debugger;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.trace.Trace;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;
import tccslicer.whynot.Answer;
import tccslicer.whynot.Question;
import tccslicer.whynot.WhyNot;

/**
 * One run of one model, and the point of it that the user looks at. Going back keeps the future until a different step
 * is taken. For one thread at a time; interrupting that thread stops it and leaves it whole.
 */
public final class Debugger implements AutoCloseable {
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private final Setup setup;
    private final Model model;
    private final Theory theory;
    private final StoreQueries stores;
    private final Budget budget;
    private final Semantics semantics;
    final OpenInputs open;
    private History history;
    private Violations violations;
    private Schedule schedule;
    /** Whether the schedule alone made every recorded step. */
    private boolean scheduled = true;

    private Position position = new Position(0, 0);
    private volatile int unitReached;

    /** A debugger before the first unit; {@link #restart} or any step starts that. */
    public Debugger(Setup setup, Model model, Schedule schedule, Budget budget) {
        this(setup, model, schedule, budget, new Theory(model, budget.effort()));
    }

    /** With a theory of the model that has been made already. */
    public Debugger(Setup setup, Model model, Schedule schedule, Budget budget, Theory theory) {
        this.setup = setup;
        this.model = model;
        this.schedule = schedule;
        this.budget = budget;
        this.theory = theory;
        stores = new StoreQueries(theory);
        semantics = new Semantics(model, theory, budget.maxSteps());
        open = new OpenInputs(semantics.environment().inputs());
        history = new History(semantics);
        violations = new Violations(history.monitor(), stores, null);
    }

    /** Throws a problem with every error of the model. */
    public static Debugger of(Setup setup, Schedule schedule, Budget budget) {
        return new Debugger(setup, ModelReader.read(setup).orThrow(), schedule, budget);
    }

    public Setup setup() {
        return setup;
    }

    public Model model() {
        return model;
    }

    public Schedule schedule() {
        return schedule;
    }

    public Budget budget() {
        return budget;
    }

    public boolean isScheduled() {
        return scheduled;
    }

    public Theory theory() {
        return theory;
    }

    public Semantics semantics() {
        return semantics;
    }

    /** The run up to the current point. */
    public Computation run() {
        return whole().upTo(position.unit(), position.steps());
    }

    /** The run with its recorded future. */
    public Computation whole() {
        return history.whole();
    }

    /** How far a long run has got; any thread may ask. */
    public int unitReached() {
        return unitReached;
    }

    // Going back, and to any recorded point

    /** Goes to the nearest recorded point. */
    public void goTo(Position target) {
        Computation whole = whole();
        position = Position.endOf(whole.upTo(Math.min(whole.unit(), Math.max(1, target.unit())), target.steps()));
    }

    public void stepBack() {
        boolean atStart = position.steps() == whole().firstStep(position.unit());
        goTo(
                atStart
                        ? new Position(position.unit() - 1, position.steps())
                        : new Position(position.unit(), position.steps() - 1));
    }

    /** To the end of the unit before; from the first unit, to its start. */
    public void unitBack() {
        goTo(new Position(position.unit() - 1, position.unit() > 1 ? NO_LIMIT : 0));
    }

    /** Forgets the run, and starts the first unit. */
    public void restart() {
        open.picked.clear();
        startAnew();
    }

    private void startAnew() {
        history.cut(new Trace(model).whole());
        position = new Position(0, 0);
        scheduled = open.picked.isEmpty();
        step();
    }

    // Going forward

    /** Takes one step, or from a resting point starts the next unit; after a loop, its first. */
    public Halt step() {
        Computation whole = whole();
        if (position.steps() < whole.endStep(position.unit())) {
            position = new Position(position.unit(), position.steps() + 1);
        } else if (position.unit() < whole.unit()) {
            position = new Position(position.unit() + 1, position.steps());
        } else if (whole.loop() != null) {
            return goRound(whole.loop());
        } else if (!extendBy(machine -> {
            boolean rested = machine.unit() == 0 || machine.trace().isResting();
            Move move = rested ? null : history.next(machine, schedule);
            if (rested) {
                history.nextUnit(machine, open.in(machine.unit() + 1, schedule));
            } else if (move != null) {
                machine.take(move);
            }
            return move != null || rested || machine.trace().isResting();
        })) {
            return Halt.CHOICE;
        }
        return isViolated() ? Halt.VIOLATION : Halt.ARRIVED;
    }

    private Halt goRound(Loop loop) {
        goTo(new Position(loop.from(), 0));
        return Halt.round(loop);
    }

    /** The open inputs of a unit: as recorded, or as they will be. */
    public List<Constraint> arrivals(int unit) {
        Loop loop = whole().loop();
        if (loop != null) {
            return whole().arrivals(loop.recorded(unit));
        }
        return unit <= whole().unit() ? whole().arrivals(unit) : open.in(unit, schedule);
    }

    /** Has just these open inputs arrive in a unit. What is recorded from there on is dropped. */
    public void setArrivals(int unit, List<Constraint> atoms) {
        open.picked.put(unit, atoms);
        scheduled = false;
        history.closeLoop(0);
        if (unit == 1 && whole().unit() > 0) {
            startAnew();
        } else if (unit <= whole().unit()) {
            history.cut(whole().upTo(unit - 1, NO_LIMIT));
            goTo(position.unit() < unit ? position : Position.endOf(whole()));
        }
    }

    /** Takes the user's pick. If the recorded future took another step, that future is dropped. */
    public Halt take(Move move) {
        Computation whole = whole();
        boolean recorded = position.steps() < whole.endStep(position.unit());
        if (recorded && Move.of(whole, position.steps()).equals(move)) {
            return step();
        } else if (!LiveProcesses.canTake(run(), move, stores)) {
            throw Problem.error("that step cannot be taken at this point");
        }
        dropFuture();
        scheduled = false;
        extendBy(machine -> {
            machine.take(move);
            return true;
        });
        return isViolated() ? Halt.VIOLATION : Halt.ARRIVED;
    }

    private boolean extendBy(Function<RecordingMachine, Boolean> event) {
        try {
            boolean happened = history.drive(event);
            history.lookAhead(schedule);
            return happened;
        } finally {
            position = Position.endOf(whole());
        }
    }

    /** To the end of this unit, or from there to the end of the next. */
    public Halt finishUnit(Breakpoints breakpoints) {
        Loop loop = run().loop();
        if (loop != null) {
            Halt round = goRound(loop);
            Halt halt = runTo(loop.from(), breakpoints);
            return halt.equals(Halt.ARRIVED) ? round : halt;
        }

        return runTo(position.unit() + (run().isResting() || position.unit() == 0 ? 1 : 0), breakpoints);
    }

    /** To the end of a unit, unless an assertion, a breakpoint, a manual choice or the end of a loop comes first. */
    public Halt runTo(int target, Breakpoints breakpoints) {
        Loop loop = run().loop();
        if (loop != null && target > loop.to()) {
            goRound(loop);
        }
        int unit = withinLoop(target);
        if (breakpoints.isEmpty() || unit < position.unit()) {
            return runTo(unit, NO_LIMIT, true);
        }
        Breakpoints.Watch watch = breakpoints.new Watch(theory, run());
        for (int turn = 0; position.unit() < unit || !run().isResting(); turn++) {
            Cancellation.check();
            MemoryGuard.poll(turn);
            Halt halt = step();
            unitReached = position.unit();
            Halt hit = halt.equals(Halt.ARRIVED) ? watch.moveTo(run()) : halt;
            if (hit != null) {
                return hit;
            }
        }
        return Halt.ARRIVED;
    }

    /** To the end of a unit or after so many steps in all, whichever is first. */
    public Halt runTo(int target, int steps, boolean heedAssertions) {
        int unit = withinLoop(target);
        Computation whole = whole();
        int last = Math.min(
                unit,
                steps <= whole.steps() && whole.unit() > 0
                        ? Math.max(1, whole.unitOfStep(Math.max(0, steps - 1)))
                        : whole.unit());
        Position violated = heedAssertions
                ? violations.from(
                        run().isResting()
                                ? new Position(position.unit() + 1, 0)
                                : new Position(position.unit(), position.steps() + (isViolated() ? 1 : 0)),
                        whole,
                        last)
                : null;
        if (violated != null && violated.steps() <= steps) {
            goTo(violated);
            return Halt.VIOLATION;
        }
        if (last < whole.unit() || steps < whole.steps() || (unit == whole.unit() && whole.isResting())) {
            goTo(new Position(last, steps));
            return Halt.ARRIVED;
        }
        try {
            history.extend(
                    schedule,
                    coming -> open.in(coming, schedule),
                    unit,
                    steps,
                    heedAssertions,
                    reached -> unitReached = reached);
        } finally {
            position = Position.endOf(whole());
        }
        if (heedAssertions && isViolated()) {
            return Halt.VIOLATION;
        }
        return whole().isResting() || position.steps() >= steps ? Halt.ARRIVED : Halt.CHOICE;
    }

    private int withinLoop(int unit) {
        return whole().loop() == null ? unit : Math.min(unit, whole().unit());
    }

    /** From here on another schedule picks. The manual one keeps the recorded future, to be stepped through. */
    public void setSchedule(Schedule other) {
        if (!other.equals(schedule)) {
            schedule = other;
            if (!(other instanceof Schedule.Manual)) {
                dropFuture();
            }
            scheduled = whole().steps() == 0 && open.picked.isEmpty();
            if (!model.openInputs().isEmpty()
                    && !(other instanceof Schedule.Manual)
                    && position.equals(new Position(1, 0))) {
                // The open inputs of unit 1 are the new schedule's too.
                startAnew();
            }
        }
    }

    private void dropFuture() {
        history.closeLoop(0);
        if (!position.equals(Position.endOf(whole()))) {
            history.cut(run());
        }
    }

    /** Replaces the run by one of the same source, and goes to its end. If that is stopped, nothing changes. */
    public void adopt(Computation run) {
        adopt(run, run.steps() == 0 && model.openInputs().isEmpty());
    }

    /** Adopts the counterexample of a verdict, if it has one. */
    public void show(Verdict verdict) {
        if (verdict.counterexample() != null) {
            adopt(verdict.counterexample());
            open.picked.clear();
            violations = new Violations(history.monitor(), stores, verdict.violated());
        }
    }

    /** See {@link History#closeLoop}. */
    public boolean closeLoop(int from) {
        return history.closeLoop(from);
    }

    void adopt(Computation run, boolean byTheSchedule) {
        history = history.replaying(run);
        violations = new Violations(history.monitor(), stores, null);
        scheduled = byTheSchedule;
        position = Position.endOf(whole());
    }

    /** Goes to the end of the recorded run if the criteria reach past the current point, since a slice is of the whole run. */
    public void goPast(List<Criterion> criteria) {
        if (!position.equals(Position.endOf(whole()))
                && (criteria.stream().anyMatch(criterion -> criterion.kind() == Criterion.Kind.EFFECTS)
                        || !slices().marking(run(), criteria).equals(slices().marking(whole(), criteria)))) {
            position = Position.endOf(whole());
        }
    }

    // Questions about the current point

    /** Whether an assertion fails at this very point. Unlike its symptoms, that is known at once. */
    public boolean isViolated() {
        return violations.isAtEndOf(run());
    }

    /** The assertion that fails at this very point, if one does. */
    public @Nullable Violation violation() {
        return violations.atEndOf(run());
    }

    /** The first violation up to this point. */
    public @Nullable Violation firstViolation() {
        return violations.firstIn(run());
    }

    /** The same questions about any part of the recorded run. */
    public Violations violations() {
        return violations;
    }

    /** The paper's slice. */
    public Slice slice(List<Criterion> criteria, boolean causality) {
        return slice(criteria, SliceOptions.DEFAULT.following(causality, false));
    }

    public Slice slice(List<Criterion> criteria, SliceOptions options) {
        return slices().of(run(), criteria, options);
    }

    public Slices slices() {
        return new Slices(theory, stores);
    }

    /** The atoms that one criterion marks in the whole recorded run. */
    public BitSet markedBy(Criterion criterion) {
        return slices().marking(whole(), List.of(criterion.inUnit(position.unit())))
                .atoms();
    }

    public LiveProcesses liveProcesses() {
        return LiveProcesses.of(run(), stores);
    }

    /** As far as they can be told without the solver, and so at once. */
    public LiveProcesses liveProcessesWithoutSolver() {
        return LiveProcesses.of(run(), new StoreQueries(Theory.withoutSolver(model)));
    }

    public Answer whyNot(Question question) {
        return WhyNot.answer(
                question.unit() == position.unit() && !run().isResting() ? run() : whole(), question, theory, stores);
    }

    /** Searches every run; a counterexample becomes this run. */
    public Verdict check(SearchRequest request, Consumer<SearchProgress> progress) {
        Verdict verdict = ModelChecker.of(semantics, request, progress).check();
        show(verdict);
        return verdict;
    }

    /** Runs the machine directly, for those who rebuild a run from their own record of it. */
    public void rebuild(boolean byTheSchedule, BiConsumer<History, RecordingMachine> steps) {
        scheduled = byTheSchedule;
        extendBy(machine -> {
            steps.accept(history, machine);
            return true;
        });
    }

    public boolean usedSolver() {
        return theory.portfolio().usedSolver();
    }

    /** Cuts short a solver call of the debugger's thread, which must have been interrupted too. */
    public void interrupt() {
        theory.interrupt();
    }

    @Override
    public void close() {
        theory.close();
    }
}
