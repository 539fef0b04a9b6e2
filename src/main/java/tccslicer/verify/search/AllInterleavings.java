package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Num;

/**
 * The interleavings of a unit in which the order of steps matters, by {@link Commutation}, to an invariant or to linear
 * tokens: every order of the steps that take part, and every branch.
 */
final class AllInterleavings implements Interleavings {
    /**
     * A point is not described if it has more processes and effects than this, which an endless recursion would make
     * quadratic.
     */
    private static final int MERGE_SIZE = 3_000;

    private final SearchMachine machine;
    private final Predicate<Rule> takesPart;
    private final boolean stopsAtBreach;
    private final List<Point> path = new ArrayList<>();

    private record Option(int process, Branch branches) {}

    /**
     * A point at which several steps can be taken. They are listed one at a time, since a sum may have billions of
     * branches.
     */
    private final class Point {
        final Machine.Mark mark = machine.mark();
        final List<Option> options = new ArrayList<>();
        int option;
        Num offset = Num.ZERO;

        /** Whether all its options have been tried. */
        boolean left;

        /** The processes that can step. */
        final List<Rule> enabled;

        /** Later points that are described alike, but have fewer copies of some process. */
        final List<Point> alike = new ArrayList<>(0);

        /** The point at which the machine stands. */
        Point() {
            for (int rank = 0, count = machine.countEnabled(); rank < count; rank++) {
                int process = machine.enabled(rank);
                machine.branches(process).forEach(branches -> options.add(new Option(process, branches)));
            }
            enabled = machine.enabledRules();
        }

        Move move() {
            Option taken = options.get(option);
            return taken.branches()
                    .move(taken.process(), taken.branches().number().plus(offset));
        }

        /** Whether an earlier point that is described alike is on the path, and has no process that this lacks. */
        boolean repeats(Point earlier) {
            return !earlier.left && machine.points.includes(enabled, earlier.enabled);
        }

        boolean advance() {
            offset = offset.plus(Num.ONE);
            if (offset.equals(options.get(option).branches().count())) {
                offset = Num.ZERO;
                option++;
            }
            return option < options.size();
        }
    }

    /** The steps that take no part are taken as soon as they can be. */
    AllInterleavings(SearchMachine machine, Predicate<Rule> takesPart, boolean stopsAtBreach) {
        this.machine = machine;
        this.takesPart = takesPart;
        this.stopsAtBreach = stopsAtBreach;
    }

    @Override
    public End run() {
        if (!path.isEmpty()) {
            machine.undoTo(path.get(path.size() - 1).mark);
            machine.take(path.get(path.size() - 1).move());
        }
        for (machine.takeStepsOtherThan(takesPart); machine.countEnabled() > 0; machine.takeStepsOtherThan(takesPart)) {
            machine.testInvariants(false);
            if (stopsAtBreach && machine.breached() != null) {
                return End.STOPS;
            }
            Point fresh = new Point();
            if (machine.points.size(machine) < MERGE_SIZE
                    && machine.points.putIfAbsent(machine, Map.of(), fresh) instanceof Point same) {
                if (same.left) {
                    return End.STOPS;
                } else if (fresh.repeats(same) || same.alike.stream().anyMatch(fresh::repeats)) {
                    return End.LOOPS;
                }
                // A description counts equal copies once, so using one up looks like a loop.
                same.alike.add(fresh);
            }
            path.add(fresh);
            machine.take(fresh.move());
        }
        return End.RESTS;
    }

    @Override
    public boolean advance() {
        while (!path.isEmpty() && !path.get(path.size() - 1).advance()) {
            path.remove(path.size() - 1).left = true;
        }
        return !path.isEmpty();
    }
}
