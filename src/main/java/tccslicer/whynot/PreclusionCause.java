package tccslicer.whynot;

import java.util.List;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.whynot.Reason.Kind;

/** Something on the way was ended, or what it gave was taken. */
public sealed interface PreclusionCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.PRECLUDED;
    }

    /** A time-out was cancelled. The atoms are those that entailed its guard. */
    record Cancelled(Hindrance unless, int unit, Constraint guard, List<Constraint> atoms) implements PreclusionCause {
        @Override
        public String summary() {
            return "cancelled";
        }

        @Override
        public String text() {
            return unless.text() + " was cancelled in unit " + unit + " by " + Phrases.entailing(guard, atoms);
        }
    }

    /** A watching ended the process. The atoms are those that entailed its guard. */
    record Preempted(Hindrance watching, int unit, Constraint guard, List<Constraint> atoms)
            implements PreclusionCause {
        @Override
        public String summary() {
            return "preempted";
        }

        @Override
        public String text() {
            return watching.text() + " ended it in unit " + unit + ", on " + Phrases.entailing(guard, atoms);
        }
    }

    record AssignmentLost(Proc place, int unit) implements PreclusionCause {
        @Override
        public String summary() {
            return "lost in an inconsistent unit";
        }

        @Override
        public String text() {
            return Phrases.brief(place) + " had no effect, since unit " + unit + " ended inconsistent";
        }
    }

    /** An ask took the linear tokens. The step counts through the whole run, and the number within its unit. */
    record Consumed(Hindrance ask, int unit, int step, int number, List<Constraint> atoms) implements PreclusionCause {
        @Override
        public String summary() {
            return "consumed " + Phrases.list(atoms);
        }

        @Override
        public Kind kind() {
            return Kind.CONSUMED;
        }

        @Override
        public String text() {
            return ask.text() + " " + summary() + " in unit " + unit + ", step " + number;
        }
    }
}
