package tccslicer.ui.trace;

import static tccslicer.ui.Widgets.banner;
import static tccslicer.ui.Widgets.checkBox;
import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.header;
import static tccslicer.ui.Widgets.iconButton;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.onEscape;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.searchLine;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.SegmentedButton;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.Settings;
import tccslicer.ui.controls.RunCommands;
import tccslicer.ui.trace.TraceViewModel.Mode;
import tccslicer.verify.search.Verdict;

/** The trace pane: its three views, the causality switch and the search. */
public final class TraceView {
    public final Node node;
    public final Command goToCause;

    private final TraceCanvas canvas;
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private final TextField search = growing(named(new TextField(), "trace-search", "Search in the trace"));
    private final TraceViewModel model;

    public TraceView(TraceViewModel model, RunCommands commands, Settings settings) {
        this.model = model;
        goToCause = new Command("cause", "Go to the row's cause", "Shortcut+U", model::goToCause)
                .withHelp("Go to the cause of the selected row")
                .disabledWhen(model.selected.map(selected -> selected.row() < 0));
        canvas = new TraceCanvas(model, settings);
        CheckBox causality = checkBox(
                "causality",
                "Causality",
                "Follow causality",
                "Also keep what let each ask step, and draw the arrows",
                model.workbench.slicing.causality);
        CheckBox absences = checkBox(
                "absences",
                "Absences",
                "Follow absences",
                "Also follow what did not happen, and show what stood in its way",
                model.workbench.slicing.absences);
        BooleanBinding inPaper = model.mode.isEqualTo(Mode.PAPER);
        ObservableValue<String> hint = model.hint();
        Label empty = shownWhen(label(hint, "muted", "inset"), hint.map(text -> !text.isEmpty()));
        empty.setWrapText(true);
        empty.setMouseTransparent(true);
        Label kept = label(Bindings.createStringBinding(model::counts, model.workbench.snapshotProperty()), "muted");
        Node views =
                new StackPane(shownWhen(canvas.node, inPaper.not()), shownWhen(paper(model.paper), inPaper), empty);
        node = pane(
                header(
                        rigid(label("Trace", "pane-title")),
                        modes(),
                        causality,
                        absences,
                        spacer(),
                        named(kept, "kept", "Steps kept"),
                        iconButton(Feather.SEARCH, "search-trace", "Search in the trace", this::search)),
                verdict(model.workbench.verification.holdsProperty()),
                new SliceBar(model.workbench, commands, goToCause).node,
                shownWhen(searchBar(), searching.and(inPaper.not())),
                growing(views));
    }

    public void focus() {
        canvas.focus();
    }

    public void search() {
        if (model.mode.get() == Mode.PAPER) {
            model.mode.set(Mode.SLICED);
        }
        searching.set(true);
        search.requestFocus();
    }

    private static Node verdict(ObjectProperty<@Nullable Verdict> holds) {
        Label text = label(holds.map(TraceViewModel::describe));
        FontIcon icon = new FontIcon(Feather.CHECK_CIRCLE);
        text.setGraphic(icon);
        HBox banner = named(
                banner(text, iconButton(Feather.X, "dismiss-verdict", "Close", () -> holds.set(null))),
                "verdict",
                "Verdict");
        holds.addListener((property, was, now) -> {
            banner.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("holds"),
                    now != null && now.notes().isEmpty());
            icon.setIconCode(now == null || now.hollow().isEmpty() ? Feather.CHECK_CIRCLE : Feather.ALERT_TRIANGLE);
        });
        return shownWhen(banner, holds.isNotNull());
    }

    private Node modes() {
        SegmentedButton modes = rigid(new SegmentedButton());
        List<String> help = List.of(
                "Only the steps that caused the marked atoms",
                "Every step, with those outside the slice greyed",
                "Configurations, as the paper prints them");
        for (Mode mode : Mode.values()) {
            String word = mode.name().toLowerCase(Locale.ROOT);
            ToggleButton button =
                    named(new ToggleButton(mode.name().charAt(0) + word.substring(1)), "view-" + word, word + " view");
            button.setTooltip(new Tooltip(help.get(modes.getButtons().size())));
            button.setSelected(mode == model.mode.get());
            button.setOnAction(event -> {
                button.setSelected(true);
                model.mode.set(mode);
            });
            model.mode.addListener((property, was, now) -> button.setSelected(now == mode));
            modes.getButtons().add(button);
        }
        return modes;
    }

    private Node searchBar() {
        search.setPromptText("A process, an atom or 'line 7', then Enter");

        Runnable close = () -> {
            searching.set(false);
            canvas.focus();
        };
        onEscape(search, close);
        Consumer<Boolean> find = forwards -> model.find(search.getText(), forwards);
        return styled(searchLine("trace", search, label(model.searchOutcome, "muted"), find, close), "inset");
    }

    private static Node paper(PaperViewModel paper) {
        CodeArea text = named(new CodeArea(), "paper", "The trace in the paper's layout");
        text.setEditable(false);
        text.setWrapText(true);
        PaneMenu.install(
                text, text::getSelectedText, event -> List.of(Command.of("Select all", true, text::selectAll)));
        text.setUndoManager(UndoUtils.noOpUndoManager());
        paper.page.addListener((property, was, now) -> {
            if (now == null || was == null || !was.text().equals(now.text())) {
                text.replaceText(now == null ? "" : now.text().text());
            }
            if (now != null) {
                int start = Math.max(0, now.text().start(now.unit()));
                int ahead = now.text().start(now.unit() + 1);
                text.setStyle(0, text.getLength(), List.of());
                text.setStyle(ahead > start ? ahead : text.getLength(), text.getLength(), List.of("dimmed"));
                text.moveTo(start);
                text.showParagraphAtTop(text.getCurrentParagraph());
            }
        });
        return new VirtualizedScrollPane<>(text);
    }
}
