package tccslicer.ui.editor;

import static tccslicer.ui.Widgets.banner;
import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.header;
import static tccslicer.ui.Widgets.iconButton;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional;
import org.kordamp.ikonli.feather.Feather;
import tccslicer.debugger.Breakpoints;
import tccslicer.diagnose.Edit;
import tccslicer.text.Span;
import tccslicer.ui.Command;
import tccslicer.ui.Completion;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.Workbench;
import tccslicer.ui.diagnose.FixBar;
import tccslicer.ui.diagnose.SuspectsViewModel;
import tccslicer.ui.document.Document;

/** The source, with its gutter of line numbers and breakpoints. */
public final class EditorView {
    public final Node node;
    private final EditorViewModel model;
    private final SuspectsViewModel suspects;
    private final Workbench workbench;
    private final CodeArea area = named(new CodeArea(), "editor", "Model source");
    private final FindBar findBar = new FindBar(area);
    private final ContextMenu completions = new ContextMenu();
    private boolean following;

    public EditorView(EditorViewModel model, Document document, Command rerun, SuspectsViewModel suspects) {
        this.model = model;
        this.suspects = suspects;
        workbench = model.workbench;
        area.setParagraphGraphicFactory(this::gutter);
        new Highlighter(area, model).start();
        bindText();
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.setOnMouseClicked(this::clicked);
        PaneMenu.install(area, area::getSelectedText, this::contextCommands);
        workbench.selectionProperty().addListener((property, was, now) -> reveal(model.highlighted()));
        StringBinding hint = Bindings.createStringBinding(model::hint, model.programSlice, model.draft.setupProperty());
        Button reload =
                new Command("reload", "Take the text of the file on disk", "", document::reload).button("", null);
        reload.textProperty().bind(document.edited.map(edited -> edited ? "Discard edits…" : "Reload"));
        Node notice = banner(
                label(document.notice),
                shownWhen(reload, document.file.isNotNull()),
                iconButton(Feather.X, "dismiss", "Keep my text", document::dismissNotice));
        Button again = styled(rerun.button("Re-run", Feather.REFRESH_CW), "accent");
        Node stale = named(banner(label("The run is from before your edit."), again), "stale", "The run is stale");
        node = pane(
                header(rigid(label(document.title(), "pane-title")), spacer(), label(hint, "muted")),
                shownWhen(named(notice, "notice", "Notice"), document.notice.isNotEmpty()),
                growing(new VirtualizedScrollPane<>(area)),
                findBar.node,
                new FixBar(suspects, this::make).node,
                shownWhen(stale, workbench.execution.stale));
    }

    public void focus() {
        area.requestFocus();
    }

    public ObservableValue<String> caret() {
        return area.caretPositionProperty().map(offset -> caretLine() + ":" + (area.getCaretColumn() + 1));
    }

    private int caretLine() {
        return area.getCurrentParagraph() + 1;
    }

    public List<Command> history() {
        return List.of(
                new Command("undo", "Undo", "Shortcut+Z", area::undo)
                        .disabledWhen(area.undoAvailableProperty().map(can -> !can)),
                new Command("redo", "Redo", "Shortcut+Shift+Z", area::redo)
                        .disabledWhen(area.redoAvailableProperty().map(can -> !can)));
    }

    public List<Command> commands() {
        Runnable comment = () -> apply(Edits.toggleComment(area.getText(), selected()));
        return List.of(
                new Command("find", "Find and replace", "Shortcut+F", findBar::open),
                new Command("comment", "Toggle comment", "Shortcut+Slash", comment),
                new Command("complete", "Complete the name", "Ctrl+Space", this::complete),
                new Command("definition", "Go to definition", "F12", this::goToDefinition));
    }

    public Command toggleBreakpoint() {
        Runnable toggle = () -> model.toggleBreakpoint(caretLine());
        return new Command("breakpoint", "Toggle breakpoint on this line", "Shortcut+B", toggle);
    }

    public Command markLine() {
        Runnable mark = () -> model.markLine(caretLine());
        return new Command("mark-line", "Mark the steps of this line", "Shortcut+Shift+K", mark)
                .disabledWhen(workbench.snapshotProperty().isNull().or(workbench.execution.stale));
    }

    /** A right click outside the selection moves the caret, so that the commands are about that place. */
    private List<Command> contextCommands(ContextMenuEvent event) {
        if (!event.isKeyboardTrigger()) {
            Point2D at = area.screenToLocal(event.getScreenX(), event.getScreenY());
            int offset = area.hit(at.getX(), at.getY()).getInsertionIndex();
            if (offset < selected().start() || offset > selected().end()) {
                area.moveTo(offset);
            }
        }
        boolean declared = model.declarationAt(area.getCaretPosition()).isPresent();
        return List.of(
                Command.of("Cut", !area.getSelectedText().isEmpty(), area::cut),
                Command.of("Paste", true, area::paste),
                Command.of("Select all", true, area::selectAll),
                Command.of("Go to definition", declared, this::goToDefinition),
                toggleBreakpoint(),
                markLine());
    }

    /** Makes an edit that Undo takes back in one step, apart from any typing around it. */
    public void make(Edit edit) {
        replaceAlone(edit.span(), edit.text());
        area.requestFollowCaret();
    }

    private void replaceAlone(Span span, String text) {
        area.getUndoManager().preventMerge();
        area.replaceText(span.start(), span.end(), text);
        area.getUndoManager().preventMerge();
    }

