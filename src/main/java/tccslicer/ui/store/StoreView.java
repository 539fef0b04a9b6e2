package tccslicer.ui.store;

import static tccslicer.ui.Widgets.banner;
import static tccslicer.ui.Widgets.checkBox;
import static tccslicer.ui.Widgets.errorLine;
import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.growing;
import static tccslicer.ui.Widgets.header;
import static tccslicer.ui.Widgets.iconButton;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.link;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.markBox;
import static tccslicer.ui.Widgets.named;
import static tccslicer.ui.Widgets.onKey;
import static tccslicer.ui.Widgets.pane;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.shownWhen;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import tccslicer.language.print.Printer;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.Widgets;
import tccslicer.ui.Workbench;
import tccslicer.ui.store.StoreViewModel.Atom;
import tccslicer.ui.store.StoreViewModel.Query;

/** A checkbox for each atom. The marks live in the workbench; a checkbox only shows one. */
public final class StoreView {
    private static final int CHIPS = 4;
    private static final int DEEPEST = 8;

    public final VBox node;
    private final StoreViewModel model;
    private final Workbench workbench;
    private final ListView<Atom> list = list("store", "Atoms of the store", this::cell, Atom::spoken);
    private final ComboBox<Query> query = rigid(
            named(new ComboBox<>(FXCollections.observableArrayList(Query.values())), "query", "Kind of question"));
    private final TextField field = growing(named(new TextField(), "criterion", "Constraint or variables"));
    private final FlowPane chips = styled(new FlowPane(4, 4), "chips");
    private boolean following;

    public StoreView(StoreViewModel model) {
        this.model = model;
        workbench = model.workbench;

        TextField filter = growing(Widgets.filter("filter", model.filter));
        String help = "Only what changed since the last unit";
        CheckBox changed = checkBox("store-changes", "Changed", help, help, model.onlyChanged);
        bindList();
        query.setValue(Query.HOLDS);
        field.promptTextProperty().bind(query.valueProperty().map(kind -> kind.example));
        field.setOnAction(event -> {
            if (model.submit(query.getValue(), field.getText())) {
                field.clear();
            }
        });
        field.textProperty().addListener((property, was, now) -> model.error.set(""));
        field.disableProperty().bind(workbench.snapshotProperty().isNull());
        workbench.snapshotProperty().subscribe(now -> showCriteria(now == null ? List.of() : now.criteria()));

        Node values = new ValuesView(model.values).node;
        Label title = rigid(label(
                workbench.ofSnapshot(
                        now -> "Store · unit " + Counts.of(now.run().unit()), "Store"),
                "pane-title"));
        VBox criteria = new VBox(
                row(query, field),
                errorLine("criterion-error", "What is wrong with the criterion", model.error),
                shownWhen(chips, Bindings.isNotEmpty(chips.getChildren())));
        node = pane(
                header(title, spacer(), label(Bindings.createStringBinding(model::counts, model.atoms), "muted")),
                conflictBanner(),
                styled(row(filter, changed), "inset", "narrowing"),
                list,
                pager(),
                values,
                styled(criteria, "bar"));
        // While the values are listed too, the pane asks for more height, if the window is tall enough.
        double least = node.getMinHeight();
        node.minHeightProperty()
                .bind(node.sceneProperty()
                        .flatMap(Scene::heightProperty)
                        .flatMap(height -> values.visibleProperty()
                                .map(shown -> shown ? Math.min(330, 0.46 * height.doubleValue()) : least))
                        .orElse(least));
    }

    public void focus() {
        list.requestFocus();
    }

    public void askWhyNot() {
        query.setValue(Query.NOT);
        field.requestFocus();
    }

    public void askWhyHolds() {
        query.setValue(Query.HOLDS);
        field.requestFocus();
    }

    private Node conflictBanner() {
        Command mark =
                new Command("mark-conflict", "Mark the atoms that contradict each other", "", model::markConflict);
        return shownWhen(
                styled(banner(label("The store is inconsistent."), mark.button("Mark conflict", null)), "danger"),
                workbench.ofSnapshot(now -> !now.run().isConsistent(now.run().unit()), false));
    }

    private Node pager() {
        Label range = label(
                model.atoms.map(page -> Counts.of(page.first + 1L) + "–" + Counts.of((long) page.first + page.size())),
                "muted");
        Node previous =
                iconButton(Feather.CHEVRON_LEFT, "store-previous", "The atoms before these", () -> model.turnPage(-1));
        Node next = iconButton(Feather.CHEVRON_RIGHT, "store-next", "The atoms after these", () -> model.turnPage(1));
        return shownWhen(
                row(spacer(), previous, range, next, spacer()), model.atoms.map(page -> page.total() > page.size()));
    }

