package tccslicer.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.RecordedStore;
import tccslicer.trace.SparseInts;

/** The part of a run that caused its marked atoms. The sliced terms are built only when asked for. */
public final class Slice {
    public static final String INEXACT =
            "the slice is not exact: a search for minimal subsets met its budget or the solver's, so it may hold more than is needed";

    private static final int[] NO_CAUSES = {};

    private final Computation run;
    private final Marking marking;
    private final SliceOptions options;
    private final BitSet steps;
    private final BitSet atoms;
    private final BitSet timeouts;
    private final KeptProcesses processes;
    private final SparseInts firstCauses;
    private final IntColumn causes;
    private final boolean exact;
    private final boolean partial;
    private final int keptSteps;
    private final SlicedTerms terms;

    private final BitSet shownObstacles;
    private final List<Obstacle> obstacles;
    private final Map<Integer, List<Integer>> obstaclesByUnit = new HashMap<>();
    private final List<String> notes;
    private final List<Constraint> absent;

    /** The atoms of the whole slice. */
    private final BitSet allAtoms;

    private final int hidden;
    private final Slice whole;

    /** @param whole the slice of which this shows a part; null if this is it */
    Slice(Computation run, Marking marking, SliceOptions options, Slicer found, Kept shown, @Nullable Slice whole) {
        this.whole = whole == null ? this : whole;
        this.run = run;
        this.marking = marking;
        this.options = options;
        steps = shown.steps();
        atoms = shown.atoms();
        timeouts = shown.timeouts();
        shownObstacles = shown.obstacles();
        obstacles = found.obstacles;
        notes = found.notes;
        absent = found.absent;
        allAtoms = found.kept.atoms();
        hidden = options.showsAll() ? 0 : found.kept.size() - shown.size();
        shownObstacles.stream()
                .forEach(i -> obstaclesByUnit
                        .computeIfAbsent(obstacles.get(i).unit(), unit -> new ArrayList<>())
                        .add(i));
        processes = found.processes;
        firstCauses = found.firstCauses;
        causes = found.causes;
        exact = found.exact && marking.exact();
        partial = found.partial;
        keptSteps = steps.cardinality();
        terms = new SlicedTerms(run, processes, allAtoms, found.kept.steps());
    }

    public Computation run() {
        return run;
    }

    /** This slice with all that its options leave out. */
    Slice whole() {
        return whole;
    }

    public Marking marking() {
        return marking;
    }

    /** Whether any criterion was given; without one there is nothing to slice on. */
    public boolean hasCriteria() {
        return !marking.criteria().isEmpty();
    }

    public SliceOptions options() {
        return options;
    }

    public boolean followsCausality() {
        return options.causality();
    }

    /** Whether it has no row. */
    public boolean isEmpty() {
        return steps.isEmpty() && atoms.isEmpty() && shownObstacles.isEmpty();
    }

    /** Whether every process that it shows comes with the one that started it. */
    public boolean isClosed() {
        return options.showsAll() && marking.sources().isEmpty() && !partial;
    }

    /** Whether it has only the latest steps, to be shown while the rest are found. */
    public boolean isPartial() {
        return partial;
    }

    /** How many of its steps, time-outs and obstacles the options leave out. */
    public int hidden() {
        return hidden;
    }

    /** Sentences that say where the slice or the explanation was cut short. */
    public List<String> notes() {
        return notes;
    }

    /** The constraints of a unit from whose absence the explanation starts. */
    public List<String> missing(int unit) {
        return !options.absences() || unit < options.from()
                ? List.of()
                : marking.missing().stream()
                        .filter(each -> each.unit() == unit)
                        .map(Criterion::text)
                        .toList();
    }

    /** The constraints whose absence an explanation followed, the latest first. */
    public List<Constraint> absent() {
        return absent;
    }

    public Obstacle obstacle(int number) {
        return obstacles.get(number);
    }

    /** The numbers of the obstacles on show. */
    public IntStream obstacles() {
        return shownObstacles.stream();
    }

    public IntStream obstacles(int unit) {
        return obstaclesByUnit.getOrDefault(unit, List.of()).stream().mapToInt(number -> number);
    }

