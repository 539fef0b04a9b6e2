package tccslicer.verify.search;

/**
 * How far a search of every run is to go, and what it may spend.
 *
 * @param units the bound, or {@link #UNBOUNDED}
 * @param maxStates how many distinct states it may hold
 * @param plain whether it must try every order of every step, with no reduction
 * @param maxInterleavings the most to try in one unit from one state, counting each choice and input
 * @param maxSteps the most steps that each core may take in the whole search
 */
public record SearchRequest(int units, int maxStates, boolean plain, int cores, int maxInterleavings, long maxSteps) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;
    public static final int DEFAULT_MAX_STATES = 2_000_000;
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    public SearchRequest(int units, int maxStates, boolean plain) {
        this(units, maxStates, plain, CORES, Math.max(maxStates, DEFAULT_MAX_STATES), Long.MAX_VALUE);
    }

    public SearchRequest(int units, int maxStates) {
        this(units, maxStates, false);
    }

    public SearchRequest withUnits(int bound) {
        return new SearchRequest(bound, maxStates, plain, cores, maxInterleavings, maxSteps);
    }

    public SearchRequest withEffort(int threads, int interleavings, long steps) {
        return new SearchRequest(units, maxStates, plain, threads, interleavings, steps);
    }

    SearchRequest withoutReductions() {
        return new SearchRequest(units, maxStates, true, cores, maxInterleavings, maxSteps);
    }

    public boolean isBounded() {
        return units != UNBOUNDED;
    }
}
