package tccslicer.engine.clock;

/** What a state keeps of a store that persists. */
public enum Retention {
    /** What can still be read, with each term written out. */
    READABLE,
    /**
     * The same, with each term as it was told. That matters to a match, whose index takes a variable as it is written,
     * and not its value.
     */
    AS_WRITTEN,
    WHOLE
}
