package tccslicer.verify.search;

import tccslicer.text.Problem;

/** The limit or the error that kept a checker from following some run. */
public sealed interface StopReason {
    /**
     * There are more states than the limit.
     *
     * @param bounded whether the search had a bound on the units
     * @param confirming whether it was looking for a loop that continues a violation, which it does past any bound
     */
    record TooManyStates(int limit, boolean bounded, boolean confirming) implements StopReason {}

    /** The states keep so much of a persistent store that the limit on their number would take too long to reach. */
    record StatesTooLarge(int limit, int atomsOfLatest) implements StopReason {}

    /** The verdict depends on more waiting copies of a star than the search counts. */
    record TooManyStarCopies(int limit) implements StopReason {}

    /** The merged states lead to a violation, but no real run could be made from them. */
    record SpuriousCounterexample() implements StopReason {}

    /** An error of the model, or a limit of the machine, the solver, the automaton or the memory. */
    record Thrown(Problem problem) implements StopReason {}
}
