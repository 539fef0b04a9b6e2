package tccslicer.slice;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * Step S3 of the paper: Algorithm 1 with causality and the timed extension, as one backward sweep over the record. It
 * visits kept steps only, so it takes time in proportion to the slice.
 */
public final class Slicer {
    private final Computation run;
    private final StoreQueries stores;
    private final boolean causality;

    final BitSet steps = new BitSet();
    final BitSet atoms = new BitSet();
    final BitSet timeouts = new BitSet();

    /** Of each kept process: its step plus one, or for a delayed one a kept process of its body. */
    final SparseInts fates;

    /** Of each step with causes: where they start in {@link #causes}, plus one. Each list ends with -1. */
    final SparseInts firstCauses;

    final IntColumn causes = new IntColumn();
    boolean exact = true;

    private Slicer(Computation run, StoreQueries stores, boolean causality) {
        this.run = run;
        this.stores = stores;
        this.causality = causality;
        fates = new SparseInts(run.endProcess(run.unit()));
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

    /** A relevant atom keeps the tell that first added it, or the assignment that set its cell. */
    private void makeRelevant(int atom) {
        atoms.set(atom);
        int maker = run.maker(atom);
        if (maker >= 0) {
            steps.set(maker);
        }
    }

    /** Algorithm 2, for a kept step: keeps what started its process, and what let it step. */
    private void sliceProcess(int step) {
        int process = run.process(step);
        fates.set(process, step + 1);
        for (int delayed = run.delayedAs(process); delayed != 0; delayed = run.delayedAs(process)) {
            if (fates.get(delayed) == 0) {
                fates.set(delayed, process);
                keepDelayed(delayed);
            }
            process = delayed;
        }
        if (run.creator(process) >= 0) {
            steps.set(run.creator(process));
        }
        if (run.chooses(step) && (causality || run.stepped(step).node() instanceof Proc.Assign)) {
            followCauses(step);
        }
    }

    private void keepDelayed(int process) {
        if (run.closure(process).node() instanceof Proc.Unless) {
            timeouts.set(process);
            if (causality) {
                cellsInGuard(run, process).forEach(this::makeRelevant);
            }
        }
    }

    static IntStream cellsInGuard(Computation run, int unless) {
        if (run.model().cells().isEmpty()) {
            return IntStream.empty();
        }
        Set<Named> names = Trees.names(run.closure(unless).constraint());
        int unit = run.unitOfProcess(unless);
        return run.storeAtStart(unit).atoms().filter(atom -> names.contains(run.cell(atom)));
    }

    /** Makes relevant the minimal subsets that entailed the guard, in the store as it stood at the step. */
    private void followCauses(int step) {
        int first = causes.size();
        if (run.witness(step) >= 0) {
            causes.add(run.witness(step));
        } else {
            Constraint guard = guard(run, step);
            if (guard.equals(Truth.TRUE)) {
                return;
            }
            int unit = run.unitOfStep(step);
            Causes support = stores.entailing(run, unit, step, guard);
            exact &= support.exact();
            support.stream().forEach(causes::add);
        }
        for (int i = first; i < causes.size(); i++) {
            makeRelevant(causes.get(i));
        }
        causes.add(-1);
        firstCauses.set(step, first + 1);
    }

    /** What a step that chose needed of the store. For an assignment: that its term had the value it read. */
    public static Constraint guard(Computation run, int step) {
        Closure closure = run.stepped(step);
        if (closure.node() instanceof Proc.Assign assign) {
            Expr term = closure.evaluate(assign.value());
            return term.isValue()
                    ? Truth.TRUE
                    : new Constraint.Comparison(Constraint.Relation.EQ, term, run.assigned(step));
        }
        return Summands.isSum(closure.node())
                ? Summands.guard(Summands.at(closure, requireNonNull(run.branch(step))))
                : closure.constraint();
    }
}
