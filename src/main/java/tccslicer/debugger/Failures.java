package tccslicer.debugger;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import tccslicer.debugger.files.FaultLog;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.text.TextFile;

/** Puts any failure into words for the user. A fault of the program's own is also logged. */
public final class Failures {
    private Failures() {}

    public static Problem explain(Throwable failure) {
        return explain(failure, failure);
    }

    private static Problem explain(Throwable failure, Throwable outermost) {
        if (failure instanceof Problem problem) {
            return problem;
        } else if (failure instanceof OutOfMemoryError) {
            return MemoryGuard.outOfMemory();
        } else if (failure instanceof StackOverflowError) {
            return Problem.limit("something is nested more deeply than the limit of the stack allows");
        } else if (failure instanceof IOException e) {
            return Problem.error("cannot write the result: " + TextFile.reason(e));
        }
        Throwable cause = failure.getCause();
        if (cause != null) {
            return explain(cause, outermost);
        }
        String plea = "this is a fault of TCC Slicer, not of the model; please report it with the model";
        try {
            return Problem.limit(plea + " and the log " + FaultLog.write(outermost) + ": " + failure);
        } catch (IOException | InvalidPathException unwritable) {
            StackTraceElement[] where = failure.getStackTrace();
            return Problem.limit(plea + ": " + failure + (where.length == 0 ? "" : " in " + where[0])
                    + " (no log could be written: " + unwritable.getMessage() + ")");
        }
    }
}
