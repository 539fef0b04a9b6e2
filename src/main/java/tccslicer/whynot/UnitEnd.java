package tccslicer.whynot;

import java.util.Optional;
import java.util.stream.Stream;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Proc;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Preemption;

/** What becomes of a process when a unit rests. The record has that only once the next unit starts. */
record UnitEnd(Computation run, int unit, StoreQueries stores) {
    /** Whether the resting store cancels a time-out. One whose guard has linear tokens is cancelled without a step. */
    boolean cancels(Closure process) {
        return run.model().calculus().asksConsume()
                && run.rests(unit)
                && Rule.of(process).isCancelledBy(stores.store(run, unit));
    }

    /** Whether a process that is there at the resting point goes on in a later unit. */
    boolean spares(Closure process) {
        return lasts(process) && watchThatEnds(process).isEmpty();
    }

    /** The preemptions, at the end of this unit, of the processes that lead to one of the places. */
    Stream<Preemption> preemptions(Places places) {
        return !run.rests(unit)
                ? Stream.empty()
                : run.upTo(unit, Integer.MAX_VALUE).lifetimes().live().boxed().flatMap(process -> {
                    Closure closure = run.closure(process);
                    return !closure.env().watches().isEmpty() && places.mayFollowFrom(closure.node()) && lasts(closure)
                            ? watchThatEnds(closure).map(watch -> new Preemption(unit, process, watch)).stream()
                            : Stream.empty();
                });
    }

    private boolean lasts(Closure process) {
        return run.model().calculus().asksKeepWaiting()
                || (process.form().outlivesUnit() && !(process.form().timesOut() && cancels(process)));
    }

    private Optional<Proc.Watching> watchThatEnds(Closure process) {
        return process.env().watches().stream()
                .filter(watch -> stores.store(run, unit).entails(watch.guard()))
                .findFirst();
    }
}
