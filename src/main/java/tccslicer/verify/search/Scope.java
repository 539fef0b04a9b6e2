package tccslicer.verify.search;

/** What one search keeps of its states, and where that has lost something. All its threads share it. */
final class Scope {
    final Parts parts = new Parts();

    /** Whether no reduction may be used. */
    final boolean plain;

    /** What starts after this unit is left out of the states. */
    final int horizon;

    /** So many waiting copies of a star stand for any greater number too. */
    final int copies;

    /** Whether it needs the transitions too, to find loops among them. */
    final boolean keepsGraph;

    /** Whether a violation counts only if it goes on into a loop that meets the assumptions. */
    final boolean confirms;

    final int mostWays;

    /** For each thread, in the whole search. */
    final long mostSteps;

    /** Whether something was left out for being past the horizon. */
    volatile boolean truncated;

    /** Whether the copies of a star were not counted exactly. */
    volatile boolean rounded;

    Scope(boolean plain, int horizon, int copies, boolean keepsGraph, boolean confirms, int mostWays, long mostSteps) {
        this.plain = plain;
        this.mostSteps = mostSteps;
        this.horizon = horizon;
        this.copies = copies;
        this.keepsGraph = keepsGraph;
        this.confirms = confirms;
        this.mostWays = mostWays;
    }

    /** One that loses nothing. */
    static Scope exact() {
        return new Scope(false, Search.ALL, Integer.MAX_VALUE, false, false, 0, 0);
    }
}
