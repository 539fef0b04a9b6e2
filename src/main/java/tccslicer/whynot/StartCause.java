package tccslicer.whynot;

import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.whynot.Reason.Kind;

/** The place was not started, or not so that it could help. */
public sealed interface StartCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.NEVER_STARTED;
    }

    record NotYet(Hindrance process, int unit) implements StartCause {
        @Override
        public String summary() {
            return "not yet";
        }

        @Override
        public String text() {
            return "not yet: " + process.text() + " can still step in unit " + unit;
        }
    }

    /**
     * No route reaches the place in this unit. The nearest cause is an obstacle on a route that would have reached it
     * in another.
     */
    record Unreached(Supply supply, int unit, @Nullable Cause nearest) implements StartCause {
        @Override
        public String summary() {
            return nearest != null
                    ? nearest.summary()
                    : supply.varies() || supply.assigns()
                            ? "does not give " + Question.describe(supply.wanted()) + " in unit " + unit
                            : "nothing leads here";
        }

        @Override
        public String text() {
            String place = Phrases.brief(supply.place());
            String act = supply.assigns()
                    ? place + " to take effect" + (supply.varies() ? " with " + Question.describe(supply.wanted()) : "")
                    : supply.varies() ? place + supply.purpose() : "to " + place;
            return "nothing leads " + act + " in unit " + unit
                    + (nearest == null ? "" : "; nearest: " + nearest.text());
        }
    }

    /** The place is in a definition that was called. The unit is that of the last call up to the unit asked about. */
    record CalledInVain(Unreached unreached, Proc call, int unit) implements StartCause {
        @Override
        public String summary() {
            return unreached.summary();
        }

        @Override
        public String text() {
            return unreached.text() + ", although " + Phrases.brief(call) + " is called in unit " + unit;
        }
    }

    /** The place acted, but never with the values wanted, up to the last unit of the run. */
    record OtherValues(Supply supply, int lastUnit, Constraint lastTold) implements StartCause {
        @Override
        public String summary() {
            return "never with the values wanted";
        }

        @Override
        public String text() {
            return Phrases.brief(supply.place()) + " never gives " + Question.describe(supply.wanted()) + " up to unit "
                    + lastUnit + "; the last time, it gave " + Printer.brief(lastTold);
        }
    }

    /**
     * The definition of the place was not called. The line is the first that calls it from outside it, or 0 if none
     * does.
     */
    record NotCalled(Proc place, String definition, int unit, int callLine) implements StartCause {
        @Override
        public String summary() {
            return callLine == 0 ? "nothing else calls " + definition : definition + " is not called";
        }

        @Override
        public String text() {
            String notCalled = "which is not called up to unit " + unit + "; there is a call of it on line " + callLine;
            return Phrases.brief(place) + " is in " + definition + ", "
                    + (callLine == 0 ? "which nothing else calls" : notCalled);
        }
    }
}
