package tccslicer.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Slice;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * Lays out the rails, which show which row started which. A vertical line, the trunk, runs from each row to the last
 * row that it started, which takes over its lane. The other rows that it started branch off into free lanes.
 */
public final class Rails {
    /** The number of separate lanes. The rows that do not fit in them share one more, where only stubs are drawn. */
    static final int LANES = 9;

    private static final int NONE = -1;

    private final Rows rows;
    private final Computation run;
    private final Slice slice;
    /** For each row, its parent's row plus one. Zero means none. */
    private final SparseInts parents;

    private final SparseInts lastChildren;
    private final byte[] lanes;
    /** For each lane, the rows whose parents are in it. */
    private final IntColumn[] children = new IntColumn[LANES];
    /** For each step that is folded away, the row that acts as the parent of its children, plus two. */
    private final SparseInts inherited;

    private int width;

    Rails(View view, Rows rows) {
        this.rows = rows;
        run = view.run();
        slice = view.slice();
        parents = new SparseInts(rows.size());
        lastChildren = new SparseInts(rows.size());
        inherited = new SparseInts(run.steps());
        lanes = new byte[rows.size()];
        Arrays.setAll(children, lane -> new IntColumn());
        for (int row = 0; row < rows.size(); row++) {
            MemoryGuard.poll(row);
            lanes[row] = (byte) (isNode(view, row) ? 0 : NONE);
            int parent = lanes[row] == NONE ? NONE : findParent(row);
            if (parent >= 0) {
                parents.set(row, parent + 1);
                lastChildren.set(parent, row);
            }
        }
        assignLanes();
    }

    private boolean isNode(View view, int row) {
        return switch (rows.kind(row)) {
            case STEP, TIMEOUT, OBSTACLE -> rows.isKept(row);
            case START -> view.slice().isRelevant(rows.subject(row));
            case UNIT, FOLD, LOOP -> false;
        };
    }

    private int findParent(int row) {
        int subject = rows.subject(row);
        if (rows.kind(row) == Rows.Kind.START) {
            return node(rows.ofStep(run.origin(subject).step()));
        }
        int process = rows.kind(row) == Rows.Kind.STEP
                ? run.process(subject)
                : rows.kind(row) == Rows.Kind.OBSTACLE
                        ? slice.obstacle(subject).process()
                        : run.timeouts().get(subject).process();
        int found = process == 0 ? NONE : origin(process);
        int first = found;
        while (found < NONE) {
            int known = inherited.get(-2 - found);
            found = known != 0 ? known - 2 : origin(run.process(-2 - found));
        }
        if (first < NONE) {
            inherited.set(-2 - first, found + 2);
        }
        return found;
    }

    /** The row that started a process, or {@link #NONE}. If that step is folded away, it is -2 minus the step. */
    private int origin(int process) {
        int at = process;
        for (int delayed = run.lifetimes().delayedAs(at);
                delayed != 0;
                delayed = run.lifetimes().delayedAs(at)) {
            int timeout = node(rows.ofTimeout(run.timeouts().ofUnless(delayed)));
            if (timeout >= 0) {
                return timeout;
            }
            at = delayed;
        }
        int creator = run.lifetimes().creator(at);
        int row = node(rows.ofStep(creator));
        return creator < 0 || row >= 0 ? row : -2 - creator;
    }

    /** Returns the row, or {@link #NONE} if it is outside the slice and so has no rail. */
    private int node(int row) {
        return row >= 0 && rows.isKept(row) ? row : NONE;
    }

    private void assignLanes() {
        int taken = 0;
        for (int row = 0; row < lanes.length; row++) {
            if (lanes[row] == NONE) {
                continue;
            }
            int parent = parent(row);
            int trunk = parent < 0 ? LANES : lanes[parent];
            if (trunk < LANES) {
                children[trunk].add(row);
            }
            int lane = trunk < LANES && lastChildren.get(parent) == row
                    ? trunk
                    : Math.min(LANES, Integer.numberOfTrailingZeros(~taken));
            lanes[row] = (byte) lane;
            taken = hasChildren(row) ? taken | 1 << lane : taken & ~(1 << lane);
            width = Math.max(width, lane + 1);
        }
    }

    int width() {
        return width;
    }

    /** The lane of the row's node, or a negative number if it has none. */
    public int lane(int row) {
        return lanes[row];
    }

    /** The row that started this one, or -1. */
    public int parent(int row) {
        return parents.get(row) - 1;
    }

    boolean hasChildren(int row) {
        return lastChildren.get(row) != 0;
    }

    /** A piece of a trunk. It runs to a child from the child before, or from the parent. */
    record Segment(int lane, int from, int child, boolean dotted) {}

    /** The segments that cross the rows from {@code first} up to, but not including, {@code end}. */
    List<Segment> crossing(int first, int end) {
        List<Segment> found = new ArrayList<>();
        for (int lane = 0; lane < LANES; lane++) {
            IntColumn column = children[lane];
            for (int i = column.firstAbove(first - 1, 0, column.size()); i < column.size(); i++) {
                int child = column.get(i);
                int from = Math.max(parent(child), i == 0 ? 0 : column.get(i - 1));
                if (from >= end) {
                    break;
                }
                found.add(new Segment(lane, from, child, rows.unit(parent(child)) != rows.unit(child)));
            }
        }
        return found;
    }
}
