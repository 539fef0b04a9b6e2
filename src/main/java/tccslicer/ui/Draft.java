package tccslicer.ui;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import tccslicer.language.InputLine;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.text.Source;

/** The model as it is in the editor, with its constants and inputs, and the result of reading it. */
public final class Draft {
    /** The result of reading a setup, with that setup. */
    public record Read(Setup setup, Reading reading) {}

    private final Worker reader;
    private final ReadOnlyObjectWrapper<Setup> setup =
            new ReadOnlyObjectWrapper<>(new Setup(new Source("untitled.tcc", "")));
    private final ReadOnlyObjectWrapper<Read> read = new ReadOnlyObjectWrapper<>(
            new Read(setup.get(), new Reading(null, List.of(), List.of(), new BitSet(), List.of(), List.of())));
    private final ReadOnlyIntegerWrapper loads = new ReadOnlyIntegerWrapper();

    /** The setups before and after the latest change that was passed to {@link #expectUndoOf}, if any. */
    private List<Setup> alternatives = List.of();

    private List<String> storedInputs = List.of();

    Draft(Workers workers) {
        reader = workers.create("reader");
    }

    public ReadOnlyObjectProperty<Setup> setupProperty() {
        return setup.getReadOnlyProperty();
    }

    public Setup setup() {
        return setup.get();
    }

    public String text() {
        return setup().source().text();
    }

    public String fileName() {
        return setup().source().fileName();
    }

    /** The file's name without its ending. */
    public String stem() {
        return fileName().replaceFirst("\\.[^.]*$", "");
    }

    /** The latest reading. It lags behind the setup, since reading is done in the background. */
    public ReadOnlyObjectProperty<Read> readProperty() {
        return read.getReadOnlyProperty();
    }

    /** Counts the documents that were loaded, so a listener hears when another one is opened. */
    public ReadOnlyIntegerProperty loadsProperty() {
        return loads.getReadOnlyProperty();
    }

    /** Wraps an action for later, so that it does nothing if another document has been opened by then. */
    public <T> Consumer<T> whileOpen(Consumer<T> action) {
        int document = loads.get();
        return value -> {
            if (loads.get() == document) {
                action.accept(value);
            }
        };
    }

    public void load(Setup other) {
        alternatives = List.of();
        noteStored(other);
        set(other);
        loads.set(loads.get() + 1);
    }

    public void edit(String text) {
        if (!text.equals(text())) {
            List<Source> inputs = setup().inputs();
            for (int i = 0; i < alternatives.size(); i++) {
                if (same(setup(), alternatives.get(i))
                        && alternatives.get(1 - i).source().text().equals(text)) {
                    inputs = alternatives.get(1 - i).inputs();
                }
            }
            set(new Setup(new Source(setup().source().name(), text), setup().constants(), inputs));
        }
    }

    /** Announces a change to both the text and the added inputs, so that Undo and Redo restore the inputs too. */
    public void expectUndoOf(Setup changed) {
        alternatives = List.of(setup(), changed);
    }

    public void set(Setup changed) {
        setup.set(changed);
        reader.latest(() -> new Read(changed, ModelReader.read(changed)), read::set);
    }

    /** Notes that a setup's typed inputs are saved in a recording, so that closing need not ask about them. */
    public void noteStored(Setup stored) {
        storedInputs = inputTexts(stored);
    }

    public boolean hasUnstoredInputs() {
        return setup().inputs().stream()
                .anyMatch(input -> InputLine.isTyped(input) && !storedInputs.contains(input.text()));
    }

    /** Whether two setups give the same model, whatever their files are called. */
    static boolean same(Setup one, Setup other) {
        return one.source().text().equals(other.source().text())
                && one.constants().equals(other.constants())
                && inputTexts(one).equals(inputTexts(other));
    }

    private static List<String> inputTexts(Setup setup) {
        return setup.inputs().stream().map(Source::text).toList();
    }
}
