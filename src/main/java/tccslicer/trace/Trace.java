package tccslicer.trace;

import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;

/**
 * The events of a run, appended as they happen; {@link Computation} reads them. Processes are numbered from 1 and
 * steps and atoms from 0, all through the whole run. Events count only once committed, so a step that fails halfway
 * leaves a whole trace behind.
 */
public final class Trace {
    /** The source of an atom that the environment told. */
    static final int INPUT = -1;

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

    final Column<Constraint> atoms = new Column<>();

    /** The step that told an atom; or {@link #INPUT}; or, for a cell, -3 minus the step that assigned it. */
    final IntColumn atomSources = new IntColumn();

    final IntColumn atomPieces = new IntColumn();

    final IntColumn unitFirstStep = new IntColumn();
    final IntColumn unitFirstProcess = new IntColumn();
    final IntColumn unitFirstAtom = new IntColumn();
    final IntColumn unitConsistentAtoms = new IntColumn();

    /** The processes that sleep for more than one unit, and the units in which they wake. */
    final IntColumn sleepers = new IntColumn();

    final IntColumn wakeUnits = new IntColumn();

    private int units;
    private int steps;
    private int processes = 1;
    private int atomCount;
    private int sleeperCount;
    private boolean resting;

    public Trace(Model model) {
        this.model = model;
        closures.add(new Closure(model.run(), Env.EMPTY));
        origins.add(0);
    }

    public void beginUnit() {
        unitFirstStep.add(stepProcesses.size());
        unitFirstProcess.add(origins.size());
        unitFirstAtom.add(atoms.size());
        unitConsistentAtoms.add(Integer.MAX_VALUE);
    }

    public int recordStep(int process) {
        return recordStep(process, -1);
    }

    /**
     * A step that chose something.
     *
     * @param choice the branch taken, from 1; for an assignment, the value
     * @param witness see {@link Computation#witness}; as a position in the unit's store
     */
    public int recordChoice(int process, Expr choice, int witness) {
        choices.add(choice);
        witnesses.add(witness < 0 ? -1 : unitFirstAtom.get(unitFirstAtom.size() - 1) + witness);
        return recordStep(process, choices.size() - 1);
    }

    private int recordStep(int process, int choice) {
        stepProcesses.add(process);
        stepFirstCreated.add(origins.size());
        stepChoices.add(choice);
        return stepProcesses.size() - 1;
    }

    /** A process that the latest step created; returns its identifier. */
    public int recordCreated(Closure closure) {
        return recordProcess(closure, stepProcesses.size());
    }

    /** A process in the body of a delayed one, or with 0 in the initial one; returns its identifier. */
    public int recordWoken(Closure closure, int delayed) {
        return recordProcess(closure, -delayed);
    }

    private int recordProcess(Closure closure, int origin) {
        closures.add(closure);
        origins.add(origin);
        return origins.size() - 1;
    }

    public void recordSleeper(int process, int wakeUnit) {
        sleepers.add(process);
        wakeUnits.add(wakeUnit);
    }

    /** An atom that the latest step added, as that piece of its constraint. */
    public void recordTold(Constraint atom, int piece) {
        recordAtom(atom, stepProcesses.size() - 1, piece);
    }

    public void recordInput(Constraint atom) {
        recordAtom(atom, INPUT, 0);
    }

    /** A cell's atom, with the step that gave it this value, or -1 for its declaration. */
    public void recordCell(Constraint atom, int assignment) {
        recordAtom(atom, -3 - assignment, 0);
    }

    private void recordAtom(Constraint atom, int source, int piece) {
        atoms.add(atom);
        atomSources.add(source);
        atomPieces.add(piece);
    }

    /** The latest atom made the store inconsistent, unless an earlier one did. */
    public void recordInconsistency() {
        int unit = unitFirstAtom.size() - 1;
        unitConsistentAtoms.set(
                unit, Math.min(unitConsistentAtoms.get(unit), atoms.size() - unitFirstAtom.get(unit) - 1));
    }

    public void recordRest() {
        resting = true;
    }

    public void commit() {
        units = unitFirstStep.size();
        steps = stepProcesses.size();
        processes = origins.size();
        atomCount = atoms.size();
        sleeperCount = sleepers.size();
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
        return new Computation(this, units, steps, processes, atomCount, sleeperCount, resting);
    }
}
