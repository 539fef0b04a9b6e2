package tccslicer.verify.search;

/**
 * The interleavings of a unit that has started: the orders of its steps, and the branches that they take. They are
 * tried depth first on one machine.
 */
interface Interleavings {
    enum End {
        RESTS,
        /** It has reached a point that another interleaving has reached, or one from which it need not go on. */
        STOPS,
        /** It has come back to a point of its own with nothing changed, so the unit can go on for ever. */
        LOOPS
    }

    /** Runs the current interleaving to its end. */
    End run();

    /** Moves on to the next interleaving; false if there is none. */
    boolean advance();

    /** Notes that an interleaving was cut short, so that any choice on it might have gained a branch by waiting. */
    default void assumeNewBranches() {}
}
