package tccslicer.timeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.FixedValue;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.PartValues;
import tccslicer.verify.monitor.Valuation;

/** Computes the cells of a timeline. It caches the values of formulas, and is not thread-safe. */
public final class Sampler {
    private final Map<Temporal, FormulaValues> formulas = new HashMap<>();
    private final SignalKeys signals = new SignalKeys();
    private @Nullable Computation sampled;

    /** Returns each row's cells, for the units from {@code first} up to, but not including, {@code end}. */
    public List<List<Cell>> cells(Computation run, List<Signal> rows, int first, int end, StoreQueries stores) {
        if (sampled == null || !sampled.sharesRecordWith(run)) {
            formulas.clear();
        }
        sampled = run;
        boolean lasts = run.model().calculus().storePersists();
        Set<Object> keys =
                rows.stream().filter(Signal::isOfStore).map(Signal::key).collect(Collectors.toSet());
        List<List<Cell>> cells =
                rows.stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (int unit = first; unit < end; unit++) {
            Cancellation.check();
            Map<Object, List<Integer>> atoms = new HashMap<>();
            Set<Named> named = new HashSet<>();
            run.model().axioms().forEach(axiom -> Trees.forEachName(axiom.constraint(), named::add));
            run.added(unit).atoms().forEach(atom -> {
                MemoryGuard.poll(atom);
                Object key = signals.of(run, atom);
                if (!(Spaces.inner(run.atom(atom)) instanceof Constraint.Token)
                        && Signals.value(run.atom(atom)) == null) {
                    Trees.forEachName(run.atom(atom), named::add);
                }
                if (keys.contains(key)) {
                    atoms.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(atom);
                }
            });
            for (int row = 0; row < rows.size(); row++) {
                Signal signal = rows.get(row);
                List<Integer> added = atoms.getOrDefault(signal.key(), List.of());
                Cell cell = switch (signal.kind()) {
                    case ATOM, VARIABLE ->
                        ofAtoms(run, signal, unit, lasts ? signals.atomsIn(run, unit, signal.key()) : added);
                    case COUNT -> told(signal, unit, added, Num.of(added.size()));
                    case SPACE -> new Cell(signal, unit, Cell.State.ABSENT, added, null, false);
                    case STREAM -> watched(run, signal, unit, stores).withAtoms(added);
                    case TERM, FORMULA, ASSERTION, PART, UNREADABLE -> watched(run, signal, unit, stores);
                };
                boolean mayBeFixed = signal.kind() == Signal.Kind.VARIABLE
                        && cell.value() == null
                        && (lasts || named.contains(((SpaceVariable) signal.key()).variable()))
                        && run.isConsistent(unit);
                cells.get(row).add(mayBeFixed ? fixed(cell, stores.store(run, unit)) : cell);
            }
        }
        return cells;
    }

    private static Cell ofAtoms(Computation run, Signal signal, int unit, List<Integer> atoms) {
        List<Expr> values = atoms.stream()
                .map(run::atom)
                .map(Signals::value)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return told(signal, unit, atoms, values.size() == 1 ? values.get(0) : null);
    }

    private static Cell told(Signal signal, int unit, List<Integer> atoms, @Nullable Expr value) {
        return new Cell(signal, unit, atoms.isEmpty() ? Cell.State.ABSENT : Cell.State.PRESENT, atoms, value, true);
    }

    /** Fills in a variable's cell with the value that follows from the store, although no atom states it. */
    private static Cell fixed(Cell cell, Store store) {
        SpaceVariable variable = (SpaceVariable) cell.signal().key();
        FixedValue fixed = FixedValue.of(variable, null, store);
        if (fixed == null) {
            return cell;
        }
        // A variable that equals a stream shows the stream's last element.
        Expr value = store.calculus().storePersists() && fixed.value() instanceof Compound list && list.cells() > 0
                ? store.resolve(new Expr.Observation(Expr.Observation.Kind.LAST, variable.variable()))
                : fixed.value();
        Cell.State state = fixed.value() == null ? Cell.State.UNDECIDED : Cell.State.PRESENT;
        return new Cell(cell.signal(), cell.unit(), state, cell.atoms(), value, false);
    }

