package tccslicer.debugger;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;
import tccslicer.verify.monitor.RunNote;
import tccslicer.verify.monitor.Symptoms;
import tccslicer.verify.monitor.Violation;

/**
 * Finds where a recorded run, or any part of it, violates its model's claims.
 *
 * @param foremost the claim to report where several fail at once: the one for which the search found this run
 */
public record Violations(Monitor monitor, StoreQueries stores, Item.@Nullable Assertion foremost) {
    boolean isAtEndOf(Computation run) {
        return !monitor.violatedAt(run).isEmpty();
    }

    public @Nullable Violation atEndOf(Computation run) {
        List<Item.Assertion> violated = monitor.violatedAt(run);
        if (violated.isEmpty()) {
            return null;
        }
        Item.Assertion claim = foremost != null && violated.contains(foremost) ? foremost : violated.get(0);
        return Symptoms.of(monitor, claim, run, stores);
    }

    /**
     * The violation at the end of a run that set just these marks, if one did. A recording does not say who set its
     * marks, and may hold the atoms of a violation without what was missing.
     */
    public @Nullable Violation thatMarked(List<Criterion> marks, Computation run) {
        Set<Criterion> recorded = Set.copyOf(marks);
        return monitor.violatedAt(run).stream()
                .map(claim -> Symptoms.of(monitor, claim, run, stores))
                .filter(violation -> recorded.equals(Set.copyOf(violation.symptoms()))
                        || recorded.equals(Set.copyOf(violation.marks())))
                .findFirst()
                .orElse(null);
    }

    /** The first point of a run at which a claim fails, from a point on and up to a unit. */
    @Nullable
    Position from(Position start, Computation run, int lastUnit) {
        for (int unit = Math.max(1, start.unit()); unit <= lastUnit; unit++) {
            int steps = monitor.nextViolation(run, unit, start.steps());
            if (steps >= 0) {
                return new Position(unit, steps);
            }
        }
        return null;
    }

    public @Nullable Violation firstIn(Computation run) {
        Position first = run.model().claims().isEmpty() ? null : from(new Position(1, 0), run, run.unit());
        return first == null ? null : atEndOf(run.upTo(first.unit(), first.steps()));
    }

    /** The assumptions that a part of the run breaks, and what it still owes. */
    public List<RunNote> notes(Computation run) {
        return RunNote.of(monitor, run);
    }
}
