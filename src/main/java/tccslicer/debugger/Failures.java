package tccslicer.debugger;

import java.io.IOException;
import tccslicer.engine.Breather;
import tccslicer.syntax.Problem;
import tccslicer.syntax.TextFile;

/** Puts any failure into words for the user. */
public final class Failures {
    private Failures() {}

    public static Problem explain(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        } else if (failure instanceof OutOfMemoryError) {
            return Breather.outOfMemory();
        } else if (failure instanceof StackOverflowError) {
            return Problem.limit("something is nested more deeply than the limit of the stack allows");
        } else if (failure instanceof IOException e) {
            return Problem.error("cannot write the result: " + TextFile.reason(e));
        }
        Throwable cause = failure.getCause();
        if (cause != null) {
            return explain(cause);
        }
        StackTraceElement[] where = failure.getStackTrace();
        return Problem.limit("this is a fault of TCC Slicer, not of the model; please report it with the model: "
                + failure + (where.length == 0 ? "" : " in " + where[0]));
    }
}
