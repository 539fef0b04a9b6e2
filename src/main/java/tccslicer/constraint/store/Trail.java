package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;

/**
 * A log of how to undo changes, so that the search can go back to a choice and take another branch. Nothing is logged
 * before the first mark, so a plain run pays only for the test.
 */
public final class Trail {
    private final List<Runnable> undos = new ArrayList<>(0);
    private boolean on;

    /** Whether changes must be logged. */
    public boolean isOn() {
        return on;
    }

    public void log(Runnable undo) {
        undos.add(undo);
    }

    /** The present point, to come back to any number of times. */
    public int mark() {
        on = true;
        return undos.size();
    }

    public void undoTo(int mark) {
        for (int last = undos.size() - 1; last >= mark; last--) {
            undos.remove(last).run();
        }
    }
}
