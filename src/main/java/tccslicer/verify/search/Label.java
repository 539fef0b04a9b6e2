package tccslicer.verify.search;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;

/**
 * The label of a transition: all that the search for loops needs to know of a unit.
 *
 * @param letter the atoms of the {@link tccslicer.verify.automaton.Alphabet} that held
 * @param starWaits whether an overdue star waited through the unit
 */
record Label(BitSet letter, boolean starWaits, Item.@Nullable Assertion violated) {
    // By hand, to spare hashing a formula for each transition.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label that
                && letter.equals(that.letter)
                && starWaits == that.starWaits
                && Objects.equals(violated, that.violated);
    }

    @Override
    public int hashCode() {
        return 2 * letter.hashCode() + (starWaits ? 1 : 0);
    }
}
