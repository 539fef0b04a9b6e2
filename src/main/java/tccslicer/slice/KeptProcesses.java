package tccslicer.slice;

import java.util.BitSet;
import tccslicer.trace.SparseInts;

/** The processes of a slice, each with what it was kept for. */
final class KeptProcesses {
    /** For each kept process: its kept step plus one, or minus a kept process of its body. */
    private final SparseInts reasons;

    private final BitSet whole = new BitSet();

    KeptProcesses(int endProcess) {
        reasons = new SparseInts(endProcess);
    }

    void keepForStep(int process, int step) {
        reasons.set(process, step + 1);
    }

    void keepForBody(int delayed, int inBody) {
        reasons.set(delayed, -inBody);
    }

    /** Keeps a process as an obstacle, of which every part is shown. */
    void keepWhole(int process) {
        whole.set(process);
    }

    boolean isWhole(int process) {
        return whole.get(process);
    }

    boolean contains(int process) {
        return reasons.get(process) != 0 || whole.get(process);
    }

    /** The kept step that the process took, or -1. */
    int stepOf(int process) {
        return Math.max(0, reasons.get(process)) - 1;
    }

    /** A kept process that woke in the place of a delayed one, or 0. */
    int inBodyOf(int delayed) {
        return Math.max(0, -reasons.get(delayed));
    }
}
