package tccslicer.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Debugger;
import tccslicer.diagnose.Diagnoser;
import tccslicer.diagnose.Diagnosis;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.Verdict;

/** Checks the model in the editor, and diagnoses what is wrong with it. What it says holds only for the text that it was asked about. */
public final class Verification {
    private static final String VERDICT = "Check · ";

    private final Draft draft;
    private final DebuggerHolder holder;
    private final ActionQueue actions;
    private final Supplier<DebuggerHolder.Plan> plan;
    private final IntegerProperty targetUnit;
    private final ReadOnlyObjectWrapper<@Nullable Diagnosis> diagnosis = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable Verdict> holds = new SimpleObjectProperty<>();
    private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();

    /** What the latest check or diagnosis was asked about. */
    private @Nullable Setup asked;

    /** Counts the requests, so that the late news of an earlier one is dropped. */
    private int requests;

    Verification(
            Draft draft,
            DebuggerHolder holder,
            ActionQueue actions,
            Supplier<DebuggerHolder.Plan> plan,
            IntegerProperty targetUnit) {
        this.draft = draft;
        this.holder = holder;
        this.actions = actions;
        this.plan = plan;
        this.targetUnit = targetUnit;
        draft.setupProperty().addListener((property, was, now) -> withdrawIfStale());
        actions.message.addListener((property, was, now) -> withdrawIfStale());
        draft.loadsProperty().addListener((property, was, now) -> forgetFindings());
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

    /** The verdict on the present text, if that is that its assertions hold; else null. */
    public ObjectProperty<@Nullable Verdict> holdsProperty() {
        return holds;
    }

    /** Searches every run up to the target unit. */
    public void check() {
        int units = targetUnit.get();
        withCurrentModel(debugger -> {
            Verdict verdict = search(debugger, units);
            if (verdict.kind() == Verdict.Kind.FAILED) {
                throw requireNonNull(verdict.problem()).prefixed(verdict.describe() + ": ");
            }
            return describe(verdict);
        });
    }

    /** After an edit: checks the assertions if there are any, and otherwise runs the model to where it was. */
    public void checkAgain() {
        RunSnapshot shown = actions.snapshot.get();
        if (shown == null || shown.run().model().assertions().isEmpty()) {
            withCurrentModel(debugger -> "Re-ran to unit " + debugger.run().unit());
        } else {
            check();
        }
    }

    /** With marks of the user's own, those say what is wrong. Otherwise it starts from a counterexample, which it shows first. */
    public void diagnose() {
        int units = targetUnit.get();
        asked = draft.setup();
        forgetFindings();
        int request = requests;
        Consumer<Diagnosis> soFar = found -> {
            actions.report(
                    () -> new Progress(found.fraction(), "Diagnosing: " + Counts.of(found.tried(), "edit") + " tried"));
            publish(request, found, false);
        };
        AtomicReference<@Nullable Supplier<@Nullable Diagnosis>> work = new AtomicReference<>();
        withCurrentModel(debugger -> {
            List<Criterion> wrong = holder.marks.toDiagnose();
            if (!wrong.isEmpty()) {
                debugger.goPast(wrong);
                work.set(() -> Diagnoser.ofCriteria(debugger, wrong, soFar));
                return "";
            } else if (debugger.model().assertions().isEmpty()) {
                return "There is nothing to diagnose: add an assertion, or run the model and tick the atoms that should not be there";
            }
            Verdict verdict = search(debugger, units);
            if (verdict.counterexample() != null) {
                work.set(() -> Diagnoser.ofCounterexample(debugger, units, soFar));
            }
            return describe(verdict);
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

    private Verdict search(Debugger debugger, int units) {
        Verdict verdict = debugger.check(
                units,
                Search.DEFAULT_MAX_STATES,
                now -> actions.report(() -> new Progress(
                        (now.unit() - 1.0) / units,
                        "Checking: unit " + Counts.of(now.unit()) + " of " + Counts.of(units) + ", "
                                + now.describe())));
        if (verdict.counterexample() != null) {
            holder.showCounterexample();
        } else if (verdict.problem() != null) {
            throw Problem.limit(verdict.describe() + ": " + verdict.problem().message());
        } else if (verdict.kind() == Verdict.Kind.HOLDS
                && !debugger.model().assertions().isEmpty()) {
            holder.forgetViolation();
            Platform.runLater(() -> {
                if (asked != null && Draft.same(asked, debugger.setup()) && Draft.same(asked, draft.setup())) {
                    holds.set(verdict);
                }
            });
        }
        return verdict;
    }

    private static String describe(Verdict verdict) {
        return VERDICT + verdict.describe() + (verdict.caveat() == null ? "" : "; but " + verdict.caveat());
    }

    private void withCurrentModel(Function<Debugger, String> action) {
        holds.set(null);
        asked = draft.setup();
        DebuggerHolder.Plan current = plan.get();
        actions.perform(() -> {
            holder.catchUp(current);
            return action.apply(holder.debugger());
        });
    }

    private void withdrawIfStale() {
        if (asked != null && !Draft.same(asked, draft.setup())) {
            forgetFindings();
            if (actions.message.get().startsWith(VERDICT)
                    || actions.message.get().startsWith("Diagnose · ")) {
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
