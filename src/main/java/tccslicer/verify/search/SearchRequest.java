package tccslicer.verify.search;

/**
 * How far a search is to go, and by which method.
 *
 * @param units the bound, or {@link Search#ALL}
 * @param maxStates how many distinct states it may hold
 * @param plain whether it must try every order of every step, with no reduction
 */
public record SearchRequest(int units, int maxStates, boolean plain) {
    public SearchRequest(int units, int maxStates) {
        this(units, maxStates, false);
    }

    public SearchRequest withUnits(int others) {
        return new SearchRequest(others, maxStates, plain);
    }
}
