package tccslicer.engine.clock;

/** What a state keeps of a store that lasts. */
public enum Retention {
    /** What can still be read, with each term written out. */
    READABLE,
    /**
     * The same, with each term as it was told. An index that takes a variable is not known, though that stands for a
     * value.
     */
    AS_WRITTEN,
    WHOLE
}
