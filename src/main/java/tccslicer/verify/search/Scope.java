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

    Scope(SearchRequest request, int horizon, int copies, boolean keepsGraph, boolean confirms) {
        plain = request.plain();
        mostWays = request.maxWays();
        mostSteps = request.maxSteps();
        this.horizon = horizon;
        this.copies = copies;
        this.keepsGraph = keepsGraph;
        this.confirms = confirms;
    }

    /** A scope whose states lose nothing: it has no horizon, and counts the copies of a star exactly. */
    static Scope exact(SearchRequest request) {
        return new Scope(request, SearchRequest.UNBOUNDED, Integer.MAX_VALUE, false, false);
    }
}
