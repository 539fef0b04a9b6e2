package tccslicer.trace;

/**
 * How an atom came to be in its store.
 *
 * @param step the tell, or the assignment in an earlier unit; -1 for the other kinds
 */
public record AtomOrigin(Kind kind, int step) {
    public enum Kind {
        TOLD,
        INPUT,
        OPEN_INPUT,
        /** A cell, with the value of its declaration. */
        DECLARED,
        /** A cell, with a value that was assigned. */
        ASSIGNED
    }

    /** The step that added it within its unit, or -1 if it was there at the start. */
    public int teller() {
        return kind == Kind.TOLD ? step : -1;
    }
}
