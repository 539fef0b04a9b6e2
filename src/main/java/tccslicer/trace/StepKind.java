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
        return switch (process.form()) {
            case TELL -> TELL;
            case ASK, WHENEVER, SUM, IF, INDEXED_SUM, MATCH, ASSIGN -> ASK;
            case ABSTRACTION -> ABS;
            case LOCAL -> LOCAL;
            case NOW -> NOW;
            case CALL -> CALL;
            case UNLESS -> UNLESS;
            case BANG -> BANG;
            case STAR -> STAR;
            case SKIP, HOLE, PAR, INDEXED_PAR, NEXT, WATCHING, SPACE, EXTRUDE ->
                throw new IllegalArgumentException("takes no step: " + process.form());
        };
    }

    public boolean takesTimeInTccp() {
        return this != LOCAL && this != NOW;
    }

    public String word() {
        return word;
    }
}
