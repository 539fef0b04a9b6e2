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
 * @param key by its kind: the atom, the variable, the space, the term, the {@link Part}, or what is wrong with the watch
 * @param label the name, with its indent and the sign that opens it
 */
public record Signal(Kind kind, Object key, String name, String label) {
    private static final String INDENT = "│ ";

    public enum Kind {
        /** A token, or any other atom that gives no variable a value. */
        ATOM,
        /** A linear token, by how many are left. */
        COUNT,
        VARIABLE,
        /** One of tccp, by its last element. */
        STREAM,
        /** The heading of the rows of a space. */
        SPACE,
        /** A watched term. */
        TERM,
        /** A watched constraint or assertion. */
        FORMULA,
        /** An assertion of the model that is violated. */
        ASSERTION,
        /** A part of either. */
        PART,
        /** A watch that does not fit the model. */
        UNREADABLE
    }

    /** A formula's part with this number, counting from the formula itself and each part before its own. */
    public record Part(Temporal formula, int number) {
        public Temporal part() {
            return formula.parts().skip(number).findFirst().orElseThrow();
        }
    }

    /** The row that an atom is in. */
    public static Signal of(Computation run, int atom, SignalKeys keys) {
        return ofStore(keys.of(run, atom), run.model().calculus());
    }

    /** Of a key of {@link SignalKeys#of}. */
    static Signal ofStore(Object key, Calculus calculus) {
        String name = Printer.shorten(Signals.name(key), 200);
        return new Signal(
                key instanceof Constraint atom
                        ? (calculus.isLinear(atom) ? Kind.COUNT : Kind.ATOM)
                        : key instanceof SpaceVariable ? Kind.VARIABLE : Kind.STREAM,
                key,
                name,
                name);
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

    /** As it stands under the heading of its space. */
    Signal underHeading() {
        return new Signal(
                kind,
                key,
                name,
                INDENT.repeat(space().size())
                        + Printer.shorten(
                                key instanceof SpaceVariable variable
                                        ? Printer.print(variable.variable())
                                        : Printer.print(Spaces.inner((Constraint) key)),
                                200));
    }

    /** Whether its cells are atoms of the store. */
    public boolean isOfStore() {
        return kind == Kind.ATOM || kind == Kind.COUNT || kind == Kind.VARIABLE || kind == Kind.STREAM;
    }

    /** The others come and go with the row that they belong to. */
    public boolean isRemovable() {
        return kind != Kind.PART && kind != Kind.SPACE;
    }

    public boolean isWatch() {
        return kind == Kind.TERM || kind == Kind.FORMULA || kind == Kind.UNREADABLE;
    }

    public boolean hasValues() {
        return kind == Kind.TERM || (isOfStore() && kind != Kind.ATOM);
    }

    /** Whether it has parts to open into. */
    public boolean opens() {
        return kind != Kind.PART
                && key instanceof Part whole
                && !whole.formula().operands().isEmpty();
    }
}
