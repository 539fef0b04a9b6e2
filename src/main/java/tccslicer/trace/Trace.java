package tccslicer.trace;

import java.util.List;
import tccslicer.constraint.store.Match;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * The events of a run, appended as they happen; {@link Computation} reads them. Processes are numbered from 1 and
 * steps and atoms from 0, all through the whole run. Events count only once committed, so a step that fails halfway
 * leaves a whole trace behind.
 */
public final class Trace implements Recorder {
    // The sources of atoms that no step told.
    static final int INPUT = -1;
    static final int CELL = -2;

    /** Stands for the witness of an assignment, whose choice is the value assigned. */
    static final int ASSIGNMENT = -2;

    /** Stands for the witness of the first match; that of each later match is one less. */
    static final int FIRST_MATCH = -3;

    final Model model;

    final Column<Closure> closures = new Column<>();

    /** The step that created a process, plus one; or minus the process whose body it is; or 0 at the very start. */
    final IntColumn origins = new IntColumn();

    final IntColumn stepProcesses = new IntColumn();
    final IntColumn stepFirstCreated = new IntColumn();

    /** An index into the columns of choices, or -1: only the steps that choose pay for those. */
    final IntColumn stepChoices = new IntColumn();

    final Column<Expr> choices = new Column<>();
    final IntColumn witnesses = new IntColumn();
    final Column<Match> matches = new Column<>();

    final Column<Constraint> atoms = new Column<>();

    /** The step that told an atom, or {@link #INPUT} or {@link #CELL}. */
    final IntColumn atomSources = new IntColumn();

    /** For a told atom, its piece; for a cell, the step that assigned it or -1; for an input, 1 if it is open. */
    final IntColumn atomDetails = new IntColumn();

    /** Only in a model with linear tokens: the step that consumed an atom, or the greatest int. */
    final IntColumn consumers = new IntColumn();

    final boolean linear;

    /** Whether each unit's store has the atoms of those before. */
    final boolean storePersists;

    final IntColumn unitFirstStep = new IntColumn();
    final IntColumn unitFirstProcess = new IntColumn();
    final IntColumn unitFirstAtom = new IntColumn();
    final IntColumn unitConsistentAtoms = new IntColumn();

    /** The processes that sleep for more than one unit, and the units in which they wake. */
    final IntColumn sleepers = new IntColumn();

    final IntColumn wakeUnits = new IntColumn();

    /**
     * The time-outs: their units, their processes, and what they show. Those of a watching come first in a unit, with
     * the process negated.
     */
    final IntColumn timeoutUnits = new IntColumn();

    final IntColumn timeoutProcesses = new IntColumn();
    final Column<Closure> timeoutClosures = new Column<>();

    /**
     * The steps that took an else. Only tccp has them, and it has no other time-outs, so the n-th is that of the n-th
     * time-out.
     */
    final IntColumn elseSteps = new IntColumn();

    final Column<Preemption> preemptions = new Column<>();

    volatile int preemptionCount;

    /** An atom that made a space other than the top inconsistent. */
    record Conflict(int atom, List<Expr> space) {}

    final Column<Conflict> conflicts = new Column<>();
    volatile int conflictCount;
    private int timeouts;
    private int units;
    private int steps;
    private int processes = 1;
    private int atomCount;
    private int sleeperCount;
    private boolean resting;

    public Trace(Model model) {
        this.model = model;
        linear = model.calculus().asksConsume();
        storePersists = model.calculus().storePersists();
        closures.add(model.start());
        origins.add(0);
    }

    @Override
    public void unitBegan() {
        unitFirstStep.add(stepProcesses.size());
        unitFirstProcess.add(origins.size());
        unitFirstAtom.add(atoms.size());
        unitConsistentAtoms.add(storePersists && units > 0 ? unitConsistentAtoms.get(units - 1) : Integer.MAX_VALUE);
    }

    @Override
    public void stepped(int process) {
        stepProcesses.add(process);
        stepFirstCreated.add(origins.size());
        stepChoices.add(-1);
    }

    @Override
    public void chose(Num branch, int witness) {
        addChoice(branch, witness < 0 ? -1 : unitFirstAtom.get(unitFirstAtom.size() - 1) + witness);
    }

