package tccslicer.slice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.Lifetimes;

/** Picks the part of a slice that its options show. */
final class Narrowing {
    private final Slice slice;
    private final Computation run;
    private final Kept shown = new Kept();
    private final BitSet delays = new BitSet();

    /** The visits that are due at the present distance from the marks, and those that are one arrow further. */
    private final Deque<Runnable> level = new ArrayDeque<>();

    private final List<Runnable> nextLevel = new ArrayList<>();
    private final Map<Obstacle.Absence, List<Integer>> obstacles;

    private Narrowing(Slice slice) {
        this.slice = slice;
        run = slice.run();
        obstacles = slice.obstaclesBy(Obstacle::absence);
    }

    static Kept of(Slice slice, Kept all) {
        SliceOptions options = slice.options();
        Computation run = slice.run();
        Kept shown = options.depth() == SliceOptions.ANY_DEPTH
                ? all.copy()
                : new Narrowing(slice).within(options.depth(), all);
        if (options.from() > 1) {
            int from = Math.min(options.from(), run.unit() + 1);
            shown.steps().clear(0, run.endStep(from - 1));
            shown.timeouts().clear(0, run.timeouts().first(from));
            drop(shown.atoms(), atom -> run.unitOfAtom(atom) < from);
            drop(shown.obstacles(), obstacle -> slice.obstacle(obstacle).unit() < from);
        }
        if (options.brief()) {
            BitSet marked = slice.marking().steps();
            drop(shown.steps(), step -> passesControlOn(run.stepped(step).node()) && !marked.get(step));
        }
        return shown;
    }

    private static boolean passesControlOn(Proc process) {
        return process.callee() != null || process.form().replicates();
    }

    private static void drop(BitSet set, IntPredicate unwanted) {
        for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            set.set(i, !unwanted.test(i));
        }
    }

    /** Breadth first from the marks. Only arrows count: what started a row is as near as the row. */
    private Kept within(int depth, Kept all) {
        Marking marking = slice.marking();
        marking.atoms().stream().forEach(this::atom);
        marking.steps().stream().forEach(step -> level.add(() -> step(step)));
        obstaclesOf(Obstacle.Absence.Origin.CRITERION, 0, level);
        if (marking.atoms().isEmpty()
                && marking.steps().isEmpty()
                && !marking.sources().isEmpty()) {
            return forwards(depth, all);
        }
        for (int arrows = 0; arrows <= depth && !(level.isEmpty() && nextLevel.isEmpty()); arrows++) {
            for (int turn = 0; !level.isEmpty(); turn++) {
                MemoryGuard.poll(turn);
                level.remove().run();
            }
            level.addAll(nextLevel);
            nextLevel.clear();
        }
        shown.retain(all);
        return shown;
    }

    /** For a forward slice: the effects that are so many arrows from the sources. */
    private Kept forwards(int depth, Kept all) {
        Map<Integer, Integer> arrows = new HashMap<>();
        BitSet sources = slice.marking().sources();
        Lifetimes lifetimes = run.lifetimes();
        IntUnaryOperator toAtom = atom -> arrows.getOrDefault(run.origin(atom).step(), 0);
        all.steps().stream().forEach(step -> {
            int least = arrows.getOrDefault(lifetimes.starter(run.process(step)), SliceOptions.ANY_DEPTH - 1);
            for (int atom : slice.causes(step)) {
                least = Math.min(least, 1 + (sources.get(atom) ? 0 : toAtom.applyAsInt(atom)));
            }
            arrows.put(step, least == SliceOptions.ANY_DEPTH - 1 ? 0 : least);
        });
        Kept near = all.copy();
        drop(near.steps(), step -> arrows.getOrDefault(step, 0) > depth);
        drop(near.atoms(), atom -> toAtom.applyAsInt(atom) > depth);
        IntUnaryOperator starter =
                timeout -> lifetimes.starter(run.timeouts().get(timeout).process());
        drop(near.timeouts(), timeout -> arrows.getOrDefault(starter.applyAsInt(timeout), 0) > depth);
        return near;
    }

    private void atom(int atom) {
        if (!shown.atoms().get(atom)) {
            shown.atoms().set(atom);
            level.add(() -> step(run.origin(atom).step()));
            obstaclesOf(Obstacle.Absence.Origin.CELL_ATOM, atom, nextLevel);
        }
    }

    private void step(int step) {
        if (step >= 0 && !shown.steps().get(step)) {
            shown.steps().set(step);
            process(run.process(step));
            if (run.timeouts().ofStep(step) >= 0) {
                timeout(run.timeouts().ofStep(step));
            }
            follow(slice.causes(step), slice.options().opened().contains(step) ? level : nextLevel);
        }
    }

    private void process(int process) {
        int delayed = run.lifetimes().delayedAs(process);
        if (delayed == 0) {
            level.add(() -> step(run.lifetimes().creator(process)));
        } else if (!delays.get(delayed)) {
            delays.set(delayed);
            run.timeouts().forEachBefore(process, timeout -> {
                if (!shown.timeouts().get(timeout)) {
                    timeout(timeout);
                }
            });
            level.add(() -> process(delayed));
        }
    }

    private void timeout(int timeout) {
        shown.timeouts().set(timeout);
        follow(slice.causesOfTimeout(timeout), nextLevel);
        obstaclesOf(Obstacle.Absence.Origin.TIMEOUT, timeout, nextLevel);
    }

    private void obstacle(int number) {
        Obstacle obstacle = slice.obstacle(number);
        shown.obstacles().set(number);
        if (obstacle.process() != 0) {
            process(obstacle.process());
        }
        obstacle.causes().forEach(atom -> nextLevel.add(() -> atom(atom)));
        obstaclesOf(Obstacle.Absence.Origin.OBSTACLE, number, nextLevel);
    }

    private void follow(int[] atoms, Collection<Runnable> into) {
        for (int atom : atoms) {
            into.add(() -> atom(atom));
        }
    }

    private void obstaclesOf(Obstacle.Absence.Origin origin, int number, Collection<Runnable> into) {
        if (!obstacles.isEmpty()) {
            obstacles
                    .getOrDefault(new Obstacle.Absence(origin, number), List.of())
                    .forEach(each -> into.add(() -> obstacle(each)));
        }
    }
}
