package tccslicer.export;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers whether any value of one export had to be cut short. */
final class ValueWriter {
    private @Nullable String firstCut;

    /** Whether a value was cut short. No name of the language has an ellipsis in it. */
    static boolean isCut(String text) {
        return text.contains("…");
    }

    /** Returns the text of a value, and remembers where it is if it is the first that was cut short. */
    String noted(String text, String variable, int unit) {
        if (firstCut == null && isCut(text)) {
            firstCut = "the value of " + variable + " in unit " + unit;
        }
        return text;
    }

    List<String> notes() {
        return firstCut == null
                ? List.of()
                : List.of(firstCut + " is too long to write out; it and others like it are cut short with …");
    }
}
