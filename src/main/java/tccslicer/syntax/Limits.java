package tccslicer.syntax;

/** The limits of the language. Past one, a message names it. */
public final class Limits {
    public static final int SOURCE_BYTES = 16 << 20;
    public static final int NESTING = 1_000;
    public static final int DIGITS = 10_000;
    public static final int LIVE_PROCESSES = 4_000_000;
    public static final int BRANCHES = 1_000_000;
    public static final int CELLS = 1_000_000;
    public static final int ARGUMENT_SIZE = 10_000;
    public static final int ERRORS = 200;

    /** Enough stack to walk a tree of the deepest nesting, many times over. */
    private static final long STACK_BYTES = 256L << 20;

    private Limits() {}

    /** A thread on which models of any allowed depth can be handled. */
    public static Thread deepThread(Runnable work, String name) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** A count as messages write it, the same in every locale. */
    public static String count(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count with its noun: "1 step", "1,000 steps". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }
}
