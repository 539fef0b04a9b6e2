package tccslicer.limits;

/** The limits of the language. A model that passes one gets a message that names it. */
public final class Limits {

    public static final int NESTING = 1_000;
    public static final int SPACES = 200;
    public static final int KNOWING_SPACES = 10_000;
    public static final int DIGITS = 10_000;
    public static final int LIVE_PROCESSES = 4_000_000;
    public static final int BRANCHES = 1_000_000;
    public static final int CELLS = 1_000_000;
    public static final int ARGUMENT_SIZE = 10_000;
    public static final int EXPONENT = 100;

    /** The most parts of a constructed term that a row shows, that are written out in full, and that Z3 is given. */
    public static final int PRINTED_PARTS = 100;

    public static final int WRITTEN_PARTS = 10_000_000;
    public static final int SOLVED_PARTS = 10_000;

    public static final int QUANTIFIED = 100_000;

    private Limits() {}
}
