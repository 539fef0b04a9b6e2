package tccslicer.whynot;

import java.util.BitSet;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.text.Counts;
import tccslicer.whynot.Reason.Kind;

/** What is wanted comes in another unit. */
public sealed interface TimingCause extends Cause {
    @Override
    default Kind kind() {
        return Kind.OTHER_UNIT;
    }

    /**
     * The place has its effect in a later unit. At least one of {@code certain} and {@code earliest} is true.
     *
     * @param certain no guard and no choice can keep the place from having its effect in the unit
     * @param earliest it cannot give what is wanted between the unit asked about and this one
     */
    record Due(Supply supply, int asked, long unit, boolean certain, boolean earliest) implements TimingCause {
        @Override
        public String summary() {
            return (certain ? "due in unit " : "not due before unit ") + unit;
        }

        @Override
        public String text() {
            // An assignment steps a unit before its cell has the value.
            return (supply.assigns() ? "the effect of " : "")
                    + Phrases.brief(supply.place())
                    + (earliest ? " is not due before unit " + unit + supply.purpose() : " is due in unit " + unit);
        }
    }

    /** The place helped only in other units. In the unit asked about, it may have told something else. */
    record ToldInOthers(Supply supply, BitSet units, int asked, boolean toldOther) implements TimingCause {
        @Override
        public String summary() {
            return (units.previousSetBit(asked) >= 0 ? "too early for unit " : "too late for unit ") + asked;
        }

        @Override
        public String text() {
            return Phrases.brief(supply.place()) + (toldOther ? " helps in " : " has its effect in ")
                    + Counts.units(units.stream().toArray()) + ", not in unit " + asked;
        }
    }

    /** The atom was told in a unit whose guards do not see it yet, because steps take time. */
    record SeenLater(Constraint atom, int unit) implements TimingCause {
        @Override
        public String summary() {
            return "seen from unit " + (unit + 1);
        }

        @Override
        public String text() {
            return Printer.brief(atom) + " is told in unit " + unit + ", and so " + summary();
        }
    }

    record InputInOthers(Item.Input input, int asked) implements TimingCause {
        @Override
        public String summary() {
            return "not in unit " + asked;
        }

        @Override
        public String text() {
            KnownSet units = KnownSet.of(input.units());
            String when = units.size().equals(Num.ONE)
                    ? "unit " + Printer.print(units.get(0))
                    : "units " + Printer.print(input.units());
            return "the input " + Printer.brief(input.constraint()) + " comes in " + when + ", " + summary();
        }
    }
}
