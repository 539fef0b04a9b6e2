package tccslicer.verify.search;

import org.jspecify.annotations.Nullable;

/**
 * A state, and how it is reached from the one before.
 *
 * @param label the number of its {@link Label} among the {@link Parts}; 0 in a search that keeps no graph
 */
record Successor(StateKey state, int label) {
    // By hand, because the generated ones are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Successor that && label == that.label && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode() + label;
    }
}
