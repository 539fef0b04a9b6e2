package tccslicer.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.clock.Inputs;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Instance;
import tccslicer.engine.rules.Summands;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.text.Problem;
import tccslicer.trace.Trace;

/**
 * The collecting semantics: a method for each rule, each recording its event in the trace. After any exception the
 * trace is still whole, but the machine must not be used again.
 */
public final class Machine {
    public static final int DEFAULT_MAX_STEPS = 1_000_000;

    private static final Instance[] NOTHING = {};

    private final Model model;
    private final Theory theory;
    private final Inputs inputs;
    private final int maxSteps;
    private final Trace trace;
    private final Configuration processes;
    private final Cells cells;
    private final Map<String, Integer> locals;
    private final BiFunction<Constraint.Exists, String, Expr> fresh = this::witness;

    private Store store;
    private int unit;
    private int stepsInUnit;

    /** A machine just before the first unit; {@link #nextUnit} starts it. */
    public Machine(Model model, Theory theory, int maxSteps) {
        this(model, theory, new Inputs(model), maxSteps, Residue.initial(model));
    }

    /** A machine just before a later unit, with which its trace begins. */
    public Machine(Model model, Theory theory, Inputs inputs, int maxSteps, Residue residue) {
        this.model = model;
        this.theory = theory;
        this.inputs = inputs;
        this.maxSteps = maxSteps;
        trace = new Trace(model);
        processes = new Configuration(model);
        residue.processes().forEach(delayed -> processes.inherit(delayed.instance(), delayed.wakeUnit()));
        cells = new Cells(residue.cells());
        locals = new HashMap<>(residue.locals());
        store = theory.newStore(new Trail());
        unit = residue.nextUnit() - 1;
    }

    public Trace trace() {
        return trace;
    }

    public Store store() {
        return store;
    }

    public int unit() {
        return unit;
    }

    public int stepsInUnit() {
        return stepsInUnit;
    }

    // What can step

    /** The leftmost process that can step, with its first enabled branch; null at the resting point. */
    public @Nullable Move leftmost() {
        Move move = processes.leftmost(store);
        if (move == null) {
            trace.recordRest();
        }
        return move;
    }

    /** The leftmost process that can step and has no choice to make; null if there is none. */
    public @Nullable Move withoutChoice() {
        return processes.leftmostWithoutChoice(store);
    }

    /** How many processes can step; none at the resting point. */
    public int countEnabled() {
        int count = processes.countEnabled(store);
        if (count == 0) {
            trace.recordRest();
        }
        return count;
    }

    /** The identifier of one of the processes just counted, oldest first. */
    public int enabled(int rank) {
        return processes.enabled(rank).id;
    }

    public Instance instance(int process) {
        return agent(process).instance;
    }

    public List<Branch> enabledBranches(int process) {
        return enabledBranches(instance(process));
    }

    public List<Branch> enabledBranches(Instance instance) {
        try {
            return instance.enabled(store);
        } catch (Problem problem) {
            throw problem.at(model.source(), instance.node().span());
        }
    }

    public boolean canTake(Move move) {
        Agent agent = processes.find(move.process());
        if (agent == null || move.branch().signum() <= 0) {
            return false;
        } else if (agent.instance.node() instanceof Proc.Star) {
            return true;
        }
        return enabledBranches(agent.instance).stream().anyMatch(branch -> branch.covers(move.branch()));
    }

    private Agent agent(int process) {
        return requireNonNull(processes.find(process));
    }

    // Taking a step

    /** Takes a step that can be taken. */
    public void take(Move move) {
        if (stepsInUnit >= maxSteps) {
            throw StepLimit.explain(trace.whole(), unit, maxSteps);
        }
        Agent agent = agent(move.process());
        Proc node = agent.instance.node();
        try {
            processes.withdraw(agent, store);
            if (node instanceof Proc.Bang) {
                replicate(agent);
            } else if (node instanceof Proc.Tell) {
                tell(agent);
            } else if (node instanceof Proc.Call call) {
                call(agent, call);
            } else if (node instanceof Proc.Local local) {
                hide(agent, local);
            } else if (node instanceof Proc.Unless) {
                preclude(agent);
            } else if (node instanceof Proc.Star star) {
                postpone(agent, star, move.branch());
            } else if (node instanceof Proc.Assign assign) {
                assign(agent, assign);
            } else {
                choose(agent, move.branch());
            }
        } catch (Problem problem) {
            throw problem.at(model.source(), node.span());
        }
        stepsInUnit++;
        trace.commit();
    }

    /** R_TELL: adds the atoms of the constraint; one that is there already adds nothing. */
    private void tell(Agent agent) {
        trace.recordStep(agent.id);
        replace(agent, NOTHING);
        List<Constraint> pieces = Trees.atoms(agent.instance.constraint(), fresh);
        for (int piece = 0; piece < pieces.size(); piece++) {
            if (add(pieces.get(piece))) {
                trace.recordTold(pieces.get(piece), piece);
                noteConsistency();
            }
        }
    }

    /** R_SUM: commits to one enabled branch and precludes the others. */
    private void choose(Agent agent, Num branch) {
        Instance choice = agent.instance;
        if (Summands.isSum(choice.node())) {
            Closure summand = Summands.at(choice.closure(), branch);
            trace.recordChoice(agent.id, branch, store.witness(Summands.guard(summand)));
            replace(agent, Instance.of(Summands.body(summand), summand.env(), model.source()));
        } else {
            trace.recordChoice(agent.id, branch, store.witness(choice.constraint()));
            replace(agent, choice.body(model.source()));
        }
    }

