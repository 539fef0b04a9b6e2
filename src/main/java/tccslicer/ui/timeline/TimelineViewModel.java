package tccslicer.ui.timeline;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.engine.clock.Inputs;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.timeline.Cell;
import tccslicer.timeline.Sampler;
import tccslicer.timeline.Signal;
import tccslicer.timeline.SignalKeys;
import tccslicer.timeline.SignalTable;
import tccslicer.timeline.TimelineOptions;
import tccslicer.timeline.Watches;
import tccslicer.trace.Computation;
import tccslicer.ui.QueryWorker;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.TimelineSettings;
import tccslicer.ui.Wording;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.whynot.Question;

/** The timeline's rows and cells for the whole recorded run, and what picking a cell does. */
public final class TimelineViewModel {
    /** The rows and units that are in view. The units may go past the end of the run. */
    record Area(SignalTable table, int firstUnit, int units, int firstRow, int rows) {}

    /** The cells of an area, and which of its units have inputs. */
    record VisibleCells(Area area, List<List<Cell>> cells, Set<Integer> withInputs) {
        SignalTable table() {
            return area.table();
        }

        /** What is at a row and a unit, counted from the first ones in view. */
        Place at(int row, int column) {
            boolean hasRow = row >= 0 && row < cells.size();
            boolean hasUnit = column >= 0 && column < area.units();
            Signal signal = hasRow ? table().rows().get(area.firstRow() + row) : null;
            Cell cell = hasRow && hasUnit && column < cells.get(row).size()
                    ? cells.get(row).get(column)
                    : null;
            return new Place(signal, hasUnit ? area.firstUnit() + column : -1, cell);
        }
    }

    /** A place in the timeline: its row, its unit or else -1, and its cell. */
    record Place(
            @Nullable Signal signal, int unit, @Nullable Cell cell) {}

    final Workbench workbench;
    final TimelineSettings settings;
    final ObjectProperty<@Nullable SignalTable> table = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable VisibleCells> visible = new SimpleObjectProperty<>();
    /** The row that was clicked, or that the selection is in. */
    final ObjectProperty<@Nullable Signal> focused = new SimpleObjectProperty<>();
    /** What is wrong with the watch that was typed. */
    final StringProperty error = new SimpleStringProperty("");

    private final Worker indexer;
    private final QueryWorker viewport;
    private final SignalTable.Builder builder = new SignalTable.Builder();
    private final SignalKeys keys = new SignalKeys();
    private final Sampler sampler = new Sampler();
    private @Nullable Area asked;
    /** Whether a new snapshot is being shown, so that a change of the selection is not the user's own. */
    private boolean arriving;

    private boolean followsFocus;

