package tccslicer.ui.store;

import static java.util.Objects.requireNonNull;
import static tccslicer.ui.Observables.onChange;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Position;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.timeline.Filter;
import tccslicer.timeline.Signal;
import tccslicer.timeline.SignalKeys;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;
import tccslicer.whynot.Question;

/** The atoms of the store at the cursor, and the field that marks by constraint or asks why not. */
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

    /**
     * A listed atom. It holds its own snapshot, so a late tick still marks the atom that was on show.
     *
     * @param headings the spaces that begin with this atom, outermost first
     */
    record Atom(
            RunSnapshot snapshot, int atom, List<List<Expr>> headings, StoreListing.@Nullable Occurrences occurrences) {
        List<Expr> space() {
            return Spaces.of(snapshot.run().atom(atom));
        }

        /** The atom's text without its space, which the heading shows. */
        String label() {
            return Printer.shorten(Printer.print(Spaces.inner(snapshot.run().atom(atom))), 500);
        }

        String heading(List<Expr> space) {
            BitSet inconsistent = snapshot.run().inconsistentSpaces().getOrDefault(space, new BitSet());
            return Spaces.heading(space) + (inconsistent.get(snapshot.run().unit()) ? " · inconsistent" : "");
        }

        /** How many are left of a linear token; empty for any other atom. */
        String count() {
            return occurrences == null ? "" : "× " + Counts.of(occurrences.left());
        }

        String badge() {
            if (occurrences != null && occurrences.consumed() > 0) {
                return Counts.of(occurrences.consumed()) + " consumed";
            }
            return isGone() ? (snapshot.run().isResting() ? "gone" : "not yet") : isNew() ? "new" : "";
        }

        String text() {
            return Printer.shorten(Printer.print(snapshot.run().atom(atom)), 500);
        }

        /** Whether the atom was consumed, or is from the unit before and has nothing in its place in this one. */
        boolean isGone() {
            return !snapshot.run().store(snapshot.run().unit()).has(atom);
        }

        boolean isMarked() {
            return snapshot.slice().isMarked(atom);
        }

        /** Whether the latest step added the atom, or the start of the unit did if there is no step yet. */
        boolean isNew() {
            Computation run = snapshot.run();
            return run.steps() == run.firstStep(run.unit())
                    ? run.cell(atom) == null && run.unitOfAtom(atom) == run.unit()
                    : run.origin(atom).teller() == run.steps() - 1;
        }

        /** What a screen reader says of the atom. */
        String spoken() {
            return text() + (count().isEmpty() ? "" : " " + count()) + (isMarked() ? ", marked, " : ", ") + teller();
        }

        String teller() {
            Computation run = snapshot.run();
            return run.origin(atom).step() >= 0
                    ? "line " + run.line(run.origin(atom).step())
                    : run.cell(atom) == null ? "input" : "cell";
        }
    }

    /** One page of the listed atoms, made on demand. There are pages because a long list makes JavaFX slow. */
    static final class Atoms extends ObservableListBase<Atom> {
        static final int PAGE = 5_000;

        final int first;
        private final @Nullable RunSnapshot snapshot;
        private final StoreListing listing;
        private final int[] atoms;

        /** Makes the page that holds a position in the listing, or else the nearest page. */
        Atoms(@Nullable RunSnapshot snapshot, StoreListing listing, int position) {
            this.snapshot = snapshot;
            this.listing = listing;
            atoms = listing.atoms();
            first = Math.max(0, Math.min(position, atoms.length - 1)) / PAGE * PAGE;
        }

        @Override
        public Atom get(int index) {
            Computation run = requireNonNull(snapshot).run();
            int atom = atoms[first + index];
            List<Expr> before = index == 0 ? Spaces.TOP : Spaces.of(run.atom(atoms[first + index - 1]));
            List<List<Expr>> headings = Spaces.entered(before, Spaces.of(run.atom(atom)));
            return new Atom(snapshot, atom, headings, listing.occurrences().get(atom));
        }

        @Override
        public int size() {
            return Math.min(PAGE, atoms.length - first);
        }

        /** The number of atoms on all pages. */
        int total() {
            return atoms.length;
        }

        @Override
        public int indexOf(Object item) {
            return item instanceof Atom atom && atom.snapshot().equals(snapshot) ? indexOfAtom(atom.atom()) : -1;
        }

        int indexOfAtom(int atom) {
            int index = positionOf(atom) - first;
            return index < 0 || index >= size() ? -1 : index;
        }

        private int positionOf(int atom) {
            int position = atom < 0 ? -1 : atoms.length - 1;
            while (position >= 0 && atoms[position] != atom) {
                position--;
            }
            return position;
        }

        /** The page that holds an atom; this page if none does. */
        Atoms turnedTo(int atom) {
            int position = positionOf(atom);
            return position < 0 || position / PAGE == first / PAGE ? this : new Atoms(snapshot, listing, position);
        }
    }

    final Workbench workbench;
    final ValuesViewModel values;
    private final Worker worker;
    final StringProperty filter;
    final BooleanProperty onlyChanged = new SimpleBooleanProperty();
    final ObjectProperty<Atoms> atoms = new SimpleObjectProperty<>(new Atoms(null, StoreListing.EMPTY, 0));
    final StringProperty error = new SimpleStringProperty("");
    /** Whether the user is ticking atoms. The list then keeps its order, or it would move under the mouse. */
    private boolean ticking;

    public StoreViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        worker = workers.create("store");
        filter = workbench.timeline.filter;
        workbench.snapshotProperty().addListener((property, was, now) -> list(ticking));
        onChange(() -> show(atoms.get()), workbench.selectionProperty());
        onChange(() -> list(false), filter, onlyChanged);

        workbench.draft.loadsProperty().addListener((property, was, now) -> {
            onlyChanged.set(false);
            error.set("");
        });
        values = new ValuesViewModel(workbench, workers);
    }

    private void list(boolean keepOrder) {
        RunSnapshot snapshot = workbench.snapshot();
        Atoms old = atoms.get();
        ticking = keepOrder
                && snapshot != null
                && old.snapshot != null
                && old.snapshot.run().isSameAs(snapshot.run());
        boolean same = ticking;
        Filter wanted = new Filter(filter.get());
        boolean changed = onlyChanged.get();
        Supplier<StoreListing> listing = () -> snapshot == null
                ? StoreListing.EMPTY
                : same ? old.listing : StoreListing.of(snapshot.run(), snapshot.slice(), wanted, changed);
        worker.latest(() -> new Atoms(snapshot, listing.get(), old.first), this::show);
    }

    /** Shows the page that holds the selected atom, or else the given one. */
    private void show(Atoms page) {
        atoms.set(page.turnedTo(workbench.selectionProperty().get().atom()));
    }

    void turnPage(int by) {
        Atoms shown = atoms.get();
        atoms.set(new Atoms(shown.snapshot, shown.listing, shown.first + by * Atoms.PAGE));
    }

    String whyEmpty() {
        return !filter.get().isBlank()
                ? "No atom matches the filter"
                : onlyChanged.get() ? "Nothing has changed" : "Nothing has been told";
    }

    String counts() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            return "";
        }
        RecordedStore store = snapshot.run().store(snapshot.run().unit());
        long marked = store.atomsAmong(snapshot.slice().marking().atoms()).count();
        return (onlyChanged.get()
                        ? Counts.of(atoms.get().total(), "change") + " · "
                        : filter.get().isBlank() ? "" : Counts.of(atoms.get().total()) + " of ")
                + Counts.of(store.size(), "atom")
                + (marked == 0 ? "" : " · " + Counts.of(marked) + " marked");
    }

    void setMarked(Atom atom, boolean marked) {
        ticking = true;
        workbench.marks.setMarked(atom.snapshot().run(), atom.atom(), marked);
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
            workbench.navigation.goTo(Position.of(run, atom.atom()), Selection.ofAtom(run, atom.atom()));
        } else {
            workbench.navigation.goTo(Position.after(run, maker));
        }
    }

    void showEffects(Atom atom) {
        ticking = false;
        workbench.marks.showEffects(List.of(Criterion.of(atom.snapshot().run(), atom.atom())));
    }

    void pin(Atom atom) {
        workbench.timeline.change(options -> options.withPinned(
                Signal.of(atom.snapshot().run(), atom.atom(), new SignalKeys()).name(), true));
    }

    void markConflict() {
        workbench.marks.add(List.of(new Criterion(Criterion.Kind.CONFLICTS, "true", Criterion.CURRENT)));
    }

    /** Marks or asks what was typed. Returns whether the text is valid; if not, {@link #error} says why. */
    boolean submit(Query query, String text) {
        ticking = false;
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null) {
            return false;
        }
        try {
            Computation run = snapshot.run();
            Criterion criterion =
                    Criterion.parse(query.kind, text).inUnit(run.unit()).atEndOf(run);
            criterion.check(run.model());
            if (query == Query.NOT) {
                Constraint asked = ModelReader.constraint(run.model(), new Source("why not", criterion.text()));
                workbench.askWhyNot(new Question(asked, criterion.unit()));
            } else {
                workbench.marks.add(List.of(criterion));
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
