package tccslicer.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;

/**
 * Runs the JMH benchmarks whose names match the argument, then measures what JMH cannot: memory kept, and cold starts.
 */
public final class Benchmarks {
    private static final String WORKLOADS = "src/test/resources/workloads/";

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        new Runner(new OptionsBuilder()
                        .include(arguments[0])
                        .forks(1)
                        .jvmArgs("-Xms1g", "-Xmx1g")
                        .warmupIterations(5)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.seconds(2))
                        .build())
                .run();
        for (Workload workload : Workload.values()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-8s bytes kept a step: %.1f at a tenth of its size, %.1f at the whole%n",
                    workload,
                    bytesAStep(workload, workload.extent(1)),
                    bytesAStep(workload, workload.size));
        }
        command("--version");
        command("slice samples/rhythm-bug.tcc --units 15 --mark beat --mark stop");
        command("slice " + WORKLOADS + "ring.tcc --units 10000 --mark token(99) --format summary");
        command("slice " + WORKLOADS + "ring.tcc --units 100000 --mark token(99) --format summary");
        command("slice " + WORKLOADS
                + "chain.tcc --set N=1000000 --max-steps 3000000 --mark link(1000000) --format summary");
        command("slice " + WORKLOADS + "ordering.tcc --mark spread --format summary");
        command("slice " + WORKLOADS + "money.tcc --mark money(10652) --format summary");
        for (int size : new int[] {100_000, 1_000_000}) {
            command("run " + WORKLOADS + "chain.tcc --set N=" + size + " --max-steps 3000000 --format summary");
            command("run " + WORKLOADS + "score.tcc --set N=" + size + " --units " + size + " --format summary");
        }
        for (int units : new int[] {10_000, 100_000}) {
            command("run " + WORKLOADS + "stream.tcc --units " + units + " --format summary");
        }
        for (int size : new int[] {20_000, 200_000}) {
            command("run " + WORKLOADS + "length.tcc --set N=" + size + " --max-steps 3000000 --format summary");
            command("slice " + WORKLOADS + "remainders.tcc --units " + size + " --vars x --format summary");
            command("check " + WORKLOADS + "ascending.tcc --all --max-states " + size);
        }
        command("check " + WORKLOADS + "walk.tcc --units 1000");
        command("check " + WORKLOADS + "contexts.tcc --units 2");
        command("check " + WORKLOADS + "reactions.tcc --units 4");
        command("check " + WORKLOADS + "reactions.tcc --units 5");
        command("check " + WORKLOADS + "dials.tcc --units 100");
        command("check " + WORKLOADS + "dials-response.tcc --all");
        spin();
    }

    /** The same million states in Spin, with the time to compile its verifier. */
    private static void spin() throws Exception {
        Path folder = Files.createDirectories(Path.of("target/bench/spin"));
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .noneMatch(each -> Files.isExecutable(Path.of(each, "spin")))) {
            System.out.println("Spin is not installed, so it is skipped");
            return;
        }
        Files.copy(Path.of(WORKLOADS, "dials.pml"), folder.resolve("dials.pml"), StandardCopyOption.REPLACE_EXISTING);
        String line = "spin -DK=6 -a dials.pml && gcc -O2 -DSAFETY -DBFS -DNOREDUCE -o pan pan.c && ./pan";
        time(new ProcessBuilder("sh", "-c", line).directory(folder.toFile()), line);
    }

    private static double bytesAStep(Workload workload, int size) {
        long before = used();
        Debugger debugger = workload.run(size);
        return (used() - before) / (double) debugger.run().steps();
    }

    private static long used() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Cold runs of the jar, in a heap of 1 GB. */
    private static void command(String line) throws Exception {
        List<String> words = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-Xmx1g", "-jar", "target/bench/tccslicer.jar"));
        words.addAll(Runs.words(line));
        time(new ProcessBuilder(words), line);
    }

    /** Prints the median of five. */
    private static void time(ProcessBuilder process, String line) throws Exception {
        long[] nanos = new long[5];
        int status = 0;
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            status |= process.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            nanos[i] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.printf(Locale.ROOT, "%6.2f s, exit %d: %s%n", nanos[2] / 1e9, status, line);
    }
}
