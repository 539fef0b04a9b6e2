package tccslicer.verify.search;

import java.util.List;
import java.util.Optional;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;

/** The first unit in which some run's store is inconsistent, and the first in which a space is. Any thread may report one. */
final class FirstConflicts {
    private int top;
    private int unitOfSpace = Integer.MAX_VALUE;
    private List<Expr> space = Spaces.TOP;

    /** Of several spaces in one unit the first by name is kept, so that the result does not depend on the threads. */
    synchronized void add(int unit, List<Expr> conflicted) {
        if (conflicted.isEmpty()) {
            top = top == 0 ? unit : Math.min(top, unit);
        } else if (unit < unitOfSpace
                || (unit == unitOfSpace && Spaces.name(conflicted).compareTo(Spaces.name(space)) < 0)) {
            unitOfSpace = unit;
            space = conflicted;
        }
    }

    /** The first unit in which some run's store is inconsistent; 0 if there is none. */
    synchronized int atTop() {
        return top;
    }

    synchronized Optional<Doubt> doubt() {
        if (top > 0) {
            return doubt(
                    "a run has an inconsistent store in unit " + top,
                    ", which entails every constraint that is asserted",
                    "consistent(true)");
        }
        return space.isEmpty()
                ? Optional.empty()
                : doubt(
                        "a run has an inconsistent space of " + Spaces.name(space) + " in unit " + unitOfSpace,
                        ", which entails all that is asserted of it",
                        "not " + Printer.print(Spaces.in(space, Constraint.Truth.FALSE)));
    }

    private static Optional<Doubt> doubt(String reason, String consequence, String finding) {
        return Optional.of(new Doubt(reason, consequence, "to find it, add 'assert " + finding + "'", null, null));
    }
}
