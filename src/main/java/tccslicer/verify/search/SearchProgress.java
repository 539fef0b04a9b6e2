package tccslicer.verify.search;

import tccslicer.text.Counts;

/**
 * How far a search is.
 *
 * @param bytes of Java's heap that are in use
 */
public record SearchProgress(int unit, int states, long statesASecond, long bytes) {
    public static final SearchProgress NONE = new SearchProgress(1, 0, 0, 0);

    /** All but the unit. */
    public String describe() {
        return Counts.of(states, "state") + ", " + Counts.of(statesASecond) + " a second, " + Counts.of(bytes >> 20)
                + " MB";
    }
}
