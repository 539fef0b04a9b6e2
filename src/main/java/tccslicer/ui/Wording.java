package tccslicer.ui;

import java.util.stream.Stream;

/** The debugger's messages, which are written for a terminal, as the window shows them. */
public final class Wording {
    private Wording() {}

    public static String sentence(String text) {
        boolean prose = Stream.of("the ", "nothing ", "it ", "this ", "still ").anyMatch(text::startsWith);
        return prose ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** The options of the commands have other names here. */
    public static String inWindow(String message) {
        return message.replace("--max-steps", "Run › Set-up › Step limit")
                .replace("--effort", "effort in Run › Set-up")
                .replace("--entails", "Why holds")
                .replace("--max-states", "the check command's --max-states");
    }
}
