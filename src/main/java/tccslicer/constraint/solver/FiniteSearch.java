package tccslicer.constraint.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Cancellation;

/** Looks for values that satisfy some propagators: it propagates, then splits the domain of a variable. */
final class FiniteSearch {
    private final List<Propagator> propagators;

    /** For each variable, the propagators that mention it. */
    private final int[][] watchers;

    /** How often each variable had a part in a failure. Splitting those first finds a contradiction soonest. */
    private final long[] failures;

    private final BitSet pending = new BitSet();
    private final long[] sizes;
    private long work;

    FiniteSearch(List<Propagator> propagators, int variables, long work) {
        this.propagators = propagators;
        this.work = work;
        IntStream.Builder[] found = new IntStream.Builder[variables];
        Arrays.setAll(found, variable -> IntStream.builder());
        for (int i = 0; i < propagators.size(); i++) {
            for (int variable : propagators.get(i).variables()) {
                found[variable].add(i);
            }
        }
        watchers = Arrays.stream(found).map(each -> each.build().toArray()).toArray(int[][]::new);
        failures = new long[variables];
        sizes = new long[variables];
        pending.set(0, propagators.size());
    }

    /** Whether the search was cut short, so that finding nothing proves nothing. */
    boolean isExhausted() {
        return work < 0;
    }

    /** A value for each variable, or null if none was found. It uses up the domains. */
    long @Nullable [] solve(Domains domains) {
        while (propagate(domains)) {
            int variable = mostConstrained(domains);
            if (variable < 0) {
                return domains.least();
            }
            Cancellation.check();
            long low = domains.low(variable);
            long high = domains.high(variable);
            long split = domains.bits(variable) != 0 ? low : low + (high - low) / 2;
            Domains lower = domains.copy();
            lower.narrow(variable, low, split);
            wake(variable);
            long[] solution = solve(lower);
            if (solution != null) {
                return solution;
            }
            domains.narrow(variable, split + 1, high);
            wake(variable);
        }
        return null;
    }

    private int mostConstrained(Domains domains) {
        work -= domains.variables();
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int variable = 0; variable < domains.variables(); variable++) {
            double score = domains.size(variable) / (double) (1 + watchers[variable].length + failures[variable]);
            if (!domains.isFixed(variable) && score < least) {
                best = variable;
                least = score;
            }
        }
        return best;
    }

    private boolean propagate(Domains domains) {
        for (int next = pending.nextSetBit(0); next >= 0 && !isExhausted(); next = pending.nextSetBit(0)) {
            pending.clear(next);
            Propagator propagator = propagators.get(next);
            work -= (propagator instanceof Propagator.Formula ? 4L : 1L) * propagator.variables().length;
            for (int variable : propagator.variables()) {
                sizes[variable] = domains.size(variable);
            }
            boolean possible = propagator.propagate(domains);
            for (int variable : propagator.variables()) {
                possible &= domains.size(variable) > 0;
                if (domains.size(variable) != sizes[variable]) {
                    wake(variable);
                }
            }
            if (!possible) {
                for (int variable : propagator.variables()) {
                    failures[variable]++;
                }
                pending.clear();
                return false;
            }
        }
        return !isExhausted();
    }

    private void wake(int variable) {
        for (int propagator : watchers[variable]) {
            pending.set(propagator);
        }
    }
}
