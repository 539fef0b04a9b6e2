package tccslicer.language;

import java.util.List;
import java.util.Map;
import tccslicer.language.tree.Trees;
import tccslicer.text.Source;

/**
 * Everything that a model is read from.
 *
 * @param constants values that override the model's constants, as text
 * @param inputs input files, a line each: {@code 3: c}
 */
public record Setup(Source source, Map<String, String> constants, List<Source> inputs) {
    public Setup(Source source) {
        this(source, Map.of(), List.of());
    }

    /** The model or the file of inputs that has this number in a span. */
    Source file(int number) {
        return number == 0 ? source : inputs.get(number - 1);
    }

    public Setup withSource(Source other) {
        return new Setup(other, constants, inputs);
    }

    public Setup withInput(Source input) {
        return new Setup(source, constants, Trees.concat(inputs, List.of(input)));
    }
}
