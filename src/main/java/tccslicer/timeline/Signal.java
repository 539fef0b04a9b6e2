package tccslicer.timeline;

import java.util.List;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.trace.Computation;

/**
 * One row of the timeline.
 *
 * @param key what it shows: an atom, a variable, a space, a term, a {@link Part}, or the error of a watch
 * @param label the name, with its indent and the sign that opens it
 */
public record Signal(Kind kind, Object key, String name, String label) {
    private static final String INDENT = "│ ";

    public enum Kind {
        /** A token, or any other atom that gives no variable a value. */
        ATOM,
        /** A linear token. Its cells show how many are left. */
        COUNT,
        VARIABLE,
        /** A stream of tccp. Its cells show its last element. */
        STREAM,
        /** The heading of the rows of a space. */
        SPACE,
        /** A watched term. */
        TERM,
        /** A watched constraint or assertion. */
        FORMULA,
        /** An assertion of the model that is violated. */
        ASSERTION,
        /** A subformula of a watched formula or of a violated assertion. */
        PART,
        /** A watch that does not fit the model. */
        UNREADABLE
    }

    /** A subformula, by its number in preorder. Number 0 is the formula itself. */
    public record Part(Temporal formula, int number) {
        public Temporal part() {
            return formula.parts().skip(number).findFirst().orElseThrow();
        }
    }

    /** The row that an atom is in. */
    public static Signal of(Computation run, int atom, SignalKeys keys) {
        return ofStore(keys.of(run, atom), run.model().calculus());
    }

    /** The row for a key that {@link SignalKeys#of} returned. */
    static Signal ofStore(Object key, Calculus calculus) {
        String name = Printer.shorten(Signals.name(key), 200);
        Kind kind = key instanceof Constraint atom
                ? (calculus.isLinear(atom) ? Kind.COUNT : Kind.ATOM)
                : key instanceof SpaceVariable ? Kind.VARIABLE : Kind.STREAM;
        return new Signal(kind, key, name, name);
    }

    static Signal ofSpace(List<Expr> space) {
        return new Signal(
                Kind.SPACE, space, Spaces.name(space), INDENT.repeat(space.size() - 1) + Spaces.heading(space));
    }

    List<Expr> space() {
        return kind == Kind.VARIABLE
                ? ((SpaceVariable) key).space()
                : key instanceof Constraint atom ? Spaces.of(atom) : Spaces.TOP;
    }

    /** This row as it is shown under its space's heading: indented, and without the space in its label. */
    Signal underHeading() {
        String inner = key instanceof SpaceVariable variable
                ? Printer.print(variable.variable())
                : Printer.print(Spaces.inner((Constraint) key));
        return new Signal(kind, key, name, INDENT.repeat(space().size()) + Printer.shorten(inner, 200));
    }

    /** Whether its cells are atoms of the store. */
    public boolean isOfStore() {
        return kind == Kind.ATOM || kind == Kind.COUNT || kind == Kind.VARIABLE || kind == Kind.STREAM;
    }

    /** Whether the user can hide or remove the row. Subformulas and headings come and go with other rows. */
    public boolean isRemovable() {
        return kind != Kind.PART && kind != Kind.SPACE;
    }

    public boolean isWatch() {
        return kind == Kind.TERM || kind == Kind.FORMULA || kind == Kind.UNREADABLE;
    }

    public boolean hasValues() {
        return kind == Kind.TERM || (isOfStore() && kind != Kind.ATOM);
    }

    /** Whether the row is a formula that can be opened into its subformulas. */
    public boolean opens() {
        return kind != Kind.PART
                && key instanceof Part whole
                && !whole.formula().operands().isEmpty();
    }
}
