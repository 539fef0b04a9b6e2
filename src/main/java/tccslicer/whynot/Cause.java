package tccslicer.whynot;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.slice.Obstacle;
import tccslicer.text.Counts;
import tccslicer.text.Spelling;
import tccslicer.whynot.Reason.Kind;

/**
 * What an analysis found in the way of a place. It holds as data all that its sentence states, so that can be checked.
 */
public sealed interface Cause extends Obstacle.Claim
        permits WaitCause,
                StartCause,
                ChoiceCause,
                Cause.Cancelled,
                Cause.SeenLater,
                Cause.StreamEnds,
                Cause.TooMany,
                Cause.Consumed,
                Cause.InOtherSpace,
                Cause.Preempted,
                Cause.AssignmentLost,
                Cause.Due,
                Cause.ToldInOthers,
                Cause.InputInOthers,
                Cause.ToldOnly,
                Cause.ToldInstead,
                Cause.Skipped,
                Cause.CellHolds,
                Cause.NeverTold {
    Kind kind();

    @Override
    default String summary() {
        return text();
    }

    /** A process that stood in the way, by its form and line. */
    record Hindrance(Form form, int line) {
        String text() {
            return "the " + form.noun() + " on line " + line;
        }
    }

    // Something was cancelled

    /** The atoms are those that entailed its guard. */
    record Cancelled(Hindrance unless, int unit, Constraint guard, List<Constraint> atoms) implements Cause {
        @Override
        public String summary() {
            return "cancelled";
        }

        @Override
        public Kind kind() {
            return Kind.PRECLUDED;
        }

        @Override
        public String text() {
            return unless.text() + " was cancelled in unit " + unit + " by " + Phrases.entailing(guard, atoms);
        }
    }

    /** The atoms are those that entailed its guard. */
    record Preempted(Hindrance watching, int unit, Constraint guard, List<Constraint> atoms) implements Cause {
        @Override
        public String summary() {
            return "preempted";
        }

        @Override
        public Kind kind() {
            return Kind.PRECLUDED;
        }

        @Override
        public String text() {
            return watching.text() + " ended it in unit " + unit + ", on " + Phrases.entailing(guard, atoms);
        }
    }

    record AssignmentLost(Proc place, int unit) implements Cause {
        @Override
        public String summary() {
            return "lost in an inconsistent unit";
        }

        @Override
        public Kind kind() {
            return Kind.PRECLUDED;
        }

        @Override
        public String text() {
            return Phrases.brief(place) + " had no effect, since unit " + unit + " ended inconsistent";
        }
    }

    /** The step is one of the whole run, and the number that within its unit. */
    record Consumed(Hindrance ask, int unit, int step, int number, List<Constraint> atoms) implements Cause {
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

    // It comes in another unit

    /**
     * At least one of these holds.
     *
     * @param certain no guard and no choice can keep the place from having its effect in the unit
     * @param earliest it cannot give what is wanted between the unit asked about and this one
     */
    record Due(Supply supply, int asked, long unit, boolean certain, boolean earliest) implements Cause {
        @Override
        public String summary() {
            return (certain ? "due in unit " : "not due before unit ") + unit;
        }

        @Override
        public Kind kind() {
            return Kind.OTHER_UNIT;
        }

        @Override
        public String text() {
            // An assignment steps a unit before its cell has the value.
            return (supply.assigns() ? "the effect of " : "")
                    + Phrases.brief(supply.place())
                    + (earliest ? " is not due before unit " + unit + supply.purpose() : " is due in unit " + unit);
        }
    }

    /** In the unit asked about, it may have told something else. */
    record ToldInOthers(Supply supply, BitSet units, int asked, boolean toldOther) implements Cause {
        @Override
        public String summary() {
            return (units.previousSetBit(asked) >= 0 ? "too early for unit " : "too late for unit ") + asked;
        }

        @Override
        public Kind kind() {
            return Kind.OTHER_UNIT;
        }

        @Override
        public String text() {
            return Phrases.brief(supply.place()) + (toldOther ? " helps in " : " has its effect in ")
                    + Counts.units(units.stream().toArray()) + ", not in unit " + asked;
        }
    }

    /** In tccp, the guards of a unit do not see what it tells. */
    record SeenLater(Constraint atom, int unit) implements Cause {
        @Override
        public String summary() {
            return "seen from unit " + (unit + 1);
        }

        @Override
        public Kind kind() {
            return Kind.OTHER_UNIT;
        }

        @Override
        public String text() {
            return Printer.brief(atom) + " is told in unit " + unit + ", and so " + summary();
        }
    }

    record InputInOthers(Item.Input input, int asked) implements Cause {
        @Override
        public String summary() {
            return "not in unit " + asked;
        }

        @Override
        public Kind kind() {
            return Kind.OTHER_UNIT;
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

    // It is somewhere else

    /** It is gone if an ask has consumed it since. */
    record InOtherSpace(Constraint atom, List<Expr> wanted, boolean gone) implements Cause {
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

    // What was told is not enough

    /** The store is given by its atoms that bear on the goal. */
    record ToldOnly(List<Constraint> told, Constraint wanted, int unit, List<Constraint> store) implements Cause {
        @Override
        public String summary() {
            return "does not give " + Question.describe(wanted);
        }

        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String text() {
            return "it told only " + Phrases.list(told) + ", which " + summary()
                    + (told.containsAll(store) ? "" : "; the store says " + Phrases.list(store));
        }
    }

    /** A tell that may have been meant for what nothing tells. */
    record ToldInstead(Constraint told, Constraint wanted) implements Cause {
        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String text() {
            return "it told " + Printer.brief(told) + ", " + summary();
        }

        @Override
        public String summary() {
            return "not " + Question.describeAsPart(wanted);
        }
    }

    record StreamEnds(Expr stream, Expr element, int unit) implements Cause {
        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String summary() {
            return Printer.brief(stream) + " ends in " + Printer.brief(element);
        }

        @Override
        public String text() {
            return "the stream " + summary() + ", as told in unit " + unit;
        }
    }

    record TooMany(Expr count, List<Expr> space, int number) implements Cause {
        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String text() {
            return Printer.brief(count) + " is " + Counts.of(number)
                    + (space.isEmpty() ? "" : " " + Phrases.where(space)) + ", which is too many";
        }
    }

    /** A skip that may stand for what nothing tells. */
    record Skipped(Constraint wanted) implements Cause {
        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String text() {
            return "it has a " + summary();
        }

        @Override
        public String summary() {
            return "skip, not a tell of " + Question.describe(wanted);
        }
    }

    /** The unit is 0 if the value is that of its declaration. */
    record CellHolds(Constraint atom, int assignedIn) implements Cause {
        @Override
        public Kind kind() {
            return Kind.TOO_WEAK;
        }

        @Override
        public String text() {
            return "the cell holds " + Printer.brief(atom)
                    + (assignedIn == 0 ? ", as declared" : ", as assigned in unit " + assignedIn);
        }
    }

    /**
     * No place could tell it.
     *
     * @param atTop whether the model has spaces, in which it may be told all the same
     * @param unknown a name in it that the model never tells, with the names that it does
     * @param nearest otherwise, what is told of its names
     */
    record NeverTold(
            Constraint wanted, boolean atTop, @Nullable String unknown, Set<String> known, List<Constraint> nearest)
            implements Cause {
        @Override
        public Kind kind() {
            return Kind.NEVER_TOLD;
        }

        @Override
        public String text() {
            String text = "nothing in the model tells " + Question.describe(wanted) + (atTop ? " at the top" : "");
            if (!Question.isWorthAsking(wanted)) {
                return Question.describe(wanted) + " is false, so no consistent store entails it";
            } else if (wanted instanceof Constraint.Not) {
                return text + "; 'not' needs a proof, and absence is what unless tests";
            } else if (unknown != null) {
                return text + Spelling.hint(unknown, known);
            }
            return nearest.isEmpty()
                    ? text
                    : text + "; the nearest: " + Phrases.list(nearest)
                            + Trees.names(wanted).stream()
                                    .filter(name -> name.serial() == Named.GLOBAL
                                            && nearest.stream()
                                                    .allMatch(told -> Trees.names(told).stream()
                                                            .anyMatch(other -> other.serial() == Named.BOUND
                                                                    && other.name()
                                                                            .equals(name.name()))))
                                    .findFirst()
                                    .map(name -> ", but that " + name.name() + " is a local name, not the global one")
                                    .orElse("");
        }
    }
}
