package tccslicer.ui;

import java.util.stream.Stream;

/** Adapts messages that are written for a terminal to the window. */
public final class Wording {
    private Wording() {}

    public static String sentence(String text) {
        boolean prose = Stream.of("the ", "nothing ", "it ", "this ", "still ").anyMatch(text::startsWith);
        return prose ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** Replaces the commands' options in a message by their names in the window. */
    public static String inWindow(String message) {
        return message.replace("--max-steps", "Run › Set-up › Step limit")
                .replace("--effort", "effort in Run › Set-up")
                .replace("--entails", "Why holds")
                .replace("--max-states", "the check command's --max-states");
    }
}