    /** R_LOC: goes on with fresh variables. */
    private void hide(Agent agent, Proc.Local local) {
        Env env = agent.instance.closure().env();
        for (String name : local.names()) {
            env = env.with(name, fresh(name, model.sorts().isInteger(local, name)));
        }
        trace.recordStep(agent.id);
        replace(agent, Instance.of(local.body(), env, model.source()));
    }

    /** R_CALL: goes on as the definition's body, which sees its parameters and the globals only. */
    private void call(Agent agent, Proc.Call call) {
        Item.Definition definition = model.definition(call.name());
        Env env = Env.EMPTY;
        for (int i = 0; i < call.arguments().size(); i++) {
            env = env.with(
                    definition.parameters().get(i),
                    RunTimeChecks.argument(
                            agent.instance.closure().evaluate(call.arguments().get(i))));
        }
        trace.recordStep(agent.id);
        replace(agent, Instance.of(definition.body(), env, model.source()));
    }

    /** R_Un: the guard is entailed, so the time-out will not happen. */
    private void preclude(Agent agent) {
        trace.recordStep(agent.id);
        replace(agent, NOTHING);
    }

    /** R_!: one copy now, and the replication again in the next unit. */
    private void replicate(Agent agent) {
        trace.recordStep(agent.id);
        replace(agent, agent.instance.body(model.source()));
    }

    /** ntcc's eventuality: the body after the chosen delay. */
    private void postpone(Agent agent, Proc.Star star, Num branch) {
        trace.recordChoice(agent.id, branch, -1);
        Proc delayed = new Proc.Next(star.span(), branch.minus(Num.ONE), star.body());
        replace(agent, Instance.of(delayed, agent.instance.closure().env(), model.source()));
    }

    /** The cell takes, from the next unit, the value that the store fixes. */
    private void assign(Agent agent, Proc.Assign assign) {
        Expr.Var cell = cells.require(agent.instance.closure().evaluate(assign.cell()));
        Expr term = agent.instance.reads().get(0);
        // An inconsistent store fixes any value, and the assignment will have no effect.
        Expr value = store.isConsistent() ? requireNonNull(store.valueOf(term)) : term;
        cells.assign(cell, value, trace.recordChoice(agent.id, value, -1));
        replace(agent, NOTHING);
    }

    /** R_Obs: from a resting point, starts the next unit with the future of the processes and a new store. */
    public void nextUnit() {
        cells.endUnit(store.isConsistent());
        unit++;
        stepsInUnit = 0;
        trace.beginUnit();
        for (Agent agent : processes.endUnit(unit)) {
            Instance delayed = agent.instance;
            try {
                start(
                        agent,
                        delayed.node() instanceof Proc.Whenever
                                ? new Instance[] {delayed}
                                : delayed.body(model.source()),
                        true);
            } catch (Problem problem) {
                throw problem.at(model.source(), delayed.node().span());
            }
        }
        store = theory.newStore(new Trail());
        noteConsistency();
        startStore();
        trace.commit();
    }

    private void startStore() {
        for (List<Cells.Held> values : cells.held()) {
            for (Cells.Held held : values) {
                add(held.atom());
                trace.recordCell(held.atom(), held.assignment());
                noteConsistency();
            }
        }
        for (Constraint input : inputs.of(unit)) {
            for (Constraint atom : Trees.atoms(input, fresh)) {
                if (add(atom)) {
                    trace.recordInput(atom);
                    noteConsistency();
                }
            }
        }
    }

    /** What this unit, at its resting point, leaves for the next. */
    public Residue residue() {
        cells.endUnit(store.isConsistent());
        List<Residue.Delayed> delayed = new ArrayList<>();
        for (Agent agent : processes.agents()) {
            if (Configuration.outlivesUnit(agent)) {
                delayed.add(new Residue.Delayed(agent.instance, Math.max(agent.wakeUnit, unit + 1)));
            }
        }
        List<Constraint> atoms = cells.held().stream()
                .flatMap(List::stream)
                .map(Cells.Held::atom)
                .toList();
        return new Residue(unit + 1, delayed, atoms, Map.copyOf(locals));
    }

    private boolean add(Constraint atom) {
        return !(atom instanceof Truth truth && truth == Truth.TRUE) && store.tell(atom);
    }

    private void noteConsistency() {
        if (!store.isConsistent()) {
            trace.recordInconsistency();
        }
    }

    private Expr witness(Constraint.Exists exists, String name) {
        return fresh(name, model.sorts().isInteger(exists, name));
    }

    private Expr fresh(String name, boolean integer) {
        return new Expr.Var(name, locals.merge(name, 1, Integer::sum), List.of(), integer);
    }

    private void replace(Agent agent, Instance[] components) {
        start(agent, components, false);
    }

    private void start(Agent agent, Instance[] components, boolean woken) {
        int firstId = 0;
        for (int i = 0; i < components.length; i++) {
            Closure closure = components[i].closure();
            int id = woken ? trace.recordWoken(closure, agent.id) : trace.recordCreated(closure);
            firstId = id - i;
        }
        if (firstId > Integer.MAX_VALUE - 2 * Limits.LIVE_PROCESSES) {
            throw Problem.limit("the run has started more processes than the limit of two billion; run fewer units");
        }
        processes.replace(agent, components, firstId);
        for (int i = 0; i < components.length; i++) {
            if (components[i].node() instanceof Proc.Next next && !next.delay().equals(Num.ONE)) {
                int wakeUnit =
                        components[i].closure().delay().plus(Num.of(unit)).clamped();
                processes.sleepUntil(firstId + i, wakeUnit);
                trace.recordSleeper(firstId + i, wakeUnit);
            }
        }
    }
}
