package tccslicer.verify.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Num;
import tccslicer.verify.monitor.Monitor;

/** A machine for one unit, which can go back to its marks and remembers the moves that it has taken. */
final class SearchMachine extends Machine {
    /** The two branches that are tried for a star: now, or in some later unit. */
    private static final List<Branch> OF_STAR =
            List.of(new Branch(Num.ONE, Num.ONE, Truth.TRUE), new Branch(OpenDelay.BRANCH, Num.ONE, Truth.TRUE));

    final Trail trail;
    final UnitPoints points;
    private final State start;
    private final List<Constraint> arrivals;
    private final Monitor monitor;
    private final Reductions reductions;
    private Move[] moves = new Move[8];

    /** How many moves have begun, including one that is under way. */
    private int begun;

    /** The steps taken in all its interleavings. */
    long steps;

    private int conflictsAtStart;
    private Item.@Nullable Assertion breached;

    SearchMachine(Semantics semantics, State start, List<Constraint> arrivals, UnitPoints points, Monitor monitor) {
        super(semantics, start, points, points.trail);
        trail = points.trail;
        this.points = points;
        this.start = start;
        this.arrivals = arrivals;
        this.monitor = monitor;
        reductions = points.reductions;
    }

    void startUnit() {
        reductions.commutation.startUnit(start, trail);
        nextUnit(arrivals);
        conflictsAtStart = store().conflictCount();
    }

    /** Whether a step has made the store, or a space in it, inconsistent. */
    boolean hasNewConflict() {
        return store().conflictCount() > conflictsAtStart;
    }

    @Override
    protected void started(Rule process) {
        reductions.coverage.examine(process);
        if (reductions.commutation.started(process)) {
            points.note(process.reads());
        }
    }

    @Override
    public void take(Move move) {
        steps++;
        begun = stepsInUnit() + 1;
        if (begun > moves.length) {
            moves = Arrays.copyOf(moves, 2 * moves.length);
        }
        moves[begun - 1] = move;
        super.take(move);
    }

    @Override
    public void undoTo(Mark mark) {
        super.undoTo(mark);
        begun = stepsInUnit();
    }

    /** The branches to try for a process: its enabled ones, or for a star's delay just two. */
    List<Branch> branches(int process) {
        return rule(process).form().choosesDelay() ? OF_STAR : enabledBranches(process);
    }

    Script script(boolean rests) {
        return new Script(start, arrivals, List.of(Arrays.copyOf(moves, begun)), rests);
    }

    /** The first invariant that was found false in the present interleaving. */
    Item.@Nullable Assertion breached() {
        return breached;
    }

    void testInvariants(boolean resting) {
        if (breached == null && monitor.hasInvariants()) {
            breached = monitor.falseInvariant(store(), unit(), resting);
            reductions.coverage.notePremises(monitor, unit(), true);
            if (breached != null && trail.isOn()) {
                points.note(breached.span());
                trail.log(() -> breached = null);
            }
        }
    }
}
