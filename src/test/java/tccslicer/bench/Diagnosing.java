package tccslicer.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.Runs;
import tccslicer.bench.PlantedFaults.Fault;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.diagnose.Diagnoser;
import tccslicer.diagnose.Suspect;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.SliceOptions;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/**
 * Plants faults in correct models, keeps those that check catches, and counts how often each tool leads to the faulty
 * line.
 */
public final class Diagnosing {
    private static final int A_KIND_A_MODEL = 3;

    /** The rank counts from 1, and is 0 if the line is no suspect. */
    private record Result(
            Fault fault,
            boolean inSlice,
            boolean explained,
            double shareOfLines,
            double shareOfCode,
            int rank,
            double seconds) {}

    private Diagnosing() {}

    /** The argument seeds the choice of faults. */
    public static void main(String[] arguments) throws IOException {
        Random random = new Random(Long.parseLong(arguments[0]));
        List<Result> slips = new ArrayList<>();
        List<Result> larger = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/diagnosis"))) {
            for (Path file : files.sorted().toList()) {
                String model = Files.readString(file);
                int units = Integer.parseInt(model.replaceFirst("(?s).*?Check (\\d+) units.*", "$1"));
                PlantedFaults faults = new PlantedFaults(model);
                slips.addAll(measure(faults.slips(), units, random));
                larger.addAll(measure(faults.larger(), units, random));
            }
        }
        print("slips of one word", slips);
        slips.stream()
                .collect(Collectors.groupingBy(result -> result.fault().kind(), TreeMap::new, Collectors.toList()))
                .forEach((kind, some) -> print("  " + kind, some));
        print("beyond the edits", larger);
        larger.stream()
                .collect(Collectors.groupingBy(result -> result.fault().kind(), TreeMap::new, Collectors.toList()))
                .forEach((kind, some) -> print("  " + kind, some));
    }

    private static List<Result> measure(Map<String, List<Fault>> kinds, int units, Random random) {
        List<Result> results = new ArrayList<>();
        for (List<Fault> faults : kinds.values()) {
            Collections.shuffle(faults, random);
            faults.stream()
                    .map(fault -> measure(fault, units))
                    .flatMap(Optional::stream)
                    .limit(A_KIND_A_MODEL)
                    .forEach(results::add);
        }
        return results;
    }

    private static Optional<Result> measure(Fault fault, int units) {
        long start = System.nanoTime();
        Setup setup = Runs.setup(fault.text());
        if (ModelReader.read(setup).model() == null) {
            return Optional.empty();
        }
        try (Debugger debugger = Debugger.of(setup, Schedule.FIRST, new Budget(10_000, 1))) {
            if (debugger.check(new SearchRequest(units, 100_000), progress -> {})
                            .kind()
                    != Verdict.Kind.VIOLATED) {
                return Optional.empty();
            }
            List<Suspect> suspects =
                    Diagnoser.ofCounterexample(debugger, units, progress -> {}).suspects();
            double seconds = (System.nanoTime() - start) / 1e9;
            int rank = suspects.stream().map(Suspect::line).toList().indexOf(fault.line()) + 1;
            BitSet sliced = ProgramSlice.lines(
                    debugger.analyses().slice(debugger.analyses().violation().marks(), true));
            BitSet explained = ProgramSlice.lines(debugger.analyses()
                    .slice(debugger.analyses().violation().symptoms(), SliceOptions.DEFAULT.following(true, true)));
            List<String> lines = fault.text().lines().toList();
            double all = lines.stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .count();
            double code = lines.stream().filter(PlantedFaults::isCode).count();
            long explainedCode = explained.stream()
                    .filter(line -> PlantedFaults.isCode(lines.get(line - 1)))
                    .count();
            return Optional.of(new Result(
                    fault,
                    sliced.get(fault.line()),
                    explained.get(fault.line()),
                    explained.cardinality() / all,
                    explainedCode / code,
                    rank,
                    seconds));
        }
    }

    private static void print(String title, List<Result> results) {
        double[] seconds =
                results.stream().mapToDouble(Result::seconds).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-22s %4d faults: in the slice %3.0f%%, in the explanation %3.0f%% (of %2.0f%% of the lines, %2.0f%% without assertions and inputs), first %3.0f%%, first three %3.0f%%, median %.2f s, longest %.2f s%n",
                title,
                results.size(),
                percent(results, result -> result.inSlice() ? 1 : 0),
                percent(results, result -> result.explained() ? 1 : 0),
                percent(results, Result::shareOfLines),
                percent(results, Result::shareOfCode),
                percent(results, result -> result.rank() == 1 ? 1 : 0),
                percent(results, result -> result.rank() >= 1 && result.rank() <= 3 ? 1 : 0),
                seconds[seconds.length / 2],
                seconds[seconds.length - 1]);
    }

    private static double percent(List<Result> results, ToDoubleFunction<Result> share) {
        return 100 * results.stream().mapToDouble(share).average().orElse(0);
    }
}
