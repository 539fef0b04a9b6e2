package tccslicer.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.diagnose.Diagnoser;
import tccslicer.diagnose.Diagnosis;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** Checks and diagnoses the model in the editor. Its findings are withdrawn when the text changes. */
public final class Verification {

    public final Verdicts verdicts;

    /** Whether Check and Find try every order of every step. */
    public final BooleanProperty plainSearch = new SimpleBooleanProperty();

    private final Searches searches;
    private final Draft draft;
    private final DebuggerHolder holder;
    private final ActionQueue actions;
    private final RunSettings settings;
    private final ReadOnlyObjectWrapper<@Nullable Diagnosis> diagnosis = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable Verdict> holds = new SimpleObjectProperty<>();
    private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();

    /** What the latest check or diagnosis was asked about. */
    private @Nullable Setup asked;

    /** The bound of the latest search for a counterexample. */
    private volatile int bound = SearchRequest.UNBOUNDED;

    /** Counts the requests, so that a result that arrives late for an earlier one is dropped. */
    private int requests;

    Verification(Draft draft, RunSettings settings, DebuggerHolder holder, ActionQueue actions, Workers workers) {
        this.draft = draft;
        verdicts = new Verdicts(workers);
        this.holder = holder;
        this.actions = actions;
        searches = new Searches(holder, actions);
        this.settings = settings;
        draft.setupProperty().addListener((property, was, now) -> withdrawIfStale());
        actions.message.addListener((property, was, now) -> withdrawIfStale());
        draft.loadsProperty().addListener((property, was, now) -> {
            forgetFindings();
            verdicts.clear();
        });
        // A run may go on past the bound of the check.
        actions.snapshot.addListener((property, was, now) -> {
            Verdict shown = holds.get();
            if (now != null
                    && shown != null
                    && now.violations().stream().anyMatch(violation -> violation.unit() > shown.units())) {
                holds.set(null);
            }
        });
    }

    /** The suspects so far; null if there is no diagnosis of the present text. */
    public ReadOnlyObjectProperty<@Nullable Diagnosis> diagnosisProperty() {
        return diagnosis.getReadOnlyProperty();
    }

    /** Whether the diagnosis has come to its end, rather than being under way or stopped. */
    public ReadOnlyBooleanProperty finishedProperty() {
        return finished.getReadOnlyProperty();
    }

    /** The verdict that the assertions of the present text hold; null if there is no such verdict. */
    public ObjectProperty<@Nullable Verdict> holdsProperty() {
        return holds;
    }

    /** Searches every run up to the target unit. */
    public void checkToTarget() {
        check(settings.targetUnit.get());
    }

    /** Searches the runs of every length. */
    public void check() {
        check(SearchRequest.UNBOUNDED);
    }

    private void check(int units) {
        verdicts.clear();
        SearchRequest request = searchRequest(units);
        withCurrentModel(debugger -> searches.show(search(debugger, request, true), true));
    }

    /** Tries random runs up to the target unit. */
    public void tryRuns(int count) {
        int units = settings.targetUnit.get();
        withCurrentModel(debugger -> searches.tryRuns(count, units));
    }

    /** Searches the runs of every length for one that reaches a formula. */
    public void find(String formula) {
        SearchRequest request = searchRequest(SearchRequest.UNBOUNDED);
        withCurrentModel(debugger -> searches.find(formula, request));
    }

    private SearchRequest searchRequest(int units) {
        return new SearchRequest(units, SearchRequest.DEFAULT_MAX_STATES, plainSearch.get());
    }

    /** Shows the run of one of the verdicts on show. */
    public void open(Verdict verdict) {
        actions.perform(settings.plan(), debugger -> searches.show(verdict, true));
    }

    /** After an edit: checks the assertions if there are any, and otherwise runs the model to where it was. */
    public void checkAgain() {
        RunSnapshot shown = actions.snapshot.get();
        if (shown == null || shown.run().model().claims().isEmpty()) {
            withCurrentModel(debugger -> "Re-ran to unit " + debugger.run().unit());
        } else {
            check(bound);
        }
    }

    /** Diagnoses by the user's own marks, or else by a counterexample, which it finds and shows first. */
    public void diagnose() {
        RunSnapshot shown = actions.snapshot.get();
        // A violation that is on show may lie past the target.
        Violation first = shown == null ? null : shown.sliced().firstViolation();
        int reach = Math.max(settings.targetUnit.get(), first == null ? 0 : first.unit());
        asked = draft.setup();
        forgetFindings();
        int request = requests;
        SearchRequest upToReach = searchRequest(reach);
        Consumer<Diagnosis> soFar = found -> {
            actions.report(
                    () -> new Progress(found.fraction(), "Diagnosing: " + Counts.of(found.tried(), "edit") + " tried"));
            publish(request, found, false);
        };
        AtomicReference<@Nullable Supplier<@Nullable Diagnosis>> work = new AtomicReference<>();
        withCurrentModel(debugger -> {
            List<Criterion> wrong = holder.marks.toDiagnose();
            if (!wrong.isEmpty()) {
                debugger.analyses().goPast(wrong);
                work.set(() -> Diagnoser.ofCriteria(debugger, wrong, soFar));
                return "";
            } else if (debugger.model().claims().isEmpty()) {
                return "There is nothing to diagnose: add an assertion, or run the model and tick the atoms that should not be there";
            }
            int units = ModelChecker.needsLoops(debugger.model()) ? SearchRequest.UNBOUNDED : reach;
            Verdict verdict = search(debugger, upToReach.withUnits(units), false);
            if (verdict.counterexample() != null) {
                work.set(() -> Diagnoser.ofCounterexample(debugger, units, soFar));
            }
            return searches.show(verdict, false);
        });
        actions.thenRun(() -> Optional.ofNullable(work.get())
                .filter(ready -> request == requests)
                .ifPresent(ready -> actions.perform(() -> {
                    Diagnosis found = ready.get();
                    if (found == null) {
                        return "There is nothing to diagnose: the marks find no atom here, and nothing is missing; clear them to diagnose by the assertions";
                    }
                    publish(request, found, true);
                    return "Diagnose · " + found.describe();
                })));
    }

    private void publish(int request, Diagnosis found, boolean last) {
        Platform.runLater(() -> {
            if (request == requests) {
                finished.set(last);
                diagnosis.set(found);
            }
        });
    }

    private Verdict search(Debugger debugger, SearchRequest request, boolean listed) {
        bound = request.units();
        Verdict verdict = searches.check(request);
        Platform.runLater(() -> {
            if (asked != null && Draft.same(asked, debugger.setup()) && Draft.same(asked, draft.setup())) {
                holds.set(verdict.kind() == Verdict.Kind.HOLDS ? verdict : null);
                if (listed) {
                    verdicts.list(debugger.model(), debugger.budget(), verdict, request);
                }
            }
        });

        if (verdict.kind() == Verdict.Kind.HOLDS) {
            holder.forgetViolation();
        }
        return verdict;
    }

    private void withCurrentModel(Function<Debugger, String> action) {
        holds.set(null);
        asked = draft.setup();
        actions.perform(settings.plan(), action);
    }

    private void withdrawIfStale() {
        if (asked != null && !Draft.same(asked, draft.setup())) {
            forgetFindings();
            verdicts.clear();
            if (Stream.of(Searches.CHECK, Searches.FIND, "Diagnose · ").anyMatch(actions.message.get()::startsWith)) {
                actions.message.set("The model has changed since it was checked; check again");
            }
        }
    }

    private void forgetFindings() {
        holds.set(null);
        requests++;
        diagnosis.set(null);
    }
}