    @Override
    public int assigned(Expr.Var cell, Expr value) {
        addChoice(value, ASSIGNMENT);
        return stepProcesses.size() - 1;
    }

    @Override
    public void matched(Num branch, Match match) {
        addChoice(branch, FIRST_MATCH - matches.size());
        matches.add(match);
        if (linear) {
            match.consumed()
                    .forEach(atom -> consumers.set(
                            unitFirstAtom.get(unitFirstAtom.size() - 1) + atom.position(), stepProcesses.size() - 1));
        }
    }

    private void addChoice(Expr choice, int witness) {
        stepChoices.set(stepChoices.size() - 1, choices.size());
        choices.add(choice);
        witnesses.add(witness);
    }

    @Override
    public void created(Closure process) {
        closures.add(process);
        origins.add(stepProcesses.size());
    }

    @Override
    public void woke(Closure process, int delayed) {
        closures.add(process);
        origins.add(-delayed);
    }

    @Override
    public void timedOut(int unless) {
        addTimeout(units, unless, closures.get(unless));
    }

    @Override
    public void lacked() {
        int process = stepProcesses.get(stepProcesses.size() - 1);
        elseSteps.add(stepProcesses.size() - 1);
        addTimeout(units, process, closures.get(process));
    }

    @Override
    public void outlived(int process, Proc.Watching watch) {
        addTimeout(units, -process, new Closure(watch, Env.EMPTY));
    }

    /** To an earlier part of the run it makes no difference that the process now sleeps only through this unit. */
    @Override
    public void preempted(int process, Proc.Watching watch) {
        int unit = unitFirstStep.size() - 1;
        preemptions.add(new Preemption(unit, process, watch));
        preemptionCount = preemptions.size();
        wakes(process, unit + 1);
    }

    @Override
    public void wakes(int process, int unit) {
        int sleeper = sleepers.firstAbove(process - 1, 0, sleepers.size());
        if (sleeper < sleepers.size() && sleepers.get(sleeper) == process) {
            wakeUnits.set(sleeper, unit);
        }
    }

    private void addTimeout(int unit, int process, Closure closure) {
        timeoutUnits.add(unit);
        timeoutProcesses.add(process);
        timeoutClosures.add(closure);
    }

    @Override
    public void sleeps(int process, int wakeUnit) {
        sleepers.add(process);
        wakeUnits.add(wakeUnit);
    }

    @Override
    public void told(Constraint atom, int piece) {
        addAtom(atom, stepProcesses.size() - 1, piece);
    }

    @Override
    public void received(Constraint input) {
        addAtom(input, INPUT, 0);
    }

    @Override
    public void arrived(Constraint input) {
        addAtom(input, INPUT, 1);
    }

    @Override
    public void held(Constraint atom, int assignment) {
        addAtom(atom, CELL, assignment);
    }

    private void addAtom(Constraint atom, int source, int detail) {
        atoms.add(atom);
        atomSources.add(source);
        atomDetails.add(detail);
        if (linear) {
            consumers.add(Integer.MAX_VALUE);
        }
    }

    @Override
    public void conflicted(List<Expr> space) {
        if (!space.isEmpty()) {
            conflicts.add(new Conflict(atoms.size() - 1, space));
            conflictCount = conflicts.size();
            return;
        }
        int unit = unitFirstAtom.size() - 1;
        int before = atoms.size() - (storePersists ? 0 : unitFirstAtom.get(unit)) - 1;
        unitConsistentAtoms.set(unit, Math.min(unitConsistentAtoms.get(unit), before));
    }

    @Override
    public void rested() {
        resting = true;
    }

    @Override
    public void commit() {
        units = unitFirstStep.size();
        steps = stepProcesses.size();
        processes = origins.size();
        atomCount = atoms.size();
        sleeperCount = sleepers.size();
        timeouts = timeoutUnits.size();
        resting = false;
    }

    public int units() {
        return units;
    }

    public int steps() {
        return steps;
    }

    public boolean isResting() {
        return resting;
    }

    /** Everything recorded so far. */
    public Computation whole() {
        return new Computation(this, units, steps, processes, atomCount, sleeperCount, timeouts, resting, null);
    }
}
