package tccslicer.debugger;

import tccslicer.trace.Loop;

/** Why a run stopped where it did. */
public record Halt(Cause cause, String message) {
    static final Halt ARRIVED = new Halt(Cause.ARRIVED, "");
    public static final Halt CHOICE =
            new Halt(Cause.CHOICE, "There is a choice to make: pick a process or a branch under Can step");
    public static final Halt VIOLATION = new Halt(Cause.VIOLATION, "");

    static Halt round(Loop loop) {
        return new Halt(
                Cause.LOOP,
                "Round the loop: unit " + (loop.to() + 1) + " goes as unit " + loop.from()
                        + ". To leave it, change an input, a choice or the schedule");
    }

    public enum Cause {
        LOOP,
        ARRIVED,
        CHOICE,
        BREAKPOINT,
        VIOLATION
    }
}
