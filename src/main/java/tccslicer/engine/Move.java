package tccslicer.engine;

import static java.util.Objects.requireNonNullElse;

import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** A step that can be taken: a process, and its branch from 1. A star's branch n + 1 is the delay n. */
public record Move(int process, Num branch) {
    /** The move that a recorded step took. */
    public static Move of(Computation run, int step) {
        return new Move(run.process(step), requireNonNullElse(run.branch(step), Num.ONE));
    }

    /** The source of a step; of a choice, the branch that it took. */
    public static Span place(Computation run, int step) {
        Closure process = run.stepped(step);
        return (Summands.isSum(process.node())
                        ? Summands.at(process, of(run, step).branch())
                        : process)
                .node()
                .span();
    }
}