    /** Selects a span of the text, scrolls to it, and takes the focus. */
    public void show(Span span) {
        area.selectRange(Math.min(span.end(), area.getLength()), Math.min(span.start(), area.getLength()));
        area.requestFollowCaret();
        area.requestFocus();
    }

    private void bindText() {
        area.plainTextChanges().subscribe(change -> {
            TwoDimensional.Position at = area.offsetToPosition(change.getPosition(), TwoDimensional.Bias.Forward);
            model.shiftBreakpoints(
                    at.getMajor() + (at.getMinor() == 0 ? 1 : 2),
                    lineEnds(change.getRemoved()),
                    lineEnds(change.getInserted()));
            if (!following) {
                following = true;
                model.draft.edit(area.getText());
                following = false;
            }
        });
        model.draft.setupProperty().addListener((property, was, now) -> {
            if (!following && !now.source().text().equals(area.getText())) {
                Edits.Replacement edit =
                        Edits.difference(area.getText(), now.source().text());
                following = true;
                replaceAlone(edit.span(), edit.text());
                following = false;
            }
        });
        model.draft.loadsProperty().addListener((property, was, now) -> {
            // Undo would otherwise bring the other file's text back, to be saved over this one.
            area.getUndoManager().forgetHistory();
            area.moveTo(0);
            area.showParagraphAtTop(0);
            focus();
        });
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    private Node gutter(int paragraph) {
        Region dot = styled(new Region(), "breakpoint");
        // Follow the model only while in the scene, so that a discarded gutter can be collected.
        ObservableValue<Boolean> inScene = dot.sceneProperty().isNotNull();
        ObservableValue<Breakpoints> stops = workbench.settings.breakpoints.when(inScene);
        dot.visibleProperty().bind(stops.map(set -> set.lines().contains(paragraph + 1)));
        String number = Integer.toString(paragraph + 1);
        int digits = Math.max(2, Integer.toString(area.getParagraphs().size()).length());
        ObservableValue<Integer> rank = suspects.rankOf(paragraph + 1).when(inScene);
        Label suspect = label(rank.map(Object::toString), "rank");
        suspect.visibleProperty().bind(rank.map(place -> place > 0));
        BooleanBinding diagnosed = workbench.verification.diagnosisProperty().isNotNull();
        suspect.managedProperty().bind(diagnosed.when(inScene));
        HBox gutter = styled(
                new HBox(suspect, dot, label(" ".repeat(Math.max(0, digits - number.length())) + number)), "gutter");
        gutter.setId("gutter-" + number);
        gutter.setOnMousePressed(event -> {
            model.toggleBreakpoint(paragraph + 1);
            event.consume();
        });
        gutter.setOnMouseClicked(MouseEvent::consume);
        return gutter;
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isControlDown() || event.isAltDown() || completions.isShowing()) {
            return;
        } else if (event.getCode() == KeyCode.ENTER) {
            // Scroll to the left margin. Following the caret would scroll only as far as the indent.
            area.scrollXToPixel(0);
            apply(Edits.newLine(area.getText(), selected()));
            event.consume();
        } else if (event.getCode() == KeyCode.TAB) {
            apply(Edits.indent(area.getText(), selected(), event.isShiftDown()));
            event.consume();
        }
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        } else if (event.isShortcutDown()) {
            goToDefinition();
        } else if (event.isStillSincePress() && event.getClickCount() == 1) {
            model.selectStepAt(area.getCaretPosition());
        }
    }

    private void goToDefinition() {
        model.declarationAt(area.getCaretPosition())
                .ifPresentOrElse(this::show, () -> workbench.message.set("Nothing at the caret has a declaration"));
    }

    private void complete() {
        Span word = Completion.wordBefore(area.getText(), area.getCaretPosition());
        List<String> names = model.completions(area.getText(word.start(), word.end()));
        Consumer<String> take = name ->
                apply(new Edits.Replacement(Completion.wordBefore(area.getText(), area.getCaretPosition()), name));
        if (names.size() == 1) {
            take.accept(names.get(0));
        } else if (names.isEmpty()) {
            workbench.message.set("No name starts like that");
        } else {
            List<Command> choices = names.stream()
                    .map(name -> new Command(name, name, "", () -> take.accept(name)))
                    .toList();
            completions.getItems().setAll(Command.menuItems(choices));
            area.getCaretBounds().ifPresent(caret -> completions.show(area, caret.getMinX(), caret.getMaxY()));
        }
    }

    private Span selected() {
        return new Span(area.getSelection().getStart(), area.getSelection().getEnd());
    }

    private void apply(Edits.Replacement edit) {
        boolean lines = area.getSelectedText().contains("\n") && !edit.text().startsWith("\n");
        area.replaceText(edit.span().start(), edit.span().end(), edit.text());
        if (lines) {
            area.selectRange(
                    edit.span().start(), edit.span().start() + edit.text().length());
        }
        area.requestFollowCaret();
    }

    private void reveal(Span span) {
        if (!span.equals(Span.NONE) && span.start() <= area.getLength()) {
            int line = area.offsetToPosition(span.start(), TwoDimensional.Bias.Forward)
                    .getMajor();
            // The first and the last line on show may be half hidden.
            if (area.allParToVisibleParIndex(line)
                    .filter(index ->
                            index > 0 && index < area.getVisibleParagraphs().size() - 1)
                    .isEmpty()) {
                area.showParagraphAtTop(Math.max(0, line - 4));
            }
        }
    }
}
