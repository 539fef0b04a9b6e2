package tccslicer.whynot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;
import tccslicer.trace.Decision;

/** What each place has told in a run. */
final class Tellings {
    private final Computation run;
    private final int unit;
    private final Goal goal;

    /** The units in which each place told, or has assigned for, something that helps. */
    final IdentityHashMap<Proc, BitSet> helpsIn = new IdentityHashMap<>();

    private final IdentityHashMap<Proc, List<Constraint>> toldNow = new IdentityHashMap<>();

    /** The latest step, up to the question's unit, whose assignment an inconsistency cancelled. */
    final IdentityHashMap<Proc, Integer> lost = new IdentityHashMap<>();

    // For each place, the process of its tell nearest to the question's unit, of its tell in that unit, and of its
    // last.
    final IdentityHashMap<Proc, Integer> helper = new IdentityHashMap<>();
    final IdentityHashMap<Proc, Integer> tellerNow = new IdentityHashMap<>();
    final IdentityHashMap<Proc, Integer> lastTeller = new IdentityHashMap<>();

    /** What each place told last. */
    final IdentityHashMap<Proc, Constraint> lastTold = new IdentityHashMap<>();

    /** Reads the whole run. The unit is that of the question. */
    Tellings(Computation run, int unit, Goal goal, Places places) {
        this.run = run;
        this.unit = unit;
        this.goal = goal;
        for (int step = 0; step < run.steps(); step++) {
            MemoryGuard.poll(step);
            if (places.contains(run.stepped(step).node())) {
                lookAt(step);
            }
        }
    }

    /** What a place told in the question's unit. To tell an atom again adds nothing, unless it is linear. */
    List<Constraint> toldNow(Proc place) {
        Set<Constraint> seen = new HashSet<>();
        return toldNow.getOrDefault(place, List.of()).stream()
                .filter(told -> seen.add(told) || run.model().calculus().consumes(told))
                .toList();
    }

    boolean helpsNow(Proc place) {
        return toldNow(place).stream().anyMatch(goal::isHelpedBy);
    }

    /** The last unit in which a place helped, or 0. */
    int lastHelped(Proc place) {
        BitSet units = helpsIn.getOrDefault(place, new BitSet());
        return Math.max(helpsNow(place) ? unit : 0, units.length() - 1);
    }

    /** What a tell told, or the atom that an assignment left for the next unit. */
    static Constraint told(Computation run, int step) {
        Closure process = run.stepped(step);
        return run.decision(step) instanceof Decision.Assigned assigned
                ? Constraint.equation(process.cell(), assigned.value())
                : process.constraint();
    }

    private void lookAt(int step) {
        Proc place = run.stepped(step).node();
        boolean assigns = place.form().assigns();
        Constraint told = told(run, step);
        int takesEffect = run.unitOfStep(step) + (assigns ? 1 : 0);
        if (assigns && !run.isConsistent(takesEffect - 1)) {
            if (takesEffect <= unit && goal.isHelpedBy(told)) {
                lost.put(place, step);
            }
            return;
        } else if (assigns && !run.rests(takesEffect - 1)) {
            // Its unit may yet end inconsistent.
            return;
        }
        lastTold.put(place, told);
        lastTeller.put(place, run.process(step));
        if (takesEffect == unit
                || (takesEffect < unit && run.model().calculus().storePersists() && goal.mentions(told))) {
            toldNow.computeIfAbsent(place, key -> new ArrayList<>()).add(told);
            if (goal.mentions(told) || !tellerNow.containsKey(place)) {
                tellerNow.put(place, run.process(step));
            }
        } else if (goal.isHelpedBy(told)) {
            helpsIn.computeIfAbsent(place, key -> new BitSet()).set(takesEffect);
            if (takesEffect < unit || !helper.containsKey(place)) {
                helper.put(place, run.process(step));
            }
        }
    }
}