    private void bindList() {
        list.setMinHeight(30);
        list.setPlaceholder(
                label(Bindings.createStringBinding(model::whyEmpty, model.filter, model.onlyChanged), "muted"));
        model.atoms.addListener((property, was, now) -> follow(() -> list.setItems(now)));
        workbench.selectionProperty().addListener((property, was, now) -> follow(() -> {}));
        list.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (!following && now != null) {
                model.select(now);
            }
        });
        Consumer<Atom> toggle = atom -> model.setMarked(atom, !atom.isMarked());
        onKey(list, KeyCode.SPACE, toggle);
        onKey(list, KeyCode.ENTER, model::goToTeller);
        PaneMenu.install(
                list,
                atom -> Printer.print(atom.snapshot().run().atom(atom.atom())),
                atom -> List.of(
                        Command.of(atom.isMarked() ? "Unmark" : "Mark", true, () -> toggle.accept(atom)),
                        Command.of("Go to where it was told", true, () -> model.goToTeller(atom)),
                        Command.of("Show its effects", true, () -> model.showEffects(atom)),
                        Command.of("Pin in the timeline", true, () -> model.pin(atom))));
    }

    /** Changes the list, and shows the shared selection in it. */
    private void follow(Runnable change) {
        following = true;
        change.run();
        int index = model.atoms
                .get()
                .indexOfAtom(workbench.selectionProperty().get().atom());
        if (index < 0) {
            list.getSelectionModel().clearSelection();
        } else if (index != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(index);
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(index);
            }
        }
        following = false;
    }

    /** An atom's line, under the headings of any spaces that begin with it. */
    private Node cell(Atom atom) {
        if (atom.space().isEmpty()) {
            return line(atom);
        }
        VBox lines = new VBox();
        atom.headings()
                .forEach(space ->
                        lines.getChildren().add(nested(label(atom.heading(space), "space-heading"), space.size() - 1)));
        lines.getChildren().add(nested(line(atom), atom.space().size()));
        return lines;
    }

    private static Node nested(Node content, int depth) {
        return depth == 0 ? content : styled(new VBox(nested(content, Math.min(depth, DEEPEST) - 1)), "in-space");
    }

    private Node line(Atom atom) {
        CheckBox box = markBox(atom.label(), atom.isMarked(), marked -> {
            model.setMarked(atom, marked);
            list.requestFocus();
        });
        if (atom.text().length() > 20) {
            explainOnHover(box, atom.text());
        }
        Hyperlink teller = rigid(styled(link(atom.teller(), () -> model.goToTeller(atom)), "teller"));
        teller.setFocusTraversable(false);
        explainOnHover(teller, "Go back to where it was told (Enter)");
        String badge = atom.badge();
        boolean relevant = !atom.isMarked() && atom.snapshot().slice().isRelevant(atom.atom());
        styled(box, atom.isGone() ? "gone" : relevant ? "relevant" : "plain");
        List<Node> parts = new ArrayList<>(List.of(box));
        if (!atom.count().isEmpty()) {
            parts.add(rigid(label(atom.count(), "count")));
        }
        if (!badge.isEmpty()) {
            parts.add(shownWhen(
                    rigid(label(badge, "badge")),
                    list.widthProperty()
                            .greaterThan(230)
                            .when(box.sceneProperty().isNotNull())));
        }
        parts.addAll(List.of(spacer(), teller));
        return row(parts.toArray(Node[]::new));
    }

    private void showCriteria(List<Criterion> criteria) {
        chips.getChildren().clear();
        for (Criterion criterion : criteria.subList(Math.max(0, criteria.size() - CHIPS), criteria.size())) {
            String name = "Remove the mark on " + criterion.describe() + " in unit " + criterion.unit();
            String text = Printer.shorten(criterion.describe().replaceFirst("^what ", ""), 36)
                    + (criterion.kind() == Criterion.Kind.LINE ? "" : " @" + criterion.place());
            Command remove = new Command("chip", name, "", () -> workbench.marks.remove(criterion));
            Button chip = styled(remove.button(text, Feather.X), "chip");
            chip.setMnemonicParsing(false);
            chip.setContentDisplay(ContentDisplay.RIGHT);
            chips.getChildren().add(chip);
        }
        if (!criteria.isEmpty()) {
            String text = criteria.size() > CHIPS ? "clear all " + criteria.size() : "clear";
            chips.getChildren().add(named(link(text, workbench.marks::clear), "clear-marks", "Clear all marks"));
        }
    }
}
