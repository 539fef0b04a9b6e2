package tccslicer.engine.rules;

import java.util.List;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;

/** Branches of a choice that follow one another and share a guard: one branch, or any number whose guard is true. */
public record Branch(Num number, Num count, Constraint guard) {
    public boolean covers(Num branch) {
        return branch.compareTo(number) >= 0 && branch.minus(number).compareTo(count) < 0;
    }

    public static boolean anyCovers(List<Branch> branches, Num branch) {
        for (int i = 0; i < branches.size(); i++) {
            if (branches.get(i).covers(branch)) {
                return true;
            }
        }
        return false;
    }
}
