package tccslicer.slice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** The part of a run that caused its marked atoms. The sliced terms are built only when asked for. */
public final class Slice {
    public static final String INEXACT =
            "the slice is not exact: a search for minimal subsets met its budget or the solver's, so it may hold more than is needed";

    private static final int[] NO_CAUSES = {};

    private final Computation run;
    private final Marking marking;
    private final SliceOptions options;

    /** All that the slicer has kept, and the part of it that the options show. */
    private final Slicer found;

    private final Kept shown;
    private final Slice whole;
    private final int keptSteps;
    private final SlicedTerms terms;
    private final Map<Integer, List<Integer>> obstaclesByUnit;

    /** @param whole the slice of which this one shows a part; null if this one shows all */
    Slice(Computation run, Marking marking, SliceOptions options, Slicer found, Kept shown, @Nullable Slice whole) {
        this.run = run;
        this.marking = marking;
        this.options = options;
        this.found = found;
        this.shown = shown;
        this.whole = whole == null ? this : whole;
        keptSteps = shown.steps().cardinality();
        terms = new SlicedTerms(run, found.processes, found.kept.atoms(), found.kept.steps());
        obstaclesByUnit = obstaclesBy(Obstacle::unit);
    }

    /** The numbers of the obstacles on show, grouped by a key. */
    <K> Map<K, List<Integer>> obstaclesBy(Function<Obstacle, K> key) {
        return obstacles().boxed().collect(Collectors.groupingBy(number -> key.apply(obstacle(number))));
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
        return shown.steps().isEmpty()
                && shown.atoms().isEmpty()
                && shown.obstacles().isEmpty();
    }

    /** Whether every process that it shows comes with the one that started it. */
    public boolean isClosed() {
        return options.showsAll() && marking.sources().isEmpty() && !found.partial;
    }

    /** Whether it has only the latest steps, to be shown while the rest are found. */
    public boolean isPartial() {
        return found.partial;
    }

    /** How many of its steps, time-outs and obstacles the options leave out. */
    public int hidden() {
        return options.showsAll() ? 0 : found.kept.size() - shown.size();
    }

    /** Sentences that say where the slice or the explanation was cut short. */
    public List<String> notes() {
        return found.notes;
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
        return found.absent;
    }

    public Obstacle obstacle(int number) {
        return found.obstacles.get(number);
    }

    /** The numbers of the obstacles on show. */
    public IntStream obstacles() {
        return shown.obstacles().stream();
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
        return found.exact && marking.exact();
    }

    public int keptSteps() {
        return keptSteps;
    }

    public boolean keepsStep(int step) {
        return shown.steps().get(step);
    }

    public boolean keepsProcess(int process) {
        int step = found.processes.stepOf(process);
        return found.processes.contains(process)
                && (step < 0 || shown.steps().get(step) || found.processes.isWhole(process));
    }

    public boolean keepsTimeout(int timeout) {
        return shown.timeouts().get(timeout);
    }

    public boolean isRelevant(int atom) {
        return shown.atoms().get(atom);
    }

    public boolean isMarked(int atom) {
        return marking.atoms().get(atom) || marking.sources().get(atom);
    }

    /** The first kept step from this one on, or -1. */
    public int nextStep(int from) {
        return shown.steps().nextSetBit(from);
    }

    /** The last kept step up to this one, or -1. */
    public int previousStep(int from) {
        return shown.steps().previousSetBit(from);
    }

    public IntStream steps() {
        return shown.steps().stream();
    }

    public IntStream steps(int unit) {
        return within(shown.steps(), run.firstStep(unit), run.endStep(unit));
    }

    public IntStream atoms() {
        return shown.atoms().stream();
    }

    /** The relevant atoms of a unit, consumed ones too, in the order told. */
    public IntStream atoms(int unit) {
        return run.added(unit).told().atomsAmong(shown.atoms());
    }

    /** The numbers of the kept time-outs. */
    public IntStream timeouts() {
        return shown.timeouts().stream();
    }

    public IntStream timeouts(int unit) {
        return within(
                shown.timeouts(), run.timeouts().first(unit), run.timeouts().first(unit + 1));
    }

    private static IntStream within(BitSet set, int from, int to) {
        // Searching the whole set instead would make a long stretch of empty units quadratic.
        return set.get(from, to).stream().map(offset -> from + offset);
    }

    /** The units that have anything in the slice. */
    public BitSet units() {
        BitSet units = new BitSet();
        for (int step = shown.steps().nextSetBit(0);
                step >= 0;
                step = shown.steps().nextSetBit(run.endStep(units.length() - 1))) {
            units.set(run.unitOfStep(step));
        }
        for (int atom = shown.atoms().nextSetBit(0); atom >= 0; ) {
            RecordedStore store = run.store(run.unitOfAtom(atom)).told();
            units.set(store.unit());
            atom = shown.atoms().nextSetBit(store.atom(store.size() - 1) + 1);
        }
        shown.timeouts().stream()
                .forEach(timeout -> units.set(run.timeouts().get(timeout).unit()));
        obstaclesByUnit.keySet().forEach(units::set);
        return units;
    }

    /** The atoms that let a kept ask or assignment step: one arrow each. */
    public int[] causes(int step) {
        int first = found.firstCauses.get(step) - 1;
        if (first < 0) {
            return NO_CAUSES;
        }
        int end = first;
        while (found.causes.get(end) >= 0) {
            end++;
        }
        return among(found.causes.copy(first, end - first));
    }

    /** The cells' atoms that a kept time-out made relevant. */
    public int[] causesOfTimeout(int timeout) {
        return options.causality() && shown.timeouts().get(timeout)
                ? among(DependenceGraph.cellsInGuard(run, timeout).atoms)
                : NO_CAUSES;
    }

    /** A forward slice has only the causes that are effects themselves. */
    private int[] among(int[] causing) {
        return marking.sources().isEmpty()
                ? causing
                : Arrays.stream(causing).filter(found.kept.atoms()::get).toArray();
    }

    /** A kept process, with holes for what is irrelevant in it. */
    public synchronized Proc sliced(int process) {
        return terms.sliced(process);
    }
}
