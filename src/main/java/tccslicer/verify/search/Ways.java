package tccslicer.verify.search;

/** The ways through a unit that has started, tried depth first on one machine. */
interface Ways {
    enum End {
        RESTS,
        /** It has reached a point that another way has, or one at which it need not go on. */
        STOPS,
        /** It has come back to a point of its own with nothing changed, so the unit can go on for ever. */
        LOOPS
    }

    /** Runs the current way to its end. */
    End run();

    /** Moves on to the next way; false if there is none. */
    boolean advance();

    /** For a way whose end is not seen. */
    default void assumeNewBranches() {}
}
