package tccslicer.whynot;

import java.util.List;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.whynot.Reason.Kind;

/** Something on the way waited. */
public sealed interface WaitCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.BLOCKED;
    }

    /**
     * A guard lacked some conjuncts. They came too late if that same unit told them, in a calculus whose steps take
     * time.
     */
    record Waited(Hindrance process, int unit, List<Constraint> missing, boolean tooLate) implements WaitCause {
        @Override
        public String summary() {
            return Phrases.lacked(missing, tooLate);
        }

        @Override
        public String text() {
            return process.text() + " waited in unit " + unit + " for " + Phrases.awaited(missing, tooLate);
        }
    }

    record NoIndex(Hindrance process, int unit, Constraint guard) implements WaitCause {
        @Override
        public String summary() {
            return "no index fits";
        }

        @Override
        public String text() {
            return process.text() + " waited in unit " + unit + ": no index satisfied " + Printer.brief(guard);
        }
    }

    /** Each conjunct can be met, but no atoms meet them all together. */
    record NoMatch(Hindrance process, int unit, Constraint guard) implements WaitCause {
        @Override
        public String summary() {
            return "nothing matches";
        }

        @Override
        public String text() {
            return process.text() + " waited in unit " + unit + ": no atoms matched "
                    + Printer.brief(guard instanceof Constraint.Exists exists ? exists.body() : guard);
        }
    }

    record FalseGuard(Hindrance process, int unit, Constraint guard) implements WaitCause {
        @Override
        public String summary() {
            return "its guard is false";
        }

        @Override
        public String text() {
            return process.text() + " could not step in unit " + unit + ": " + Phrases.isFalse(guard);
        }
    }
}
