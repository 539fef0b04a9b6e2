package tccslicer.trace;

import java.util.BitSet;
import java.util.stream.IntStream;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** Where each process of a run came from, and for how long it is there. */
public record Lifetimes(Computation run) {
    /** The step that created the process, or a negative number if it woke at a unit's start. */
    public int creator(int process) {
        return run.trace.origins.get(process) - 1;
    }

    /**
     * The step that created the process, or the delayed one that it woke from; negative if that was there from the
     * start.
     */
    public int starter(int process) {
        int at = process;
        while (delayedAs(at) != 0) {
            at = delayedAs(at);
        }
        return creator(at);
    }

    /** The delayed process whose body this one is part of, or 0. */
    public int delayedAs(int process) {
        return Math.max(0, -run.trace.origins.get(process));
    }

    /** The process as it stands in a unit: a delay has counted down. */
    public Proc asOf(int process, Proc printed, int u) {
        return printed.form().isDelay() && printed.terms().get(0) instanceof Num delay
                ? new Proc.Next(
                        printed.span(),
                        delay.minus(Num.of(u - run.unitOfProcess(process))),
                        printed.children().get(0))
                : printed;
    }

    /** Whether a process of an earlier unit sleeps through this one. */
    public boolean sleepsThrough(int process, int u) {
        return wakeUnit(process) > u;
    }

    /** The unit in which a process wakes, if it sleeps or may wait through a whole unit; else 0. */
    public int wakeUnit(int process) {
        int sleeper = run.trace.sleepers.firstAbove(process - 1, 0, run.sleepers);
        return sleeper < run.sleepers && run.trace.sleepers.get(sleeper) == process
                ? run.trace.wakeUnits.get(sleeper)
                : 0;
    }

    /** The processes that are there at this point, oldest first. */
    public IntStream live() {
        int first = run.firstProcess(run.unit);
        long[] stepped = new long[((run.processes - first) >> 6) + 1];
        for (int step = run.firstStep(run.unit); step < run.steps; step++) {
            int offset = run.process(step) - first;
            stepped[offset >> 6] |= run.stays(step) ? 0 : 1L << offset;
        }
        BitSet born = BitSet.valueOf(stepped);
        born.flip(0, run.processes - first);
        IntStream older = IntStream.range(0, run.trace.sleepers.firstAbove(first - 1, 0, run.sleepers))
                .filter(i -> run.trace.wakeUnits.get(i) > run.unit)
                .map(run.trace.sleepers::get);
        return IntStream.concat(older, born.stream().map(offset -> first + offset));
    }
}
