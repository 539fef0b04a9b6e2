package tccslicer.debugger;

/** Why a run stopped where it did. */
public record Halt(Cause cause, String message) {
    static final Halt ARRIVED = new Halt(Cause.ARRIVED, "");
    public static final Halt CHOICE =
            new Halt(Cause.CHOICE, "There is a choice to make: pick a process or a branch under Can step");
    public static final Halt VIOLATION = new Halt(Cause.VIOLATION, "");

    public enum Cause {
        ARRIVED,
        CHOICE,
        BREAKPOINT,
        VIOLATION
    }
}
