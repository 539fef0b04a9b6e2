package tccslicer.ui;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Budget;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** A verdict for each claim of the model that was last checked. All but the first are found in the background. */
public final class Verdicts {
    /** A claim, with a verdict that is null until it is known. */
    public record Entry(
            Item.Assertion claim,
            int line,
            String text,
            @Nullable Verdict verdict) {}

    public final ObservableList<Entry> entries = FXCollections.observableArrayList();

    /** What kept the rest from being checked, or nothing. */
    public final StringProperty halted = new SimpleStringProperty("");

    private final Worker worker;
    private volatile @Nullable Theory inUse;

    /** Counts the lists, so that a verdict that arrives late for an earlier one is dropped. */
    private int lists;

    Verdicts(Workers workers) {
        worker = workers.create("verdicts", () -> Optional.ofNullable(inUse).ifPresent(Theory::interrupt));
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return worker.busyProperty();
    }

    /** Lists the claims, and starts to find a verdict for each, given the verdict on them all. */
    void list(Model model, Budget budget, Verdict ofAll, SearchRequest request) {
        clear();
        int list = lists;
        entries.setAll(model.claims().stream()
                .map(claim -> new Entry(claim, model.source().line(claim.span()), model.text(claim), null))
                .toList());
        worker.inTurn(
                () -> {
                    try (Theory theory = new Theory(model, budget.effort())) {
                        inUse = theory;
                        ModelChecker.checkEach(
                                new Semantics(model, theory, budget.maxSteps()),
                                ofAll,
                                request,
                                progress -> {},
                                (claim, verdict) -> Platform.runLater(() -> put(list, claim, verdict)));
                    } finally {
                        inUse = null;
                    }
                    return "";
                },
                halted::set,
                problem -> halted.set(Wording.inWindow(problem.message())));
    }

    private void put(int list, Item.Assertion claim, Verdict verdict) {
        for (int i = 0; list == lists && i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.claim().equals(claim)) {
                entries.set(i, new Entry(claim, entry.line(), entry.text(), verdict));
            }
        }
    }

    public void stop() {
        if (worker.cancel()) {
            halted.set("stopped");
        }
    }

    void clear() {
        worker.cancel();
        lists++;
        entries.clear();
        halted.set("");
    }
}
