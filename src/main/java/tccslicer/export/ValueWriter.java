package tccslicer.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;

/** Writes out the values of one export, and remembers whether any had to be cut short. */
final class ValueWriter {
    private @Nullable String firstCut;

    String text(Expr value, String variable, int unit) {
        return noted(WrittenTerms.of(value), variable, unit);
    }

    String text(Constraint equation, String variable, int unit) {
        return noted(WrittenTerms.of(equation), variable, unit);
    }

    /** Whether a value was cut short. No name of the language has an ellipsis in it. */
    static boolean isCut(String text) {
        return text.contains("…");
    }

    private String noted(String text, String variable, int unit) {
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
