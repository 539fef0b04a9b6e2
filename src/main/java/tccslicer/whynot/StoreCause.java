package tccslicer.whynot;

import java.util.List;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.text.Counts;
import tccslicer.whynot.Reason.Kind;

/** The store has something, but not what is wanted, or not where it is wanted. */
public sealed interface StoreCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.TOO_WEAK;
    }

    /** The atom is in another space. It is gone if an ask has consumed it since. */
    record InOtherSpace(Constraint atom, List<Expr> wanted, boolean gone) implements StoreCause {
        @Override
        public String summary() {
            return "not " + Phrases.where(wanted);
        }

        @Override
        public Kind kind() {
            return Kind.OTHER_SPACE;
        }

        @Override
        public String text() {
            return Printer.brief(Spaces.inner(atom)) + (gone ? " was" : " is") + " there, but "
                    + Phrases.where(Spaces.of(atom)) + ", " + summary();
        }
    }

    /** What was told is too weak. The store is given by its atoms that bear on the goal. */
    record ToldOnly(List<Constraint> told, Constraint wanted, int unit, List<Constraint> store) implements StoreCause {
        @Override
        public String summary() {
            return "does not give " + Question.describe(wanted);
        }

        @Override
        public String text() {
            return "it told only " + Phrases.list(told) + ", which " + summary()
                    + (told.containsAll(store) ? "" : "; the store says " + Phrases.list(store));
        }
    }

    /** A tell that may have been meant for what nothing tells. */
    record ToldInstead(Constraint told, Constraint wanted) implements StoreCause {

        @Override
        public String text() {
            return "it told " + Printer.brief(told) + ", " + summary();
        }

        @Override
        public String summary() {
            return "not " + Question.describeAsPart(wanted);
        }
    }

    record StreamEnds(Expr stream, Expr element, int unit) implements StoreCause {

        @Override
        public String summary() {
            return Printer.brief(stream) + " ends in " + Printer.brief(element);
        }

        @Override
        public String text() {
            return "the stream " + summary() + ", as told in unit " + unit;
        }
    }

    record TooMany(Expr count, List<Expr> space, int number) implements StoreCause {

        @Override
        public String text() {
            return Printer.brief(count) + " is " + Counts.of(number)
                    + (space.isEmpty() ? "" : " " + Phrases.where(space)) + ", which is too many";
        }
    }

    /** A skip that may stand for what nothing tells. */
    record Skipped(Constraint wanted) implements StoreCause {

        @Override
        public String text() {
            return "it has a " + summary();
        }

        @Override
        public String summary() {
            return "skip, not a tell of " + Question.describe(wanted);
        }
    }

    /** A cell holds another value. The unit of its assignment is 0 if the value is that of its declaration. */
    record CellHolds(Constraint atom, int assignedIn) implements StoreCause {

        @Override
        public String text() {
            return "the cell holds " + Printer.brief(atom)
                    + (assignedIn == 0 ? ", as declared" : ", as assigned in unit " + assignedIn);
        }
    }
}
