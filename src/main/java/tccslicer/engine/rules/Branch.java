package tccslicer.engine.rules;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.engine.Move;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;

/**
 * Consecutive branches of a choice that share a guard: one branch, or any number whose guard is true. A summand with a
 * pattern gives one of these for each match.
 */
public record Branch(
        Num number, Num count, Constraint guard, @Nullable Match match) {
    public Branch(Num number, Num count, Constraint guard) {
        this(number, count, guard, null);
    }

    /** The move of a process that takes one of them. */
    public Move move(int process, Num branch) {
        return new Move(process, branch, match == null ? 0 : match.rank());
    }

    public boolean covers(Move move) {
        return covers(move.branch()) && move.match() == (match == null ? 0 : match.rank());
    }

    public boolean covers(Num branch) {
        return branch.compareTo(number) >= 0 && branch.minus(number).compareTo(count) < 0;
    }

    /** Whether one of these is among others, which may have been found in an earlier store. */
    public boolean isAmong(List<Branch> others, Num branch) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).covers(branch) && Objects.equals(others.get(i).match, match)) {
                return true;
            }
        }
        return false;
    }
}
