package tccslicer.engine.rules;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * A star whose delay is longer than 0 and not yet fixed. It never wakes by itself: between two units, the search
 * decides whether it does. That is how a star has only two branches, however long the runs are.
 */
public final class OpenDelay extends NextRule {
    /** The branch of a star that leaves its delay open; no run could get that far. */
    public static final Num BRANCH = Num.of(BigInteger.ONE.shiftLeft(100));

    private final @Nullable Move origin;
    private final boolean overdue;

    public OpenDelay(Closure body, @Nullable Move origin, boolean overdue) {
        super(body.with(new Proc.Next(body.node().span(), Num.of(Integer.MAX_VALUE), body.node())));
        this.origin = origin;
        this.overdue = overdue;
    }

    /** The star's step; null if that is not known. */
    public @Nullable Move origin() {
        return origin;
    }

    /** Whether it is among the stars that must end before the run counts as fair again. */
    public boolean isOverdue() {
        return overdue;
    }

    public OpenDelay asOverdue() {
        return new OpenDelay(closure.body(), origin, true);
    }
}
