package tccslicer.slice;

import java.util.BitSet;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * Step S3 of the paper: Algorithm 1 with causality and the timed extension, as reachability in the
 * {@link DependenceGraph}. Every edge leads back in time, so one backward sweep over the kept steps finds it all, in time
 * proportional to the slice.
 */
public final class Slicer {
    private final Computation run;
    private final DependenceGraph graph;
    private final boolean causality;
    private final DependenceGraph.Edges keeper = new Keeper();

    final BitSet steps = new BitSet();
    final BitSet atoms = new BitSet();
    final BitSet timeouts = new BitSet();
    final KeptProcesses processes;

    /** Of each step with causes: where they start in {@link #causes}, plus one. Each list ends with -1. */
    final SparseInts firstCauses;

    final IntColumn causes = new IntColumn();
    boolean exact = true;

    /** A process that is kept, but whose edge has not been followed; 0 if there is none. */
    private int unfollowed;

    private Slicer(Computation run, StoreQueries stores, boolean causality) {
        this.run = run;
        this.causality = causality;
        graph = new DependenceGraph(run, stores);
        processes = new KeptProcesses(run.endProcess(run.unit()));
        firstCauses = new SparseInts(run.steps());
    }

    public static Slice slice(Computation run, Marking marking, boolean causality, StoreQueries stores) {
        Slicer slicer = new Slicer(run, stores, causality);
        marking.atoms().stream().forEach(slicer::makeRelevant);
        int visited = 0;
        for (int step = slicer.steps.length() - 1; step >= 0; step = slicer.steps.previousSetBit(step - 1)) {
            MemoryGuard.poll(visited++);
            slicer.sliceProcess(step);
        }
        return new Slice(run, marking, causality, slicer);
    }

    private void makeRelevant(int atom) {
        atoms.set(atom);
        graph.edgesOfAtom(atom, keeper);
    }

    /** Algorithm 2, for a kept step: keeps what started its process, and what let it step. */
    private void sliceProcess(int step) {
        graph.edgesOfStep(step, causality, keeper);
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
            if (processes.contains(delayed)) {
                return;
            }
            processes.keepForBody(delayed, process);
            unfollowed = delayed;
            if (run.closure(delayed).node() instanceof Proc.Unless) {
                timeouts.set(delayed);
                if (causality) {
                    graph.edgesOfTimeout(delayed, this);
                }
            }
        }

        @Override
        public void madeBy(int step) {
            steps.set(step);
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
