package tccslicer.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/**
 * A token that the environment may tell in any unit, or a variable to which it may give a value.
 *
 * @param range null for a token
 */
public record OpenInput(
        Span span, List<Expr> space, Named name, @Nullable KnownSet range) {
    /** How many different atoms the environment may tell for it: one for a token, or one for each value. */
    public Num size() {
        return range == null ? Num.ONE : range.size();
    }

    /** One of those atoms, numbered from 0. */
    public Constraint atom(Num number) {
        return range == null ? offer() : variable().equalTo(range.get(number));
    }

    /** Whether an atom is its token, or gives its variable a value of its range. */
    public boolean arrivesAs(Constraint atom) {
        Constraint inner = Spaces.inner(atom);
        Object told = inner instanceof Constraint.Comparison c && c.isEquation() ? c.left() : inner;
        return told.equals(name)
                && Spaces.of(atom).equals(space)
                && (range == null || range.positionOf(Trees.terms(inner).get(1)) != null);
    }

    /** All that it may tell, as one constraint. */
    public Constraint offer() {
        return Spaces.in(
                space, range == null ? (Constraint) name : new Constraint.Member((Expr) name, range.written()));
    }

    public String label() {
        return range == null ? Printer.print(offer()) : variable().text();
    }

    private SpaceVariable variable() {
        return new SpaceVariable(space, (Expr.Var) name);
    }

    /** Why a variable cannot be open: it is a cell, or else it has no range. */
    public static String refusal(String variable, boolean cell) {
        return cell
                ? variable + " is a cell, so it has a value in every unit; open another variable, and assign that"
                : "the open variable " + variable + " needs a range, as in 'var " + variable + " in 0..9'";
    }
}
