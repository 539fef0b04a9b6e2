package tccslicer.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.clock.Clock;
import tccslicer.engine.clock.FreshVariables;
import tccslicer.engine.clock.TccClock;
import tccslicer.engine.clock.TccpClock;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Effects;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.trace.Recorder;

/**
 * Runs a model: it knows what can step, and has the process's {@link Rule} take the step. After any exception, what
 * was committed to the recorder is still whole, but the machine is of no use unless it goes back to a mark.
 */
public class Machine {
    public static final int DEFAULT_MAX_STEPS = 1_000_000;

    /** A point within a unit to come back to. */
    public record Mark(int trail, int stepsInUnit, int nextId) {}

    private final Model model;
    private final int maxSteps;
    private final Recorder recorder;
    private final Trail trail;
    private final Configuration processes;
    private final FreshVariables variables;
    private final Clock clock;
    private final Effects effects = new StepEffects();
    private int unit;
    private int stepsInUnit;
    private int nextId = 1;
    private int firstId = 1;

    /** A machine just before a state's unit; {@link #nextUnit} starts that. */
    public Machine(Semantics semantics, State state, Recorder recorder, Trail trail) {
        model = semantics.model();
        maxSteps = semantics.maxSteps();
        this.recorder = recorder;
        this.trail = trail;
        processes = new Configuration(model.source(), state.processes(), trail);
        variables = new FreshVariables(model.sorts(), state.locals(), trail);
        clock = model.calculus().stepsTakeTime()
                ? new TccpClock(semantics.theory(), semantics.environment(), state.cells(), variables, recorder, trail)
                : new TccClock(semantics.theory(), semantics.environment(), state.cells(), variables, recorder, trail);
        unit = state.nextUnit() - 1;
    }

    /** The store with all that has been told. Where steps take time, the guards of this unit see less. */
    public Store store() {
        return clock.told();
    }

    public int unit() {
        return unit;
    }

    public int stepsInUnit() {
        return stepsInUnit;
    }

    /** The identifier of the first process of this unit. */
    public int firstId() {
        return firstId;
    }

    // What can step

    /** The leftmost process that can step, with its first enabled branch; null at the resting point. */
    public @Nullable Move leftmost() {
        Move move = processes.leftmost(clock.store());
        if (move == null) {
            recorder.rested();
        }
        return move;
    }

    /** How many processes can step; none at the resting point. */
    public int countEnabled() {
        int count = processes.countEnabled(clock.store());
        if (count == 0) {
            recorder.rested();
        }
        return count;
    }

    /** The identifier of one of the processes just counted, oldest first. */
    public int enabled(int rank) {
        return processes.enabled(rank).id;
    }

    /** The rules of the processes that can step, oldest first. */
    public List<Rule> enabledRules() {
        return IntStream.range(0, countEnabled())
                .mapToObj(rank -> processes.enabled(rank).rule)
                .toList();
    }

    public Rule rule(int process) {
        return requireNonNull(processes.find(process)).rule;
    }

    public List<Branch> enabledBranches(int process) {
        return enabledBranches(rule(process));
    }

    public List<Branch> enabledBranches(Rule rule) {
        try {
            return rule.enabled(clock.store());
        } catch (Problem problem) {
            throw placed(problem, rule);
        }
    }

    public boolean canTake(Move move) {
        LiveProcess process = processes.find(move.process());
        try {
            return process != null && process.rule.canTake(move, clock.store());
        } catch (Problem problem) {
            throw placed(problem, rule(move.process()));
        }
    }

    /**
     * Whether all the processes that started in this unit and have not stepped pass a test, which also gets their
     * identifiers.
     */
    public boolean allProcesses(BiPredicate<Rule, Integer> test) {
        return processes.allBorn(process -> test.test(process.rule, process.id));
    }

    /** Visits the processes that started in this unit and have not stepped, from left to right. */
    public void forEachProcess(ObjIntConsumer<Rule> action) {
        processes.forEach(process -> {
            if (process.id >= firstId) {
                action.accept(process.rule, process.id);
            }
        });
    }

    public int processCount() {
        return processes.size();
    }

    // Taking steps

    /** Takes a step that can be taken. */
    public void take(Move move) {
        if (stepsInUnit >= maxSteps) {
            throw stepLimit(maxSteps);
        }
        LiveProcess process = requireNonNull(processes.find(move.process()));
        Rule rule = process.rule;
        try {
            Store store = clock.store();
            processes.withdraw(process, store);
            recorder.stepped(process.id);
            int conflicts = store.conflictCount();
            Rule[] components = clock.whenStarted(rule, rule.step(move, effects));
            if (clock.keepsWaiting(rule)) {
                recorder.wakes(process.id, unit);
            }
            processes.replace(process, components, nextId, unit);
            for (Rule component : components) {
                recorder.created(component.closure());
                number(component);
            }
            if (conflicts < store.conflictCount()) {
                // An inconsistency takes matches away.
                processes.recheckEnabled();
            }
        } catch (Problem problem) {
            throw placed(problem, rule);
        }
        stepsInUnit++;
        recorder.commit();
    }

