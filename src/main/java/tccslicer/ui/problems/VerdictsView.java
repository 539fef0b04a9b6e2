package tccslicer.ui.problems;

import static java.util.Objects.requireNonNull;
import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.hint;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.onChoose;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.wrapping;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tccslicer.language.print.Printer;
import tccslicer.report.VerdictText;
import tccslicer.text.Span;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.Verdicts;
import tccslicer.ui.Verification;
import tccslicer.ui.Wording;
import tccslicer.verify.search.Verdict;

/** The verdict on each assertion and invariant. Picking one opens its counterexample, or else shows its line. */
public final class VerdictsView {
    private final Verdicts verdicts;
    private final ListView<Verdicts.Entry> list = list("verdicts", "Verdicts", this::cell, this::text);
    public final Node node;

    public VerdictsView(Verification verification, Consumer<Span> show) {
        verdicts = verification.verdicts;
        list.setPlaceholder(hint("Press Check for a verdict on each assertion and invariant."));
        list.setItems(verdicts.entries);
        Consumer<Verdicts.Entry> reveal = entry -> show.accept(entry.claim().span());
        Consumer<Verdicts.Entry> open = entry -> verification.open(requireNonNull(entry.verdict()));
        onChoose(list, entry -> (hasRun(entry) ? open : reveal).accept(entry));
        PaneMenu.install(
                list,
                this::text,
                entry -> List.of(
                        Command.of("Open its counterexample", hasRun(entry), () -> open.accept(entry)),
                        Command.of("Show in the editor", true, () -> reveal.accept(entry))));
        Label halted = label(verdicts.halted.map(why -> "The rest are not checked: " + why), "muted", "inset");
        halted.setWrapText(true);
        node = new VBox(
                shownWhen(label("Checking the rest…", "muted", "inset"), verdicts.busyProperty()),
                shownWhen(halted, verdicts.halted.isNotEmpty()),
                list);
    }

    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> {
                    long failed = verdicts.entries.stream()
                            .filter(VerdictsView::hasRun)
                            .count();
                    return "Verdicts" + (failed == 0 ? "" : " (" + failed + " ✗)");
                },
                verdicts.entries);
    }

    private static boolean hasRun(Verdicts.Entry entry) {
        return entry.verdict() != null && entry.verdict().counterexample() != null;
    }

    private String text(Verdicts.Entry entry) {
        String claim = "Line " + entry.line() + ": " + Printer.shorten(entry.text(), 100) + "\n";
        Verdict verdict = entry.verdict();
        if (verdict == null) {
            return claim + "not checked yet";
        }
        StringBuilder text = new StringBuilder(claim + VerdictText.ofClaim(verdict, entry.claim()));
        VerdictText.problem(verdict).ifPresent(problem -> text.append(": " + Wording.inWindow(problem.message())));
        // Claims that were searched together share their notes, which are given with the first.
        if (verdicts.entries.stream()
                .filter(other -> verdict.equals(other.verdict()))
                .limit(1)
                .allMatch(entry::equals)) {
            VerdictText.otherNotes(verdict).forEach(note -> text.append("\nnote: " + note));
        }
        return text.toString();
    }

    private Node cell(Verdicts.Entry entry) {
        Verdict verdict = entry.verdict();
        Label text;
        if (hasRun(entry)) {
            text = line(entry, "problem-error", Feather.X_CIRCLE);
            explainOnHover(text, "Click to open the counterexample");
        } else if (verdict == null || verdict.kind() != Verdict.Kind.HOLDS) {
            text = line(entry, "problem-note", Feather.HELP_CIRCLE);
        } else if (verdict.hollow(entry.claim()).isEmpty()) {
            text = line(entry, "verdict-holds", Feather.CHECK_CIRCLE);
        } else {
            text = line(entry, "problem-warning", Feather.ALERT_TRIANGLE);
        }
        return wrapping(text, list.widthProperty().subtract(36));
    }

    private Label line(Verdicts.Entry entry, String style, Feather icon) {
        Label text = label(text(entry), style);
        text.setGraphic(new FontIcon(icon));
        text.setPadding(new Insets(3, 0, 3, 0));
        return text;
    }
}
