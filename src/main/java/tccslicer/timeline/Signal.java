package tccslicer.timeline;

import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Temporal;

/**
 * One row of the timeline.
 *
 * @param key by its kind: the atom, the variable, the term, the {@link Part}, or what is wrong with the watch
 * @param label the name, with its indent and the sign that opens it
 */
public record Signal(Kind kind, Object key, String name, String label) {
    public enum Kind {
        /** A token, or any other atom that gives no variable a value. */
        ATOM,
        VARIABLE,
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
    public static Signal of(Constraint atom) {
        return ofStore(Signals.of(atom));
    }

    /** Of a key of {@link Signals#of}. */
    static Signal ofStore(Object key) {
        String name = Printer.shorten(Signals.name(key), 200);
        return new Signal(key instanceof SpaceVariable ? Kind.VARIABLE : Kind.ATOM, key, name, name);
    }

    /** Whether its cells are atoms of the store. */
    public boolean isOfStore() {
        return kind == Kind.ATOM || kind == Kind.VARIABLE;
    }

    public boolean isWatch() {
        return kind == Kind.TERM || kind == Kind.FORMULA || kind == Kind.UNREADABLE;
    }

    public boolean hasValues() {
        return kind == Kind.VARIABLE || kind == Kind.TERM;
    }

    /** Whether it has parts to open into. */
    public boolean opens() {
        return kind != Kind.PART
                && key instanceof Part whole
                && !whole.formula().operands().isEmpty();
    }
}
