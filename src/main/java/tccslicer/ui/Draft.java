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

/** The model as it stands in the editor, with its constants and inputs, and what reading it gave. */
public final class Draft {
    /** A reading, with what it was read from. */
    public record Read(Setup setup, Reading reading) {}

    private final Worker reader;
    private final ReadOnlyObjectWrapper<Setup> setup =
            new ReadOnlyObjectWrapper<>(new Setup(new Source("untitled.tcc", "")));
    private final ReadOnlyObjectWrapper<Read> read = new ReadOnlyObjectWrapper<>(
            new Read(setup.get(), new Reading(null, List.of(), List.of(), new BitSet(), List.of(), List.of())));
    private final ReadOnlyIntegerWrapper loads = new ReadOnlyIntegerWrapper();

    /** The setups before and after such a change as {@link #expectUndoOf} hears of; or none. */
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

    /** The file's name without its ending. */
    public String stem() {
        return setup().source().fileName().replaceFirst("\\.[^.]*$", "");
    }

    /** It trails the setup by the time that reading takes. */
    public ReadOnlyObjectProperty<Read> readProperty() {
        return read.getReadOnlyProperty();
    }

    /** Counts the times that another document took this one's place. */
    public ReadOnlyIntegerProperty loadsProperty() {
        return loads.getReadOnlyProperty();
    }

    /** An action for later, which does nothing if another document has taken this one's place by then. */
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

    /** For a change to both the text and the added inputs: undoing or redoing that of the text takes the inputs along. */
    public void expectUndoOf(Setup changed) {
        alternatives = List.of(setup(), changed);
    }

    public void set(Setup changed) {
        setup.set(changed);
        reader.latest(() -> new Read(changed, ModelReader.read(changed)), read::set);
    }

    /** Hears that a setup's typed inputs are in a file, as part of a recording. */
    public void noteStored(Setup stored) {
        storedInputs = inputTexts(stored);
    }

    public boolean hasUnstoredInputs() {
        return setup().inputs().stream()
                .anyMatch(input -> InputLine.isTyped(input) && !storedInputs.contains(input.text()));
    }

    /** Whether both give the same model. */
    static boolean same(Setup one, Setup other) {
        return one.source().text().equals(other.source().text())
                && one.constants().equals(other.constants())
                && inputTexts(one).equals(inputTexts(other));
    }

    private static List<String> inputTexts(Setup setup) {
        return setup.inputs().stream().map(Source::text).toList();
    }
}
