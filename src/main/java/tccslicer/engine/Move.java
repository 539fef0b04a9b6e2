package tccslicer.engine;

import static java.util.Objects.requireNonNullElse;

import tccslicer.constraint.store.Match;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Num;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * A step that can be taken: a process, and its branch from 1. A star's branch n + 1 is the delay n.
 *
 * @param match which of the branch's matches, from 0
 */
public record Move(int process, Num branch, int match) {
    public Move(int process, Num branch) {
        this(process, branch, 0);
    }

    /** The move that a recorded step took. */
    public static Move of(Computation run, int step) {
        Match match = run.match(step);
        return new Move(
                run.process(step), requireNonNullElse(run.branch(step), Num.ONE), match == null ? 0 : match.rank());
    }

    /** The summand that a step took, with the values of its indices; for a step that is no choice, its process. */
    public static Closure taken(Computation run, int step) {
        Match match = run.match(step);
        return match == null ? Summands.at(run.stepped(step), of(run, step).branch()) : match.instance();
    }

    /** The source of a step; of a choice, the branch that it took. */
    public static Span place(Computation run, int step) {
        return Summands.at(run.stepped(step), of(run, step).branch()).node().span();
    }
}
