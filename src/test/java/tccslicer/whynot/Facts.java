package tccslicer.whynot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Computation;
import tccslicer.trace.Decision;

/** What the record of a run shows, read with new stores and with no code of why-not. */
record Facts(Computation run, Theory theory) {
    Store atEnd(int unit) {
        return theory.storeOf(run.store(unit));
    }

    /** What a guard saw just before a step. In tccp that is the unit's start. */
    Store seen(int unit, int step) {
        return theory.storeOf(run.store(unit, run.model().calculus().storePersists() ? run.firstStep(unit) : step));
    }

    Store seenAtEnd(int unit) {
        return seen(unit, run.endStep(unit));
    }

    static boolean hasAny(Constraint constraint) {
        return Trees.names(constraint).contains(Question.ANY);
    }

    /** An equation with {@code ?} holds once its other side has a value. */
    static boolean holds(Constraint constraint, Store store) {
        if (!hasAny(constraint)) {
            return store.entails(constraint);
        }
        Store space = Spaces.of(constraint).isEmpty() ? store : store.in(Spaces.of(constraint));
        return !space.isConsistent()
                || Trees.terms(Spaces.inner(constraint)).stream()
                        .anyMatch(side -> !Trees.names(side).contains(Question.ANY) && space.valueOf(side) != null);
    }

    /** Whether some constraints are enough for another, without being at odds. */
    boolean give(List<Constraint> told, Constraint wanted) {
        int[] fresh = {1_000_000};
        List<Constraint> atoms = new ArrayList<>();
        for (Constraint each : told) {
            atoms.addAll(Trees.atoms(each, (exists, name) -> new Expr.Var(name, fresh[0]++)));
        }
        Store store = theory.storeOf(atoms);
        return !Observations.areIn(wanted)
                && store.conflictCount() == 0
                && holds(wanted, store)
                && !holds(wanted, theory.storeOf(List.of()));
    }

    boolean isLive(int process, int unit) {
        return run.upTo(unit, Integer.MAX_VALUE).lifetimes().live().anyMatch(each -> each == process);
    }

    /** The step that a process took in a unit, or -1. */
    int stepOf(int process, int unit) {
        return IntStream.range(run.firstStep(unit), run.endStep(unit))
                .filter(step -> run.process(step) == process)
                .findFirst()
                .orElse(-1);
    }

    IntStream stepsOf(Proc place) {
        return IntStream.range(0, run.steps()).filter(step -> run.stepped(step).node() == place);
    }

    int effectUnit(int step) {
        return run.unitOfStep(step) + (run.stepped(step).node() instanceof Proc.Assign ? 1 : 0);
    }

    boolean isLost(int step) {
        return run.stepped(step).node() instanceof Proc.Assign && !run.isConsistent(run.unitOfStep(step));
    }

    Constraint told(int step) {
        Closure process = run.stepped(step);
        return run.decision(step) instanceof Decision.Assigned assigned
                ? new Constraint.Comparison(
                        Constraint.Relation.EQ,
                        process.evaluate(((Proc.Assign) process.node()).cell()),
                        assigned.value())
                : process.constraint();
    }

    /** The units in which a place gives what is wanted. */
    IntStream unitsGiving(Supply supply) {
        return stepsOf(supply.place())
                .filter(step -> !isLost(step) && run.rests(run.unitOfStep(step)))
                .filter(step -> give(List.of(told(step)), supply.wanted()))
                .map(this::effectUnit);
    }

    /** An inconsistent store lets a process past a guard that is false. */
    boolean isConsistentUpTo(long unit) {
        return IntStream.rangeClosed(1, (int) Math.min(unit, run.unit())).allMatch(run::isConsistent)
                && run.inconsistentSpaces().values().stream().allMatch(units -> units.nextSetBit(0) > unit);
    }

    /** Whether the name of a local variable is in it. Another run may number those otherwise. */
    static boolean hasLocal(Constraint constraint) {
        return Trees.names(constraint).stream().mapToInt(Named::serial).anyMatch(serial -> serial > 0);
    }
}
