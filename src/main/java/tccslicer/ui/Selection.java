package tccslicer.ui;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.RowText;
import tccslicer.engine.Move;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * What is selected, in all panes at once. A number that does not apply is -1.
 */
public record Selection(
        int step, int atom, int timeout, @Nullable Span span) {
    public static final Selection NONE = ofSource(null);

    public static Selection ofSource(@Nullable Span span) {
        return new Selection(-1, -1, -1, span);
    }

    public static Selection ofStep(Computation run, int step) {
        IntStream told = run.told(step);
        return new Selection(step, told.findFirst().orElse(-1), -1, Move.place(run, step));
    }

    public static Selection ofAtom(Computation run, int atom) {
        return new Selection(run.origin(atom).teller(), atom, -1, RowText.origin(run, atom));
    }

    public static Selection ofTimeout(Computation run, int timeout) {
        return new Selection(-1, -1, timeout, run.timeouts().get(timeout).span());
    }

    /** The step that has just been taken, if the unit has one. */
    static Selection ofLatestStep(Computation run) {
        return run.steps() > run.firstStep(run.unit()) ? ofStep(run, run.steps() - 1) : NONE;
    }
}
