package tccslicer.ui.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tccslicer.export.Signals;
import tccslicer.language.print.Printer;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/** The tokens and variables that a run has told. It reads each atom once, however often the run goes on. */
final class SignalIndex {
    static final int MOST = 2_000;

    /** One row of the timeline. */
    record Signal(Object key, String name) {}

    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

    private final Map<Object, Signal> signals = new HashMap<>();
    private List<Signal> sorted = List.of();
    private @Nullable Computation read;
    private int atoms;

    /** By name, with numbers in their order; one more than {@link #MOST} means that there are others. */
    List<Signal> of(Computation run) {
        if (read == null || !read.sharesRecordWith(run) || run.atoms() < atoms) {
            signals.clear();
            sorted = List.of();
            atoms = 0;
        }
        read = run;
        for (; atoms < run.atoms() && signals.size() <= MOST; atoms++) {
            MemoryGuard.poll(atoms);
            signals.computeIfAbsent(
                    Signals.of(run.atom(atoms)), key -> new Signal(key, Printer.shorten(Signals.name(key), 200)));
        }
        if (sorted.size() != signals.size()) {
            sorted = signals.values().stream()
                    .map(signal -> Map.entry(
                            DIGITS.matcher(signal.name())
                                    .replaceAll(number ->
                                            "0".repeat(12 - number.group().length()) + number.group()),
                            signal))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
        }
        return sorted;
    }
}
