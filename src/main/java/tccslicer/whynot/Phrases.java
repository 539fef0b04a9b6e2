package tccslicer.whynot;

import java.util.List;
import java.util.stream.Collectors;
import tccslicer.constraint.store.Observations;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;

/** The parts of sentences that several causes use. */
final class Phrases {
    private Phrases() {}

    /** The atoms that entailed a guard, in words. A guard that counts tokens may hold with no atoms at all. */
    static String entailing(Constraint guard, List<Constraint> atoms) {
        if (atoms.isEmpty()) {
            return Observations.areIn(guard) ? "its guard " + Printer.brief(guard) : "a guard that always holds";
        }
        return Printer.shorten(atoms.stream().map(Printer::print).collect(Collectors.joining(", ")), 200);
    }

    static String where(List<Expr> space) {
        return space.isEmpty() ? "at the top" : "in the space of " + Spaces.name(space);
    }

    static String brief(Proc place) {
        return Printer.shorten(Printer.print(place), 60);
    }

    static String isFalse(Constraint guard) {
        return "its guard " + Printer.brief(guard) + " is false with these values";
    }

    static String all(List<Constraint> missing) {
        return missing.size() == 1
                ? Question.describe(missing.get(0))
                : Printer.shorten(
                        missing.stream().map(Question::describeAsPart).collect(Collectors.joining(" and ")), 200);
    }

    static String list(List<Constraint> items) {
        return Printer.shorten(items.stream().limit(100).map(Printer::brief).collect(Collectors.joining(", ")), 160);
    }

    /**
     * What a guard waited for, in words. It is too late if that same unit tells it, in a calculus whose steps take
     * time.
     */
    static String awaited(List<Constraint> missing, boolean tooLate) {
        return all(missing) + (tooLate ? ", which is told then and seen a unit later" : "");
    }

    static String lacked(List<Constraint> missing, boolean tooLate) {
        return "lacked " + all(missing) + (tooLate ? ", seen a unit later" : "");
    }
}
