package tccslicer.constraint.solver;

import java.util.function.Predicate;
import tccslicer.language.tree.Constraint.Relation;

/** A constraint over numbered variables, which takes from their domains what cannot satisfy it. */
sealed interface Propagator {
    int[] variables();

    /**
     * Narrows the domains, and returns false if the constraint cannot hold. That is exact once all its variables are
     * fixed.
     */
    boolean propagate(Domains domains);

    /** A weighted sum, plus a constant, that is equal to zero, different from it, or at most zero. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Sum(int[] variables, long[] factors, long constant, Relation relation) implements Propagator {
        @Override
        public boolean propagate(Domains domains) {
            return relation == Relation.NE
                    ? differs(domains)
                    : atMostZero(domains, 1) && (relation == Relation.LE || atMostZero(domains, -1));
        }

        private boolean atMostZero(Domains domains, int sign) {
            long least = sign * constant;
            for (int i = 0; i < variables.length; i++) {
                long factor = sign * factors[i];
                long end = factor > 0 ? domains.low(variables[i]) : domains.high(variables[i]);
                least = Math.addExact(least, Math.multiplyExact(factor, end));
            }
            for (int i = 0; i < variables.length && least <= 0; i++) {
                long low = domains.low(variables[i]);
                long high = domains.high(variables[i]);
                long slack = -least / Math.abs(factors[i]);
                if (slack < high - low) {
                    boolean rising = sign * factors[i] > 0;
                    domains.narrow(variables[i], rising ? low : high - slack, rising ? low + slack : high);
                }
            }
            return least <= 0;
        }

        private boolean differs(Domains domains) {
            long known = constant;
            int open = -1;
            for (int i = 0; i < variables.length; i++) {
                if (domains.isFixed(variables[i])) {
                    known = Math.addExact(known, Math.multiplyExact(factors[i], domains.low(variables[i])));
                } else if (open >= 0) {
                    return true;
                } else {
                    open = i;
                }
            }
            if (open >= 0 && known % factors[open] == 0) {
                domains.remove(variables[open], -known / factors[open]);
            }
            return open >= 0 || known != 0;
        }
    }

    /** Any other constraint. It tries each value of its last open variable. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Formula(int[] variables, Predicate<long[]> holds) implements Propagator {
        @Override
        public boolean propagate(Domains domains) {
            int open = -1;
            for (int variable : variables) {
                if (!domains.isFixed(variable)) {
                    if (open >= 0 || domains.bits(variable) == 0) {
                        return true;
                    }
                    open = variable;
                }
            }
            long[] values = domains.least();
            if (open < 0) {
                return holds.test(values);
            }
            long low = values[open];
            long left = 0;
            for (long untried = domains.bits(open); untried != 0; untried &= untried - 1) {
                values[open] = low + Long.numberOfTrailingZeros(untried);
                left |= holds.test(values) ? Long.lowestOneBit(untried) : 0;
            }
            values[open] = low;
            domains.keep(open, left);
            return left != 0;
        }
    }

    /**
     * That some variables all differ, which needs as many values as there are variables. Search alone would try every
     * permutation.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Pigeonhole(int[] variables) implements Propagator {
        @Override
        public boolean propagate(Domains domains) {
            long low = Long.MAX_VALUE;
            long high = Long.MIN_VALUE;
            for (int variable : variables) {
                low = Math.min(low, domains.low(variable));
                high = Math.max(high, domains.high(variable));
            }
            if (high - low >= Long.SIZE) {
                return high - low + 1 >= variables.length;
            }
            long all = 0;
            for (int variable : variables) {
                all |= domains.bits(variable) << (domains.low(variable) - low);
            }
            return Long.bitCount(all) >= variables.length;
        }
    }
}
