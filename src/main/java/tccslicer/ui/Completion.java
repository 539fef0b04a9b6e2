package tccslicer.ui;

import tccslicer.language.parse.Lexer;
import tccslicer.text.Span;

/** Completes the name that is being typed, in the editor and in the fields. */
public final class Completion {
    private Completion() {}

    /** The part of a name that is typed before the caret. */
    public static Span wordBefore(String text, int caret) {
        int start = caret;
        while (start > 0 && Lexer.continuesName(text.charAt(start - 1))) {
            start--;
        }
        return new Span(start, caret);
    }

    /** Whether a name starts with what is typed, in any case, and is not just what is typed. */
    public static boolean completes(String name, String typed) {
        return name.regionMatches(true, 0, typed, 0, typed.length()) && !name.equals(typed);
    }
}
