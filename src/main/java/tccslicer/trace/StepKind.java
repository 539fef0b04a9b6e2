package tccslicer.trace;

import java.util.Locale;
import tccslicer.language.tree.Proc;

/** The rule of the collecting semantics that a step applies. */
public enum StepKind {
    TELL,
    /** Any choice; also an assignment and a {@code whenever}, which wait as an ask does. */
    ASK,
    LOCAL,
    CALL,
    UNLESS,
    BANG,
    STAR;

    private final String word = name().toLowerCase(Locale.ROOT);

    public static StepKind of(Proc process) {
        if (process instanceof Proc.Bang) {
            return BANG;
        } else if (process instanceof Proc.Tell) {
            return TELL;
        } else if (process instanceof Proc.Call) {
            return CALL;
        } else if (process instanceof Proc.Local) {
            return LOCAL;
        } else if (process instanceof Proc.Unless) {
            return UNLESS;
        }
        return process instanceof Proc.Star ? STAR : ASK;
    }

    public String word() {
        return word;
    }
}
