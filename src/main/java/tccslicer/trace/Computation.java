package tccslicer.trace;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;

/**
 * A run up to some point: the paper's partial computation. It never changes, however far the run goes on, so any
 * thread may read it. Ranges such as {@code [firstStep, endStep)} leave out their end.
 */
public final class Computation {
    final Trace trace;
    final int unit;
    final int steps;
    final int processes;
    private final int atoms;
    final int sleepers;
    final int timeouts;
    private final boolean resting;
    private final @Nullable Loop loop;

    // The slicer reads these for every step, so they are made once.
    private final Lifetimes lifetimes = new Lifetimes(this);
    private final Timeouts timeoutTable = new Timeouts(this);

    Computation(
            Trace trace,
            int unit,
            int steps,
            int processes,
            int atoms,
            int sleepers,
            int timeouts,
            boolean resting,
            @Nullable Loop loop) {
        this.loop = loop;
        this.timeouts = timeouts;
        this.trace = trace;
        this.unit = unit;
        this.steps = steps;
        this.processes = processes;
        this.atoms = atoms;
        this.sleepers = sleepers;
        this.resting = resting;
    }

    /** The part up to an earlier point: in that unit, after so many steps of the whole run. */
    public Computation upTo(int lastUnit, int stepCount) {
        int count = Math.max(firstStep(lastUnit), Math.min(stepCount, endStep(lastUnit)));
        boolean atEnd = count == endStep(lastUnit);
        int processEnd = atEnd ? endProcess(lastUnit) : firstCreated(count);
        return new Computation(
                trace,
                lastUnit,
                count,
                processEnd,
                endAtomBefore(lastUnit, count),
                trace.sleepers.firstAbove(processEnd - 1, 0, sleepers),
                trace.storePersists
                        ? trace.elseSteps.firstAbove(count - 1, 0, timeouts)
                        : timeouts().first(lastUnit),
                atEnd && rests(lastUnit),
                atEnd && lastUnit == unit ? loop : null);
    }

    /** The last units, if they repeat for ever. */
    public @Nullable Loop loop() {
        return loop;
    }

    /** The same run, in which the units from this one on repeat for ever; with 0, none do. */
    public Computation loopingFrom(int first) {
        Loop repeated = first == 0 ? null : new Loop(first, unit);
        return new Computation(trace, unit, steps, processes, atoms, sleepers, timeouts, resting, repeated);
    }

    public Model model() {
        return trace.model;
    }

    /** Whether both are parts of one record. */
    public boolean sharesRecordWith(Computation other) {
        return trace == other.trace;
    }

    /** Whether both end at the same point of one record. */
    public boolean isSameAs(Computation other) {
        return trace == other.trace
                && unit == other.unit
                && steps == other.steps
                && resting == other.resting
                && Objects.equals(loop, other.loop);
    }

    /** The current unit; 0 if not even the first could start. */
    public int unit() {
        return unit;
    }

    public int steps() {
        return steps;
    }

    /** Whether the current unit has reached its resting point. */
    public boolean isResting() {
        return resting;
    }

    // Units

    public boolean rests(int u) {
        return u < unit || resting;
    }

    public int firstStep(int u) {
        return u == 0 ? 0 : trace.unitFirstStep.get(u - 1);
    }

    public int endStep(int u) {
        return u == unit ? steps : firstStep(u + 1);
    }

    public int firstProcess(int u) {
        return u == 0 ? 1 : trace.unitFirstProcess.get(u - 1);
    }

    /** The end of the processes that wake at the unit's start. */
    public int endWoken(int u) {
        return firstStep(u) < endStep(u) ? firstCreated(firstStep(u)) : endProcess(u);
    }

    public int endProcess(int u) {
        return u == unit ? processes : firstProcess(u + 1);
    }

    private int firstAtom(int u) {
        return u == 0 ? 0 : trace.unitFirstAtom.get(u - 1);
    }

    private int endAtom(int u) {
        return u == unit ? atoms : firstAtom(u + 1);
    }

    /** The end of the unit's atoms as they stood just before a step. */
    private int endAtomBefore(int u, int step) {
        return trace.atomSources.firstAbove(step - 1, firstAtom(u), endAtom(u));
    }

    /** A unit's store, as far as the unit has got. */
    public RecordedStore store(int u) {
        return new RecordedStore(trace, u, trace.storePersists ? 0 : firstAtom(u), endAtom(u), endStep(u));
    }

    /** A unit's store once so many steps of the whole run had been taken. */
    public RecordedStore store(int u, int stepCount) {
        int first = trace.storePersists ? 0 : firstAtom(u);
        return new RecordedStore(trace, u, first, endAtomBefore(u, stepCount), Math.min(stepCount, endStep(u)));
    }

    /** The part of its store that a unit added itself. That is all of it, unless the store persists. */
    public RecordedStore added(int u) {
        return new RecordedStore(trace, u, firstAtom(u), endAtom(u), endStep(u));
    }

    /** The cells and inputs with which a unit began. */
    public RecordedStore storeAtStart(int u) {
        return new RecordedStore(trace, u, firstAtom(u), endAtomBefore(u, firstStep(u)), 0);
    }

    /**
     * The part of the run whose store the guards of a unit see after so many steps. Where the store persists, they see
     * only what the unit started with.
     */
    public Computation seen(int u, int stepCount) {
        return upTo(u, trace.storePersists ? 0 : stepCount);
    }

    /** The open inputs that came in a unit. */
    public List<Constraint> arrivals(int u) {
        return model().openInputs().isEmpty()
                ? List.of()
                : storeAtStart(u)
                        .atoms()
                        .filter(atom -> origin(atom).kind() == AtomOrigin.Kind.OPEN_INPUT)
                        .mapToObj(this::atom)
                        .toList();
    }

