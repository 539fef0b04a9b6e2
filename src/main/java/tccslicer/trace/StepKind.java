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
    STAR,
    /** An abstraction fires. */
    ABS,
    NOW;

    private final String word = name().toLowerCase(Locale.ROOT);

    public static StepKind of(Proc process) {
        return valueOf(process.form().rule().toUpperCase(Locale.ROOT));
    }

    public String word() {
        return word;
    }
}
