package tccslicer.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Slice;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.RecordedStore;
import tccslicer.trace.SparseInts;

/** The rows of a view, as numbers only: a million of them are laid out in the time of a frame or two. */
public final class Rows {
    /** A shorter run of replication steps is not worth a fold. */
    private static final int SHORTEST_FOLD = 3;

    public enum Kind {
        /** The heading of a unit. */
        UNIT,
        /** An atom that was there at a unit's start: an input or a cell. */
        START,
        STEP,
        /** An {@code unless} or a {@code watching} whose guard stayed absent. */
        TIMEOUT,
        /** Something that kept a tell or an assignment from acting. */
        OBSTACLE,
        FOLD,
        /** The way back from the end of a loop. Its subject is the unit that it leads to. */
        LOOP
    }

    /**
     * Idle units, units that repeat earlier ones, or replication that only carries a process forward.
     *
     * @param steps how many shown steps it hides
     * @param key identifies it to the test of which folds are open
     * @param period how many units before it are repeated; 0 for the other kinds
     */
    public record Fold(int firstUnit, int lastUnit, int steps, boolean wholeUnits, long key, int period) {
        /** Whether the fold hides any row. */
        public boolean opens() {
            return steps > 0 || period > 0;
        }
    }

    /** The keys of folded repeats lie below this, so that they differ from those of idle units and of steps. */
    static final long REPEAT_KEYS = Integer.MIN_VALUE;

    private static final Kind[] KINDS = Kind.values();
    private static final int[] NO_CAUSES = {};

    private final View view;
    private final Computation run;
    private final Slice slice;
    private final LongPredicate unfolded;
    private final List<Fold> folds = new ArrayList<>();
    private final IntColumn subjects = new IntColumn();
    private byte[] kinds = new byte[64];
    /** The rows that begin a unit, or a fold of whole units, and those units. */
    private final IntColumn headings = new IntColumn();

    private final IntColumn headedUnits = new IntColumn();
    // Each of these gives the row plus one, or 0 for none.
    private final SparseInts stepRows;
    private final SparseInts atomRows;
    private final SparseInts timeoutRows;
    private final boolean hasTimeouts;
    private final boolean hasObstacles;
    private final boolean replicates;
    // No step from {@code gapStart} up to {@code gapEnd} is kept. Knowing that spares each idle unit a search.
    private int gapStart;
    private int gapEnd = -1;

    Rows(View view, LongPredicate unfolded) {
        this.view = view;
        this.unfolded = unfolded;
        run = view.run();
        slice = view.slice();
        stepRows = new SparseInts(run.steps());
        atomRows = new SparseInts(run.atoms());
        timeoutRows = new SparseInts(run.timeouts().count());
        // An else shows its absence in its own row.
        hasTimeouts = !run.model().calculus().stepsTakeTime()
                && (view.sliced()
                        ? slice.timeouts().findAny().isPresent()
                        : run.timeouts().count() > 0);
        hasObstacles = slice.obstacles().findAny().isPresent();
        replicates = run.model().has(Form::replicates);
        int quietFrom = 1;
        int hidden = 0;
        Repeats repeats =
                view.foldsRepeats() && run.unit() > Repeats.SHORTEST && (view.sliced() || view.counterexample())
                        ? new Repeats(view)
                        : null;
        // Only units on show can be repeated, and those of an opened fold are not folded anew.
        int shownFrom = 1;
        int loopFrom = run.loop() == null ? 0 : run.loop().from();
        int openUntil = 0;
        int first = view.sliced() && slice.isPartial() ? run.unitOfStep(slice.nextStep(0)) : 1;
        for (int unit = first; unit <= run.unit(); unit++) {
            MemoryGuard.poll(unit);
            if (view.sliced() && unit == slice.options().from()) {
                addQuiet(quietFrom, unit - 1, hidden);
                quietFrom = unit;
            }
            int carried = onlyCarries(unit);
            if (carried >= 0 && (unit < run.unit() || view.sliced()) && unit != loopFrom) {
                hidden += carried;
            } else {
                addQuiet(quietFrom, unit - 1, hidden);
                Repeats.Repeat repeat = repeats == null || unit <= openUntil ? null : repeats.at(unit, shownFrom);
                if (repeat == null || unfolded.test(REPEAT_KEYS - unit)) {
                    addUnit(unit);
                    openUntil = repeat == null ? openUntil : repeat.last();
                } else {
                    head(unit);
                    addFold(new Fold(unit, repeat.last(), 0, true, REPEAT_KEYS - unit, repeat.period()));
                    unit = repeat.last();
                    shownFrom = unit + 1;
                }
                quietFrom = unit + 1;
                hidden = 0;
            }
        }
        addQuiet(quietFrom, run.unit(), hidden);
        if (loopFrom > 0) {
            head(run.unit());
            add(Kind.LOOP, loopFrom);
        }
    }

