package tccslicer.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.match.Match;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * A run up to some point: the paper's partial computation. It never changes, however far the run goes on, so any
 * thread may read it. Ranges such as {@code [firstStep, endStep)} leave out their end.
 */
public final class Computation {
    private final Trace trace;
    private final int unit;
    private final int steps;
    private final int processes;
    private final int atoms;
    private final int sleepers;
    private final int timeouts;
    private final boolean resting;
    private final @Nullable Loop loop;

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
                trace.storePersists ? trace.elseSteps.firstAbove(count - 1, 0, timeouts) : firstTimeout(lastUnit),
                atEnd && rests(lastUnit),
                atEnd && lastUnit == unit ? loop : null);
    }

    /** The last units, if they repeat for ever. */
    public @Nullable Loop loop() {
        return loop;
    }

    /** The same run, in which the units from this one on repeat for ever; with 0, none do. */
    public Computation loopingFrom(int first) {
        return new Computation(
                trace,
                unit,
                steps,
                processes,
                atoms,
                sleepers,
                timeouts,
                resting,
                first == 0 ? null : new Loop(first, unit));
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
        return new RecordedStore(
                trace,
                u,
                trace.storePersists ? 0 : firstAtom(u),
                endAtomBefore(u, stepCount),
                Math.min(stepCount, endStep(u)));
    }

    /** The part of its store that a unit added itself: all of it, but in tccp. */
    public RecordedStore added(int u) {
        return new RecordedStore(trace, u, firstAtom(u), endAtom(u), endStep(u));
    }

    /** The cells and inputs with which a unit began. */
    public RecordedStore storeAtStart(int u) {
        return new RecordedStore(trace, u, firstAtom(u), endAtomBefore(u, firstStep(u)), 0);
    }

    /** The part of the run whose store the guards of a unit see after so many steps. In tccp that is the unit's start. */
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

    /** What the step did, in order. */
    public List<Event> events(int step) {
        List<Event> events = new ArrayList<>();
        Optional.ofNullable(decision(step)).ifPresent(events::add);
        int unit = unitOfStep(step);
        for (int atom = endAtomBefore(unit, step), end = endAtomBefore(unit, step + 1); atom < end; atom++) {
            events.add(new Event.Told(atom, trace.atomDetails.get(atom)));
        }
        for (int process = firstCreated(step), end = endCreated(step); process < end; process++) {
            events.add(new Event.Started(process));
        }
        return events;
    }

    /** Its events of one kind. */
    public <E extends Event> Stream<E> events(int step, Class<E> kind) {
        return events(step).stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The event for which the step looked at the store, if it has one: a choice or an assignment. */
    public @Nullable Event decision(int step) {
        int choice = trace.stepChoices.get(step);
        if (choice < 0) {
            return null;
        }
        int witness = trace.witnesses.get(choice);
        return witness == Trace.ASSIGNMENT
                ? new Event.Assigned(trace.choices.get(choice))
                : new Event.Chose(
                        (Num) trace.choices.get(choice),
                        Math.max(-1, witness),
                        witness <= Trace.FIRST_MATCH ? trace.matches.get(Trace.FIRST_MATCH - witness) : null);
    }

    public @Nullable Match match(int step) {
        return decision(step) instanceof Event.Chose chose ? chose.match() : null;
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
        Event decision = decision(step);
        return decision instanceof Event.Chose chose ? chose.branch() : decision == null ? null : Num.ONE;
    }

    public int firstCreated(int step) {
        return trace.stepFirstCreated.get(step);
    }

    public int endCreated(int step) {
        int end = step + 1 < steps ? firstCreated(step + 1) : processes;
        // What follows the last step of a unit woke in a later one.
        return end > firstCreated(step) && creator(end - 1) != step ? endProcess(unitOfStep(step)) : end;
    }

    // Processes

    public Closure closure(int process) {
        return trace.closures.get(process);
    }

    /** The unit in which the process came to be. */
    public int unitOfProcess(int process) {
        return trace.unitFirstProcess.firstAbove(process, 0, unit);
    }

    /** The step that created the process, or a negative number if it woke at a unit's start. */
    public int creator(int process) {
        return trace.origins.get(process) - 1;
    }

    /** The step that created the process, or the delayed one that it woke from; negative if that was there from the start. */
    public int starter(int process) {
        int at = process;
        while (delayedAs(at) != 0) {
            at = delayedAs(at);
        }
        return creator(at);
    }

    /** The delayed process whose body this one is part of, or 0. */
    public int delayedAs(int process) {
        return Math.max(0, -trace.origins.get(process));
    }

    /** The process as it stands in a unit: a delay has counted down. */
    public Proc asOf(int process, Proc printed, int u) {
        return printed.form().isDelay() && printed.terms().get(0) instanceof Num delay
                ? new Proc.Next(
                        printed.span(),
                        delay.minus(Num.of(u - unitOfProcess(process))),
                        printed.children().get(0))
                : printed;
    }

    /** Whether a process of an earlier unit sleeps through this one. */
    public boolean sleepsThrough(int process, int u) {
        return wakeUnit(process) > u;
    }

    /** Of a process that sleeps through a unit, or may wait through one; else 0. */
    public int wakeUnit(int process) {
        int sleeper = trace.sleepers.firstAbove(process - 1, 0, sleepers);
        return sleeper < sleepers && trace.sleepers.get(sleeper) == process ? trace.wakeUnits.get(sleeper) : 0;
    }

    /** The processes that are there at this point, oldest first. */
    public IntStream live() {
        int first = firstProcess(unit);
        long[] stepped = new long[((processes - first) >> 6) + 1];
        for (int step = firstStep(unit); step < steps; step++) {
            int offset = process(step) - first;
            stepped[offset >> 6] |= stays(step) ? 0 : 1L << offset;
        }
        BitSet born = BitSet.valueOf(stepped);
        born.flip(0, processes - first);
        IntStream older = IntStream.range(0, trace.sleepers.firstAbove(first - 1, 0, sleepers))
                .filter(i -> trace.wakeUnits.get(i) > unit)
                .map(trace.sleepers::get);
        return IntStream.concat(older, born.stream().map(offset -> first + offset));
    }

    // Time-outs, which are numbered from 0 through the whole run

    /** The first of a unit; they end where those of the next begin. */
    public int firstTimeout(int u) {
        return trace.timeoutUnits.firstAbove(u - 1, 0, timeouts);
    }

    public int timeouts() {
        return timeouts;
    }

    public Timeout timeout(int number) {
        return new Timeout(
                trace.timeoutUnits.get(number),
                Math.abs(trace.timeoutProcesses.get(number)),
                trace.timeoutClosures.get(number));
    }

    /** That of a process whose body has started; -1 if it is no unless. */
    public int timeoutOf(int delayed) {
        if (!closure(delayed).form().timesOut()) {
            return -1;
        }
        int u = unitOfProcess(delayed);
        return trace.timeoutProcesses.firstAbove(delayed - 1, firstTimeout(u), firstTimeout(u + 1));
    }

    /** That of a {@code now} which took its else; -1 for any other step. */
    public int timeoutOfStep(int step) {
        int number = trace.storePersists ? trace.elseSteps.firstAbove(step - 1, 0, timeouts) : timeouts;
        return number < timeouts && trace.elseSteps.get(number) == step ? number : -1;
    }

    /** Those without which a process would not have woken. */
    public IntStream timeoutsBefore(int woken) {
        int delayed = delayedAs(woken);
        int own = timeoutOf(delayed);
        IntStream unless = own < 0 ? IntStream.empty() : IntStream.of(own);
        List<Proc.Watching> watches = closure(delayed).env().watches();
        return watches.isEmpty()
                ? unless
                : IntStream.concat(
                        unless,
                        IntStream.range(firstTimeout(unitOfProcess(delayed)), firstTimeout(unitOfProcess(woken)))
                                .filter(number -> watches.contains(
                                        trace.timeoutClosures.get(number).node())));
    }

    /** Those before the current unit, oldest first. */
    public Stream<Preemption> preemptions() {
        return IntStream.range(0, trace.preemptionCount)
                .mapToObj(trace.preemptions::get)
                .takeWhile(each -> each.unit() < unit);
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
        if (source != Trace.CELL) {
            return new AtomOrigin(
                    source != Trace.INPUT
                            ? AtomOrigin.Kind.TOLD
                            : trace.atomDetails.get(atom) == 0 ? AtomOrigin.Kind.INPUT : AtomOrigin.Kind.OPEN_INPUT,
                    source);
        }
        int assignment = trace.atomDetails.get(atom);
        return new AtomOrigin(assignment < 0 ? AtomOrigin.Kind.DECLARED : AtomOrigin.Kind.ASSIGNED, assignment);
    }

    /** The cell whose value the atom is, if it is one. */
    public Expr.@Nullable Var cell(int atom) {
        return trace.atomSources.get(atom) == Trace.CELL
                ? (Expr.Var) ((Constraint.Comparison) atom(atom)).left()
                : null;
    }
}
