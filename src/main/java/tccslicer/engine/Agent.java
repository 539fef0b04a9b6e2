package tccslicer.engine;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Instance;
import tccslicer.language.tree.Constraint;

/** A process in the current configuration. */
public final class Agent implements Store.Watcher, Comparable<Agent> {
    enum State {
        /** Not known to be blocked. */
        OFFERED,
        WAITING,
        ASLEEP,
        GONE
    }

    final int id;
    final Instance instance;
    private final Agenda agenda;

    State state = State.OFFERED;

    /** What the store was last asked to wake it for. */
    public @Nullable Constraint watched;

    int wakeUnit;

    @Nullable
    Agent nextSleeper;

    /** Grows from left to right; see {@link Sequence}. */
    long label;

    Agent left = this;
    Agent right = this;

    Agent(int id, Instance instance, Agenda agenda) {
        this.id = id;
        this.instance = instance;
        this.agenda = agenda;
    }

    @Override
    public boolean wake() {
        if (state == State.WAITING) {
            agenda.offer(this);
        }
        return state != State.GONE;
    }

    @Override
    public int compareTo(Agent other) {
        return Long.compare(label, other.label);
    }
}
