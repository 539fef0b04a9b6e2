package tccslicer.timeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/**
 * The rows of the timeline of a sliced run.
 *
 * @param notes say which rows are left out, and which options do not fit the run
 */
public record SignalTable(Slice slice, TimelineOptions options, List<Signal> rows, List<String> notes) {
    public Computation run() {
        return slice.run();
    }

    /** Puts rows in order: pinned, watched, marked, violated, relevant, and the rest. It is not thread-safe. */
    public static final class Builder {
        private final SignalKeys keys = new SignalKeys();
        private @Nullable SignalIndex index;

        public SignalTable build(Slice slice, List<Violation> violations, TimelineOptions options) {
            Computation run = slice.run();
            SignalIndex known =
                    index != null && index.serves(run, options) ? index : new SignalIndex(run, options, keys);
            index = known;
            List<Signal> all = known.signals(run);
            List<String> notes = new ArrayList<>();
            Set<Signal> rows = new LinkedHashSet<>();
            for (String pin : options.pinned()) {
                all.stream()
                        .filter(signal -> signal.name().equals(pin))
                        .findFirst()
                        .ifPresentOrElse(rows::add, () -> notes.add("the run has no row " + pin + " to pin"));
            }
            for (String watch : options.watches()) {
                Signal signal = Watches.readOrExplain(run.model(), watch);
                rows.addAll(Watches.rows(signal, options.toggled().contains(watch)));
                if (signal.kind() == Signal.Kind.UNREADABLE) {
                    notes.add("the watch " + watch + " does not fit: " + signal.key());
                }
            }
            Predicate<Signal> shown =
                    signal -> known.admits(signal) && !(options.onlyChanges() && known.isSteady(signal));
            signalsOf(run, IntStream.concat(slice.marking().atoms().stream(), slice.marking().sources().stream()))
                    .filter(shown)
                    .forEach(rows::add);
            // Invariants get no rows: a cell shows a resting point, and an invariant can fail between those.
            violations.stream()
                    .map(Violation::claim)
                    .filter(claim -> claim.kind() == Item.Assertion.Kind.ASSERT)
                    .sorted(Comparator.comparingInt(claim -> claim.span().start()))
                    .map(Watches::ofAssertion)
                    .filter(signal -> !options.hidden().contains(signal.name()))
                    .forEach(signal ->
                            rows.addAll(Watches.rows(signal, !options.toggled().contains(signal.name()))));
            signalsOf(run, slice.atoms()).filter(shown).forEach(rows::add);
            all.stream().filter(shown).forEach(rows::add);
            if (known.isFull()) {
                notes.add("only " + Counts.of(SignalIndex.MOST)
                        + " of the tokens and variables have rows; a filter finds the others");
            }
            return new SignalTable(slice, options, bySpace(rows, options), notes);
        }

        /** The rows of spaces come last, under nested headings, unless they are pinned. */
        private static List<Signal> bySpace(Collection<Signal> rows, TimelineOptions options) {
            Function<Signal, List<Expr>> group =
                    row -> options.pinned().contains(row.name()) ? Spaces.TOP : row.space();
            List<Signal> grouped = new ArrayList<>();
            List<Expr> open = Spaces.TOP;
            for (Signal row : rows.stream()
                    .sorted(Comparator.comparing(group, Spaces.ORDER))
                    .toList()) {
                List<Expr> space = group.apply(row);
                Spaces.entered(open, space).forEach(entered -> grouped.add(Signal.ofSpace(entered)));
                grouped.add(space.isEmpty() ? row : row.underHeading());
                open = space;
            }
            return List.copyOf(grouped);
        }

        private Stream<Signal> signalsOf(Computation run, IntStream atoms) {
            Set<Object> found = new HashSet<>();
            atoms.takeWhile(atom -> found.size() < SignalIndex.MOST).forEach(atom -> {
                MemoryGuard.poll(atom);
                found.add(keys.of(run, atom));
            });
            return found.stream()
                    .map(key -> Signal.ofStore(key, run.model().calculus()))
                    .map(signal -> Map.entry(SignalIndex.order(signal), signal))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue);
        }
    }
}
