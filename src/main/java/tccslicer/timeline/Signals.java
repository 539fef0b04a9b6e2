package tccslicer.timeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/** The stores of a run as signals over time: a token is there or not, and a variable has values. */
public final class Signals {
    private Signals() {}

    /** The signal of an atom: the variable that it compares with a value or constructed term, or else the atom. */
    public static Object of(Constraint atom) {
        if (Spaces.inner(atom) instanceof Constraint.Comparison c) {
            if (c.left() instanceof Expr.Var variable && Compound.isRigid(c.right())) {
                return new SpaceVariable(Spaces.of(atom), variable);
            } else if (c.right() instanceof Expr.Var variable && Compound.isRigid(c.left())) {
                return new SpaceVariable(Spaces.of(atom), variable);
            }
        }
        return atom;
    }

    /** The global variables whose values an atom may help to fix, although it is not in their rows. */
    static List<SpaceVariable> relatedBy(Constraint located) {
        Constraint atom = Spaces.inner(located);
        if (atom instanceof Constraint.Token
                || (atom instanceof Constraint.Comparison c
                        && (c.relation() != Constraint.Relation.EQ || value(atom) != null))) {
            return List.of();
        }
        return Trees.names(atom).stream()
                .filter(name -> name instanceof Expr.Var && name.serial() == Named.GLOBAL)
                .map(name -> new SpaceVariable(Spaces.of(located), (Expr.Var) name))
                .toList();
    }

    public static String name(Object signal) {
        return signal instanceof SpaceVariable variable
                ? variable.text()
                : signal instanceof Expr.Observation last
                        ? Printer.print(last.subject())
                        : Printer.print((Constraint) signal);
    }

    /** The value that an atom such as {@code x = 3} gives its variable; null for any other atom. */
    public static @Nullable Expr value(Constraint atom) {
        if (Spaces.inner(atom) instanceof Constraint.Comparison c
                && c.relation() == Constraint.Relation.EQ
                && of(atom) instanceof SpaceVariable) {
            Expr value = c.left() instanceof Expr.Var ? c.right() : c.left();
            return value.isValue() ? value : null;
        }
        return null;
    }
}
