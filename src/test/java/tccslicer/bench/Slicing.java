package tccslicer.bench;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import tccslicer.Literal;
import tccslicer.Runs;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Debugger;
import tccslicer.slice.LiteralSlicer;
import tccslicer.slice.Slice;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** Milliseconds to slice, and to search. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Slicing {
    @State(Scope.Benchmark)
    public static class Ring {
        final Debugger million = Workload.RING.run(10_000);
    }

    @State(Scope.Benchmark)
    public static class Chain {
        final Debugger million = Workload.CHAIN.run(500_000);
    }

    @State(Scope.Benchmark)
    public static class Counter {
        final Debugger million = Workload.COUNTER.run(466_000);
    }

    @State(Scope.Benchmark)
    public static class Small {
        final Debugger debugger = Workload.RING.run(100);
        final List<List<Literal>> trace = Literal.trace(debugger.run(), new Theory(debugger.model()));
        final BitSet marked =
                debugger.analyses().markedBy(Runs.marks("token(99)").get(0));
    }

    /** Keeps 103 steps. */
    @Benchmark
    public Slice aHundredOfAMillionSteps(Ring ring) {
        return ring.million.analyses().slice(Runs.marks("token(12)@13"), true);
    }

    @Benchmark
    public Slice nearlyAllOfRing(Ring ring) {
        return ring.million.analyses().slice(Runs.marks("token(99)"), true);
    }

    @Benchmark
    public Slice allOfChain(Chain chain) {
        return chain.million.analyses().slice(Runs.marks("link(500000)"), true);
    }

    @Benchmark
    public Slice halfOfCounter(Counter counter) {
        return counter.million.analyses().slice(Runs.marks("x = 465999"), true);
    }

    @Benchmark
    public Slice tenThousandSteps(Small small) {
        return small.debugger.analyses().slice(Runs.marks("token(99)"), true);
    }

    @Benchmark
    public int tenThousandStepsLiterally(Small small) {
        return new LiteralSlicer(small.debugger.run(), small.trace, small.marked, true).steps.size();
    }

    @Benchmark
    public boolean runAndSliceOrdering() {
        try (Debugger debugger = Runs.run(Runs.workload("ordering"), 1)) {
            return debugger.analyses().slice(Runs.marks("spread"), true).isExact();
        }
    }

    /** One binary choice a unit, and 300 distinct states. */
    @Benchmark
    public Verdict checkAThousandUnits() {
        return Runs.debugger(Runs.workload("walk"))
                .check(new SearchRequest(1_000, SearchRequest.DEFAULT_MAX_STATES), progress -> {});
    }
}
