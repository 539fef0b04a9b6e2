package tccslicer.verify.search;

/** The settings that all threads of one search share, and whether they have made its states lose something. */
final class Scope {
    final Parts parts = new Parts();

    final SearchRequest request;

    /** What starts after this unit is left out of the states. */
    final int horizon;

    /** A state counts the waiting copies of a star up to this number, which also stands for any greater one. */
    final int copies;

    /** Whether the search keeps its transitions, to find loops among them. */
    final boolean keepsGraph;

    /** Whether a violation counts only if it goes on into a loop that meets the assumptions. */
    final boolean confirms;

    /** Whether something was left out for being past the horizon. */
    volatile boolean truncated;

    /** Whether the copies of a star were not counted exactly. */
    volatile boolean rounded;

    Scope(SearchRequest request, int horizon, int copies, boolean keepsGraph, boolean confirms) {
        this.request = request;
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
