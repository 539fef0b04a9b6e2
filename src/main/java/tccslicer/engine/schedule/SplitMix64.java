package tccslicer.engine.schedule;

import java.math.BigInteger;
import java.util.List;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.language.tree.Num;

/**
 * SplitMix64, started afresh for each step from the seed and the step's place. Written out here because a seed must
 * give the same run on every Java, and however the run got to that step.
 */
final class SplitMix64 {
    private long state;

    SplitMix64(long seed, int unit, int step) {
        state = seed;
        state = next() ^ ((long) unit << Integer.SIZE | step);
        state = next();
    }

    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    int below(int bound) {
        return (int) Long.remainderUnsigned(next(), bound);
    }

    /** The move that takes one of the branches. */
    Move among(int process, List<Branch> branches) {
        Num total = Num.ZERO;
        for (Branch branch : branches) {
            total = total.plus(branch.count());
        }
        Num pick = below(total);
        int index = 0;
        for (; pick.compareTo(branches.get(index).count()) >= 0; index++) {
            pick = pick.minus(branches.get(index).count());
        }
        return branches.get(index).move(process, branches.get(index).number().plus(pick));
    }

    Num below(Num bound) {
        return bound.clamped() < Integer.MAX_VALUE ? Num.of(below(bound.clamped())) : below(bound.toBigInteger());
    }

    private Num below(BigInteger bound) {
        BigInteger bits = BigInteger.ZERO;
        for (int length = 0; length < bound.bitLength() + Long.SIZE; length += Long.SIZE - 1) {
            bits = bits.shiftLeft(Long.SIZE - 1).or(BigInteger.valueOf(next() >>> 1));
        }
        return Num.of(bits.mod(bound));
    }
}
