package tccslicer.debugger;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Trace;
import tccslicer.verify.monitor.Symptoms;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.SearchProgress;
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
    private History history;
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
        history = new History(model, theory, budget.maxSteps());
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
        history.cut(new Trace(model).whole());
        position = new Position(0, 0);
        scheduled = true;
        step();
    }

    // Going forward

    /** Takes one step, or from a resting point starts the next unit. */
    public Halt step() {
        Computation whole = whole();
        if (position.steps() < whole.endStep(position.unit())) {
            position = new Position(position.unit(), position.steps() + 1);
        } else if (position.unit() < whole.unit()) {
            position = new Position(position.unit() + 1, position.steps());
        } else if (!extendBy(machine -> {
            boolean rested = machine.unit() == 0 || machine.trace().isResting();
            Move move = rested ? null : history.next(machine, schedule);
            if (rested) {
                history.nextUnit(machine);
            } else if (move != null) {
                machine.take(move);
            }
            return move != null || rested || machine.trace().isResting();
        })) {
            return Halt.CHOICE;
        }
        return isViolated() ? Halt.VIOLATION : Halt.ARRIVED;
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
            lookAhead();
            return happened;
        } finally {
            position = Position.endOf(whole());
        }
    }

    /** Finds out whether the unit has come to rest. */
    private void lookAhead() {
        try {
            history.drive(machine -> Optional.ofNullable(history.next(machine, schedule)));
        } catch (Problem ofTheNextStep) {
            // It will be met again by whoever takes that step.
        }
    }

    /** To the end of this unit, or from there to the end of the next. */
    public Halt finishUnit(Breakpoints breakpoints) {
        return runTo(position.unit() + (run().isResting() || position.unit() == 0 ? 1 : 0), breakpoints);
    }

    /** To the end of a unit, unless an assertion, a breakpoint or a manual choice comes first. */
    public Halt runTo(int unit, Breakpoints breakpoints) {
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
    public Halt runTo(int unit, int steps, boolean heedAssertions) {
        Computation whole = whole();
        int last = Math.min(
                unit,
                steps <= whole.steps() && whole.unit() > 0
                        ? Math.max(1, whole.unitOfStep(Math.max(0, steps - 1)))
                        : whole.unit());
        for (int u = position.unit() + (run().isResting() ? 1 : 0); heedAssertions && u <= last; u++) {
            if (history.monitor().violated(u) != null && whole.endStep(u) <= steps) {
                goTo(new Position(u, steps));
                return Halt.VIOLATION;
            }
        }
        if (last < whole.unit() || steps < whole.steps() || (unit == whole.unit() && whole.isResting())) {
            goTo(new Position(last, steps));
            return Halt.ARRIVED;
        }
        try {
            history.extend(schedule, unit, steps, heedAssertions, reached -> unitReached = reached);
        } finally {
            position = Position.endOf(whole());
        }
        if (heedAssertions && isViolated()) {
            return Halt.VIOLATION;
        }
        return whole().isResting() || position.steps() >= steps ? Halt.ARRIVED : Halt.CHOICE;
    }

    /** From here on another schedule picks. The manual one keeps the recorded future, to be stepped through. */
    public void setSchedule(Schedule other) {
        if (!other.equals(schedule)) {
            schedule = other;
            if (!(other instanceof Schedule.Manual)) {
                dropFuture();
            }
            scheduled = whole().steps() == 0;
        }
    }

    private void dropFuture() {
        if (!position.equals(Position.endOf(whole()))) {
            history.cut(run());
        }
    }

    /** Replaces the run by one of the same source, and goes to its end. If that is stopped, nothing changes. */
    public void adopt(Computation run) {
        adopt(run, run.steps() == 0);
    }

    void adopt(Computation run, boolean byTheSchedule) {
        history = history.replaying(run);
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
        return history.monitor().violated(position.unit()) != null && run().isResting();
    }

    /** The assertion that fails at this very point, if one does. */
    public @Nullable Violation violation() {
        return violationAtEndOf(run());
    }

    /** The assertion that fails where a part of the recorded run ends, if one does. */
    public @Nullable Violation violationAtEndOf(Computation run) {
        return run.isResting() ? Symptoms.of(history.monitor(), run, run.unit(), stores) : null;
    }

    /** The first violation up to this point. */
    public @Nullable Violation firstViolation() {
        return firstViolationIn(run());
    }

    public @Nullable Violation firstViolationIn(Computation run) {
        for (int unit = 1;
                unit <= run.unit() && run.rests(unit) && !model.assertions().isEmpty();
                unit++) {
            if (history.monitor().violated(unit) != null) {
                return Symptoms.of(history.monitor(), run, unit, stores);
            }
        }
        return null;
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
    public Verdict check(int units, int maxStates, Consumer<SearchProgress> progress) {
        Verdict verdict =
                new Search(new Semantics(model, theory, budget.maxSteps()), units, maxStates, progress).check();
        if (verdict.counterexample() != null) {
            adopt(verdict.counterexample());
        }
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
        return theory.usedSolver();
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
