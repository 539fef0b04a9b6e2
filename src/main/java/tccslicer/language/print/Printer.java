package tccslicer.language.print;

import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Temporal;
import tccslicer.limits.Limits;

/** Trees to text. What has no holes, and no long term that is cut short, prints as text that parses back to it. */
public final class Printer {
    public static final String HOLE = "•";
    private static final int BRIEF = 80;

    private Printer() {}

    public static String print(Proc process) {
        return new ProcessPrinter().process(process, TermPrinter.ANY).text();
    }

    public static String print(Constraint constraint) {
        return new FormulaPrinter().constraint(constraint, TermPrinter.ANY).text();
    }

    public static String print(Temporal formula) {
        return new FormulaPrinter().temporal(formula, TermPrinter.ANY).text();
    }

    public static String print(Expr expr) {
        return new FormulaPrinter().expr(expr).text();
    }

    public static String print(SetExpr set) {
        return new FormulaPrinter().set(set).text();
    }

    /** Prints a constraint without cutting long terms short. */
    public static String whole(Constraint constraint) {
        return unabridged().constraint(constraint, TermPrinter.ANY).text();
    }

    public static String whole(Expr expr) {
        return unabridged().expr(expr).text();
    }

    private static FormulaPrinter unabridged() {
        FormulaPrinter printer = new FormulaPrinter();
        printer.mostParts = Limits.WRITTEN_PARTS;
        return printer;
    }

    public static String brief(Expr expr) {
        return shorten(print(expr), BRIEF);
    }

    public static String brief(Constraint constraint) {
        return shorten(print(constraint), BRIEF);
    }

    /** A brief text that can stand beside an {@code and}: it is in parentheses if it binds more loosely. */
    public static String briefConjunct(Constraint constraint) {
        return shorten(new FormulaPrinter().conjunct(constraint).text(), BRIEF);
    }

    /** Cuts a text to a length, and shows that it did. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Math.max(0, length - 1);
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }
}