    public TimelineViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        settings = workbench.timeline;
        viewport = new QueryWorker("timeline viewport", workbench, workers);
        indexer = workers.create("timeline");
        workbench.snapshotProperty().addListener((property, was, now) -> {
            followsFocus = false;
            arriving = true;
            Platform.runLater(() -> arriving = false);
            if (was == null || now == null || !was.sliced().equals(now.sliced())) {
                build();
            }
        });
        settings.options.addListener((property, was, now) -> build());
        workbench.selectionProperty().addListener((property, was, now) -> {
            RunSnapshot snapshot = workbench.snapshot();
            if (snapshot != null && now.atom() >= 0) {
                TimelineOptions options = settings.options.getValue();
                // Stepping must not scroll the rows that the user watches out of sight.
                followsFocus = !arriving
                        || (options.watches().isEmpty() && options.pinned().isEmpty());
                focused.set(Signal.of(snapshot.whole(), now.atom(), keys));
            }
        });
    }

    /** What the rows leave out, as a sentence; otherwise empty. */
    ObservableValue<String> notes() {
        return table.map(shown -> Wording.sentence(String.join("; ", shown.notes())))
                .orElse("");
    }

    private void build() {
        RunSnapshot snapshot = workbench.snapshot();
        TimelineOptions options = settings.options.getValue();
        if (snapshot == null) {
            indexer.cancel();
            viewport.cancel();
            asked = null;
            focused.set(null);
            table.set(null);
            visible.set(null);
        } else {
            indexer.latest(
                    () -> builder.build(snapshot.slice(), snapshot.sliced().violations(), options), table::set);
        }
    }

    /** Computes the cells of an area in the background, and then sets {@link #visible}. */
    void sample(Area area) {
        if (!area.equals(asked)) {
            asked = area;
            viewport.latest(area.table().run(), stores -> cellsOf(area, stores), visible::set);
        }
    }

    private VisibleCells cellsOf(Area area, StoreQueries stores) {
        Computation run = area.table().run();
        List<Signal> rows = area.table().rows().stream()
                .skip(area.firstRow())
                .limit(area.rows())
                .toList();
        int end = area.firstUnit() + area.units();
        List<List<Cell>> cells = sampler.cells(run, rows, area.firstUnit(), Math.min(end, run.unit() + 1), stores);
        Inputs inputs = new Inputs(run.model());
        IntPredicate hasArrivals =
                unit -> unit <= run.unit() && !run.arrivals(unit).isEmpty();
        Set<Integer> withInputs = IntStream.range(area.firstUnit(), end)
                .filter(unit -> !inputs.of(unit).isEmpty() || hasArrivals.test(unit))
                .boxed()
                .collect(Collectors.toSet());
        return new VisibleCells(area, cells, withInputs);
    }

    /** The index of the focused row in a table, or -1. */
    int focusedRow(SignalTable shown) {
        Signal signal = focused.get();
        return signal == null
                ? -1
                : IntStream.range(0, shown.rows().size())
                        .filter(row -> shown.rows().get(row).key().equals(signal.key())
                                && shown.rows().get(row).kind() == signal.kind())
                        .findFirst()
                        .orElse(-1);
    }

    void focus(@Nullable Signal signal) {
        if (signal != null) {
            followsFocus = true;
            focused.set(signal);
        }
    }

    /** Whether the focused row is to be kept in view. */
    boolean followsFocus() {
        return followsFocus;
    }

    /** The unit of what is selected, or else of the cursor. */
    int selectedUnit() {
        RunSnapshot snapshot = workbench.snapshot();
        Selection selection = workbench.selectionProperty().get();
        return snapshot == null
                ? 0
                : selection.atom() >= 0
                        ? snapshot.whole().unitOfAtom(selection.atom())
                        : selection.step() >= 0
                                ? snapshot.whole().unitOfStep(selection.step())
                                : snapshot.run().unit();
    }

    /** Adds a watch. Returns whether the text is valid; if not, {@link #error} says why. */
    boolean watch(String text) {
        RunSnapshot snapshot = workbench.snapshot();
        try {
            if (snapshot != null && !text.isBlank()) {
                focus(Watches.read(snapshot.run().model(), text.strip()));
                settings.change(options -> options.withWatch(text.strip(), true));
            }
            return true;
        } catch (Problem problem) {
            error.set(problem.message());
            return false;
        }
    }

    void goTo(SignalTable shown, int unit, @Nullable Cell cell) {
        workbench.navigation.goTo(
                new Position(unit, Integer.MAX_VALUE),
                cell == null || cell.atoms().isEmpty()
                        ? Selection.NONE
                        : Selection.ofAtom(shown.run(), cell.atoms().get(0)));
    }

    void open(Signal signal) {
        if (signal.opens()) {
            settings.change(options -> options.toggling(signal.name()));
        }
    }

    /** What {@link #act} does to a cell, in words; null if nothing. */
    @Nullable
    String action(Cell cell) {
        Constraint constraint = cell.constraint();
        if (constraint == null || cell.state() == Cell.State.UNDECIDED || !Question.isWorthAsking(constraint)) {
            return null;
        }
        return cell.state() != Cell.State.PRESENT
                ? "Why not?"
                : cell.ofAtoms() ? "Mark or unmark" : "Mark why it holds";
    }

    /** Marks or unmarks what a cell holds. For an empty cell, it asks why not. */
    void act(SignalTable shown, Cell cell) {
        Constraint constraint = cell.constraint();
        RunSnapshot snapshot = workbench.snapshot();
        if (constraint == null || snapshot == null || action(cell) == null) {
            open(cell.signal());
        } else if (cell.state() != Cell.State.PRESENT) {
            workbench.askWhyNot(new Question(constraint, cell.unit()));
        } else if (cell.ofAtoms()) {
            boolean marked = cell.atoms().stream()
                    .anyMatch(atom -> snapshot.slice().isMarked(atom)
                            || snapshot.criteria().contains(Criterion.of(shown.run(), atom)));
            cell.atoms().forEach(atom -> workbench.marks.setMarked(shown.run(), atom, !marked));
        } else {
            Criterion holds = new Criterion(Criterion.Kind.ENTAILS, Printer.print(constraint), cell.unit());
            if (snapshot.criteria().contains(holds)) {
                workbench.marks.remove(holds);
            } else {
                workbench.marks.add(List.of(holds));
            }
        }
    }

    /** Removes a watch, and hides any other row. */
    void remove(Signal signal) {
        if (signal.isRemovable()) {
            settings.change(options -> signal.isWatch()
                    ? options.withWatch(signal.name(), false)
                    : options.withHidden(signal.name(), true));
        }
    }
}
