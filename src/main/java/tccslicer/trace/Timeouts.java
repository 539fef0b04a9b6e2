package tccslicer.trace;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.language.tree.Proc;

/** The time-outs of a run, numbered from 0, and its preemptions. */
public record Timeouts(Computation run) {

    /** The number of the first time-out of a unit. Its time-outs end where those of the next unit begin. */
    public int first(int u) {
        return run.trace.timeoutUnits.firstAbove(u - 1, 0, run.timeouts);
    }

    public int count() {
        return run.timeouts;
    }

    public Timeout get(int number) {
        return new Timeout(
                run.trace.timeoutUnits.get(number),
                Math.abs(run.trace.timeoutProcesses.get(number)),
                run.trace.timeoutClosures.get(number));
    }

    /** The time-out of a delayed process whose body has started; -1 if it is no {@code unless}. */
    public int ofUnless(int delayed) {
        if (!run.closure(delayed).form().timesOut()) {
            return -1;
        }
        int u = run.unitOfProcess(delayed);
        return run.trace.timeoutProcesses.firstAbove(delayed - 1, first(u), first(u + 1));
    }

    /** The time-out of a step that took its else; -1 for any other step. */
    public int ofStep(int step) {
        int number = run.trace.storePersists ? run.trace.elseSteps.firstAbove(step - 1, 0, run.timeouts) : run.timeouts;
        return number < run.timeouts && run.trace.elseSteps.get(number) == step ? number : -1;
    }

    /**
     * Visits the time-outs without which a process would not have woken. The slicer asks for most steps, so it makes no
     * stream.
     */
    public void forEachBefore(int woken, IntConsumer action) {
        int delayed = run.lifetimes().delayedAs(woken);
        int own = ofUnless(delayed);
        if (own >= 0) {
            action.accept(own);
        }
        List<Proc.Watching> watches = run.closure(delayed).env().watches();
        if (!watches.isEmpty()) {
            IntStream.range(first(run.unitOfProcess(delayed)), first(run.unitOfProcess(woken)))
                    .filter(number -> watches.contains(
                            run.trace.timeoutClosures.get(number).node()))
                    .forEach(action);
        }
    }

    /** The preemptions before the current unit, oldest first. */
    public Stream<Preemption> preemptions() {
        return IntStream.range(0, run.trace.preemptionCount)
                .mapToObj(run.trace.preemptions::get)
                .takeWhile(each -> each.unit() < run.unit);
    }
}
