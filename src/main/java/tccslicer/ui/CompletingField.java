package tccslicer.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.parse.Lexer;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/** A field for a constraint, with the model's names that fit the word at the caret. Tab takes the first, and a click any. */
public final class CompletingField {
    private static final int MOST = 6;

    public final TextField field;
    /** A line of links, to be put near the field. */
    public final HBox suggestions = Widgets.growing(Widgets.styled(Widgets.row(), "suggestions"));

    private final Draft draft;
    private Draft.@Nullable Read namesOf;
    private List<String> names = List.of();

    public CompletingField(String id, String name, Draft draft) {
        this.draft = draft;
        field = Widgets.growing(Widgets.named(new TextField(), id, name));
        suggestions.setId(id + "-suggestions");
        suggestions.setMinWidth(0);
        suggestions.setPrefWidth(0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(suggestions.widthProperty());
        clip.heightProperty().bind(suggestions.heightProperty());
        suggestions.setClip(clip);
        Stream.<ObservableValue<?>>of(
                        field.textProperty(),
                        field.caretPositionProperty(),
                        field.focusedProperty(),
                        draft.readProperty())
                .forEach(source -> source.addListener((property, was, now) -> suggest()));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB
                    && !event.isShiftDown()
                    && wordStart() < caret()
                    && !fitting().isEmpty()) {
                take(fitting().get(0));
                event.consume();
            }
        });
    }

    private int caret() {
        return Math.min(field.getCaretPosition(), field.getLength());
    }

    private int wordStart() {
        int start = caret();
        while (start > 0 && Lexer.continuesName(field.getText().charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private List<String> fitting() {
        Draft.Read read = draft.readProperty().get();
        if (!read.equals(namesOf) && read.reading().model() != null) {
            namesOf = read;
            Model model = read.reading().model();
            names = Stream.of(
                            model.fromEnvironment()
                                    .flatMap(input -> Trees.names(input).stream())
                                    .filter(named -> named.serial() == Named.GLOBAL)
                                    .map(Named::name),
                            model.names().globals().stream(),
                            model.constants().valueNames().stream().sorted())
                    .flatMap(some -> some)
                    .distinct()
                    .toList();
        }
        String word = field.getText(wordStart(), caret());
        return names.stream()
                .filter(name -> name.regionMatches(true, 0, word, 0, word.length()) && !name.equals(word))
                .limit(MOST)
                .toList();
    }

    private void suggest() {
        suggestions
                .getChildren()
                .setAll((field.isFocused() ? fitting() : List.<String>of())
                        .stream()
                                .map(name -> {
                                    Hyperlink link = Widgets.rigid(Widgets.link(name, () -> take(name)));
                                    // The caret stays in the field.
                                    link.setFocusTraversable(false);
                                    link.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                                        take(name);
                                        event.consume();
                                    });
                                    return link;
                                })
                                .toList());
    }

    private void take(String name) {
        field.replaceText(wordStart(), caret(), name);
    }
}
