package tccslicer.ui;

import static tccslicer.ui.Observables.onChange;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/** A text field that suggests the model's names for the word at the caret. Tab takes the first, and a click any. */
public final class CompletingField {
    private static final int MOST = 6;

    public final TextField field;
    /** The suggestions, as a line of links. The caller places it near the field. */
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
        onChange(
                this::suggest,
                field.textProperty(),
                field.caretPositionProperty(),
                field.focusedProperty(),
                draft.readProperty());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB
                    && !event.isShiftDown()
                    && word().start() < word().end()
                    && !fitting().isEmpty()) {
                take(fitting().get(0));
                event.consume();
            }
        });
    }

    private Span word() {
        return Completion.wordBefore(field.getText(), Math.min(field.getCaretPosition(), field.getLength()));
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
        String word = field.getText(word().start(), word().end());
        return names.stream()
                .filter(name -> Completion.completes(name, word))
                .limit(MOST)
                .toList();
    }

    private void suggest() {
        List<String> shown = field.isFocused() ? fitting() : List.of();
        suggestions.getChildren().setAll(shown.stream().map(this::link).toList());
    }

    private Hyperlink link(String name) {
        Hyperlink link = Widgets.rigid(Widgets.link(name, () -> take(name)));
        // The link never takes the focus, so the caret stays in the field.
        link.setFocusTraversable(false);
        link.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            take(name);
            event.consume();
        });
        return link;
    }

    private void take(String name) {
        field.replaceText(word().start(), word().end(), name);
    }
}
