package tccslicer.whynot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.OpenInput;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.whynot.Reason.Kind;

/** A choice on the way went another way. */
public sealed interface ChoiceCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.NOT_CHOSEN;
    }

    /** How a branch stood when another was taken. */
    enum Standing {
        ENABLED,
        OTHER_INDEX,
        FALSE_GUARD,
        LACKED,
        LACKED_UNTIL_LATER
    }

    /**
     * A sum took another branch. This one lacked its missing conjuncts, or its whole guard if that is false. For a
     * bounded star, the delay is the one that it took.
     */
    record OtherBranch(
            Hindrance choice, int unit, Num taken, @Nullable Expr delay, Standing standing, List<Constraint> lacked)
            implements ChoiceCause {
        @Override
        public String summary() {
            return standing == Standing.LACKED
                    ? "lacked " + Phrases.all(lacked)
                    : delay != null ? "took the delay " + delay : "branch " + taken + " was taken";
        }

        @Override
        public String text() {
            return (delay != null
                            ? "the * on line " + choice.line() + " took the delay " + delay
                            : choice.text() + " took branch " + taken)
                    + " in unit " + unit + "; this one "
                    + switch (standing) {
                        case ENABLED -> "was enabled too";
                        case OTHER_INDEX -> "has another index";
                        case FALSE_GUARD -> "was not enabled: " + Phrases.isFalse(lacked.get(0));
                        case LACKED -> "was not enabled: it lacked " + Phrases.all(lacked);
                        case LACKED_UNTIL_LATER ->
                            "was not enabled: it lacked " + Phrases.all(lacked) + ", which came too late";
                    };
        }
    }

    /** A choice took another match. The first constraint is the guard with the values of that match. */
    record OtherMatch(Hindrance choice, int unit, Constraint other, Constraint guard, boolean inTime)
            implements ChoiceCause {
        @Override
        public String summary() {
            return "matched " + Printer.brief(other);
        }

        @Override
        public String text() {
            return choice.text() + " took " + Printer.brief(other) + " in unit " + unit + "; " + Printer.brief(guard)
                    + (inTime ? " matched too" : " did not match then");
        }
    }

    /**
     * A {@code now} took its other side. The constraints are the conjuncts that it lacked if it took its else, or else
     * the atoms that entailed its guard.
     */
    record OtherSide(
            Hindrance now, int unit, Constraint guard, boolean tookElse, List<Constraint> constraints, boolean tooLate)
            implements ChoiceCause {
        @Override
        public String summary() {
            return !tookElse
                    ? "then was taken"
                    : isFalse() ? Phrases.all(constraints) + " is false" : Phrases.lacked(constraints, tooLate);
        }

        private boolean isFalse() {
            return constraints.stream().noneMatch(Question::isWorthAsking);
        }

        @Override
        public String text() {
            if (!tookElse) {
                return now.text() + " took its then in unit " + unit + ", on " + Phrases.entailing(guard, constraints);
            }
            return now.text() + " took its else in unit " + unit + ": "
                    + (isFalse() ? summary() : "the unit began without " + Phrases.awaited(constraints, tooLate));
        }
    }

    record OtherDelay(Hindrance star, int unit, Num delay) implements ChoiceCause {
        @Override
        public String summary() {
            return "took the delay " + delay;
        }

        @Override
        public String text() {
            return star.text() + " took the delay " + delay + " in unit " + unit + "; any other was enabled too";
        }
    }

    /** The environment chose not to send an open input. */
    record NotArrived(OpenInput input, int unit) implements ChoiceCause {
        @Override
        public String summary() {
            return input.label() + " did not arrive";
        }

        @Override
        public String text() {
            return "the open input " + summary() + " in unit " + unit;
        }
    }
}
