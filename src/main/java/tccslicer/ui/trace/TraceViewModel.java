package tccslicer.ui.trace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.Rows;
import tccslicer.diagram.SelectedRow;
import tccslicer.diagram.View;
import tccslicer.limits.Cancellation;
import tccslicer.report.VerdictText;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.ui.QueryWorker;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Wording;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.verify.search.Verdict;
import tccslicer.whynot.Question;

/** The rows of the trace pane, and what picking one does. */
public final class TraceViewModel {

    public enum Mode {
        SLICED,
        FULL,
        PAPER
    }

    /** The most rows that leave room for the hint to a newcomer. */
    private static final int ROWS_ABOVE_HINT = 5;

    public final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.SLICED);
    final Workbench workbench;
    final ViewportViewModel viewport;
    final PaperViewModel paper;
    final ObjectProperty<@Nullable Diagram> diagram = new SimpleObjectProperty<>();

    final StringProperty searchOutcome = new SimpleStringProperty("");
    /** The selected row. It is kept here since the keys can select headings and folds, which no other pane shows. */
    final ObjectProperty<SelectedRow> selected = new SimpleObjectProperty<>(SelectedRow.NONE);

    private final Worker layout;
    private final QueryWorker causes;
    private final Worker search;
    private final Set<Long> unfolded = new HashSet<>();
    private boolean allUnfolded;

    /** Whether a fold opens by itself to show the selected step. Fold all turns this off until the next selection. */
    private boolean opensFolds;

    public TraceViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        layout = workers.create("layout");
        causes = new QueryWorker("causes", workbench, workers);
        search = workers.create("trace search");
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (was == null || now == null || !was.run().sharesRecordWith(now.run())) {
                unfolded.clear();
            }
            if (was == null || now == null || !was.slice().equals(now.slice())) {
                layOut();
            }
        });
        mode.addListener((property, was, now) -> layOut());
        workbench.selectionProperty().addListener((property, was, now) -> {
            opensFolds = true;
            followSelection();
        });
        viewport = new ViewportViewModel(this, workers);
        paper = new PaperViewModel(this, workers);
    }

    /** What is on show, and so what an export holds. With no marks, that is the full trace. */
    public Optional<View> view() {
        return Optional.ofNullable(workbench.snapshot())
                .map(snapshot -> new View(
                        snapshot.slice(),
                        mode.get() != Mode.FULL && snapshot.isSliced(),
                        workbench.draft.fileName(),
                        !allUnfolded,
                        mode.get() != Mode.FULL && snapshot.sliced().lastViolation() != null,
                        false,
                        workbench.settings.budget.get().effort()));
    }

    public void setAllUnfolded(boolean open) {
        allUnfolded = open;
        opensFolds = false;
        unfolded.clear();
        layOut();
    }

    private void layOut() {
        search.cancel();
        searchOutcome.set("");
        View view = view().orElse(null);
        Set<Long> open = Set.copyOf(unfolded);
        boolean all = allUnfolded;
        if (view == null || mode.get() == Mode.PAPER) {
            layout.cancel();
            setSelected(-1);
            diagram.set(null);
        } else {
            layout.latest(() -> Diagram.of(view, key -> all || open.contains(key)), laidOut -> {
                setSelected(-1);
                diagram.set(laidOut);
                followSelection();
            });
        }
    }

    int selectedRow() {
        return selected.get().row();
    }

    /** Selects a row in this pane only. If its step is outside the slice, its causes are found in the background. */
    private void setSelected(int row) {
        if (row != selectedRow()) {
            causes.cancel();
            selected.set(new SelectedRow(row, List.of()));
            withRow(row, Rows.Kind.STEP).ifPresent(shown -> findCauses(shown, row));
        }
    }

    private void findCauses(Diagram shown, int row) {
        Computation run = shown.view().run();
        int step = shown.rows().subject(row);
        if (!shown.view().slice().keepsStep(step)) {
            causes.latest(run, stores -> Causes.ofStep(run, step, stores), found -> {
                selected.set(new SelectedRow(row, found.stream().boxed().toList()));
                if (!found.exact()) {
                    workbench.message.set("The causes of this row are not exact: there may be fewer");
                }
            });
        }
    }

    private void followSelection() {
        Diagram shown = diagram.get();
        Selection selection = workbench.selectionProperty().get();
        if (shown != null && isCurrent(shown)) {
            Rows rows = shown.rows();
            int fold = rows.foldOf(selection.step());
            int row = selection.step() >= 0 ? rows.ofStep(selection.step()) : rows.ofAtom(selection.atom());
            setSelected(selection.timeout() >= 0 ? rows.ofTimeout(selection.timeout()) : fold >= 0 ? fold : row);
            if (fold >= 0 && opensFolds && shown.view().sliced()) {
                unfold(fold);
            }
        }
    }

    /** The first row of a diagram that lies ahead of the cursor. */
    int firstAhead(Diagram shown) {
        RunSnapshot snapshot = workbench.snapshot();
        return snapshot != null
                        && snapshot.whole().sharesRecordWith(shown.view().run())
                ? shown.rows().firstAhead(snapshot.run())
                : shown.rows().size();
    }

    private boolean isCurrent(Diagram shown) {
        RunSnapshot snapshot = workbench.snapshot();
        return snapshot != null && snapshot.slice().equals(shown.view().slice());
    }

    private Optional<Diagram> withRow(int row) {
        return Optional.ofNullable(diagram.get())
                .filter(shown ->
                        isCurrent(shown) && row >= 0 && row < shown.rows().size());
    }

    void select(int row) {
        withRow(row).ifPresent(shown -> {
            workbench.selectionProperty().set(selectionOf(shown, row));
            setSelected(row);
        });
    }

    /** Selects a row that was clicked, and shows what it leaves out. */
    void pick(int row) {
        select(row);
        unfold(row);
    }

    private static Selection selectionOf(Diagram shown, int row) {
        Computation run = shown.view().run();
        int subject = shown.rows().subject(row);
        return switch (shown.rows().kind(row)) {
            case STEP -> Selection.ofStep(run, subject);
            case START -> Selection.ofAtom(run, subject);
            case TIMEOUT -> Selection.ofTimeout(run, subject);
            case OBSTACLE ->
                Selection.ofSource(shown.view().slice().obstacle(subject).span());
            case UNIT, FOLD, LOOP -> Selection.NONE;
        };
    }

    private Optional<Diagram> withRow(int row, Rows.Kind kind) {
        return withRow(row).filter(shown -> shown.rows().kind(row) == kind);
    }

    /** Reads something about a row of this kind, from the slice and the number of the row's subject. */
    private <T> Optional<T> read(int row, Rows.Kind kind, BiFunction<Slice, Integer, T> reader) {
        return withRow(row, kind)
                .map(shown -> reader.apply(shown.view().slice(), shown.rows().subject(row)));
    }

    boolean is(int row, Rows.Kind kind) {
        return withRow(row, kind).isPresent();
    }

    /** Shows what a row leaves out: the rows of a fold, or the causes that are past the depth. */
    void unfold(int row) {
        withRow(row).ifPresent(shown -> {
            Rows rows = shown.rows();
            if (is(row, Rows.Kind.FOLD) && rows.fold(row).lastUnit() < workbench.slicing.from.get()) {
                workbench.slicing.from.set(1);
            } else if (is(row, Rows.Kind.STEP)
                    && Arrays.stream(rows.causes(row))
                            .anyMatch(atom -> !shown.view().showsAtom(atom))) {
                workbench.slicing.open(rows.subject(row));
            }
        });
        withRow(row, Rows.Kind.FOLD)
                .filter(shown -> unfolded.add(shown.rows().fold(row).key()))
                .ifPresent(shown -> layOut());
    }

    /** Moves the cursor to just after a step, to the unit's start for an input or a cell, or else to its end. */
    void goTo(int row) {
        withRow(row).ifPresent(shown -> {
            Rows rows = shown.rows();
            Position position = is(row, Rows.Kind.STEP)
                    ? Position.after(shown.view().run(), rows.subject(row))
                    : new Position(rows.unit(row), is(row, Rows.Kind.START) ? 0 : Integer.MAX_VALUE);
            workbench.navigation.goTo(position, selectionOf(shown, row));
        });
    }

    void askWhyNot(int row) {
        read(row, Rows.Kind.TIMEOUT, (slice, timeout) -> slice.run().timeouts().get(timeout))
                .ifPresent(timeout -> workbench.askWhyNot(new Question(timeout.guard(), timeout.unit())));
    }

    /** Criteria that mark the atoms that a row added. */
    List<Criterion> atoms(int row) {
        return read(
                        row,
                        Rows.Kind.STEP,
                        (slice, step) -> criteria(slice.run(), slice.run().told(step)))
                .or(() -> read(row, Rows.Kind.START, (slice, atom) -> criteria(slice.run(), IntStream.of(atom))))
                .orElse(List.of());
    }

    private static List<Criterion> criteria(Computation run, IntStream atoms) {
        return atoms.limit(1_000).mapToObj(atom -> Criterion.of(run, atom)).toList();
    }

    /** The tooltip's line with the full reason for an obstacle; empty for any other row. */
    String whyMissed(int row) {
        return read(row, Rows.Kind.OBSTACLE, Slice::obstacle)
                .map(obstacle -> "\n" + Wording.sentence(obstacle.text()))
                .orElse("");
    }

    /** Criteria that mark the row itself: its step, or the atom of an input or a cell. */
    List<Criterion> marks(int row) {
        return read(row, Rows.Kind.STEP, (slice, step) -> List.of(Criterion.ofStep(slice.run(), step)))
                .orElse(atoms(row));
    }

    /** Selects the other end of a row's arrow. */
    void follow(int row, boolean upwards) {
        withRow(row)
                .ifPresent(shown ->
                        select(upwards ? causeOf(shown, row) : shown.arrows().lastTarget(row)));
    }

    /** The row at the start of an arrow into this one, or else the row that started it; -1 if there is none. */
    private int causeOf(Diagram shown, int row) {
        Rows rows = shown.rows();
        int starter = is(row, Rows.Kind.START)
                ? rows.ofStep(shown.view().run().origin(rows.subject(row)).step())
                : shown.rails().parent(row);
        IntStream sources = Arrays.stream(shown.arrows().sourcesOf(row));
        return IntStream.concat(sources, selected.get().sources(shown))
                .findFirst()
                .orElse(starter);
    }

    /** Moves the cursor to the cause of the selected row. */
    public void goToCause() {
        int row = selectedRow();
        int cause = withRow(row).map(shown -> causeOf(shown, row)).orElse(-1);
        if (cause < 0) {
            workbench.message.set(
                    row < 0 ? "Select a row of the trace first" : "No row on show is a cause of this one");
        } else {
            goTo(cause);
        }
    }

    /** Selects the next or previous row that contains a text. The search wraps around. */
    void find(String text, boolean forwards) {
        Diagram shown = diagram.get();
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        if (shown == null || wanted.isEmpty()) {
            return;
        }
        int size = shown.rows().size();
        int from = selectedRow() < 0 && !forwards ? 0 : selectedRow();
        searchOutcome.set("Searching…");
        IntPredicate matches = row -> {
            Cancellation.check();
            return shown.text(row).describe().toLowerCase(Locale.ROOT).contains(wanted);
        };
        IntStream rows = IntStream.rangeClosed(1, size).map(i -> Math.floorMod(from + (forwards ? i : -i), size));
        search.latest(() -> rows.filter(matches).findFirst().orElse(-1), row -> {
            Rows all = shown.rows();
            searchOutcome.set(row < 0 ? "No unfolded row matches" : "Unit " + Counts.of(all.unit(row)));
            select(row);
        });
    }

    String counts() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            return "";
        }
        Slice slice = snapshot.slice();
        int steps = snapshot.whole().steps();
        if (slice.isPartial()) {
            return "slicing…";
        }
        return slice.hasCriteria()
                ? Counts.of(slice.keptSteps()) + " of " + Counts.of(steps) + " kept"
                        + (slice.isExact() ? "" : ", not exact")
                : Counts.of(steps, "step");
    }

    /** What the pane says while it has little or nothing to show; otherwise empty. */
    ObservableValue<String> hint() {
        return workbench.ofSnapshot(
                snapshot -> snapshot.isAtStart()
                                && !snapshot.run().isResting()
                                && snapshot.whole().atoms() + snapshot.whole().steps() <= ROWS_ABOVE_HINT
                        ? "Press Run to, then tick the atoms of the store that look wrong."
                        : "",
                "There is no run, until the model has no errors.");
    }

    /** The text of the banner over the trace, for a verdict that the assertions hold. */
    static String describe(Verdict holds) {
        String notes = (holds.hollow().isEmpty() ? "; but " : "; ") + String.join("; ", VerdictText.otherNotes(holds));
        return "H" + VerdictText.headline(holds).substring(1)
                + (VerdictText.otherNotes(holds).isEmpty() ? "" : notes);
    }

    String describeSelectedRow() {
        return Optional.ofNullable(diagram.get())
                .filter(shown -> selectedRow() >= 0)
                .map(shown -> selected.get().text(shown).describe())
                .orElse("");
    }
}
