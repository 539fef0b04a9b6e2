package tccslicer.language;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Layout;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Item;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;

/**
 * What came of reading a model; the editor uses it even when there are errors.
 *
 * @param model null if there are errors
 * @param keywords the offsets of the lexemes that are keywords where they stand
 * @param inputs as written: the model's own, and then those of its files of inputs
 * @param layouts by the offset at which a process starts
 * @param names null if the text was not read at all
 */
public record Reading(
        @Nullable Model model,
        List<Diagnostic> diagnostics,
        List<Lexeme> lexemes,
        BitSet keywords,
        List<Item.Declaration> declarations,
        List<Item.Input> inputs,
        Map<Integer, Layout> layouts,
        @Nullable Names names) {
    public Reading(
            @Nullable Model model,
            List<Diagnostic> diagnostics,
            List<Lexeme> lexemes,
            BitSet keywords,
            List<Item.Declaration> declarations,
            List<Item.Input> inputs) {
        this(model, diagnostics, lexemes, keywords, declarations, inputs, Map.of(), null);
    }

    /** The model, or else a problem with every error. */
    public Model orThrow() {
        if (model == null) {
            throw Problem.of(diagnostics);
        }
        return model;
    }

    /** What one of the lexemes stands for, if it is a name. */
    public Optional<Names.Meaning> meaning(Lexeme word) {
        return names == null ? Optional.empty() : names.of(word);
    }
}
