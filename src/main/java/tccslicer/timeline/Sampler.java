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
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.FixedValue;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;

/** Finds what the rows of a timeline hold in some units. It remembers what formulas were in earlier ones. For one thread. */
public final class Sampler {
    private final Map<Temporal, FormulaValues> formulas = new HashMap<>();
    private @Nullable Computation sampled;

    /** For each row, its cells from the first unit to before the end. */
    public List<List<Cell>> cells(Computation run, List<Signal> rows, int first, int end, StoreQueries stores) {
        if (sampled == null || !sampled.sharesRecordWith(run)) {
            formulas.clear();
        }
        sampled = run;
        Set<Object> keys =
                rows.stream().filter(Signal::isOfStore).map(Signal::key).collect(Collectors.toSet());
        List<List<Cell>> cells =
                rows.stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (int unit = first; unit < end; unit++) {
            Cancellation.check();
            Map<Object, List<Integer>> atoms = new HashMap<>();
            Set<Named> named = new HashSet<>();
            run.model().axioms().forEach(axiom -> Trees.forEachName(axiom.constraint(), named::add));
            run.store(unit).atoms().forEach(atom -> {
                MemoryGuard.poll(atom);
                Object key = Signals.of(run.atom(atom));
                if (!(run.atom(atom) instanceof Constraint.Token) && Signals.value(run.atom(atom)) == null) {
                    Trees.forEachName(run.atom(atom), named::add);
                }
                if (keys.contains(key)) {
                    atoms.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(atom);
                }
            });
            for (int row = 0; row < rows.size(); row++) {
                Signal signal = rows.get(row);
                Cell cell = signal.isOfStore()
                        ? ofAtoms(run, signal, unit, atoms.getOrDefault(signal.key(), List.of()))
                        : watched(run, signal, unit, stores);
                boolean mayBeFixed = signal.kind() == Signal.Kind.VARIABLE
                        && cell.value() == null
                        && named.contains((Expr.Var) signal.key())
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
        return new Cell(
                signal,
                unit,
                atoms.isEmpty() ? Cell.State.ABSENT : Cell.State.PRESENT,
                atoms,
                values.size() == 1 ? values.get(0) : null,
                true);
    }

    /** With what the store fixes although no atom says so. */
    private static Cell fixed(Cell cell, Store store) {
        FixedValue fixed = FixedValue.of((Expr.Var) cell.signal().key(), null, store);
        return fixed == null
                ? cell
                : new Cell(
                        cell.signal(),
                        cell.unit(),
                        fixed.value() == null ? Cell.State.UNDECIDED : Cell.State.PRESENT,
                        cell.atoms(),
                        fixed.value(),
                        false);
    }

    private Cell watched(Computation run, Signal signal, int unit, StoreQueries stores) {
        Cell.State state = Cell.State.UNDECIDED;
        Expr value = null;
        try {
            if (signal.key() instanceof Signal.Part part) {
                boolean held = formulas.computeIfAbsent(
                                part.formula(), formula -> new FormulaValues(run.model(), formula))
                        .held(part.number(), run, unit, stores);
                state = held
                        ? Cell.State.PRESENT
                        : signal.kind() == Signal.Kind.ASSERTION && run.rests(unit)
                                ? Cell.State.VIOLATED
                                : Cell.State.ABSENT;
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

    /** The truth of a formula's parts, by the monitor that checks assertions. */
    private static final class FormulaValues {
        private final Monitor monitor;
        private final List<Temporal> parts;
        private final boolean looksBack;
        /** The units at rest that have been observed. */
        private final BitSet known = new BitSet();

        private final Map<Integer, Problem> undecided = new HashMap<>();

        FormulaValues(Model model, Temporal formula) {
            monitor = new Monitor(model.withAssertions(List.of(new Item.Assertion(Span.NONE, formula))));
            parts = Signal.Part.all(formula).toList();
            looksBack = !monitor.memory().isEmpty();
        }

        /** Throws a problem if the unit, or an earlier one that it may depend on, is not decided. */
        boolean held(int part, Computation run, int unit, StoreQueries stores) {
            for (int next = known.nextClearBit(looksBack ? 1 : unit); next <= unit; next++) {
                MemoryGuard.poll(next);
                observe(run, next, stores);
            }
            return monitor.held(parts.get(part), unit);
        }

        private void observe(Computation run, int unit, StoreQueries stores) {
            Problem before = undecided.get(unit);
            if (before != null) {
                throw before;
            }
            try {
                monitor.continueAfter(unit - 1);
                monitor.observe(stores.store(run, unit));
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
