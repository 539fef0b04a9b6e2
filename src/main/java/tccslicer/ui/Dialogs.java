package tccslicer.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import tccslicer.text.Problem;

/** The questions and reports that interrupt the user. A question returns the answer, or is empty for Cancel. */
public interface Dialogs {
    Optional<Path> chooseToOpen(String title, String... endings);

    /** Returns the name as it was typed. */
    Optional<Path> showSaveChooser(String title, String name, String ending);

    /** Has the next file chooser start in this file's folder. */
    void startIn(Path file);

    /** Offers a button for each answer, of which the first is the default. */
    Optional<String> choose(String question, String detail, String... answers);

    /** Asks for a line of text, until the check throws no problem. */
    Optional<String> ask(String question, String example, String initial, Consumer<String> check);

    void report(String what, Problem problem);

    /** Shows something to read in a window of its own. */
    void show(String title, Node content);

    default boolean confirm(String question, String detail, String answer) {
        return choose(question, detail, answer).isPresent();
    }

    /** Asks for a line of text until it can be read without a problem, and returns what was read. */
    default <T> Optional<T> askFor(String question, String example, String initial, Function<String, T> read) {
        return ask(question, example, initial, text -> requireNonNull(read.apply(text)))
                .map(read);
    }

    /** Adds the ending to a new file's name if the user left it out, since GTK's chooser does not. */
    default Optional<Path> chooseToSave(String title, String stem, String ending) {
        return showSaveChooser(title, stem + "." + ending, ending).flatMap(typed -> withEnding(typed, "." + ending));
    }

    /** The chooser has asked about replacing the file that was typed, but not about the one with the ending. */
    private Optional<Path> withEnding(Path typed, String ending) {
        if (Files.exists(typed) || typed.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            return Optional.of(typed);
        }
        Path file = typed.resolveSibling(typed.getFileName() + ending);
        boolean allowed = !Files.exists(file)
                || confirm(file.getFileName() + " already exists", "Saving replaces what is in it.", "Replace");
        return allowed ? Optional.of(file) : Optional.empty();
    }
}
