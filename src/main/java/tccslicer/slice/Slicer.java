package tccslicer.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * Step S3 of the paper: Algorithm 1 with causality and the timed extension, as reachability in the
 * {@link DependenceGraph}. Every edge leads back in time, so one backward sweep over the kept steps finds it all, in
 * time proportional to the slice.
 */
public final class Slicer {
    private final Computation run;
    private final DependenceGraph graph;
    private final boolean causality;
    private final DependenceGraph.Edges keeper = new Keeper();

    private final Marking marking;

    /** The kept steps whose edges have not been followed. */
    private final BitSet pending = new BitSet();

    private Listener listener = new Listener() {};
    private int visited;
    private int mostSteps = Integer.MAX_VALUE;

    final Kept kept = new Kept();
    final List<Obstacle> obstacles = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<Constraint> absent = new ArrayList<>();
    final KeptProcesses processes;

    /** For each step with causes: where they start in {@link #causes}, plus one. Each list ends with -1. */
    final SparseInts firstCauses;

    final IntColumn causes = new IntColumn();
    boolean exact = true;
    boolean partial;

    /** The effects of the marked sources, if any are asked for. The slice is cut down to those. */
    private @Nullable ForwardSlicer forward;

    /** A process that is kept, but whose edge has not been followed; 0 if there is none. */
    private int unfollowed;

    /** Hears of each time-out and atom that is kept, so that an explanation can follow the absences behind it. */
    public interface Listener {
        default void timeout(int timeout) {}

        default void atom(int atom) {}
    }

    /** A slicer that has kept nothing yet. */
    public Slicer(Computation run, Marking marking, boolean causality, StoreQueries stores) {
        this.run = run;
        this.marking = marking;
        this.causality = causality;
        graph = new DependenceGraph(run, stores);
        processes = new KeptProcesses(run.endProcess(run.unit()));
        firstCauses = new SparseInts(run.steps());
    }

    /** The paper's slice. */
    public static Slice slice(Computation run, Marking marking, SliceOptions options, StoreQueries stores) {
        return latestSteps(run, marking, options, stores, Integer.MAX_VALUE);
    }

    /**
     * The slice, or if it has more than so many steps, just its latest ones, which the sweep finds first. It is not for
     * forward slices.
     */
    public static Slice latestSteps(
            Computation run, Marking marking, SliceOptions options, StoreQueries stores, int count) {
        Slicer slicer = new Slicer(run, marking, options.causality(), stores);
        slicer.mostSteps = count;
        slicer.keepMarked(new Listener() {});
        return slicer.finish(options);
    }

    /** Keeps what is marked, with all that it depends on. */
    public void keepMarked(Listener told) {
        listener = told;
        marking.atoms().stream().forEach(this::makeRelevant);
        marking.steps().stream().forEach(keeper::madeBy);
        if (!marking.sources().isEmpty()) {
            forward = new ForwardSlicer(run, marking.sources(), causality, graph);
            if (marking.criteria().stream().allMatch(criterion -> criterion.kind() == Criterion.Kind.EFFECTS)) {
                forward.effects.atoms().stream().forEach(this::makeRelevant);
                forward.effects.steps().stream().forEach(keeper::madeBy);
            }
        }
        sweep();
    }

    /** Keeps an atom, with all that it depends on. */
    public void keep(int atom) {
        makeRelevant(atom);
        sweep();
    }

    /** Keeps a step, with all that it depends on. */
    public void keepStep(int step) {
        keeper.madeBy(step);
        sweep();
    }

    /** Keeps an obstacle, with what started it and the atoms that stopped it. Returns its number. */
    public int keep(Obstacle obstacle) {
        kept.obstacles().set(obstacles.size());
        obstacles.add(obstacle);
        if (obstacle.process() != 0) {
            processes.keepWhole(obstacle.process());
            unfollowed = obstacle.process();
            followProcesses();
        }
        obstacle.causes().forEach(this::makeRelevant);
        sweep();
        return obstacles.size() - 1;
    }

    /** Lists a constraint as one whose absence matters. */
    public void keepAbsent(Constraint constraint) {
        absent.add(constraint);
    }

    /** Says in the slice that something was left out of it. */
    public void note(String text) {
        if (!notes.contains(text)) {
            notes.add(text);
        }
    }

    public Slice finish(SliceOptions options) {
        // The slice keeps this slicer, but must not keep an explainer's open questions.
        listener = new Listener() {};
        if (forward != null) {
            forward.cutDown(kept, obstacles);
        }
        Slice all = new Slice(run, marking, options, this, kept, null);
        return options.showsAll() ? all : new Slice(run, marking, options, this, Narrowing.of(all, kept), all);
    }

    private void sweep() {
        for (int step = pending.length() - 1; step >= 0; step = pending.previousSetBit(step - 1)) {
            if (visited == mostSteps) {
                kept.steps().clear(0, step + 1);
                partial = true;
                note("only the latest " + Counts.of(mostSteps, "step") + " are sliced so far");
                break;
            }
            MemoryGuard.poll(visited++);
            sliceProcess(step);
        }
        pending.clear();
    }

    private void makeRelevant(int atom) {
        if (!kept.atoms().get(atom)) {
            kept.atoms().set(atom);
            graph.edgesOfAtom(atom, keeper);
            listener.atom(atom);
        }
    }

    /** Algorithm 2, for a kept step: keeps what started its process, and what let it step. */
    private void sliceProcess(int step) {
        graph.edgesOfStep(step, causality, keeper);
        followProcesses();
    }

    private void followProcesses() {
        // A loop, since a whenever may have waited through every unit.
        while (unfollowed != 0) {
            int process = unfollowed;
            unfollowed = 0;
            graph.edgesOfProcess(process, keeper);
        }
    }

    /** Keeps whatever an edge leads to. */
    private final class Keeper implements DependenceGraph.Edges {
        @Override
        public void tookIt(int process, int step) {
            processes.keepForStep(process, step);
            unfollowed = process;
        }

        @Override
        public void delayedAs(int delayed, int process) {
            if (processes.inBodyOf(delayed) != 0) {
                return;
            }
            processes.keepForBody(delayed, process);
            unfollowed = delayed;
            run.timeouts().forEachBefore(process, timeout -> {
                if (!kept.timeouts().get(timeout)) {
                    lacked(timeout);
                }
            });
        }

        @Override
        public void lacked(int timeout) {
            kept.timeouts().set(timeout);
            listener.timeout(timeout);
            if (causality) {
                graph.edgesOfTimeout(timeout, this);
            }
        }

        @Override
        public void madeBy(int step) {
            if (!kept.steps().get(step)) {
                kept.steps().set(step);
                pending.set(step);
            }
        }

        @Override
        public void read(Causes read, int step) {
            exact &= read.exact();
            firstCauses.set(step, causes.size() + 1);
            for (int atom : read.atoms) {
                causes.add(atom);
                makeRelevant(atom);
            }
            causes.add(-1);
        }

        @Override
        public void keptAbsentBy(Causes cells) {
            cells.stream().forEach(Slicer.this::makeRelevant);
        }
    }
}
