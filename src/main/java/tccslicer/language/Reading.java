package tccslicer.language;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Item;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;

/**
 * What came of reading a model; the editor uses it even when there are errors.
 *
 * @param model null if there are errors
 * @param inputs the model's own, as written
 * @param keywords the offsets of the lexemes that are keywords where they stand
 */
public record Reading(
        @Nullable Model model,
        List<Diagnostic> diagnostics,
        List<Lexeme> lexemes,
        BitSet keywords,
        List<Item.Declaration> declarations,
        List<Item.Input> inputs) {

    /** The model, or else a problem with every error. */
    public Model orThrow() {
        if (model == null) {
            throw Problem.of(diagnostics);
        }
        return model;
    }
}