    /** Runs until only choices can step. */
    public void takeStepsWithoutChoice() {
        takeStepsOtherThan(Rule::isChoice);
    }

    public void takeStepsOtherThan(Predicate<Rule> left) {
        for (Move move = processes.leftmostWithoutChoice(clock.store(), left);
                move != null;
                move = processes.leftmostWithoutChoice(clock.store(), left)) {
            MemoryGuard.poll(stepsInUnit);
            take(move);
        }
    }

    /** R_Obs: from a resting point, starts the next unit with the future of the processes, and these open inputs. */
    public void nextUnit(List<Constraint> arrivals) {
        unit++;
        firstId = nextId;
        stepsInUnit = 0;
        recorder.unitBegan();
        List<Integer> timedOut = new ArrayList<>(0);
        List<LiveProcess> waking = processes.endUnit(unit, clock, recorder);
        clock.startUnit(unit, arrivals);
        processes.addEnabledSleepers(waking, clock.store());
        waking.sort(null);
        for (LiveProcess process : waking) {
            try {
                boolean waited = clock.keepsWaiting(process.rule);
                if (waited) {
                    recorder.wakes(process.id, unit);
                }
                Rule[] components = waited ? new Rule[] {process.rule} : process.rule.wake(model.source());
                processes.start(process, components, nextId, unit);
                if (components.length > 0 && process.rule.form().timesOut()) {
                    timedOut.add(process.id);
                }
                for (Rule component : components) {
                    recorder.woke(component.closure(), process.id);
                    number(component);
                }
            } catch (Problem problem) {
                throw placed(problem, process.rule);
            }
        }
        Collections.sort(timedOut);
        timedOut.forEach(recorder::timedOut);
        recorder.commit();
    }

    /** Hears of each process that starts. */
    protected void started(Rule process) {}

    private void number(Rule started) {
        started(started);
        if (nextId > Integer.MAX_VALUE - 2 * Limits.LIVE_PROCESSES) {
            throw Problem.limit("the run has started more processes than the limit of two billion; run fewer units");
        }
        int sleep = clock.keepsWaiting(started) ? Integer.MAX_VALUE : started.sleep();
        if (sleep > 1) {
            recorder.sleeps(nextId, (int) Math.min(Integer.MAX_VALUE, (long) unit + sleep));
        }
        nextId++;
    }

    Problem stepLimit(int limit) {
        return Problem.limit(StepLimit.reached(unit, limit));
    }

    private Problem placed(Problem problem, Rule rule) {
        return problem.at(model.source(), rule.node().span());
    }

    // States, and going back

    /** What this unit, at its resting point, leaves for the next. The machine is not changed. */
    public State state() {
        return state(process -> true);
    }

    /** The same, with only some of the processes. */
    public State state(IntPredicate included) {
        List<State.Delayed> delayed = new ArrayList<>();
        processes.forEach(process -> {
            if (clock.survives(process.rule) && included.test(process.id) && !isPreempted(process.rule)) {
                delayed.add(new State.Delayed(process.rule, Math.max(process.wakeUnit, unit + 1)));
            }
        });
        return new State(unit + 1, delayed, clock.carriedOver(delayed), variables.counts());
    }

    private boolean isPreempted(Rule process) {
        List<Proc.Watching> watches = process.closure().env().watches();
        return !watches.isEmpty() && watches.stream().anyMatch(clock::preempts);
    }

    /**
     * Marks the present point. The machine must then stay in this unit, and its recorder must undo what it has heard.
     */
    public Mark mark() {
        processes.countEnabled(clock.store());
        return new Mark(trail.mark(), stepsInUnit, nextId);
    }

    public void undoTo(Mark mark) {
        trail.undoTo(mark.trail());
        processes.clearAgenda();
        stepsInUnit = mark.stepsInUnit();
        nextId = mark.nextId();
    }

    private final class StepEffects implements Effects {
        @Override
        public Model model() {
            return model;
        }

        @Override
        public Store store() {
            return clock.store();
        }

        @Override
        public void tell(Constraint constraint) {
            clock.tell(constraint);
        }

        @Override
        public void choose(Num branch, Constraint guard) {
            recorder.chose(branch, clock.store().witness(guard));
        }

        @Override
        public void match(Num branch, Match match) {
            recorder.matched(branch, match);
            if (model.calculus().asksConsume()) {
                match.consumed().forEach(occurrence -> clock.store().consume(occurrence.token()));
            }
        }

        @Override
        public void lackGuard() {
            recorder.lacked();
        }

        @Override
        public void assign(Expr cell, Expr value) {
            clock.assign(cell, value);
        }

        @Override
        public Expr fresh(String name, boolean integer) {
            return variables.create(name, integer);
        }
    }
}
