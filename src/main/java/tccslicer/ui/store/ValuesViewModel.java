package tccslicer.ui.store;

import static tccslicer.ui.Observables.onChange;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Expr;
import tccslicer.slice.Criterion;
import tccslicer.slice.FixedValue;
import tccslicer.text.Counts;
import tccslicer.timeline.Filter;
import tccslicer.trace.Computation;
import tccslicer.ui.QueryWorker;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;
import tccslicer.ui.Workers;

/** The values that follow from the store although no atom states them. Ticking one marks why it holds. */
final class ValuesViewModel {
    private static final int MOST = 5_000;
    private static final int LATEST_ELEMENTS = 3;

    /** A value, with the criterion that marks it. That names its unit, so a late tick cannot mark another value. */
    record Row(String text, @Nullable Criterion criterion, boolean marked) {}

    final ObservableList<Row> rows = FXCollections.observableArrayList();
    final StringProperty heading = new SimpleStringProperty("");

    /** Whether the rows are still those of another point of the run, while the solver works. */
    final BooleanProperty outdated = new SimpleBooleanProperty();

    private final Workbench workbench;
    private final QueryWorker worker;

    ValuesViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        worker = new QueryWorker("values", workbench, workers);
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (was == null || now == null || !was.run().isSameAs(now.run())) {
                outdated.set(true);
            }
            find();
        });
        onChange(this::find, workbench.timeline.filter);
    }

    private void find() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            worker.cancel();
            rows.clear();
            return;
        }
        Computation run = snapshot.run();
        Predicate<String> matches = new Filter(workbench.timeline.filter.get()).ofAtoms();
        worker.latest(
                run,
                stores -> FixedValue.derived(run, run.unit(), stores).stream()
                        .filter(fixed -> matches.test(fixed.text()))
                        .limit(MOST + 1)
                        .map(fixed -> row(snapshot, fixed))
                        .toList(),
                this::show);
    }

    private static Row row(RunSnapshot snapshot, FixedValue fixed) {
        Computation run = snapshot.run();
        // A criterion holds the value as text, so a value that is too long to write out cannot be marked.
        Criterion criterion =
                fixed.value() == null || WrittenTerms.explodes(fixed.equation()) ? null : fixed.criterion(run.unit());
        String text = run.model().calculus().storePersists() ? streamEnd(fixed) : fixed.text();
        boolean marked = criterion != null && snapshot.criteria().contains(criterion);
        return new Row(Printer.shorten(text, 500), criterion, marked);
    }

    /** The text of a value, in which a long stream is cut to its latest elements. */
    private static String streamEnd(FixedValue fixed) {
        Expr end = fixed.value();
        while (end instanceof Compound cell && cell.cells() > LATEST_ELEMENTS) {
            end = cell.arguments().get(1);
        }
        return end == null || end.equals(fixed.value())
                ? fixed.text()
                : fixed.variable().text() + " = […, " + Printer.print(end).substring(1);
    }

    void setMarked(Row row, boolean marked) {
        Criterion criterion = row.criterion();
        if (criterion != null && marked) {
            workbench.marks.add(List.of(criterion));
        } else if (criterion != null) {
            workbench.marks.remove(criterion);
        }
    }

    private void show(List<Row> found) {
        heading.set(
                found.size() > MOST ? "The first " + Counts.of(MOST) + " values that follow" : "Values that follow");
        rows.setAll(found.subList(0, Math.min(MOST, found.size())));
        outdated.set(false);
    }
}
