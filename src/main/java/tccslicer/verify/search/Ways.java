package tccslicer.verify.search;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.language.tree.Proc;

/** The ways through one unit, tried depth first on one machine. */
interface Ways {
    Machine machine();

    /** Runs the current way to its end; false if that is no new resting point. */
    boolean run();

    /** Moves on to the next way; false if there is none. */
    boolean advance();

    /** For a way whose end is not seen. */
    default void assumeNewBranches() {}

    /** A choice to which some way came back with nothing changed, so that the unit can go on for ever. */
    @Nullable
    Proc loop();

    /** Starts the next unit of a machine in the same state, and runs it to rest along the current way. */
    Consumer<Machine> script();
}
