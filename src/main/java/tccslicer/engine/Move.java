package tccslicer.engine;

import static java.util.Objects.requireNonNullElse;

import tccslicer.language.tree.Num;
import tccslicer.trace.Computation;

/** A step that can be taken: a process, and its branch from 1. A star's branch n + 1 is the delay n. */
public record Move(int process, Num branch) {
    /** The move that a recorded step took. */
    public static Move of(Computation run, int step) {
        return new Move(run.process(step), requireNonNullElse(run.branch(step), Num.ONE));
    }
}
