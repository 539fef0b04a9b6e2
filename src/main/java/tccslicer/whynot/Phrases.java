package tccslicer.whynot;

import java.util.List;
import java.util.stream.Collectors;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;

/** The parts of sentences that several causes use. */
final class Phrases {
    private Phrases() {}

    static String entailing(List<Constraint> atoms) {
        return atoms.isEmpty()
                ? "a guard that always holds"
                : Printer.shorten(atoms.stream().map(Printer::print).collect(Collectors.joining(", ")), 200);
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

    /** It is too late if that very unit of tccp tells it. */
    static String awaited(List<Constraint> missing, boolean tooLate) {
        return all(missing) + (tooLate ? ", which is told then and seen a unit later" : "");
    }

    static String lacked(List<Constraint> missing, boolean tooLate) {
        return "lacked " + all(missing) + (tooLate ? ", seen a unit later" : "");
    }
}
