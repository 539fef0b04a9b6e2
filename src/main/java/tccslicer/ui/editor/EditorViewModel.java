package tccslicer.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.language.parse.Lexeme;
import tccslicer.slice.Criterion;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.Slice;
import tccslicer.text.Counts;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.ui.Completion;
import tccslicer.ui.Draft;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;

/** How the source looks, and what can be found in it. */
public final class EditorViewModel {
    private static final List<String> KEYWORDS = List.of(
            ("abs always and any ask assert assume axiom calculus cell consistent const count def distinct div do else entails epistemic eventually exists extrude false forall"
                            + " hence historically if in initially input invariant last let linear local max min mod next not now once or par prev resting run since size skip star sum tccp tell then true"
                            + " unless until var watching when whenever")
                    .split(" ", -1));

    private static final int MOST_COMPLETIONS = 12;

    final Workbench workbench;
    final Draft draft;
    final ObjectProperty<Colouring> colouring;

    /** The offsets that are not dimmed; null if nothing is dimmed. */
    final ObjectProperty<@Nullable BitSet> programSlice = new SimpleObjectProperty<>();

    private final Worker dimmer;

    public EditorViewModel(Workbench workbench, Workers workers) {
        this.workbench = workbench;
        draft = workbench.draft;
        dimmer = workers.create("program slice");
        Worker colourer = workers.create("colours");
        colouring =
                new SimpleObjectProperty<>(new Colouring(draft.readProperty().get()));
        draft.readProperty()
                .addListener((property, was, now) -> colourer.latest(() -> new Colouring(now), colouring::set));
        workbench.snapshotProperty().map(RunSnapshot::slice).addListener((property, was, now) -> dim());
        workbench.execution.stale.addListener((property, was, now) -> dim());
    }

    private void dim() {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null
                || workbench.execution.stale.get()
                || snapshot.slice().isEmpty()
                || snapshot.slice().isPartial()) {
            dimmer.cancel();
            programSlice.set(null);
        } else {
            dimmer.latest(() -> ProgramSlice.of(snapshot.slice()), programSlice::set);
        }
    }

    /** The span of the selected step or atom. After an edit there is none, since the run's offsets are out of date. */
    Span highlighted() {
        Span span = workbench.selectionProperty().get().span();
        return span == null || workbench.execution.stale.get() ? Span.NONE : span;
    }

    /** The style classes of a character: its syntax, and whether it is in the slice and in what is selected. */
    List<String> classesAt(int offset) {
        List<String> classes = colouring.get().classesAt(offset);
        BitSet kept = programSlice.get();
        if (kept != null) {
            classes.add(kept.get(offset) ? "kept" : "dimmed");
        }
        if (highlighted().contains(offset)) {
            classes.add("current");
        }
        return classes;
    }

    String hint() {
        Setup setup = draft.setup();

        List<String> extras = new ArrayList<>();
        setup.constants().forEach((name, value) -> extras.add(name + " = " + value));
        if (!setup.inputs().isEmpty()) {
            extras.add(Counts.of(setup.inputs().size(), "added input"));
        }
        return !extras.isEmpty()
                ? "with " + String.join(", ", extras)
                : programSlice.get() == null ? "" : "dimmed: outside the slice";
    }

    /** Selects a step whose source holds an offset: the innermost, then one in the slice, then the latest. */
    void selectStepAt(int offset) {
        RunSnapshot snapshot = workbench.snapshot();
        if (snapshot == null || workbench.execution.stale.get()) {
            return;
        }
        Consumer<Selection> select = found -> {
            if (snapshot.equals(workbench.snapshot())) {
                workbench.selectionProperty().set(found);
            }
        };
        workbench.ask(debugger -> stepAt(offset, snapshot.run(), snapshot.slice()), select, workbench.failure::set);
    }

    private static Selection stepAt(int offset, Computation run, Slice slice) {
        int best = -1;
        long bestRank = Long.MAX_VALUE;
        for (int step = run.steps() - 1; step >= 0; step--) {
            Span span = run.stepped(step).node().span();
            long rank = 2L * (span.end() - span.start()) + (slice.keepsStep(step) ? 0 : 1);
            if (span.contains(offset) && rank < bestRank) {
                best = step;
                bestRank = rank;
            }
        }
        return best < 0 ? Selection.NONE : Selection.ofStep(run, best);
    }

    Optional<Span> declarationAt(int offset) {
        Colouring read = colouring.get();
        return IntStream.of(read.lexemeAt(offset), read.lexemeAt(offset - 1))
                .filter(index -> index >= 0)
                .mapToObj(read.reading().lexemes()::get)
                .flatMap(word -> read.reading().meaning(word).stream())
                .map(meaning -> meaning.declared().span())
                .filter(Span::isInModel)
                .findFirst();
    }

    /** The words that complete a prefix: the model's own names first, then the keywords. */
    List<String> completions(String prefix) {
        Reading reading = colouring.get().reading();
        Stream<String> names = reading.lexemes().stream()
                .filter(lexeme -> lexeme.isName() && !reading.keywords().get(lexeme.start()))
                .map(Lexeme::text)
                .distinct()
                .sorted();
        return Stream.concat(names, KEYWORDS.stream())
                .filter(name -> Completion.completes(name, prefix))
                .distinct()
                .limit(MOST_COMPLETIONS)
                .toList();
    }

    void markLine(int line) {
        workbench.marks.add(List.of(new Criterion(Criterion.Kind.LINE, Integer.toString(line), Criterion.CURRENT)));
    }

    void toggleBreakpoint(int line) {
        Set<Integer> lines = new HashSet<>(workbench.settings.breakpoints.get().lines());
        if (!lines.remove(line)) {
            lines.add(line);
        }
        workbench.settings.setBreakpointLines(lines);
    }

    /** Keeps each breakpoint with its text when lines are removed or added, starting at {@code firstMoved}. */
    void shiftBreakpoints(int firstMoved, int removed, int added) {
        if (removed != added) {
            workbench.settings.setBreakpointLines(workbench.settings.breakpoints.get().lines().stream()
                    .filter(line -> line < firstMoved + added || line >= firstMoved + removed)
                    .map(line -> line < firstMoved + removed ? line : line - removed + added)
                    .collect(Collectors.toSet()));
        }
    }
}
