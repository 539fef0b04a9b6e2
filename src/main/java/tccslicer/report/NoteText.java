package tccslicer.report;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.verify.search.Note;
import tccslicer.verify.search.StopReason;

/** The sentences for a checker's notes, and for the limits that stop it. */
final class NoteText {
    private static final int PREMISES_NAMED = 5;

    private NoteText() {}

    static Stream<String> sentences(Note note) {
        if (!(note instanceof Note.UnheldPremises unheld)) {
            return Stream.of(sentence(note));
        }
        List<String> all =
                unheld.premises().stream().map(NoteText::reason).distinct().toList();
        return all.size() <= PREMISES_NAMED + 1
                ? all.stream()
                : Stream.concat(
                        all.stream().limit(PREMISES_NAMED),
                        Stream.of(Counts.of(all.size() - PREMISES_NAMED) + " more premises never held"));
    }

    private static String sentence(Note note) {
        if (note instanceof Note.Inconsistency it) {
            return reason(it) + ", which entails "
                    + (it.space().isEmpty() ? "every constraint that is asserted; " : "all that is asserted of it; ")
                    + advice(it);
        } else if (note instanceof Note.RepeatsAssumptions it) {
            return reason(it) + ", so the verdict says nothing of the model";
        } else if (note instanceof Note.Vacuity it) {
            return reason(it);
        } else if (note instanceof Note.IdleLines it) {
            return "the tells, calls and assignments on " + lines(it.lines()) + " never stepped";
        } else if (note instanceof Note.LongerViolation it) {
            return "a longer run, of " + Counts.of(it.units(), "unit") + ", violates line " + it.line()
                    + "; a check without a bound shows it";
        } else if (note instanceof Note.UnconfirmedViolation it) {
            return "a run fails in unit " + it.unit()
                    + ", but counts only if it goes on into a loop that meets the assumptions, and none was found";
        } else if (note instanceof Note.RunsLeftOut it) {
            return Counts.of(it.runs(), "run") + " broke an assumption, and counted only up to there";
        } else if (note instanceof Note.RunsCutShort it) {
            return Counts.of(it.runs(), "run") + " met an error or a limit";
        }
        return switch ((Note.Caveat) note) {
            case NO_ASSUMED_LOOP_WITHIN_BOUND -> "no loop that meets the assumptions closes within the bound";
            case ONLY_LOOPS_WITHIN_BOUND -> "only the loops that close within the bound were tried";
            case RANDOM_RUNS_IGNORE_FUTURE_ASSUMPTIONS ->
                "random runs cannot tell whether a run goes on to meet the assumptions about the future";
            case RANDOM_RUNS_FIND_NO_LOOPS ->
                "random runs find no loops, so they cannot show that something never happens";
        };
    }

    /** The short form, for the verdict's own line. */
    static String reason(Note.Vacuity vacuity) {
        if (vacuity instanceof Note.Inconsistency it) {
            return "a run has an inconsistent "
                    + (it.space().isEmpty() ? "store" : "space of " + Spaces.name(it.space())) + " in unit "
                    + it.unit();
        } else if (vacuity instanceof Note.RepeatsAssumptions it) {
            String assumed = (it.assumptions() == 1 ? "the assumption on " : "the assumptions on ")
                    + lines(it.assumptionLines());
            return it.claim().span().equals(Span.NONE)
                    ? "the formula is ruled out by " + assumed
                    : "the " + it.claim().kind().noun() + " on line " + it.line() + " only repeats " + assumed;
        } else if (vacuity instanceof Note.UndeclaredRead it) {
            return "the " + it.read().reader() + " on line " + it.line() + " reads "
                    + Printer.brief(it.read().element()) + ", which no cell declares";
        }
        Note.UnheldPremise it = (Note.UnheldPremise) vacuity;
        return "the premise " + brief(it.premise()) + " on line " + it.line() + " never held";
    }

    static String advice(Note.Inconsistency it) {
        Constraint inSpace = Spaces.in(it.space(), Constraint.Truth.FALSE);
        return "to find it, add 'assert "
                + (it.space().isEmpty() ? "consistent(true)" : "not " + Printer.print(inSpace)) + "'";
    }

    static Problem problem(StopReason stop) {
        if (stop instanceof StopReason.Thrown it) {
            return it.problem();
        } else if (stop instanceof StopReason.TooManyStates it) {
            String growing = "a number that only grows makes every state new, so bound it";
            String advice = it.confirming()
                    ? growing
                    : it.bounded() ? "check fewer units" : growing + " or check a number of units";
            return Problem.limit("there are more states than the limit of " + Counts.of(it.limit()) + "; " + advice
                    + ", or raise it with --max-states");
        } else if (stop instanceof StopReason.StatesTooLarge it) {
            return Problem.limit(
                    "the states are too large for the limit of " + Counts.of(it.limit()) + ": the latest has "
                            + Counts.of(it.atomsOfLatest(), "atom")
                            + ", and what can be read of a store keeps growing if, say, a reader falls behind its stream; check a number of units, or raise it with --max-states");
        } else if (stop instanceof StopReason.TooManyStarCopies it) {
            return Problem.limit("the answer depends on how many copies of a * are waiting, past the limit of "
                    + it.limit() + " that are counted; check a number of units, or bound the delay as in *[0, 3]");
        }
        return Problem.limit(
                "a run seems to violate an assertion, but the states that the search merged could not be followed to a counterexample; check a number of units with --search plain");
    }

    static String brief(Temporal formula) {
        return Printer.shorten(Printer.print(formula), 60);
    }

    private static String lines(BitSet lines) {
        return Counts.named("line", lines.stream().toArray());
    }
}
