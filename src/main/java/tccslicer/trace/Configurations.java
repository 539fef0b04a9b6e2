package tccslicer.trace;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rebuilds the configurations of a run, in order, from its events; of all processes, or only of some. */
public final class Configurations {
    private final Computation run;
    private final IntPredicate shown;

    // A list in left-to-right order, linked through identifiers; 0 is both its ends.
    private final SparseInts next;
    private final SparseInts previous;
    private int unit;

    public Configurations(Computation run, IntPredicate shown) {
        this.run = run;
        this.shown = shown;
        next = new SparseInts(run.endProcess(run.unit()));
        previous = new SparseInts(run.endProcess(run.unit()));
    }

    /** Moves to the first configuration of the next unit; every step of a shown process must have been taken. */
    public void nextUnit() {
        unit++;
        for (int process = run.firstProcess(unit); process < run.endWoken(unit); process++) {
            insertBefore(run.lifetimes().delayedAs(process), process);
        }
        for (int process : processes()) {
            if (process < run.firstProcess(unit) && !run.lifetimes().sleepsThrough(process, unit)) {
                remove(process);
            }
        }
    }

    public void take(int step) {
        for (int created = run.firstCreated(step), end = run.endCreated(step); created < end; created++) {
            insertBefore(run.process(step), created);
        }
        if (!run.stays(step)) {
            remove(run.process(step));
        }
    }

    /** The identifiers in the current configuration, left to right. */
    public int[] processes() {
        IntStream.Builder all = IntStream.builder();
        for (int process = next.get(0); process != 0; process = next.get(process)) {
            all.add(process);
        }
        return all.build().toArray();
    }

    private void insertBefore(int place, int process) {
        if (shown.test(process)) {
            link(previous.get(place), process);
            link(process, place);
        }
    }

    private void remove(int process) {
        link(previous.get(process), next.get(process));
    }

    private void link(int left, int right) {
        next.set(left, right);
        previous.set(right, left);
    }
}