    /** How many steps the unit shows, if they all just carry a replication on and it shows nothing else; or else -1. */
    private int onlyCarries(int unit) {
        int count = 0;
        for (int step = next(run.firstStep(unit)), end = run.endStep(unit); step < end; step = next(step + 1)) {
            if (!carries(step)) {
                return -1;
            }
            count++;
        }
        RecordedStore start = run.storeAtStart(unit);
        for (int position = 0; position < start.size(); position++) {
            int atom = start.atom(position);
            if (view.showsAtom(atom) && (run.cell(atom) == null || slice.isRelevant(atom))) {
                return -1;
            }
        }
        boolean obstructed = hasObstacles
                && (slice.obstacles(unit).findAny().isPresent()
                        || !slice.missing(unit).isEmpty());
        return obstructed || (hasTimeouts && view.timeouts(unit).findAny().isPresent()) ? -1 : count;
    }

    private int next(int step) {
        if (!view.sliced() || slice.keepsStep(step)) {
            return step;
        } else if (step < gapStart || step > gapEnd) {
            gapStart = step;
            gapEnd = slice.nextStep(step) < 0 ? Integer.MAX_VALUE : slice.nextStep(step);
        }
        return gapEnd;
    }

    /** Whether the step is a later copy of a replication, and in a slice one whose body is not kept. */
    private boolean carries(int step) {
        int delayed = replicates ? run.lifetimes().delayedAs(run.process(step)) : 0;
        // The next that R_! makes has the replication's own place in the source.
        if (delayed == 0
                || !run.stepped(step).form().replicates()
                || !run.closure(delayed)
                        .node()
                        .span()
                        .equals(run.stepped(step).node().span())) {
            return false;
        } else if (!slice.keepsStep(step) || slice.marking().steps().get(step)) {
            return !slice.keepsStep(step);
        }
        for (int created = run.firstCreated(step), last = run.endCreated(step) - 1; created < last; created++) {
            if (slice.keepsProcess(created)) {
                return false;
            }
        }
        return true;
    }

    private void addQuiet(int first, int last, int steps) {
        if (first > last) {
            return;
        } else if (steps == 0 || !unfolded.test(-first)) {
            head(first);
            addFold(new Fold(first, last, steps, true, -first, 0));
            return;
        }
        int idleFrom = first;
        for (int unit = first; unit <= last; unit++) {
            if (next(run.firstStep(unit)) < run.endStep(unit)) {
                addQuiet(idleFrom, unit - 1, 0);
                addUnit(unit);
                idleFrom = unit + 1;
            }
        }
        addQuiet(idleFrom, last, 0);
    }

    private void addUnit(int unit) {
        head(unit);
        add(Kind.UNIT, unit);
        RecordedStore start = run.storeAtStart(unit);
        for (int position = 0; position < start.size(); position++) {
            int atom = start.atom(position);
            if (view.showsAtom(atom)) {
                atomRows.set(atom, add(Kind.START, atom));
            }
        }
        for (int step = next(run.firstStep(unit)), end = run.endStep(unit); step < end; ) {
            MemoryGuard.poll(step);
            int after = step;
            int count = 0;
            for (; after < end && carries(after); after = next(after + 1)) {
                count++;
            }
            if (count >= SHORTEST_FOLD && !unfolded.test(step)) {
                addFold(new Fold(unit, unit, count, false, step, 0));
                step = after;
            } else {
                for (int i = Math.max(1, count); i > 0; i--, step = next(step + 1)) {
                    stepRows.set(step, add(Kind.STEP, step));
                }
            }
        }
        if (hasObstacles) {
            slice.obstacleRows(unit).forEach(obstacle -> add(Kind.OBSTACLE, obstacle));
        }
        if (hasTimeouts) {
            view.timeouts(unit).forEach(timeout -> timeoutRows.set(timeout, add(Kind.TIMEOUT, timeout)));
        }
    }

    private void head(int unit) {
        headings.add(size());
        headedUnits.add(unit);
    }

    private void addFold(Fold fold) {
        add(Kind.FOLD, folds.size());
        folds.add(fold);
    }

    private int add(Kind kind, int subject) {
        if (size() == kinds.length) {
            kinds = Arrays.copyOf(kinds, size() + size() / 2);
        }
        kinds[size()] = code(kind);
        subjects.add(subject);
        return size();
    }

    @SuppressWarnings("EnumOrdinal") // the codes never leave this object
    private static byte code(Kind kind) {
        return (byte) kind.ordinal();
    }

    public int size() {
        return subjects.size();
    }

    public Kind kind(int row) {
        return KINDS[kinds[row]];
    }

