package tccslicer.debugger;

import java.util.function.Consumer;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Semantics;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchProgress;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/**
 * One run of one model, with its parts: the cursor, the stepper, the open inputs and the analyses. For one thread at a
 * time; interrupting that thread stops it and leaves it whole.
 */
public record Debugger(Setup setup, Budget budget, Semantics semantics, Analyses analyses) implements AutoCloseable {
    /** Throws a problem with every error of the model. */
    public static Debugger of(Setup setup, Schedule schedule, Budget budget) {
        return of(setup, ModelReader.read(setup).orThrow(), schedule, budget);
    }

    /** A debugger before the first unit; a restart or any step starts that. */
    public static Debugger of(Setup setup, Model model, Schedule schedule, Budget budget) {
        return of(setup, model, schedule, budget, new Theory(model, budget.effort()));
    }

    /** The same, with a theory of the model that has been made already. */
    public static Debugger of(Setup setup, Model model, Schedule schedule, Budget budget, Theory theory) {
        Semantics semantics = new Semantics(model, theory, budget.maxSteps());
        StoreQueries stores = new StoreQueries(theory);
        RunCursor cursor = new RunCursor(new History(semantics));
        Stepper stepper = new Stepper(semantics, cursor, stores, schedule);
        return new Debugger(setup, budget, semantics, new Analyses(theory, stores, cursor, stepper));
    }

    public Model model() {
        return semantics.model();
    }

    public Theory theory() {
        return semantics.theory();
    }

    public RunCursor cursor() {
        return analyses.cursor();
    }

    public Stepper stepper() {
        return analyses.stepper();
    }

    public OpenInputs inputs() {
        return stepper().inputs;
    }

    /** The run up to the cursor. */
    public Computation run() {
        return cursor().run();
    }

    /** The run with its recorded future. */
    public Computation whole() {
        return cursor().whole();
    }

    /** Searches every run; a counterexample becomes this run. */
    public Verdict check(SearchRequest request, Consumer<SearchProgress> progress) {
        Verdict verdict = ModelChecker.of(semantics, request, progress).check();
        stepper().show(verdict);
        return verdict;
    }

    @Override
    public void close() {
        theory().close();
    }
}