    public boolean isConsistent(int u) {
        RecordedStore store = store(u).told();
        return store.consistentAtoms() == store.size();
    }

    /** The spaces below the top that have turned inconsistent, each with the units in which it did. */
    public Map<List<Expr>, BitSet> inconsistentSpaces() {
        Map<List<Expr>, BitSet> found = new LinkedHashMap<>();
        IntStream.range(0, trace.conflictCount)
                .mapToObj(trace.conflicts::get)
                .takeWhile(each -> each.atom() < atoms)
                .forEach(each -> found.computeIfAbsent(each.space(), space -> new BitSet())
                        .set(unitOfAtom(each.atom())));
        return found;
    }

    public int[] inconsistentUnits() {
        return IntStream.rangeClosed(1, unit).filter(u -> !isConsistent(u)).toArray();
    }

    // Steps

    public int unitOfStep(int step) {
        return trace.unitFirstStep.firstAbove(step, 0, unit);
    }

    /** The step's number within its unit, from 1. */
    public int number(int step) {
        return step - firstStep(unitOfStep(step)) + 1;
    }

    /** The identifier of the process that took the step. */
    public int process(int step) {
        return trace.stepProcesses.get(step);
    }

    public Closure stepped(int step) {
        return closure(process(step));
    }

    public int line(int step) {
        return model().line(stepped(step).node());
    }

    /** The atoms that the step added to the store. */
    public IntStream told(int step) {
        int u = unitOfStep(step);
        return IntStream.range(endAtomBefore(u, step), endAtomBefore(u, step + 1));
    }

    /** Which piece of its tell's constraint an atom is, from 0. */
    public int piece(int atom) {
        return trace.atomDetails.get(atom);
    }

    /** What the step settled by looking at the store: a choice or an assignment; null if neither. */
    public @Nullable Decision decision(int step) {
        int choice = trace.stepChoices.get(step);
        if (choice < 0) {
            return null;
        }
        int witness = trace.witnesses.get(choice);
        return witness == Trace.ASSIGNMENT
                ? new Decision.Assigned(trace.choices.get(choice))
                : new Decision.Chose(
                        (Num) trace.choices.get(choice),
                        Math.max(-1, witness),
                        witness <= Trace.FIRST_MATCH ? trace.matches.get(Trace.FIRST_MATCH - witness) : null);
    }

    public @Nullable Match match(int step) {
        return decision(step) instanceof Decision.Chose chose ? chose.match() : null;
    }

    /** The occurrences that it took out of the store, oldest first. */
    public IntStream consumed(int step) {
        Match match = trace.linear ? match(step) : null;
        return match == null
                ? IntStream.empty()
                : match.consumed().stream()
                        .mapToInt(atom -> firstAtom(unitOfStep(step)) + atom.position())
                        .sorted();
    }

    /** Whether the process that took the step is still there after it, as an abstraction is. */
    public boolean stays(int step) {
        return trace.matches.size() > 0 && stepped(step).form().steps() == Form.Steps.FOR_EACH_MATCH;
    }

    /** The branch that an ask or a star took, from 1; null for other steps. */
    public @Nullable Num branch(int step) {
        Decision decision = decision(step);
        return decision instanceof Decision.Chose chose ? chose.branch() : decision == null ? null : Num.ONE;
    }

    /** The processes that the step started. */
    public IntStream created(int step) {
        return IntStream.range(firstCreated(step), endCreated(step));
    }

    public int firstCreated(int step) {
        return trace.stepFirstCreated.get(step);
    }

    public int endCreated(int step) {
        int end = step + 1 < steps ? firstCreated(step + 1) : processes;
        // What follows the last step of a unit woke in a later one.
        return end > firstCreated(step) && lifetimes().creator(end - 1) != step ? endProcess(unitOfStep(step)) : end;
    }

    // Processes

    public Closure closure(int process) {
        return trace.closures.get(process);
    }

    /** The unit in which the process came to be. */
    public int unitOfProcess(int process) {
        return trace.unitFirstProcess.firstAbove(process, 0, unit);
    }

    public Lifetimes lifetimes() {
        return lifetimes;
    }

    public Timeouts timeouts() {
        return timeoutTable;
    }

    // Atoms

    public int atoms() {
        return atoms;
    }

    public Constraint atom(int atom) {
        return trace.atoms.get(atom);
    }

    public int unitOfAtom(int atom) {
        return trace.unitFirstAtom.firstAbove(atom, 0, unit);
    }

    /** The step that has consumed an occurrence, or -1. */
    public int consumer(int atom) {
        return trace.linear && trace.consumers.get(atom) < steps ? trace.consumers.get(atom) : -1;
    }

    public AtomOrigin origin(int atom) {
        int source = trace.atomSources.get(atom);
        if (source >= 0) {
            return new AtomOrigin(AtomOrigin.Kind.TOLD, source);
        }
        int detail = trace.atomDetails.get(atom);
        return source == Trace.INPUT
                ? new AtomOrigin(detail == 0 ? AtomOrigin.Kind.INPUT : AtomOrigin.Kind.OPEN_INPUT, source)
                : new AtomOrigin(detail < 0 ? AtomOrigin.Kind.DECLARED : AtomOrigin.Kind.ASSIGNED, detail);
    }

    /** The cell whose value the atom is, if it is one. */
    public Expr.@Nullable Var cell(int atom) {
        return trace.atomSources.get(atom) == Trace.CELL
                ? (Expr.Var) ((Constraint.Comparison) atom(atom)).left()
                : null;
    }
}
