package tccslicer.verify.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Cancellation;

/**
 * One way to meet a formula in a unit. Without what it postpones, it is also the automaton's state after that unit.
 * Nothing in it is ever changed.
 *
 * @param owed what must hold from the next unit on, each with a strength: the greater implies the less
 * @param memory the past nodes that may rely on this unit in the next
 * @param postponed the untils that it leaves for later. An accepting run does not leave one for ever.
 */
public record Term(Map<Due, Integer> owed, BitSet memory, BitSet postponed) {
    static final Term NOTHING = new Term(Map.of(), new BitSet(), new BitSet());
    private static final int MOST_OWED = 2_000;
    private static final int MOST_TERMS = 2_000;

    /** A node, and for a window how many units it waits before it opens. */
    public record Due(int node, int delay) {
        // By hand, because a map's hash is a sum, and sums of small numbers collide.
        @Override
        public int hashCode() {
            long mixed = ((long) node << Integer.SIZE | delay) * 0x9E3779B97F4A7C15L;
            return Long.hashCode((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Due that && node == that.node && delay == that.delay;
        }
    }

    static Term owing(int node, int delay, int strength) {
        return new Term(Map.of(new Due(node, delay), strength), NOTHING.memory, NOTHING.postponed);
    }

    static Term postponing(int node) {
        return new Term(Map.of(new Due(node, 0), 0), NOTHING.memory, only(node));
    }

    static Term remembering(int node) {
        return new Term(Map.of(), only(node), NOTHING.postponed);
    }

    private static BitSet only(int bit) {
        BitSet bits = new BitSet();
        bits.set(bit);
        return bits;
    }

    public Term state() {
        return new Term(owed, memory, NOTHING.postponed);
    }

    /** The ways to meet one of some formulas, given the ways of each. */
    static List<Term> any(List<List<Term>> operands) {
        return withoutSubsumed(operands.stream().flatMap(List::stream).toList());
    }

    /** The ways to meet all of some formulas, given the ways of each. */
    static List<Term> all(List<List<Term>> operands) {
        if (operands.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        List<Term> terms = List.of(join(operands.stream()
                .filter(ways -> ways.size() == 1)
                .map(ways -> ways.get(0))
                .toList()));
        for (List<Term> ways : operands) {
            if (ways.size() > 1) {
                terms = withoutSubsumed(terms.stream()
                        .flatMap(term -> ways.stream().map(way -> join(List.of(term, way))))
                        .limit(MOST_TERMS + 1)
                        .toList());
            }
        }
        return terms;
    }

    static Term join(List<Term> terms) {
        Term all = new Term(new HashMap<>(), new BitSet(), new BitSet());
        for (Term term : terms) {
            term.owed.forEach((due, strength) -> all.owed.merge(due, strength, Math::max));
            all.memory.or(term.memory);
            all.postponed.or(term.postponed);
        }
        if (all.owed.size() > MOST_OWED) {
            throw Tableau.tooLarge("it owes more things at once", MOST_OWED);
        }
        return all;
    }

    /** Leaves out each term that another subsumes, by owing and postponing no more and remembering no less. */
    static List<Term> withoutSubsumed(List<Term> terms) {
        if (terms.size() > MOST_TERMS) {
            throw Tableau.tooLarge("it has more ways to be met in one unit", MOST_TERMS);
        }
        Cancellation.check();
        List<Term> kept = new ArrayList<>();
        for (Term term : terms) {
            if (kept.stream().noneMatch(other -> other.subsumes(term))) {
                kept.removeIf(term::subsumes);
                kept.add(term);
            }
        }
        return kept;
    }

    private boolean subsumes(Term other) {
        if (!isSubset(postponed, other.postponed) || !isSubset(other.memory, memory)) {
            return false;
        }
        for (Map.Entry<Due, Integer> due : owed.entrySet()) {
            if (other.owed.getOrDefault(due.getKey(), Integer.MIN_VALUE) < due.getValue()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSubset(BitSet some, BitSet all) {
        for (int bit = some.nextSetBit(0); bit >= 0; bit = some.nextSetBit(bit + 1)) {
            if (!all.get(bit)) {
                return false;
            }
        }
        return true;
    }
}