    /**
     * The obstacles of a unit that get a row: a process that kept several places from acting, for one reason, shows
     * once.
     */
    public IntStream obstacleRows(int unit) {
        Set<List<Object>> seen = new HashSet<>();
        return obstacles(unit).filter(number -> seen.add(obstacle(number).appearance()));
    }

    public int obstacleRowCount() {
        return obstaclesByUnit.keySet().stream()
                .mapToInt(unit -> obstacleRows(unit).toArray().length)
                .sum();
    }

    /** False if a search for minimal subsets was cut short: the slice may then hold more than it needs. */
    public boolean isExact() {
        return exact;
    }

    public int keptSteps() {
        return keptSteps;
    }

    public boolean keepsStep(int step) {
        return steps.get(step);
    }

    public boolean keepsProcess(int process) {
        int step = processes.stepOf(process);
        return processes.contains(process) && (step < 0 || steps.get(step) || processes.isWhole(process));
    }

    public boolean keepsTimeout(int timeout) {
        return timeouts.get(timeout);
    }

    public boolean isRelevant(int atom) {
        return atoms.get(atom);
    }

    public boolean isMarked(int atom) {
        return marking.atoms().get(atom) || marking.sources().get(atom);
    }

    /** The first kept step from this one on, or -1. */
    public int nextStep(int from) {
        return steps.nextSetBit(from);
    }

    /** The last kept step up to this one, or -1. */
    public int previousStep(int from) {
        return steps.previousSetBit(from);
    }

    public IntStream steps() {
        return steps.stream();
    }

    public IntStream steps(int unit) {
        return within(steps, run.firstStep(unit), run.endStep(unit));
    }

    public IntStream atoms() {
        return atoms.stream();
    }

    /** The relevant atoms of a unit, consumed ones too, in the order told. */
    public IntStream atoms(int unit) {
        return run.added(unit).told().atomsAmong(atoms);
    }

    /** The numbers of the kept time-outs. */
    public IntStream timeouts() {
        return timeouts.stream();
    }

    public IntStream timeouts(int unit) {
        return within(timeouts, run.timeouts().first(unit), run.timeouts().first(unit + 1));
    }

    private static IntStream within(BitSet set, int from, int to) {
        // Searching the whole set instead would make a long stretch of empty units quadratic.
        return set.get(from, to).stream().map(offset -> from + offset);
    }

    /** The units that have anything in the slice. */
    public BitSet units() {
        BitSet units = new BitSet();
        for (int step = steps.nextSetBit(0); step >= 0; step = steps.nextSetBit(run.endStep(units.length() - 1))) {
            units.set(run.unitOfStep(step));
        }
        for (int atom = atoms.nextSetBit(0); atom >= 0; ) {
            RecordedStore store = run.store(run.unitOfAtom(atom)).told();
            units.set(store.unit());
            atom = atoms.nextSetBit(store.atom(store.size() - 1) + 1);
        }
        timeouts.stream()
                .forEach(timeout -> units.set(run.timeouts().get(timeout).unit()));
        obstaclesByUnit.keySet().forEach(units::set);
        return units;
    }

    /** The atoms that let a kept ask or assignment step: one arrow each. */
    public int[] causes(int step) {
        int first = firstCauses.get(step) - 1;
        if (first < 0) {
            return NO_CAUSES;
        }
        int end = first;
        while (causes.get(end) >= 0) {
            end++;
        }
        int[] found = new int[end - first];
        for (int i = 0; i < found.length; i++) {
            found[i] = causes.get(first + i);
        }
        return among(found);
    }

    /** The cells' atoms that a kept time-out made relevant. */
    public int[] causesOfTimeout(int timeout) {
        return options.causality() && timeouts.get(timeout)
                ? among(DependenceGraph.cellsInGuard(run, timeout).atoms)
                : NO_CAUSES;
    }

    /** A forward slice has only the causes that are effects themselves. */
    private int[] among(int[] found) {
        return marking.sources().isEmpty()
                ? found
                : Arrays.stream(found).filter(allAtoms::get).toArray();
    }

    /** A kept process, with holes for what is irrelevant in it. */
    public synchronized Proc sliced(int process) {
        return terms.sliced(process);
    }
}
