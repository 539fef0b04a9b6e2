package tccslicer.engine;

import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.language.Model;
import tccslicer.text.Problem;
import tccslicer.trace.Trace;

/** The collecting semantics: a machine that keeps the trace of its run. */
public class RecordingMachine extends Machine {
    private final Trace trace;

    /** A machine just before the first unit. */
    public RecordingMachine(Model model, Theory theory, int maxSteps) {
        this(new Semantics(model, theory, maxSteps), State.initial(model));
    }

    /** A machine just before a state's unit, with which its trace begins. */
    public RecordingMachine(Semantics semantics, State state) {
        this(semantics, state, new Trace(semantics.model()));
    }

    private RecordingMachine(Semantics semantics, State state, Trace trace) {
        super(semantics, state, trace, new Trail());
        this.trace = trace;
    }

    public Trace trace() {
        return trace;
    }

    @Override
    Problem stepLimit(int limit) {
        return StepLimit.explain(trace.whole(), unit(), limit);
    }
}
