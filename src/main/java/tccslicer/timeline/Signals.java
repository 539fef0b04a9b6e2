package tccslicer.timeline;

import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;

/** The stores of a run as signals over time: a token is there or not, and a variable has values. */
public final class Signals {
    private Signals() {}

    /** The signal that an atom belongs to: the variable that it compares with a value, or else the atom itself. */
    public static Object of(Constraint atom) {
        if (atom instanceof Constraint.Comparison c) {
            if (c.left() instanceof Expr.Var && c.right().isValue()) {
                return c.left();
            } else if (c.right() instanceof Expr.Var && c.left().isValue()) {
                return c.right();
            }
        }
        return atom;
    }

    public static String name(Object signal) {
        return signal instanceof Expr variable ? Printer.print(variable) : Printer.print((Constraint) signal);
    }

    /** The value that an atom such as {@code x = 3} gives its variable; null for any other atom. */
    public static @Nullable Expr value(Constraint atom) {
        if (atom instanceof Constraint.Comparison c
                && c.relation() == Constraint.Relation.EQ
                && of(atom) instanceof Expr.Var) {
            return c.left().isValue() ? c.left() : c.right();
        }
        return null;
    }
}
