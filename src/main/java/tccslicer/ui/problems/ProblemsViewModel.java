package tccslicer.ui.problems;

import static tccslicer.ui.Observables.onChange;
import static tccslicer.ui.Wording.inWindow;
import static tccslicer.ui.Wording.sentence;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tccslicer.report.ViolationText;
import tccslicer.slice.Slice;
import tccslicer.text.Diagnostic;
import tccslicer.text.Span;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Question;

/** Errors and warnings of the text, and what went wrong in the run. */
public final class ProblemsViewModel {
    enum Level {
        ERROR,
        WARNING,
        NOTE
    }

    /** A line of the list. Picking it shows its span or asks its why-not question, if it has one. */
    record Entry(
            Level level,
            String place,
            String text,
            @Nullable Span span,
            @Nullable Question question) {
        String describe() {
            return (place.isEmpty() ? "" : place + "  ") + text;
        }
    }

    final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final Workbench workbench;

    public ProblemsViewModel(Workbench workbench) {
        this.workbench = workbench;
        onChange(
                this::update,
                workbench.draft.readProperty(),
                workbench.snapshotProperty(),
                workbench.failure,
                workbench.execution.stale);
    }

    /** Asks an entry's question, or has the editor show its place. */
    void follow(Entry entry, Consumer<Span> show) {
        if (entry.question() != null) {
            workbench.askWhyNot(entry.question());
        } else if (entry.span() != null) {
            show.accept(entry.span());
        }
    }

    private void update() {
        Set<Entry> all = new LinkedHashSet<>();
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot != null) {
            for (Violation violation : snapshot.violations()) {
                all.add(entry(
                        ViolationText.diagnostic(violation, snapshot.setup().source(), Diagnostic.Severity.ERROR)));
                violation
                        .absent()
                        .forEach(absent -> all.add(new Entry(Level.NOTE, "", absent.sentence(), null, absent)));
            }
        }
        Stream.of(
                        workbench.failure.get(),
                        snapshot == null ? null : snapshot.sliced().failure())
                .filter(Objects::nonNull)
                .forEach(problem -> {
                    problem.diagnostics().forEach(diagnostic -> all.add(entry(diagnostic)));
                    if (problem.diagnostics().isEmpty()) {
                        all.add(new Entry(Level.ERROR, "", sentence(inWindow(problem.message())), null, null));
                    }
                });
        workbench.draft.readProperty().get().reading().diagnostics().forEach(diagnostic -> all.add(entry(diagnostic)));
        if (snapshot != null) {
            snapshot.slice().marking().notes().stream()
                    .limit(20)
                    .forEach(note -> all.add(new Entry(Level.NOTE, "", sentence(inWindow(note)), null, null)));
            snapshot.sliced().notes().stream()
                    .map(this::entry)
                    .forEach(note -> all.add(new Entry(Level.NOTE, note.place(), note.text(), note.span(), null)));
            if (!snapshot.sliced().inconsistency().isEmpty()) {
                all.add(new Entry(Level.WARNING, "", sentence(snapshot.sliced().inconsistency()), null, null));
            }
            if (!snapshot.slice().isExact()) {
                all.add(new Entry(Level.WARNING, "", sentence(Slice.INEXACT), null, null));
            }
        }
        if (!entries.equals(List.copyOf(all))) {
            entries.setAll(all);
        }
    }

    private Entry entry(Diagnostic diagnostic) {
        boolean inText = diagnostic.source().text().equals(workbench.draft.text());
        boolean elsewhere = !diagnostic.source().fileName().equals(workbench.draft.fileName());
        return new Entry(
                diagnostic.severity() == Diagnostic.Severity.WARNING ? Level.WARNING : Level.ERROR,
                (elsewhere && !inText ? diagnostic.source().fileName() + ":" : "") + diagnostic.line() + ":"
                        + diagnostic.column(),
                sentence(inWindow(diagnostic.message())),
                inText ? diagnostic.span() : null,
                null);
    }
}