    private Cell watched(Computation run, Signal signal, int unit, StoreQueries stores) {
        Cell.State state = Cell.State.UNDECIDED;
        Expr value = null;
        try {
            if (signal.key() instanceof Signal.Part part) {
                int truth = formulas.computeIfAbsent(part.formula(), FormulaValues::new)
                        .value(part.number(), run, unit, stores);
                if (truth == Valuation.TRUE) {
                    state = Cell.State.PRESENT;
                } else if (truth != Valuation.UNKNOWN) {
                    boolean violated = signal.kind() == Signal.Kind.ASSERTION && run.rests(unit);
                    state = violated ? Cell.State.VIOLATED : Cell.State.ABSENT;
                }
            } else if (signal.key() instanceof SpaceVariable) {
                return fixed(
                        new Cell(signal, unit, Cell.State.ABSENT, List.of(), null, false), stores.store(run, unit));
            } else if (signal.key() instanceof Expr term && run.isConsistent(unit)) {
                Expr resolved = stores.store(run, unit).resolve(term);
                value = Compound.isRigid(resolved) ? resolved : null;
                state = value == null ? Cell.State.ABSENT : Cell.State.PRESENT;
            }
        } catch (Problem undecided) {
            Cancellation.check();
        }
        return new Cell(signal, unit, state, List.of(), value, false);
    }

    /** Evaluates the parts of a formula, as the monitor of assertions does. */
    private static final class FormulaValues {
        private final Temporal formula;
        private final PartValues values;
        private final BitSet future = new BitSet();
        private @Nullable Computation valued;
        private @Nullable Valuation valuation;
        private final List<Temporal> parts;
        private final boolean looksBack;
        /** The units that have come to rest and have been evaluated. */
        private final BitSet known = new BitSet();

        private final Map<Integer, Problem> undecided = new HashMap<>();

        FormulaValues(Temporal formula) {
            this.formula = formula;
            values = new PartValues(List.of(formula));
            parts = formula.parts().toList();
            looksBack = formula.speaksOf(Temporal.Tense.PAST);
            IntStream.range(0, parts.size())
                    .filter(part -> parts.get(part).speaksOf(Temporal.Tense.FUTURE))
                    .forEach(future::set);
        }

        /** The truth of a part in a unit. Throws a problem if that unit, or one that it needs, is undecided. */
        int value(int part, Computation run, int unit, StoreQueries stores) {
            if (!future.get(part)) {
                observeAll(run, looksBack ? 1 : unit, unit, stores);
                return values.held(parts.get(part), unit) ? Valuation.TRUE : Valuation.FALSE;
            }
            if (valuation == null || valued == null || !valued.isSameAs(run)) {
                int rested = run.isResting() ? run.unit() : run.unit() - 1;
                observeAll(run, 1, rested, stores);
                valuation = new Valuation(formula, values, rested, run.loop());
                valued = run;
            }
            return valuation.value(parts.get(part), unit);
        }

        private void observeAll(Computation run, int first, int last, StoreQueries stores) {
            for (int next = known.nextClearBit(first); next <= last; next++) {
                MemoryGuard.poll(next);
                observe(run, next, stores);
            }
        }

        private void observe(Computation run, int unit, StoreQueries stores) {
            Problem before = undecided.get(unit);
            if (before != null) {
                throw before;
            }
            try {
                values.update(formula, stores.store(run, unit), unit, run.rests(unit));
                known.set(unit, run.rests(unit));
            } catch (Problem problem) {
                Cancellation.check();
                if (run.rests(unit)) {
                    undecided.put(unit, problem);
                }
                throw problem;
            }
        }
    }
}