    /** The unit, atom, step, time-out or obstacle that the row is about. */
    public int subject(int row) {
        return subjects.get(row);
    }

    public Fold fold(int row) {
        return folds.get(subject(row));
    }

    /** The row's unit; of folded units, the first. */
    public int unit(int row) {
        return headedUnits.get(headings.firstAbove(row, 0, headings.size()) - 1);
    }

    /** The first row that lies ahead of a point of the run; the number of rows if none does. */
    public int firstAhead(Computation cursor) {
        int low = cursor.isSameAs(run) ? size() : 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (isAhead(middle, cursor)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private boolean isAhead(int row, Computation cursor) {
        return unit(row) != cursor.unit()
                ? unit(row) > cursor.unit()
                : switch (kind(row)) {
                    case UNIT, START -> false;
                    case STEP -> subject(row) >= cursor.steps();
                    case FOLD -> !fold(row).wholeUnits() && fold(row).key() >= cursor.steps();
                    case OBSTACLE, TIMEOUT, LOOP -> !cursor.isResting();
                };
    }

    /** The fold that hides a step of the view, or -1. */
    public int foldOf(int step) {
        boolean hidden =
                ofStep(step) < 0 && step >= 0 && step < run.steps() && (!view.sliced() || slice.keepsStep(step));
        int row = hidden ? firstAhead(run.upTo(run.unitOfStep(step), step + 1)) - 1 : -1;
        while (row >= 0 && (kind(row) == Kind.OBSTACLE || kind(row) == Kind.TIMEOUT || kind(row) == Kind.LOOP)) {
            row--;
        }
        return row >= 0 && kind(row) == Kind.FOLD ? row : -1;
    }

    // Each of these is -1 where there is no such row.

    public int ofLoopStart() {
        int heading =
                run.loop() == null ? -1 : headedUnits.firstAbove(run.loop().from() - 1, 0, headings.size());
        return heading < 0 ? -1 : headings.get(heading);
    }

    public int ofStep(int step) {
        return step < 0 || step >= run.steps() ? -1 : stepRows.get(step) - 1;
    }

    /** The row of the atom's teller, or its own if it was there from the start. */
    public int ofAtom(int atom) {
        if (atom < 0 || atom >= run.atoms()) {
            return -1;
        }
        int teller = run.origin(atom).teller();
        return teller >= 0 ? ofStep(teller) : atomRows.get(atom) - 1;
    }

    public int ofTimeout(int timeout) {
        return timeout < 0 || timeout >= run.timeouts().count() ? -1 : timeoutRows.get(timeout) - 1;
    }

    /** Whether the row is part of the slice; with no criteria, every row is. */
    public boolean isKept(int row) {
        return view.sliced()
                || !slice.hasCriteria()
                || switch (kind(row)) {
                    case STEP -> slice.keepsStep(subject(row));
                    case START -> slice.isRelevant(subject(row));
                    case TIMEOUT -> slice.keepsTimeout(subject(row));
                    case OBSTACLE, UNIT, FOLD, LOOP -> true;
                };
    }

    /**
     * The atoms that let the row's process act, or that stopped it. Some may have no row. The caller may change the
     * array.
     */
    public int[] causes(int row) {
        return switch (kind(row)) {
            case STEP -> slice.causes(subject(row));
            case TIMEOUT -> slice.causesOfTimeout(subject(row));
            case OBSTACLE ->
                slice.obstacle(subject(row)).causes().stream()
                        .mapToInt(atom -> atom)
                        .toArray();
            case UNIT, START, FOLD, LOOP -> NO_CAUSES;
        };
    }

    /** The space of a row's process, or of its atom. */
    public List<Expr> space(int row) {
        return !run.model().calculus().hasSpaces()
                ? Spaces.TOP
                : switch (kind(row)) {
                    case STEP -> run.stepped(subject(row)).env().space();
                    case START -> Spaces.of(run.atom(subject(row)));
                    case TIMEOUT ->
                        run.timeouts().get(subject(row)).closure().env().space();
                    case OBSTACLE ->
                        Optional.ofNullable(slice.obstacle(subject(row)).shown())
                                .map(shown -> shown.env().space())
                                .orElse(Spaces.TOP);
                    case UNIT, FOLD, LOOP -> Spaces.TOP;
                };
    }

    /** Whether the step of one row consumed an occurrence that another added. */
    public boolean consumes(int source, int target) {
        return kind(target) == Kind.STEP && run.consumed(subject(target)).anyMatch(atom -> ofAtom(atom) == source);
    }

    /** Whether a row is a unit's heading, a fold or the way back of a loop, rather than an event of the run. */
    public boolean isCaption(int row) {
        return kind(row) == Kind.UNIT || kind(row) == Kind.FOLD || kind(row) == Kind.LOOP;
    }
}
