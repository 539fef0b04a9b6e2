package tccslicer.engine;

import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;

/** A process in the current configuration. */
final class LiveProcess implements Store.Watcher, Comparable<LiveProcess> {
    enum Status {
        /** On the agenda: not known to be blocked. */
        OFFERED,
        /** Off the agenda, and known to be able to step. */
        ENABLED,
        WAITING,
        ASLEEP,
        /** Waiting since an earlier unit. */
        DORMANT,
        GONE
    }

    final int id;
    Rule rule;
    private final Configuration configuration;
    Status status = Status.OFFERED;

    /** What the store was last asked to wake it for. */
    @Nullable
    Constraint watched;

    /** The unit in which a process that is asleep wakes. */
    int wakeUnit;

    @Nullable
    LiveProcess nextSleeper;

    /** Grows from left to right; see {@link ProcessOrder}. */
    long label;

    LiveProcess left = this;
    LiveProcess right = this;

    LiveProcess(int id, Rule rule, Configuration configuration, Trail trail) {
        this.id = id;
        this.rule = rule.forProcess(this, trail);
        this.configuration = configuration;
    }

    @Override
    public boolean wake() {
        if (status == Status.WAITING || (status == Status.ENABLED && rule.consumes())) {
            configuration.offer(this);
        } else if (status == Status.DORMANT) {
            configuration.rouse(this);
        }
        // An abstraction counts as gone during its own step, but must go on hearing of the tokens that it takes.
        return status != Status.GONE || rule.stays();
    }

    @Override
    public int compareTo(LiveProcess other) {
        return Long.compare(label, other.label);
    }
}
