package tccslicer.bench;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import tccslicer.trace.Computation;

/** Steps and units a second, with the full trace recorded, at a tenth of each workload's size and at the whole. */
@State(Scope.Thread)
@AuxCounters
public class Stepping {
    public long steps;
    public long units;

    @State(Scope.Benchmark)
    public static class Size {
        @Param
        public Workload workload;

        @Param({"1", "10"})
        public int tenths;
    }

    @Benchmark
    public void run(Size size) {
        Computation run = size.workload.run(size.workload.extent(size.tenths)).run();
        steps += run.steps();
        units += run.unit();
    }
}
