package tccslicer.ui.editor;

import static tccslicer.ui.Observables.onChange;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Styles the lines on show, and a margin around them, so that its cost does not grow with the text. */
final class Highlighter {
    private static final int MARGIN_LINES = 70;
    private static final int LONGEST_LINE = 3_000;

    private final CodeArea area;
    private final EditorViewModel model;
    private boolean scheduled;

    Highlighter(CodeArea area, EditorViewModel model) {
        this.area = area;
        this.model = model;
    }

    void start() {
        onChange(
                this::schedule,
                model.colouring,
                model.programSlice,
                model.workbench.selectionProperty(),
                model.workbench.execution.stale,
                area.estimatedScrollYProperty(),
                area.heightProperty(),
                area.caretPositionProperty());
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(this::apply);
        }
    }

    private void apply() {
        scheduled = false;
        Colouring colouring = model.colouring.get();
        if (!colouring.text().equals(model.draft.text()) || colouring.text().length() != area.getLength()) {
            return;
        }
        int lines = area.getParagraphs().size();
        double lineHeight = Math.max(8, area.totalHeightEstimateProperty().getOrElse(0.0) / lines);
        int top = (int) (area.estimatedScrollYProperty().getOrElse(0.0) / lineHeight);
        int end = Math.min(lines, top + (int) (area.getHeight() / lineHeight) + MARGIN_LINES);
        Set<Integer> brackets = area.isFocused() ? colouring.brackets(area.getCaretPosition()) : Set.of();
        for (int line = Math.max(0, top - MARGIN_LINES); line < end; line++) {
            int length = area.getParagraphLength(line);
            if (length > 0 && length <= LONGEST_LINE) {
                StyleSpans<Collection<String>> spans = spans(area.getAbsolutePosition(line, 0), length, brackets);
                if (!spans.stream()
                        .toList()
                        .equals(area.getStyleSpans(line).stream().toList())) {
                    area.setStyleSpans(line, 0, spans);
                }
            }
        }
    }

    private StyleSpans<Collection<String>> spans(int start, int length, Set<Integer> brackets) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int offset = start; offset < start + length; offset++) {
            List<String> classes = model.classesAt(offset);
            if (brackets.contains(offset)) {
                classes.add("bracket");
            }
            spans.add(classes, 1);
        }
        return spans.create();
    }
}
