package tccslicer.slice;

import java.util.BitSet;
import java.util.List;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/** Finds what some atoms caused: every step and atom whose own slice holds one of them. */
final class ForwardSlicer implements DependenceGraph.Edges {
    final Kept effects = new Kept();
    private final BitSet processes = new BitSet();

    /** Whether an edge of the node that is being decided has led to an effect. */
    private boolean reached;

    /** Every edge leads back in time, so one pass forwards decides each node. The atoms' own makers are included. */
    ForwardSlicer(Computation run, BitSet sources, boolean causality, DependenceGraph graph) {
        effects.atoms().or(sources);
        for (int unit = run.unitOfAtom(sources.nextSetBit(0)); unit <= run.unit(); unit++) {
            pass(run, unit, causality, graph);
        }
        sources.stream()
                .map(atom -> run.origin(atom).step())
                .filter(step -> step >= 0)
                .forEach(effects.steps()::set);
    }

    /** Leaves only the effects. An obstacle is one if an effect started it or stopped it. */
    void cutDown(Kept kept, List<Obstacle> obstacles) {
        kept.retain(effects);
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            boolean stopped = obstacle.causes().stream().anyMatch(effects.atoms()::get);
            kept.obstacles().set(i, stopped || processes.get(obstacle.process()));
        }
    }

    private void pass(Computation run, int unit, boolean causality, DependenceGraph graph) {
        for (int process = run.firstProcess(unit); process < run.endWoken(unit); process++) {
            int delayed = run.lifetimes().delayedAs(process);
            boolean wasEffect = processes.get(delayed);
            int woken = process;
            processes.set(process, wasEffect);
            run.timeouts().forEachBefore(process, timeout -> {
                reached = wasEffect;
                if (causality) {
                    graph.edgesOfTimeout(timeout, this);
                }
                if (reached) {
                    processes.set(woken);
                    effects.timeouts().set(timeout);
                }
            });
        }
        run.storeAtStart(unit).atoms().forEach(atom -> {
            reached = effects.atoms().get(atom);
            graph.edgesOfAtom(atom, this);
            effects.atoms().set(atom, reached);
        });
        for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
            MemoryGuard.poll(step);
            reached = processes.get(run.process(step));
            // Finding what a step read can be costly, and is of no use while the store holds no effect.
            int latest = effects.atoms().length() - 1;
            if (!reached
                    && latest >= 0
                    && (run.unitOfAtom(latest) >= unit || run.model().calculus().storePersists())) {
                graph.edgesOfStep(step, causality, this);
            }
            if (reached) {
                effects.steps().set(step);
                if (run.timeouts().ofStep(step) >= 0) {
                    effects.timeouts().set(run.timeouts().ofStep(step));
                }
                run.created(step).forEach(processes::set);
                run.told(step).forEach(effects.atoms()::set);
            }
        }
    }

    @Override
    public void tookIt(int process, int step) {
        reached |= processes.get(process);
    }

    @Override
    public void delayedAs(int delayed, int process) {
        reached |= processes.get(delayed);
    }

    @Override
    public void madeBy(int step) {
        reached |= effects.steps().get(step);
    }

    @Override
    public void read(Causes atoms, int step) {
        keptAbsentBy(atoms);
    }

    @Override
    public void keptAbsentBy(Causes cells) {
        reached |= cells.stream().anyMatch(effects.atoms()::get);
    }
}
