package tccslicer.ui.store;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.whynot.Question;

/** The atoms at the current point, and the other ways to mark them. */
public final class StoreViewModel {
    /** What the criteria field can ask. */
    enum Query {
        HOLDS("Why holds", "a constraint", Criterion.Kind.ENTAILS),
        NOT("Why not", "a constraint", Criterion.Kind.ENTAILS),
        CONFLICTS("Conflicts with", "a constraint", Criterion.Kind.CONFLICTS),
        VARIABLES("Variables", "x, y", Criterion.Kind.VARS),
        ATOM("Mark atom", "atom@unit", Criterion.Kind.MARK),
        MISSING("Missing", "a constraint", Criterion.Kind.MISSING),
        EFFECTS("Effects of", "atom@unit", Criterion.Kind.EFFECTS);

        final String title;
        final String example;
        final Criterion.Kind kind;

        Query(String title, String example, Criterion.Kind kind) {
            this.title = title;
            this.example = example;
            this.kind = kind;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** It carries its own snapshot, so a tick can only ever mean the atom that it shows. */
    record Atom(RunSnapshot snapshot, int atom) {
        String text() {
            return Printer.shorten(Printer.print(snapshot.run().atom(atom)), 500);
        }

        boolean isMarked() {
            return snapshot.slice().isMarked(atom);
        }

        /** Whether the latest step, or the start of the unit, brought it. */
        boolean isNew() {
            Computation run = snapshot.run();
            return run.steps() == run.firstStep(run.unit())
                    ? run.cell(atom) == null
                    : run.origin(atom).teller() == run.steps() - 1;
        }

        String teller() {
            Computation run = snapshot.run();
            return run.origin(atom).step() >= 0
                    ? "line " + run.line(run.origin(atom).step())
                    : run.cell(atom) == null ? "input" : "cell";
        }
    }

    /** The atoms that pass the filter, made as the list asks for them. */
    static final class Atoms extends ObservableListBase<Atom> {
        private final @Nullable RunSnapshot snapshot;
        private final int[] atoms;

        Atoms(@Nullable RunSnapshot snapshot, int[] atoms) {
            this.snapshot = snapshot;
            this.atoms = atoms;
        }

        @Override
        public Atom get(int index) {
            return new Atom(requireNonNull(snapshot), atoms[index]);
        }

        @Override
        public int size() {
            return atoms.length;
        }

        @Override
        public int indexOf(Object item) {
            return item instanceof Atom atom && atom.snapshot().equals(snapshot) ? indexOfAtom(atom.atom()) : -1;
        }

        int indexOfAtom(int atom) {
            return Math.max(-1, Arrays.binarySearch(atoms, atom));
        }
    }

    private final Workbench workbench;
    private final Worker worker;
    final StringProperty filter = new SimpleStringProperty("");
    final ObjectProperty<Atoms> atoms = new SimpleObjectProperty<>(new Atoms(null, new int[0]));
    final StringProperty error = new SimpleStringProperty("");

    public StoreViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        worker = workers.create("store");
        workbench.snapshotProperty().addListener((property, was, now) -> list());
        filter.addListener((property, was, now) -> list());
        workbench.draft().loadsProperty().addListener((property, was, now) -> {
            filter.set("");
            error.set("");
        });
    }

    Workbench workbench() {
        return workbench;
    }

    private void list() {
        RunSnapshot snapshot = workbench.snapshot();
        String wanted = squeezed(filter.get());
        worker.latest(
                () -> {
                    if (snapshot == null) {
                        return new Atoms(null, new int[0]);
                    }
                    Computation run = snapshot.run();
                    return new Atoms(
                            snapshot,
                            run.store(run.unit())
                                    .atoms()
                                    .filter(atom -> {
                                        MemoryGuard.poll(atom);
                                        return wanted.isEmpty()
                                                || squeezed(Printer.print(run.atom(atom)))
                                                        .contains(wanted);
                                    })
                                    .toArray());
                },
                atoms::set);
    }

    private static String squeezed(String text) {
        return text.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    String counts() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            return "";
        }
        int unit = snapshot.run().unit();
        int all = snapshot.run().store(unit).size();
        long marked = snapshot.run()
                .store(unit)
                .atomsAmong(snapshot.slice().marking().atoms())
                .count();
        return (filter.get().isBlank() ? "" : Counts.of(atoms.get().size()) + " of ")
                + Counts.of(all, "atom")
                + (marked == 0 ? "" : " · " + Counts.of(marked) + " marked");
    }

    void setMarked(Atom atom, boolean marked) {
        workbench.setMarked(atom.snapshot().run(), atom.atom(), marked);
        select(atom);
    }

    void select(Atom atom) {
        workbench.selectionProperty().set(Selection.ofAtom(atom.snapshot().run(), atom.atom()));
    }

    /** Goes back to the step that told the atom, or that assigned its cell. */
    void goToTeller(Atom atom) {
        Computation run = atom.snapshot().run();
        int maker = run.origin(atom.atom()).step();
        if (maker < 0) {
            workbench.goTo(Position.of(run, atom.atom()), Selection.ofAtom(run, atom.atom()));
        } else {
            workbench.goTo(Position.after(run, maker));
        }
    }

    void markConflict() {
        workbench.mark(List.of(new Criterion(Criterion.Kind.CONFLICTS, "true", Criterion.CURRENT)));
    }

    /** Returns whether the text made sense; if not, {@link #error} says why. */
    boolean submit(Query query, String text) {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            return false;
        }
        try {
            Criterion criterion =
                    Criterion.parse(query.kind, text).inUnit(snapshot.run().unit());
            criterion.check(snapshot.run().model());
            if (query == Query.NOT) {
                workbench.askWhyNot(new Question(
                        ModelReader.constraint(snapshot.run().model(), new Source("why not", criterion.text())),
                        criterion.unit()));
            } else {
                workbench.mark(List.of(criterion));
            }
            error.set("");
            return true;
        } catch (Problem problem) {
            error.set(problem.diagnostics().stream()
                            .findFirst()
                            .map(first -> "Column " + first.column() + ": ")
                            .orElse("")
                    + problem.message());
            return false;
        }
    }
}
