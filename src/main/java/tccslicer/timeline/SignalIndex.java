package tccslicer.timeline;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/** Finds the signals of a run that pass the timeline's options. As the run grows, it reads only the new atoms. */
final class SignalIndex {
    static final int MOST = 2_000;

    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");
    private static final int MOST_REFUSED = 10_000;
    private static final int MOST_STEADY_ATOMS = 64;

    /** A signal. Until it is seen to change, this keeps the last unit in which each of its atoms was told. */
    private static final class Entry {
        final Signal signal;
        final String order;
        final Map<Constraint, Integer> lastUnits = new HashMap<>(2);
        boolean changes;

        Entry(Signal signal) {
            this.signal = signal;
            order = order(signal);
        }

        void see(Constraint atom, int unit) {
            changes = changes
                    || lastUnits.size() > MOST_STEADY_ATOMS
                    || requireNonNullElse(lastUnits.put(atom, unit), 0) != unit - 1;
        }
    }

    private final TimelineOptions options;
    private final SignalKeys keys;
    private final Predicate<String> matches;
    private final Set<String> unseenPins;
    private final Map<Object, Entry> entries = new HashMap<>();
    private final Set<Object> refused = new HashSet<>();
    private List<Entry> sorted = List.of();
    private Computation read;
    private int atoms;
    private boolean full;

    SignalIndex(Computation run, TimelineOptions options, SignalKeys keys) {
        this.keys = keys;
        this.options = options;
        read = run;
        matches = options.filter().ofRows();
        unseenPins = new HashSet<>(options.pinned());
    }

    boolean serves(Computation run, TimelineOptions wanted) {
        return read.sharesRecordWith(run) && run.atoms() >= atoms && options.equals(wanted);
    }

    /** Whether the run has more signals than the index can hold. */
    boolean isFull() {
        return full;
    }

    boolean admits(Signal signal) {
        return options.pinned().contains(signal.name())
                || (matches.test(signal.name()) && !options.hidden().contains(signal.name()));
    }

    /** The run's signals, sorted by name. */
    List<Signal> signals(Computation run) {
        read = run;
        for (; atoms < run.atoms() && (!full || options.onlyChanges() || !unseenPins.isEmpty()); atoms++) {
            MemoryGuard.poll(atoms);
            Object key = keys.of(run, atoms);
            Entry entry = entry(key);
            if (entry != null && options.onlyChanges()) {
                entry.see(run.atom(atoms), run.unitOfAtom(atoms));
            }
            for (SpaceVariable variable :
                    key instanceof Expr.Observation ? List.<SpaceVariable>of() : Signals.relatedBy(run.atom(atoms))) {
                // The value of this variable may change even though the atoms in its own row do not.
                Optional.ofNullable(entry(variable)).ifPresent(related -> related.changes = true);
            }
        }
        if (sorted.size() != entries.size()) {
            sorted = entries.values().stream()
                    .sorted(Comparator.comparing(entry -> entry.order))
                    .toList();
        }
        return sorted.stream()
                .map(entry -> entry.signal)
                .filter(signal -> !isAlsoStream(signal))
                .toList();
    }

    private boolean isAlsoStream(Signal signal) {
        return signal.key() instanceof SpaceVariable variable
                && entries.containsKey(new Expr.Observation(Expr.Observation.Kind.LAST, variable.variable()));
    }

    /** Whether a signal is known to be the same in every unit that has come to rest. */
    boolean isSteady(Signal signal) {
        Entry entry = entries.get(signal.key());
        int rested = read.unit() - (read.isResting() ? 0 : 1);
        return entry != null
                && !entry.changes
                && entry.lastUnits.values().stream().allMatch(last -> last >= rested);
    }

    private @Nullable Entry entry(Object key) {
        Entry entry = entries.get(key);
        if (entry != null || refused.contains(key) || (full && unseenPins.isEmpty())) {
            return entry;
        }
        Signal signal = Signal.ofStore(key, read.model().calculus());
        boolean admitted = admits(signal);
        full |= admitted && entries.size() >= MOST;
        if (unseenPins.remove(signal.name()) || (admitted && !full)) {
            entry = new Entry(signal);
            entries.put(key, entry);
        } else if (refused.size() < MOST_REFUSED) {
            refused.add(key);
        }
        return entry;
    }

    /** The key to sort by, in which t(9) is before t(10). A family such as note(60) goes from high to low instead. */
    static String order(Signal signal) {
        if (signal.key() instanceof Constraint.Token token
                && token.arguments().size() == 1
                && token.arguments().get(0) instanceof Num number) {
            return padded(token.label() + "(" + (10_000_000_000L - number.clamped()));
        }
        return padded(signal.name());
    }

    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
    }
}
