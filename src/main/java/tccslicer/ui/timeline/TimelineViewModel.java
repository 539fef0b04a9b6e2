package tccslicer.ui.timeline;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.export.Signals;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.trace.Computation;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.ui.timeline.SignalIndex.Signal;
import tccslicer.whynot.Question;

/** Tokens and variables against units, over the whole recorded run. */
public final class TimelineViewModel {
    /** The run's signals at one snapshot. */
    record Table(RunSnapshot snapshot, List<Signal> signals) {
        Computation whole() {
            return snapshot.whole();
        }

        int rows() {
            return Math.min(SignalIndex.MOST, signals.size());
        }
    }

    /** A signal in a unit, with the atoms that it has there. */
    record Cell(Signal signal, int unit, List<Integer> atoms) {}

    /** The cells of some neighbouring units. */
    record Stretch(Table table, int firstUnit, List<Map<Object, List<Integer>>> units) {
        @Nullable
        Cell cell(int row, int unit) {
            if (row < 0 || row >= table.rows() || unit < firstUnit || unit >= firstUnit + units.size()) {
                return null;
            }
            Signal signal = table.signals().get(row);
            return new Cell(signal, unit, units.get(unit - firstUnit).getOrDefault(signal.key(), List.of()));
        }
    }

    final Workbench workbench;
    final ObjectProperty<@Nullable Table> table = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Stretch> stretch = new SimpleObjectProperty<>();
    private final Worker viewport;

    public TimelineViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        viewport = workers.create("timeline viewport");
        Worker indexer = workers.create("timeline");
        SignalIndex index = new SignalIndex();
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (now == null) {
                indexer.cancel();
                viewport.cancel();
                table.set(null);
                stretch.set(null);
            } else {
                indexer.latest(() -> new Table(now, index.of(now.whole())), table::set);
            }
        });
    }

    /** Asks for the cells of so many units and rows. */
    void look(int firstUnit, int units, int firstRow, int rows) {
        Table shown = table.get();
        if (shown == null) {
            return;
        }
        Computation whole = shown.whole();
        Set<Object> keys = shown.signals().stream()
                .skip(firstRow)
                .limit(rows)
                .map(Signal::key)
                .collect(Collectors.toSet());
        viewport.latest(
                () -> new Stretch(
                        shown,
                        firstUnit,
                        IntStream.range(firstUnit, Math.min(firstUnit + units, whole.unit() + 1))
                                .mapToObj(unit -> whole.store(unit)
                                        .atoms()
                                        .filter(atom -> {
                                            MemoryGuard.poll(atom);
                                            return keys.contains(Signals.of(whole.atom(atom)));
                                        })
                                        .boxed()
                                        .collect(Collectors.groupingBy(atom -> Signals.of(whole.atom(atom)))))
                                .toList()),
                stretch::set);
    }

    void goTo(Table shown, int unit, @Nullable Cell cell) {
        workbench.goTo(
                new Position(unit, Integer.MAX_VALUE),
                cell == null || cell.atoms().isEmpty()
                        ? Selection.NONE
                        : Selection.ofAtom(shown.whole(), cell.atoms().get(0)));
    }

    /** Marks or unmarks the cell's atoms; of an empty cell, asks why it is. */
    void toggle(Table shown, Cell cell) {
        if (cell.atoms().isEmpty()) {
            Object key = cell.signal().key();
            workbench.askWhyNot(new Question(
                    key instanceof Expr variable ? Question.valueOf(variable) : (Constraint) key, cell.unit()));
            return;
        }
        RunSnapshot snapshot = requireNonNullElse(workbench.snapshot(), shown.snapshot());
        boolean marked = cell.atoms().stream()
                .anyMatch(atom -> snapshot.slice().isMarked(atom)
                        || snapshot.criteria().contains(Criterion.of(shown.whole(), atom)));
        cell.atoms().forEach(atom -> workbench.setMarked(shown.whole(), atom, !marked));
    }
}
