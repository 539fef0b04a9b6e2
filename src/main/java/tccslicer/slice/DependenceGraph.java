package tccslicer.slice;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Computation;
import tccslicer.trace.Decision;
import tccslicer.trace.RecordedStore;

/**
 * What each step, process and atom of a run depends on. The edges are found on demand from the record, so a part of
 * the graph costs only what is in it. A slice is what can be reached from the marked atoms.
 */
record DependenceGraph(Computation run, StoreQueries stores) {
    /** Hears the other ends of a node's edges. */
    interface Edges {
        /** A step needs the process that took it. */
        void tookIt(int process, int step);

        /** A process needs the delayed one whose body it is. */
        void delayedAs(int delayed, int process);

        /** A process needs the step that started it; an atom, the one that told or assigned it. */
        void madeBy(int step);

        /** A step needs the atoms that it read. */
        void read(Causes atoms, int step);

        /** An else needs the absence of its guard. */
        default void lacked(int timeout) {}

        /** A time-out needs the cells in its guard, whose values kept that absent. */
        void keptAbsentBy(Causes cells);
    }

    /**
     * Reports the edges of a step. With causality, a guard depends on the atoms that entail it; the value of an
     * assignment always does.
     */
    void edgesOfStep(int step, boolean causality, Edges edges) {
        edges.tookIt(run.process(step), step);
        if (run.timeouts().ofStep(step) >= 0) {
            edges.lacked(run.timeouts().ofStep(step));
        }
        Causes read = read(step, causality);
        if (read != null) {
            edges.read(read, step);
        }
    }

    /** The atoms that a step read; null if it needed nothing of the store. */
    @Nullable
    Causes read(int step, boolean causality) {
        Decision decision = run.decision(step);
        if (causality && decision instanceof Decision.Chose chose && chose.witness() >= 0) {
            return new Causes(new int[] {chose.witness()}, true);
        }
        if (causality && decision instanceof Decision.Chose chose && chose.match() != null) {
            return matched(step, chose.match());
        }
        Constraint guard = decision instanceof Decision.Assigned || (causality && decision != null)
                ? guard(run, step)
                : Truth.TRUE;
        return guard.equals(Truth.TRUE) ? null : stores.entailing(run, run.unitOfStep(step), step, guard);
    }

    /**
     * The atoms that a match used. Other atoms that would have matched alike make other matches, so they are no causes.
     */
    private Causes matched(int step, Match match) {
        int unit = run.unitOfStep(step);
        Causes rest =
                match.needed().equals(Truth.TRUE) ? Causes.NONE : stores.entailing(run, unit, step, match.needed());
        RecordedStore store = run.store(unit).told();
        IntStream used = match.atoms().stream().mapToInt(atom -> store.atom(atom.position()));
        return new Causes(
                IntStream.concat(used, rest.stream()).sorted().distinct().toArray(), rest.exact());
    }

    void edgesOfProcess(int process, Edges edges) {
        int delayed = run.lifetimes().delayedAs(process);
        if (delayed != 0) {
            edges.delayedAs(delayed, process);
        } else if (run.lifetimes().creator(process) >= 0) {
            edges.madeBy(run.lifetimes().creator(process));
        }
    }

    void edgesOfTimeout(int timeout, Edges edges) {
        edges.keptAbsentBy(cellsInGuard(run, timeout));
    }

    void edgesOfAtom(int atom, Edges edges) {
        int step = run.origin(atom).step();
        if (step >= 0) {
            edges.madeBy(step);
        }
    }

    static Causes cellsInGuard(Computation run, int timeout) {
        if (run.model().cells().isEmpty()) {
            return Causes.NONE;
        }
        Set<Named> names = Trees.names(run.timeouts().get(timeout).guard());
        IntStream atoms = run.storeAtStart(run.timeouts().get(timeout).unit()).atoms();
        return new Causes(atoms.filter(atom -> names.contains(run.cell(atom))).toArray(), true);
    }

    /** What a step that looked at the store needed of it. For an assignment: that its term had the value it read. */
    static Constraint guard(Computation run, int step) {
        Closure closure = run.stepped(step);
        if (run.decision(step) instanceof Decision.Assigned assigned) {
            Expr term = closure.value();
            return term.isValue() ? Truth.TRUE : Constraint.equation(term, assigned.value());
        }
        if (closure.form().reads() == Form.Reads.TEST) {
            return run.timeouts().ofStep(step) < 0 ? closure.constraint() : Truth.TRUE;
        }
        Closure taken = Move.taken(run, step);
        return closure.form().asks() ? taken.constraint() : Summands.needed(taken);
    }
}
